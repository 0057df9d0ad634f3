using System.Diagnostics;

namespace UcTyped.Benchmarks.Building;

/// <summary>What the whole process of the tool costs beyond the time inside HiGHS.</summary>
internal static class Startup
{
    public static void Report()
    {
        string repository = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../../.."));
        string tool = Path.Combine(repository, "src/UcTyped.Cli/bin/Release/net10.0/UcTyped.Cli.dll");
        Measure.Header("case", "whole process", "inside HiGHS", "beyond HiGHS");
        foreach (
            string path in (string[])
                [Path.Combine(repository, "cases/pjm5bus.json"), Data.PathOf("ams-1.0/pjm5bus_demo.xlsx")]
        )
        {
            double whole = Measure.Median(7, () => Measure.Seconds(() => Run(tool, path)));
            double inside = Measure.Median(7, () =>
            {
                using UC uc = BuiltInRoutines.Create(Case.Load(path));
                return uc.Solve().Store.SolverTime.TotalSeconds;
            });
            Measure.Row(Path.GetFileName(path), $"{whole:F2} s", $"{inside:F2} s", $"{whole - inside:F2} s");
        }
    }

    private static void Run(string tool, string path)
    {
        using Process process = Process.Start(
            new ProcessStartInfo("dotnet", [tool, "solve", path])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Measure.Require(process.ExitCode == 0, "the tool finds a schedule");
    }
}
