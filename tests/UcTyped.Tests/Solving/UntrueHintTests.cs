using UcTyped.Highs;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>A hint that is not true changes no answer where that can be seen, and is named in a warning.</summary>
public partial class UntrueHintTests
{
    [Theory]
    [InlineData(0.2, 6.9875)]
    [InlineData(0.5, 20.4875)]
    [InlineData(1.5, 91.4875)]
    public void An_indicator_that_is_no_longer_binary_is_dropped(double load, double optimum)
    {
        // The least of 40a² + 30a + 40b² + 32b with a + b = load, which is at a = load / 2 + 0.0125.
        using var uc = new RelaxedWear(TwoUnits(load));
        foreach (bool plain in (bool[])[false, true])
            Solved.Near(optimum, uc.Optimum(new SolveOptions { Plain = plain, Gap = 1e-7 }).Objective);
    }

    [Fact]
    public void A_relaxed_indicator_does_not_mislead_the_search_over_another_binary()
    {
        using var uc = new RelaxedWearOrBuy(TwoUnits(0.5));
        Solved.Near(20.4875, uc.Optimum().Objective);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void An_indicator_that_no_longer_holds_its_formula_at_zero_is_dropped_and_named(bool plain)
    {
        using var uc = new StationWear(TwoUnits(0.1));
        UCResult result = uc.Optimum(new SolveOptions { Plain = plain });

        // A gives 0.3 for 20 + 3 + 3.6, and B, which is off, draws 0.2 for −2.4 + 1.6.
        Solved.Near(25.8, result.Objective);
        Assert.Contains(result.Warnings, warning =>
            warning.Cause.Contains("zeroUnless, ugd[B, T1]", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_true_indicator_is_kept()
    {
        using var uc = new Wear(TwoUnits(0.5));
        uc.C2.Fill(1);
        UcTyped.Solving.Scaling.ScaledMatrix matrix = new(uc.Assembler);
        matrix.Refresh();
        var full = new UcTyped.Solving.Reduction.FullModel(matrix);
        full.Refresh();
        full.PrepareSearch(withCuts: true);
        Assert.Equal(
            ["ugd[A, T1]", "ugd[B, T1]", "ugd[A, T1]", "ugd[B, T1]"],
            full.Objective.Indicators.Select(uc.Model.ColumnLabel)
        );
    }

    [Fact]
    public void A_verdict_of_infeasible_is_confirmed_without_the_cuts()
    {
        using var uc = new FalselyCut(TwoUnits(0.5));
        uc.UnitsClaimed.Value = 3;
        for (int solve = 0; solve < 2; solve++)
        {
            UCResult result = uc.Optimum();
            Solved.Near(25, result.Objective);
            Assert.StartsWith("enough[T1]: this solution meets every constraint", Assert.Single(result.Warnings).Cause);
        }
    }

    [Fact]
    public void A_plain_solve_warns_of_a_cut_that_its_solution_breaks()
    {
        using var uc = new FalselyCut(TwoUnits(0.5));
        var plain = new SolveOptions { Plain = true };
        Assert.Empty(uc.Optimum(plain).Warnings);
        uc.UnitsClaimed.Value = 2;
        Assert.StartsWith(
            "enough[T1]: this solution meets every constraint",
            Assert.Single(uc.Optimum(plain).Warnings).Cause
        );
    }

    [Fact]
    public void A_bound_above_a_schedule_in_hand_is_never_reported()
    {
        using var uc = new FalselyCut(TwoUnits(0.5));
        UCResult cheapest = uc.Optimum();
        uc.UnitsClaimed.Value = 2;
        var reports = new Reports(report => Assert.False(report.Bound > 25 + 1e-9, report.ToString()));

        // With the cut, both units must run, for 45.
        UCResult result = uc.Optimum(new SolveOptions { Start = cheapest, Progress = reports });

        Solved.Near(25, result.Objective);
        Assert.InRange(result.Bound, 24.99, 25);
        Assert.Single(result.Warnings);
    }

    [Fact]
    public void Running_out_of_memory_is_said_so_and_keeps_the_schedule_in_hand()
    {
        const int memoryLimit = 18;
        using var uc = new UC(Case.Load(TestPaths.Case("kazarlis10.json")));
        SolveOptions FailingIn(string step) =>
            new() { Progress = new Reports(report => HighsInstance.Verdict(report.Step == step ? memoryLimit : 0)) };

        Assert.StartsWith(
            "HiGHS ran out of memory.",
            Assert.Throws<SolverException>(() => uc.Solve(FailingIn("relaxation"))).Message
        );
        UCResult result = uc.Solve(FailingIn("branch and cut"));
        Assert.Equal((SolveStatus.Feasible, true), (result.Status, result.HasDuals));
        Assert.Contains(result.Warnings, warning =>
            warning.Cause.StartsWith("HiGHS ran out of memory.", StringComparison.Ordinal)
        );
    }

    private static Case TwoUnits(double load) =>
        Solved
            .OneBus(load)
            .AddGenerator("A", 1, 1, u: false)
            .AddCost("A", 10, c0: 20)
            .AddGenerator("B", 1, 1, u: false)
            .AddCost("B", 12, c0: 20)
            .Build();

    private sealed class Reports(Action<SolveProgress> act) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => act(value);
    }

    private partial class Wear(Case data) : UC(data)
    {
        protected override Quadratic Cost() =>
            base.Cost() + Sum(Gens, g => Sum(Slots, t => 40 * Square(Pg[g, t], zeroUnless: Ugd[g, t])));
    }

    private partial class RelaxedWear(Case data) : Wear(data)
    {
        [Var(Lower = 0, Upper = 1)]
        public override partial Var<Gen, Slot> Ugd { get; }

        [Var(Lower = 0, Upper = 1)]
        public override partial Var<Gen, Slot> Vgd { get; }

        [Var(Lower = 0, Upper = 1)]
        public override partial Var<Gen, Slot> Wgd { get; }
    }

    /// <summary>A block purchase serves the whole load for 25.</summary>
    private sealed partial class RelaxedWearOrBuy(Case data) : RelaxedWear(data)
    {
        [Var(Domain.Binary)]
        public partial Var Buy { get; }

        protected override Relation Pb(Bus b, Slot t) =>
            Sum(Gens, g => Pg[g, t]) + (0.5 * Buy.Value) == Sum(Loads, d => Pds(d, t));

        protected override Quadratic Cost() => base.Cost() + (25 * Buy.Value);
    }

    /// <summary>A unit that is off draws station load.</summary>
    private sealed partial class StationWear(Case data) : Wear(data)
    {
        protected override Linear Pmine(Gen g, Slot t) => base.Pmine(g, t) - (0.2 * (1 - Ugd[g, t]));

        protected override Linear Pmaxe(Gen g, Slot t) => base.Pmaxe(g, t) - (0.2 * (1 - Ugd[g, t]));
    }

    private sealed partial class FalselyCut(Case data) : UC(data)
    {
        [Param(Default = 1)]
        public partial Param UnitsClaimed { get; }

        [Cut(nameof(Pb))]
        private Relation Enough(Slot t) => Sum(Gens, g => Ugd[g, t]) >= UnitsClaimed;
    }
}
