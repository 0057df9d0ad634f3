using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>
/// Whichever member a subclass overrides to move a limit, it gets what it would by changing the data.
/// </summary>
public partial class OutputLimitTests
{
    private const double Infinity = double.PositiveInfinity;

    public enum Hook
    {
        At,
        Output,
        Expression,
    }

    public static TheoryData<string, Hook, int> Moves()
    {
        TheoryData<string, Hook, int> moves = [];
        foreach (Hook hook in Enum.GetValues<Hook>())
        {
            for (int variant = 0; variant < 4; variant++)
            {
                moves.Add(nameof(UCES), hook, variant);
                moves.Add(nameof(PglibUC), hook, variant);
            }
        }
        return moves;
    }

    [Theory]
    [MemberData(nameof(Moves))]
    public void An_override_gives_what_the_same_change_of_the_data_does(string routine, Hook hook, int variant)
    {
        double upper = variant % 2 == 0 ? 1.25 : 0.8;
        double lower = variant < 2 ? 1.5 : 0.5;
        using UC edited = BuiltInRoutines.Create(BindingCases.Day(upper, lower), routine);
        using UC overridden = Create(routine, hook, BindingCases.Day());
        overridden.Parameters.Single(parameter => parameter.Info.Name == "upper").Fill(upper);
        overridden.Parameters.Single(parameter => parameter.Info.Name == "lower").Fill(lower);

        Near(edited.Optimum().Objective, overridden.Optimum().Objective, 1e-6);
    }

    [Theory]
    [InlineData(Hook.At)]
    [InlineData(Hook.Output)]
    [InlineData(Hook.Expression)]
    public void Output_and_reserve_move_together(Hook hook)
    {
        using UC uprated = Create(nameof(UCES), hook, TwoUnits(1.2).Build());
        using UC derated = Create(nameof(UCES), hook, TwoUnits(1).AddSpinningReserve("N", 0.9).Build());
        uprated.Parameters.Single(parameter => parameter.Info.Name == "upper").Fill(1.2);
        derated.Parameters.Single(parameter => parameter.Info.Name == "upper").Fill(0.5);

        Near(12, uprated.Optimum().Objective);
        Assert.Equal(SolveStatus.Infeasible, derated.Solve().Status);
    }

    [Fact]
    public void Without_pgub_output_is_free_and_uses_up_the_reserve_of_others()
    {
        using var free = new NoUpperRow(TwoUnits(1.2).Build());
        using var enough = new NoUpperRow(TwoUnits(1.2).AddSpinningReserve("N", 0.6).Build());
        using var tooMuch = new NoUpperRow(TwoUnits(1.2).AddSpinningReserve("N", 0.7).Build());

        Near(12, free.Optimum().Objective);
        Near(12, enough.Optimum().Objective);
        Assert.Equal(SolveStatus.Infeasible, tooMuch.Solve().Status);
    }

    [Fact]
    public void A_tighter_pgub_leaves_its_margin_as_reserve()
    {
        using var uc = new Margin(TwoUnits(1.8).AddSpinningReserve("N", 0.1).Build());

        Near([0.1, 0.1], uc.Optimum().Prs.AsSpan().ToArray());
    }

