using System.Collections.Concurrent;
using System.IO.Compression;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Reports;

/// <summary>
/// What release 0.2 saved of a case in which A serves 100 MW for two hours at 10 $/MWh, with reserve and fuel to spare.
/// </summary>
public class SecondReleaseTests
{
    private static readonly string ResultPath = TwoBus.Fixture("fuel-budget.result.0.2.json");

    private static Case Data => Case.Load(TwoBus.Fixture("fuel-budget.json"));

    [Fact]
    public void A_result_that_lacks_later_members_verifies_and_has_all_its_prices()
    {
        using var study = new SCUC(Data);

        SCUCResult saved = study.ReadResult<SCUCResult>(ResultPath);

        Assert.True(saved.Verify().Passed, saved.Verify().ToString());
        Near([10, 10], [.. saved.Lmp["1"]]);
        Near([0, 0], [.. saved.Duals.FuelForReserve["G"]]);
    }

    [Fact]
    public void A_saved_window_is_the_first_schedule_of_its_search()
    {
        using var folder = new TempFolder();
        string window = folder.PathOf("window-000000-0123456789abcdef01234567.json.gz");
        using (var packed = new GZipStream(File.Create(window), CompressionLevel.Fastest))
            packed.Write(File.ReadAllBytes(ResultPath));
        using var study = new SCUC(Data);
        var horizon = new RollingHorizon<SCUC, SCUCResult>(part => new SCUC(part), step: 2, lookAhead: 0)
        {
            Checkpoint = folder.Root,
        };
        var steps = new Steps();

        SCUCResult schedule = horizon.Solve(study, new SolveOptions { Progress = steps }).Schedule;

        Near(2000, schedule.Objective);
        Assert.Contains("start", steps.Names);
    }

    private sealed class Steps : IProgress<SolveProgress>
    {
        public ConcurrentBag<string> Names { get; } = [];

        public void Report(SolveProgress value) => Names.Add(value.Step);
    }
}
