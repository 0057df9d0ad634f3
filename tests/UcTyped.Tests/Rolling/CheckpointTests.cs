using System.Text.Json.Nodes;
using UcTyped.Tests.Cli;
using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Rolling;

public sealed class CheckpointTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("UCES")]
    [InlineData("SCUC")]
    public void A_second_run_solves_only_the_windows_that_are_missing_damaged_or_changed(string routine)
    {
        Case data = Case.Load(TestPaths.Case("wind-battery.json"));
        double cost = Roll(out int all).Objective;
        string[] files = [.. Directory.GetFiles(_folder.Root).Order(StringComparer.Ordinal)];

        UCResult again = Roll(out int none);
        File.Delete(files[^1]);
        File.WriteAllBytes(files[0], File.ReadAllBytes(files[0])[..100]);
        UCResult mended = Roll(out int two);
        UCResult dearer = Roll(out int changed, fuelFactor: 2);

        Assert.Equal((4, 0, 2, 4), (all, none, two, changed));
        Assert.Equal((cost, cost), (again.Objective, mended.Objective));
        Assert.True(again.HasDuals && again.Verify().Passed);
        Assert.True(dearer.Objective > 1.2 * cost);

        UCResult Roll(out int solved, double fuelFactor = 1)
        {
            using UC whole = BuiltInRoutines.Create(data, routine);
            new Scenario { Edits = [new() { Parameter = "c1", Scale = fuelFactor }] }.ApplyTo(whole);
            var horizon = new RollingHorizon<UC, UCResult>(
                part => BuiltInRoutines.Create(part, routine),
                step: 6,
                lookAhead: 3
            )
            {
                Checkpoint = _folder.Root,
            };
            RollingResult<UCResult> rolled = horizon.Solve(whole);
            solved = rolled.Windows.Count(window => window.Elapsed > TimeSpan.Zero);
            return rolled.Schedule;
        }
    }

    [Fact]
    public void The_tool_resumes_after_a_kill_and_then_removes_its_windows()
    {
        const int Slots = 400;
        string[] command =
        [
            "solve",
            Saved([.. Enumerable.Range(0, Slots).Select(t => t % 2 == 0 ? 0.5 : 1.5)]),
            "--step",
            "1",
            "--look-ahead",
            "1",
            "--set",
            "c1[A]=10",
            "--json",
            _folder.PathOf("year.json"),
        ];
        string windows = _folder.PathOf("year.json.windows");
        using (var killed = new ChildProcess(ToolProcess.StartInfo(command)))
        {
            Assert.True(
                SpinWait.SpinUntil(
                    () => Directory.Exists(windows) && Directory.GetFiles(windows).Length > 2,
                    TimeSpan.FromMinutes(1)
                )
            );
        }

        Outcome outcome = ToolProcess.Run([.. command, "--progress"]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("Resuming", outcome.Error, StringComparison.Ordinal);
        Assert.Contains($"{Slots}/{Slots}", outcome.Error, StringComparison.Ordinal);
        JsonNode json = JsonNode.Parse(File.ReadAllText(_folder.PathOf("year.json")))!;
        Assert.Equal("feasible", (string?)json["status"]);
        Near(Slots / 2 * (5 + 10 + 35), (double)json["objective"]!);
        Assert.False(Directory.Exists(windows));
    }

    [Fact]
    public void A_window_that_fails_gives_no_schedule()
    {
        Outcome outcome = ToolProcess.Run("solve", Saved([1, 1, 5, 1]), "--step", "1", "--json", "-");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Null(JsonNode.Parse(outcome.Output)!["objective"]);
        Assert.Contains("the window from T3 to T3 ended as Infeasible", outcome.Error, StringComparison.Ordinal);
    }

    private string Saved(double[] loads)
    {
        OneBus(loads)
            .AddFlexible("A", 20, pmax: 1)
            .AddFlexible("B", 70, pmax: 1)
            .Build()
            .Save(_folder.PathOf("case.json"));
        return _folder.PathOf("case.json");
    }
}
