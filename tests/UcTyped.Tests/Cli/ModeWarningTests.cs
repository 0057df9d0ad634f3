using System.Diagnostics;
using System.Text.Json.Nodes;

namespace UcTyped.Tests.Cli;

/// <summary>
/// Wind has a limit for each slot, so an edit of its own limit has no effect. Every mode must say so, on standard error
/// and in its JSON.
/// </summary>
public sealed class ModeWarningTests : IDisposable
{
    private const string Warning = "replaces it";
    private const string Edit = """{"name": "calm", "edits": [{"parameter": "pmax", "ids": ["Wind"], "value": 0}]}""";

    private readonly TempFolder _folder = new();

    public ModeWarningTests()
    {
        Routines
            .Solved.OneBus(1, 1)
            .AddGenerator("Gas", 1, pmax: 2)
            .AddCost("Gas", c1: 20)
            .AddGenerator("Wind", 1, pmax: 1)
            .AddCost("Wind", c1: 0)
            .AddSlotGenerator("Wind", "T1", pmax: 0.5)
            .AddSlotGenerator("Wind", "T2", pmax: 0.5)
            .Build()
            .Save(_folder.PathOf("case.json"));
        _folder.Write("both.jsonl", $"{{}}\n{Edit}\n");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--set pmax[Wind]=0", "")]
    [InlineData("--set pmax[Wind]=0 --step 1", "")]
    [InlineData("--set pmax[Wind]=0 --set pmax[Gas]=0.1 --set dctrl=0 --step 1", "")]
    [InlineData("--scenarios both.jsonl", "scenario 'calm'")]
    public void Solve_shows_and_writes_a_results_warnings(string options, string place)
    {
        Outcome outcome = Run($"solve case.json -q --json - {options}");

        Assert.Contains(place, Assert.Single(outcome.Error.Split('\n'), line => line.Contains(Warning)));
        Assert.Contains(Warning, JsonNode.Parse(outcome.Output)!["warnings"]!.ToJsonString());
    }

    [Fact]
    public void So_does_check() => Assert.Contains(Warning, Run("check case.json --set pmax[Wind]=0").Error);

    [Theory]
    [InlineData("--workers 1")]
    [InlineData("--summary")]
    public void So_does_a_batch(string options)
    {
        Outcome outcome = Run($"batch case.json both.jsonl -q -o out.jsonl {options}");

        Assert.StartsWith("warning: both.jsonl, line 2: ", outcome.Error);
        Assert.Equal([false, true], File.ReadLines(_folder.PathOf("out.jsonl")).Select(line => line.Contains(Warning)));
    }

    private Outcome Run(string command)
    {
        ProcessStartInfo start = ToolProcess.StartInfo(command.Split(' '));
        start.WorkingDirectory = _folder.Root;
        return ToolProcess.Run(start);
    }
}
