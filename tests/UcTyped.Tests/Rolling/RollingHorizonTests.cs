using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Rolling;

public sealed class RollingHorizonTests
{
    // Seeing only two idle hours, a window stops the one unit, which then rests for three.
    private static readonly Case Trap = OneBus(1, 1, 0, 0, 1, 1)
        .AddGenerator("A", 1, pmax: 2, td2: 3)
        .AddCost("A", c1: 1000, c0: 100)
        .Build();

    public static TheoryData<string, int> Seeds(int first, int last)
    {
        TheoryData<string, int> seeds = [];
        foreach (string routine in (string[])[nameof(UC), nameof(UCES), nameof(PglibUC)])
        {
            for (int seed = first; seed <= last; seed++)
                seeds.Add(routine, seed);
        }
        return seeds;
    }

    [Theory]
    [MemberData(nameof(Seeds), 1, 5)]
    public void A_stitched_schedule_meets_the_whole_horizon_and_costs_no_less_than_its_optimum(
        string routine,
        int seed
    ) => CheckRandomCase(routine, seed);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Seeds), 6, 80)]
    public void A_stitched_schedule_meets_the_whole_horizon_for_many_seeds(string routine, int seed) =>
        CheckRandomCase(routine, seed);

    [Fact]
    public void Windows_that_see_to_the_end_reach_the_published_optimum_and_still_claim_none()
    {
        RollingResult<UCResult> run = new RollingHorizon<UC, UCResult>(
            part => new UC(part),
            step: 12,
            lookAhead: int.MaxValue
        ).Solve(Case.Load(TestPaths.Case("kazarlis10.json")), new SolveOptions { Gap = 1e-6 });

        Near(563_937.69, run.Sound().Objective, 2e-6);
    }

    [SkippableTheory]
    [Trait("Category", "Slow")]
    [InlineData("ams-1.0/ieee39_uced_esd1.xlsx", 6)]
    [InlineData("ams-1.0/ieee14_uced.xlsx", 5)]
    [InlineData("ams-1.3/pjm5bus_demo.json", 5)]
    [InlineData("pglib-uc/rts_gmlc_2020-07-06.json", 12)]
    public void Real_files_roll(string file, int step) =>
        Case.Load(TestPaths.Reference(file))
            .Roll(step, lookAhead: 4, backtrack: 2, new SolveOptions { Gap = 0.02 })
            .Sound();

    [Fact]
    public void The_last_window_may_be_short()
    {
        RollingResult<UCResult> run = OneBus(1, 2, 3, 4, 5, 6, 7)
            .AddFlexible("A", 10)
            .Build()
            .Roll(step: 3, lookAhead: 0);

        Assert.Equal([3, 3, 1], run.Windows.Select(window => window.Kept));
        Near([1, 2, 3, 4, 5, 6, 7], run.Sound().Pg["A"]);
    }

    [Theory]
    [InlineData("""  "UCTSlot": [{"idx": "H23", "sd": "1"}, {"idx": "H24", "sd": "2"}, {"idx": "H1", "sd": "3"}] """)]
    [InlineData("""  "UCSlotLoad": [{"slot": "H23", "sd": 1}, {"slot": "H24", "sd": 2}, {"slot": "H1", "sd": 3}] """)]
    public void Every_layout_of_slots_is_cut_in_its_own_order(string slots)
    {
        using var folder = new TempFolder();
        string path = folder.Write(
            "case.json",
            $$"""
            {"Bus": [{"idx": 1}], "PV": [{"idx": "A", "bus": 1, "pmax": 9}], "PQ": [{"idx": "D", "bus": 1, "p0": 1}], {{slots}}}
            """
        );

        Near([1, 2, 3], Case.Load(path).Roll(step: 1, lookAhead: 1).Sound().Pg["A"]);
    }

    [Fact]
    public void An_infeasible_window_is_named_and_the_slots_before_it_are_kept()
    {
        RollingResult<UCResult> run = Trap.Roll(step: 2, lookAhead: 0);

        Assert.False(run.IsComplete);
        Assert.Contains(
            "from T5 to T6 ended as Infeasible",
            Assert.Throws<InvalidOperationException>(() => run.Schedule).Message
        );
        Assert.NotEmpty(run.FailedWindow.Conflicts);
        Assert.Equal([2, 2, 0], run.Windows.Select(window => window.Kept));
        Near([1, 1, 0, 0], run.Settled!.Ugd["A"]);
        Near(2200, run.Settled.Objective);
        Assert.True(run.Settled.Verify().Passed);
    }

    [Fact]
    public void An_infeasible_window_can_reopen_the_one_before()
    {
        RollingResult<UCResult> run = Trap.Roll(step: 2, lookAhead: 0, backtrack: 1);

        Near(4600, run.Sound().Objective);
        Assert.Equal([(0, 2), (2, 4)], run.Windows.Select(window => (window.Start, window.Kept)));
    }

    [Fact]
    public void Cancelling_keeps_the_windows_that_are_done()
    {
        using var cancel = new CancellationTokenSource();
        var rolling = new RollingHorizon<UC, UCResult>(part => new UC(part), step: 2, lookAhead: 0)
        {
            Prepare = window =>
            {
                if (window.Start == 2)
                    cancel.Cancel();
            },
        };

        RollingResult<UCResult> run = rolling.Solve(Trap, cancellationToken: cancel.Token);

        Assert.Equal(SolveStatus.Cancelled, run.FailedWindow?.Status);
        Assert.Equal(["T1", "T2"], run.Settled!.Slots.Ids);
    }

    [Fact]
    public void A_subclasss_tables_and_the_edits_of_the_whole_routine_reach_each_window()
    {
        Case data = CoalAndGas()
            .AddRow("Tax", ("hour", "T2"), ("rate", 9000))
            .AddRow("Tax", ("hour", "T3"), ("rate", 100))
            .AddRow("Restriction", ("at", "T1"), ("most", 0.75))
            .AddRow("Restriction", ("at", "T4"), ("most", 0.5))
            .Build();
        using var whole = new TaxedUC(data);
        whole.MostEmitted["2"] = 0.25;

        TaxedUCResult result = new RollingHorizon<TaxedUC, TaxedUCResult>(
            part => new TaxedUC(part),
            step: 1,
            lookAhead: 1
        )
            .Solve(whole)
            .Sound();

        Near([0.75, 0, 1, 0.25], result.Emitted);
        Near(2000 + 5000 + 1100 + 4000, result.Objective);
        Assert.True(double.IsNaN(result.Duals.WithinBudget));
    }

    [Fact]
    public void The_hook_carries_a_subclasss_own_state()
    {
        var rolling = new RollingHorizon<TaxedUC, TaxedUCResult>(WithBudget, step: 1, lookAhead: 0)
        {
            Prepare = window =>
            {
                if (window is { Previous: { } before, PreviousRoutine: { } routine })
                    window.Routine.Budget.Value = routine.Budget - before.Emitted.Take(window.LastKept.Index + 1).Sum();
            },
        };

        Near([1, 1, 0.5, 0], rolling.Solve(CoalAndGas().Build()).Sound().Emitted);
    }

    [Fact]
    public void A_schedule_that_breaks_a_row_across_windows_says_so()
    {
        TaxedUCResult result = new RollingHorizon<TaxedUC, TaxedUCResult>(WithBudget, step: 2, lookAhead: 0)
            .Solve(CoalAndGas().Build())
            .Schedule;

        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Equal("withinBudget", Assert.Single(result.Conflicts).Name);
        Near(4 - 2.5, result.Conflicts[0].Amount);
    }

    [Fact]
    public void A_factory_that_ignores_its_case_is_refused()
    {
        var rolling = new RollingHorizon<UC, UCResult>(_ => new UC(Trap), step: 2, lookAhead: 0);

        Assert.Contains(
            "over the case that it is given",
            Assert.Throws<InvalidOperationException>(() => rolling.Solve(Trap)).Message
        );
    }

    private static void CheckRandomCase(string routine, int seed)
    {
        Case data = RandomCases.Feasible(seed, CaseShape.For(routine) with { Buses = 3, Units = 4 });
        using UC whole = BuiltInRoutines.Create(data);
        var options = new SolveOptions { Gap = 0.005, ExplainInfeasibility = false };

        UCResult stitched = data.Roll(step: 1 + (seed % 3), lookAhead: seed / 2 % 3, backtrack: 8, options).Sound();

        Assert.InRange(stitched.Objective, whole.Solve(options).Bound - 1e-3, double.MaxValue);
        Assert.InRange(whole.SolveFixed(stitched).Objective, double.MinValue, stitched.Objective * (1 + 1e-5));
    }

    private static CaseBuilder CoalAndGas() =>
        OneBus(1, 1, 1, 1)
            .AddGenerator("Coal", 1, pmax: 2)
            .With("co2", 1)
            .AddCost("Coal", c1: 1000)
            .AddFlexible("Gas", 5000);

    private static TaxedUC WithBudget(Case data) => new(data) { Budget = { Value = 2.5 } };
}
