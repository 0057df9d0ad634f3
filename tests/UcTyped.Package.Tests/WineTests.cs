using System.Text.Json;
using UcTyped.Tests;

namespace UcTyped.Package.Tests;

/// <summary>The tool for Windows, run under Wine.</summary>
[Collection(nameof(SharedClone))]
[Trait("Category", "Slow")]
public sealed class WineTests(FreshClone clone)
{
    [SkippableFact]
    public void The_tool_solves_and_names_the_Visual_Cpp_runtime_when_it_is_missing()
    {
        Skip.IfNot(UserProject.Platform == "linux-x64" && Command.IsOnPath("wine"), "Needs Wine on x64 Linux.");
        string folder = clone.NewFolder("windows");
        string[] publish = ["publish", "src/UcTyped.Cli", "-r", "win-x64", "--self-contained", "-o", folder];
        Command.Dotnet(clone.Root, [.. publish, "-p:RunAnalyzers=false"]);
        File.Copy(TestPaths.Case("kazarlis10.json"), Path.Combine(folder, "case.json"));
        string[] solve = ["UcTyped.Cli.exe", "solve", "case.json", "--json", "-"];
        // With these two libraries off, a new prefix does not offer to download Mono and Gecko.
        AssertSucceeded(Wine(folder, ["wineboot", "--init"], without: "mscoree,mshtml"));

        Command.Outcome solved = Wine(folder, solve, without: "mshtml");
        AssertSucceeded(solved);
        using var result = JsonDocument.Parse(solved.Output);
        Assert.Equal("optimal", result.RootElement.GetProperty("status").GetString());
        // The published optimum, within the default gap.
        Assert.InRange(result.RootElement.GetProperty("objective").GetDouble(), 563_937.6, 563_937.7 * 1.0001);

        Command.Outcome refused = Wine(folder, solve, without: "mshtml,msvcp140");
        Assert.NotEqual(0, refused.ExitCode);
        Assert.Contains("Microsoft Visual C++ Redistributable for x64, version 14.44 or later", refused.Error);
        Assert.DoesNotContain("UCTYPED_HIGHS_PATH", refused.Error);
    }

    private static void AssertSucceeded(Command.Outcome outcome) =>
        Assert.True(outcome.ExitCode == 0, outcome.ToString());

    /// <summary>Runs a program in a Windows of the test's own, which lacks the libraries named.</summary>
    private Command.Outcome Wine(string folder, string[] arguments, string without)
    {
        Dictionary<string, string> variables = new()
        {
            ["WINEPREFIX"] = clone.NewFolder("wine"),
            ["WINEDLLOVERRIDES"] = without + "=",
            ["WINEDEBUG"] = "-all",
        };
        return Command.Try(folder, "wine", arguments, variables);
    }
}
