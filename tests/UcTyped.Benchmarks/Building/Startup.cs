using System.Diagnostics;

namespace UcTyped.Benchmarks.Building;

/// <summary>What the whole process of the tool costs beyond the time inside HiGHS.</summary>
internal static class Startup
{
    public static void Report()
    {
        string?[] tools =
        [
            Environment.GetEnvironmentVariable("UCTYPED_BENCHMARK_RELEASE"),
            Tool.Portable,
            Tool.Installed,
        ];
        Measure.Header("case", "inside HiGHS", "beyond it: earlier release", "portable", "precompiled");
        foreach (
            string path in (string[])
                [Path.Combine(Tool.Repository, "cases/pjm5bus.json"), Data.PathOf("ams-1.0/pjm5bus_demo.xlsx")]
        )
        {
            double inside = Measure.Median(7, () =>
            {
                using UC uc = BuiltInRoutines.Create(Case.Load(path));
                return uc.Solve().Store.SolverTime.TotalSeconds;
            });
            Measure.Row([Path.GetFileName(path), $"{inside:F2} s", .. tools.Select(Beyond)]);

            string Beyond(string? tool) =>
                tool is null ? "" : $"{Measure.Median(7, () => Measure.Seconds(() => Run(tool, path))) - inside:F2} s";
        }
    }

    private static void Run(string tool, string path)
    {
        using Process process = Tool.Start(tool, "solve", path);
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Measure.Require(process.ExitCode == 0, "the tool finds a schedule");
    }
}
