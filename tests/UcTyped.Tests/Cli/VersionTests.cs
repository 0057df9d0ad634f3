using System.Diagnostics;

namespace UcTyped.Tests.Cli;

public class VersionTests
{
    private const string PathVariable = "UCTYPED_HIGHS_PATH";

    [Fact]
    public void The_version_names_the_included_HiGHS() => Assert.StartsWith("HiGHS 1.12.", SecondLine(highs: null));

    [Fact]
    public void The_version_says_why_no_HiGHS_is_loaded() =>
        Assert.Contains("absent.so was not found", SecondLine("absent.so"));

    [SkippableFact]
    public void The_version_names_a_later_HiGHS()
    {
        string? path = Environment.GetEnvironmentVariable(PathVariable);
        string? version = Environment.GetEnvironmentVariable("UCTYPED_EXPECTED_HIGHS");
        Skip.If(version is null, "This runs where .ci/run has installed a later HiGHS with micromamba.");

        Assert.Equal($"HiGHS {version}, from {path}", SecondLine(path));
        Assert.Equal(version, Highs.HighsLoader.LoadedVersion.ToString());
    }

    private static string SecondLine(string? highs)
    {
        ProcessStartInfo start = ToolProcess.StartInfo("--version");
        start.Environment[PathVariable] = highs;
        Outcome outcome = ToolProcess.Run(start);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches(@"^\d+\.\d+\.\d+", outcome.Output);
        return outcome.Output.Split('\n', StringSplitOptions.TrimEntries)[1];
    }
}
