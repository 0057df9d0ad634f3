using System.Diagnostics;
using System.Text.Json.Nodes;
using UcTyped.Tests.Reports;

namespace UcTyped.Tests.Cli;

public sealed class ToolTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Solve_prints_a_summary_and_writes_every_export()
    {
        Outcome outcome = Run(
            "solve",
            TwoBus.CasePath,
            "--json",
            "r.json",
            "--csv",
            "new/csv",
            "--html",
            "r.html",
            "--mps",
            "m.mps",
            "--verify",
            "--row",
            "pglb[B,T2]"
        );
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        string[] expected =
        [
            "pglb[B,T2]: pg[B,T2] - 0.1 ugd[B,T2] >= 0",
            "Routine   UC (the smallest",
            "Status    optimal",
            "rows hold",
            "Cost      4,000.00 $",
            "Bound ",
            "20.00 to 50.00 $/MWh (highest at bus 2, T2)",
            "Unserved  none",
            "startup    200.00 $",
            "B  . #",
            "A  # #",
        ];
        Assert.All(expected, text => Assert.Contains(text, outcome.Output, StringComparison.Ordinal));
        Assert.Equal(["m.mps", "r.html", "r.json"], Directory.GetFiles(_folder.Root).Select(Path.GetFileName).Order());
        Assert.True(File.Exists(_folder.PathOf("new/csv/gen_slot.csv")));

        Assert.Equal(
            new Outcome(0, "", ""),
            Run("solve", TwoBus.CasePath, "--start", "r.json", "--json", "r.json", "--quiet")
        );
    }

    [Fact]
    public void Json_on_standard_output_stands_alone_in_any_locale()
    {
        ProcessStartInfo start = ToolProcess.StartInfo(
            "solve",
            TwoBus.CasePath,
            "--json",
            "-",
            "--interval",
            "0.5",
            "--routine",
            "uces",
            "--plain",
            "--threads",
            "2"
        );
        start.Environment["LC_ALL"] = "de_DE.UTF-8";
        Outcome outcome = ToolProcess.Run(start);
        JsonNode json = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((0, "UCES"), (outcome.ExitCode, (string?)json["routine"]));
        // Every cost but the start is halved.
        Assert.Equal(2100, (double)json["objective"]!, 1e-6);
        Assert.Contains("2,100.00 $", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_profile_replaces_the_slots_and_the_commitment_can_be_kept()
    {
        _folder.Write("day.csv", "slot,sd\nnoon,0.4\n");
        JsonNode json = JsonNode.Parse(
            Run("solve", TwoBus.CasePath, "--profile", "day.csv", "--keep-commitment", "--json", "-").Output
        )!;
        Assert.Equal("[\"noon\"]", json["slots"]!.ToJsonString());
        Assert.Equal(800, (double)json["objective"]!, 1e-6);
    }

    [Theory]
    [InlineData("--keep-commitment", "infeasible", "would exist if")]
    [InlineData("--time-limit=0", "timeLimit", "no schedule was found in time")]
    public void No_schedule_is_exit_code_1(string option, string status, string words)
    {
        Outcome outcome = Run("solve", TwoBus.CasePath, option, "--json", "r.json");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(words, outcome.Output, StringComparison.Ordinal);
        Assert.Equal(status, (string?)JsonNode.Parse(File.ReadAllText(_folder.PathOf("r.json")))!["status"]);
    }

    [Theory]
    [InlineData("", "give a command")]
    [InlineData("slove case.json", "did you mean 'solve'")]
    [InlineData("solve", "Required argument missing")]
    [InlineData("solve @absent.json", "@absent.json: there is no such file")]
    [InlineData("solve --gapp 1 case.json", "did you mean '--gap'")]
    [InlineData("solve case.json --gap 0,01", "write decimals with a point")]
    [InlineData("solve case.json --gap", "Required argument missing")]
    [InlineData("solve case.json --interval NaN", "--interval needs a number of hours above 0")]
    [InlineData("solve case.json --time-limit -1", "--time-limit needs")]
    [InlineData("solve case.json --threads 1.5", "--threads needs a whole number")]
    [InlineData("solve case.json --routine UCSE", "did you mean 'UCES'")]
    [InlineData(
        "solve absent.json --html nowhere/r.html",
        "--html: cannot write 'nowhere/r.html': its folder does not exist"
    )]
    [InlineData("solve case.json --json ./case.json", "it is an input")]
    [InlineData("solve case.json --json r --html r", "--json writes it too")]
    [InlineData("solve case.json --json - --mps -", "only one output")]
    [InlineData("solve case.json --json .", "it is a folder")]
    [InlineData("solve case.json --csv case.json/below", "is a file, not a folder")]
    [InlineData("solve case.json --start case.json", "not a saved result")]
    [InlineData("solve case.json --row pb[9,T1]", "there is no bus '9'")]
    [InlineData("describe ED", "The routines are UC, UCDG")]
    [InlineData("convert case.json case.m", "saved as .json or .xlsx")]
    public void Bad_usage_is_a_message_and_exit_code_2(string arguments, string message)
    {
        File.Copy(TwoBus.CasePath, _folder.PathOf("case.json"));
        Outcome outcome = Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(
            File.ReadAllText(TwoBus.CasePath),
            File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(_folder.Root)))
        );
    }

    [Fact]
    public void Check_lists_every_error_at_once_with_control_characters_spelled_out()
    {
        TwoBus
            .Builder()
            .AddLoad("E", "\u001B[2J", 1)
            .AddGenerator("C", 1, pmax: 1, pmin: 2)
            .Build()
            .Save(_folder.PathOf("wrong.json"));
        Outcome outcome = Run("check", "wrong.json");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("error: wrong.json, table PQ, row 2, column bus", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("error: wrong.json, table PV, row 2, column pm", outcome.Error, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001B', outcome.Error);
    }

    [Fact]
    public void A_converted_case_passes_the_check()
    {
        Assert.Equal(0, Run("convert", TwoBus.CasePath, "case.xlsx").ExitCode);
        Outcome outcome = Run("check", "case.xlsx");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("2 buses, 1 line, 2 units, 2 slots of 1 h", outcome.Output, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void An_output_that_fails_late_does_not_cost_the_others()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test writes to /dev/full.");
        Outcome outcome = Run("solve", TwoBus.CasePath, "--json", "/dev/full", "--html", "r.html");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("--json: cannot write '/dev/full'", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("4,000.00 $", outcome.Output, StringComparison.Ordinal);
        Assert.True(File.Exists(_folder.PathOf("r.html")));
    }

    [Fact]
    public void Describe_prints_the_reference() =>
        Assert.Equal(UCES.Info.ToText(), Run("describe", "uces").Output.ReplaceLineEndings("\n"));

    private Outcome Run(params string[] arguments)
    {
        ProcessStartInfo start = ToolProcess.StartInfo(arguments);
        start.WorkingDirectory = _folder.Root;
        return ToolProcess.Run(start);
    }
}
