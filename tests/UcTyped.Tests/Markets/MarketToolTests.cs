using System.Text.Json.Nodes;
using UcTyped.Tests.Cli;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

/// <summary>The figures follow from those of <see cref="Peak"/>.</summary>
public sealed class MarketToolTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Hull_prices_and_the_settlement_reach_every_output()
    {
        Outcome outcome = ToolProcess.Run(
            "solve",
            Saved(1.5),
            "--prices",
            "convex-hull",
            "--json",
            "-",
            "--csv",
            _folder.PathOf("csv"),
            "--html",
            _folder.PathOf("page.html")
        );

        Assert.Equal(0, outcome.ExitCode);
        JsonNode json = JsonNode.Parse(outcome.Output)!;
        Near([85, 70, 1], [(double)json["objective"]!, (double)json["hullBound"]!, (double)json["lmp"]!["1"]![0]!]);
        string[] cells = File.ReadLines(_folder.PathOf("csv/settlement.csv"))
            .Single(line => line.StartsWith("B,", StringComparison.Ordinal))
            .Split(',');
        Near([50, 0, 0, 65, -15, 15, 15], cells[1..].Select(cell => (double)JsonNode.Parse(cell)!));
        Assert.Contains(">Settlement<", File.ReadAllText(_folder.PathOf("page.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_of_scenarios_gives_the_expected_cost_and_names_stay_text()
    {
        Scenario[] scenarios = [Peak.Scaled(0.5, 1, "=low"), Peak.Scaled(1.5, 1, "<b>high</b>")];
        string file = _folder.Write(
            "scenarios.jsonl",
            string.Join('\n', scenarios.Select(scenario => scenario.ToJson().ReplaceLineEndings("")))
        );

        Outcome outcome = ToolProcess.Run(
            "solve",
            Saved(1),
            "--scenarios",
            file,
            "--compare",
            "--verify",
            "--json",
            "-",
            "--csv",
            _folder.PathOf("csv"),
            "--html",
            _folder.PathOf("page.html")
        );

        Assert.Equal(0, outcome.ExitCode);
        JsonNode json = JsonNode.Parse(outcome.Output)!;
        Near(
            [67.5, 140, 47.5, 85],
            [
                (double)json["objective"]!,
                (double)json["meanPlanCost"]!,
                (double)json["foresightCost"]!,
                (double)json["scenarios"]![1]!["result"]!["objective"]!,
            ]
        );
        Assert.StartsWith(
            "1,'=low,0.5,",
            File.ReadAllLines(_folder.PathOf("csv/scenarios.csv"))[1],
            StringComparison.Ordinal
        );
        Assert.True(File.Exists(_folder.PathOf("csv/2/gen_slot.csv")));
        Assert.Contains(
            "&lt;b&gt;high&lt;/b&gt;",
            File.ReadAllText(_folder.PathOf("page.html")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Several_cases_share_one_commitment()
    {
        Outcome outcome = ToolProcess.Run("solve", Saved(0.5), Saved(1.5), "--json", "-");

        Near(67.5, (double)JsonNode.Parse(outcome.Output)!["objective"]!);
    }

    [Theory]
    [InlineData("--prices", "cheap", "convex-hull")]
    [InlineData("--risk-weight", "0.5", "needs --scenarios")]
    [InlineData("--senarios", "x", "--senarios")]
    public void A_wrong_option_is_explained(string option, string value, string message)
    {
        Outcome outcome = ToolProcess.Run("solve", Saved(1), option, value);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    private string Saved(double load)
    {
        string path = _folder.PathOf(FormattableString.Invariant($"load {load}.json"));
        Peak.Build(load).Save(path);
        return path;
    }
}
