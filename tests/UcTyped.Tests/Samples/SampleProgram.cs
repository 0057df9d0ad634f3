using System.Diagnostics;
using System.Globalization;

namespace UcTyped.Tests.Samples;

internal static class SampleProgram
{
    /// <summary>
    /// Runs a sample, which the build has put beside the tests, and gives each line that it prints as words.
    /// </summary>
    public static string[][] Run(string name)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [Path.Combine(AppContext.BaseDirectory, name + ".dll")])
        {
            WorkingDirectory = TestPaths.Repository,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        };
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, error.Result);
        return
        [
            .. output
                .Split('\n')
                .Select(line =>
                    line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                ),
        ];
    }

    /// <summary>The numbers of the table row that starts with a word.</summary>
    public static double[] Row(this string[][] lines, string label) =>
        [
            .. lines
                .Single(words => words.FirstOrDefault() == label)
                .Skip(1)
                .Select(word => double.Parse(word.TrimEnd('%'), CultureInfo.InvariantCulture)),
        ];
}