    [Fact]
    public void A_limit_may_hold_a_variable_and_call_the_services_that_depend_on_limits()
    {
        // Boosting costs 5 more, which is less than B does. The start is limited to 1.1.
        using var uc = new Boosted(
            OneBus(1.3, 1.3)
                .AddGenerator("A", 1, 1, u: false, psu: 1.1)
                .AddCost("A", c1: 10)
                .AddFlexible("B", 50)
                .Build()
        );

        Near([1.1, 1.3], uc.Optimum().Pg["A"]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_minimum_duration_of_no_slots_is_none(bool plain)
    {
        using var uc = new NoMinimum(OneBus(0.3, 0.5).AddGenerator("A", 1, 1, r30: 0.4).AddCost("A", 10).Build());

        Near(8, uc.Optimum(Exactly with { Plain = plain }).Objective);
    }

    [Fact]
    public void Relaxing_the_status_alone_changes_nothing_and_says_so()
    {
        using var uc = new RelaxedStatus(
            OneBus(0.5).AddGenerator("A", 1, 1, u: false).AddCost("A", 10, c0: 20).Build()
        );

        UCResult result = uc.Optimum();

        Near(25, result.Objective);
        Assert.Contains("relax Vgd and Wgd too", Assert.Single(result.Warnings).Cause);
    }

    [Theory]
    [MemberData(nameof(EveryRoutine), MemberType = typeof(Solved))]
    public void An_infinite_pmax_is_no_limit(string routine)
    {
        using UC uc = BuiltInRoutines.Create(
            OneBus(1)
                .AddGenerator("A", 1, Infinity, slack: true)
                .AddCost("A", 1000)
                .AddFlexible("B", 5000, Infinity)
                .AddSpinningReserve("N", 0.9)
                .Build(),
            routine
        );
        Near(1000, uc.Optimum().Objective);

        uc.Pd["D"] = 500;
        Near(500_000, uc.Optimum().Objective);
    }

    [Fact]
    public void A_unit_with_an_infinite_pmax_in_one_slot_must_still_be_on()
    {
        using var uc = new UC(
            OneBus(3, 3).AddGenerator("A", 1, 1, u: false).AddCost("A", 10, c0: 7).AddFlexible("B", 50).Build()
        );

        uc.SlotPmax["A", "T2"] = Infinity;

        Near(10 + 100 + 30 + 14, uc.Optimum().Objective);
    }

    [Fact]
    public void A_stand_in_that_binds_is_reported()
    {
        using var uc = new UC(OneBus(1).AddFlexible("A", 10, Infinity).AddFlexible("B", 50).Build());
        Assert.Empty(uc.Optimum().Warnings);

        uc.PmaxStandIn.Value = 0.5;

        Assert.Contains("set PmaxStandIn higher", Assert.Single(uc.Optimum().Warnings).Cause);
    }

    [Fact]
    public void Infinite_reserve_cannot_have_a_price() =>
        Assert.Contains(
            "infinite pmax",
            Assert
                .Throws<CaseException>(() =>
                    OneBus(1).AddFlexible("A", 10, Infinity).AddSpinningReserveCost("A", 1).Solve()
                )
                .Message
        );

    private static CaseBuilder TwoUnits(double load) =>
        OneBus(load).AddFlexible("A", 10, pmax: 1).AddFlexible("B", 50, pmax: 1);

    private static UC Create(string routine, Hook hook, Case data) =>
        (routine, hook) switch
        {
            (nameof(UCES), Hook.At) => new StorageAt(data),
            (nameof(UCES), Hook.Output) => new StorageOutput(data),
            (nameof(UCES), _) => new StorageExpression(data),
            (_, Hook.At) => new PglibAt(data),
            (_, Hook.Output) => new PglibOutput(data),
            _ => new PglibExpression(data),
        };

    private partial class ScaledStorage : UCES
    {
        [Param(Default = 1)]
        public partial Param Upper { get; }

        [Param(Default = 1)]
        public partial Param Lower { get; }
    }

    private partial class ScaledPglib : PglibUC
    {
        [Param(Default = 1)]
        public partial Param Upper { get; }

        [Param(Default = 1)]
        public partial Param Lower { get; }
    }

    private sealed partial class StorageAt : ScaledStorage
    {
        protected override double PmaxAt(Gen g, Slot t) => Upper * base.PmaxAt(g, t);

        protected override double PminAt(Gen g, Slot t) => Lower * base.PminAt(g, t);
    }

    private sealed partial class StorageOutput : ScaledStorage
    {
        protected override double HighestOutput(Gen g, Slot t) => Upper * base.HighestOutput(g, t);

        protected override double LowestOutput(Gen g, Slot t) => Lower * base.LowestOutput(g, t);
    }

    private sealed partial class StorageExpression : ScaledStorage
    {
        protected override Linear Pmaxe(Gen g, Slot t) => Upper * base.Pmaxe(g, t);

        protected override Linear Pmine(Gen g, Slot t) => Lower * base.Pmine(g, t);
    }

    private sealed partial class PglibAt : ScaledPglib
    {
        protected override double PmaxAt(Gen g, Slot t) => Upper * base.PmaxAt(g, t);

        protected override double PminAt(Gen g, Slot t) => Lower * base.PminAt(g, t);
    }

    private sealed partial class PglibOutput : ScaledPglib
    {
        protected override double HighestOutput(Gen g, Slot t) => Upper * base.HighestOutput(g, t);

        protected override double LowestOutput(Gen g, Slot t) => Lower * base.LowestOutput(g, t);
    }

    private sealed partial class PglibExpression : ScaledPglib
    {
        protected override Linear Pmaxe(Gen g, Slot t) => Upper * base.Pmaxe(g, t);

        protected override Linear Pmine(Gen g, Slot t) => Lower * base.Pmine(g, t);
    }

    private sealed partial class NoUpperRow : UC
    {
        protected override Relation Pgub(Gen g, Slot t) => Relation.None;
    }

    private sealed partial class Margin : UC
    {
        protected override Relation Pgub(Gen g, Slot t) => 0.9 * Pmaxe(g, t) >= Pg[g, t];
    }

    private sealed partial class Boosted : UC
    {
        [Var(Lower = 0, Upper = 0.5)]
        public partial Var<Gen, Slot> Boost { get; }

        protected override Linear Pmaxe(Gen g, Slot t) =>
            (Math.Max(Mzug(g, t), InitialOutput(g)) * Ugd[g, t]) + Boost[g, t];

        protected override Quadratic Cost() => base.Cost() + Sum(Gens, g => Sum(Slots, t => 5 * Boost[g, t]));
    }

    private sealed partial class NoMinimum : UC
    {
        protected override int MinUpSlots(Gen g) => 0;

        protected override int MinDownSlots(Gen g) => -1;
    }

    private sealed partial class RelaxedStatus : UC
    {
        [Var(Lower = 0, Upper = 1)]
        public override partial Var<Gen, Slot> Ugd { get; }
    }
}
