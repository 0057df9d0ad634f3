using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Rolling;

/// <summary>A gives up to 1 at 10, and B up to 1 at 50.</summary>
public sealed partial class SubclassRollingTests
{
    [Fact]
    public void A_rule_on_the_slots_position_is_named_when_the_schedule_breaks_it()
    {
        RollingResult<UCResult> run = Roll(part => new EveryFourth(part), lookAhead: 1, 1, 1, 1, 1, 1, 1, 1, 1);

        Assert.Equal(SolveStatus.Infeasible, run.Schedule.Status);
        Assert.Contains("breaks rule[T", run.ToString());
        Assert.Contains(run.Schedule.Warnings, warning => warning.Cause.Contains("disagree on rule[T4]: t.Index"));
    }

    [Fact]
    public void It_is_named_when_the_windows_only_obey_it_too_often() =>
        Assert.Contains(
            "disagree on rule[T3]",
            Assert.Single(Roll(part => new OnlyFirst(part), lookAhead: 0, 1, 1, 1, 1).Sound().Warnings).Cause
        );

    [Fact]
    public void It_is_named_when_it_makes_a_window_infeasible() =>
        Assert.Contains(Roll(part => new OnlyFirst(part), lookAhead: 0, 1, 1, 2, 1).FailedWindow!.Warnings, warning =>
            warning.Cause.Contains("disagree on rule[T3]")
        );

    [Fact]
    public void A_cost_by_position_is_named() =>
        Assert.Contains(
            "disagree on the cost of pg[A, T3]",
            Assert.Single(Roll(part => new RisingTax(part), lookAhead: 0, 1, 1, 1, 1).Sound().Warnings).Cause
        );

    [Fact]
    public void Variables_with_no_slot_index_are_chosen_for_all_the_slots()
    {
        // Two blocks for the first window and one for the second; the peak is 1, and the total 2.8.
        var result = (BuildsResult)Roll(part => new Builds(part), lookAhead: 0, 1, 1, 0.4, 0.4).Sound();

        Near([2, 1, 2.8], [result.Built, result.Peak, result.Total]);
        Near(28 + (2 * 5) + 1, result.Objective);
        Assert.Contains("each window chose its own built and peak and total", Assert.Single(result.Warnings).Cause);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_subclass_that_does_not_count_slots_gets_no_such_warning(int seed)
    {
        Case data = RandomCases.Feasible(seed, CaseShape.For(nameof(UCES)) with { Buses = 3, Units = 4 });
        var rolling = new RollingHorizon<UC, UCResult>(part => new Uprated(part), step: seed, lookAhead: 1)
        {
            Backtrack = 8,
        };

        UCResult result = rolling.Solve(data, new SolveOptions { Gap = 0.01 }).Sound();

        Assert.DoesNotContain(result.Warnings, warning => warning.Cause.Contains("window"));
    }

    [Fact]
    public void Output_beyond_the_given_limits_is_carried()
    {
        // The limits become 0.25 to 1.5, and the ramp is 0.25.
        Case data = OneBus(0.25, 0.25, 2, 2, 2, 2, 2, 2)
            .AddFlexible("B", 50)
            .AddGenerator("A", 1, pmax: 1, pmin: 0.5, p0: 0.5, r30: 0.25, mustRun: true)
            .AddCost("A", c1: 10)
            .Build();

        UCResult result = new RollingHorizon<UC, UCResult>(part => new Uprated(part), 1, 0).Solve(data).Sound();

        Near([0.25, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.5], result.Pg["A"]);
    }

    [Fact]
    public void Every_window_has_the_same_stand_in_for_an_infinite_pmax() =>
        Near(
            1010,
            OneBus(1, 100).AddFlexible("A", 10, pmax: double.PositiveInfinity).Build().Roll(1, 0).Sound().Objective
        );

    private static RollingResult<UCResult> Roll(Func<Case, UC> create, int lookAhead, params double[] loads) =>
        new RollingHorizon<UC, UCResult>(create, step: 2, lookAhead).Solve(
            OneBus(loads).AddFlexible("A", 10, pmax: 1).AddFlexible("B", 50, pmax: 1).Build()
        );

    internal sealed partial class Builds : UC
    {
        [Var(Domain.Integer, Lower = 0, Upper = 5)]
        public partial Var Built { get; }

        [Var]
        public partial Var Peak { get; }

        [Var]
        public partial Var Total { get; }

        protected override Quadratic Cost() => base.Cost() + (5 * Built.Value) + Square(Peak.Value);

        [Constraint]
        private Relation Installed(Slot t) => Pg[Gens["A"], t] <= 0.5 * Built.Value;

        [Constraint]
        private Relation BelowPeak(Slot t) => Pg[Gens["A"], t] <= Peak.Value;

        [Constraint]
        private Relation Summed() => Total.Value == Sum(Slots, t => Pg[Gens["A"], t]);
    }

    private sealed partial class EveryFourth : UC
    {
        [Constraint]
        private Relation Rule(Slot t) => t.Index % 4 == 3 ? Pg[Gens["A"], t] <= 0.5 : Relation.None;
    }

    private sealed partial class OnlyFirst : UC
    {
        [Constraint]
        private Relation Rule(Slot t) => t.IsFirst ? Pg[Gens["A"], t] <= 0.5 : Relation.None;
    }

    private sealed partial class RisingTax : UC
    {
        protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => t.Index * Pg[Gens["A"], t]);
    }

    private sealed partial class Uprated : UCES
    {
        protected override Linear Pmaxe(Gen g, Slot t) => 1.5 * base.Pmaxe(g, t);

        protected override Linear Pmine(Gen g, Slot t) => (Ctrl[g] == 0 ? 1 : 0.5) * base.Pmine(g, t);
    }
}
