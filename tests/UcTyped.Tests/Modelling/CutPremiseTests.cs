using UcTyped.CompilerServices;

namespace UcTyped.Tests.Modelling;

/// <summary>Subclasses that change what a cut rests on, with optima derived by hand.</summary>
public partial class CutPremiseTests
{
    // With the import one unit is adequate: A starts, for 20 + 0.5 * 10.
    [Fact]
    public void An_expression_that_a_premise_calls() =>
        AssertOptimum(
            25,
            new FirmWithImport(
                new CaseBuilder()
                    .AddBus(1)
                    .AddLoad("D", 1, 0.5)
                    .AddSlots(1)
                    .AddGenerator("A", 1, 1, u: false)
                    .AddCost("A", 10, c0: 20)
                    .AddGenerator("B", 1, 1, u: false)
                    .AddCost("B", 12, c0: 20)
                    .Build()
            )
        );

    // From 0.4, A reaches the load of 0.7 as it starts.
    [Fact]
    public void A_service_that_a_ramp_reads() =>
        AssertOptimum(
            14,
            new RawStart(
                new CaseBuilder()
                    .AddBus(1)
                    .AddLoad("D", 1, 0.7)
                    .AddSlots(1, 1)
                    .AddGenerator("A", 1, 1, u: false, p0: 0.4, r30: 0.4)
                    .AddCost("A", 10)
                    .Build()
            )
        );

    [Fact]
    public void A_service_that_the_cut_itself_reads() =>
        AssertOptimum(
            8,
            new NoMinUp(
                new CaseBuilder()
                    .AddBus(1)
                    .AddLoad("D", 1, 1)
                    .AddSlots(0.3, 0.5)
                    .AddGenerator("A", 1, 1, r30: 0.4)
                    .AddCost("A", 10)
                    .Build()
            )
        );

    [Fact]
    public void The_built_in_routines_and_a_new_objective_keep_every_cut()
    {
        foreach (RoutineInfo routine in new[] { UC.Info, UCDG.Info, UCES.Info, PglibUC.Info, Priced.Info })
        {
            Assert.Equal(
                routine.Members.Where(member => member.Kind == MemberKind.Cut).Select(cut => cut.Key).Order(),
                routine.ValidCuts.Order()
            );
        }
    }

    [Fact]
    public void A_class_whose_code_is_not_recorded_keeps_only_the_cuts_that_its_overrides_cannot_touch()
    {
        Assert.Equal(UC.Info.ValidCuts, Compiled(UC.Info, "Cost").ValidCuts);
        Assert.Contains("UC.StartReach", UC.Info.ValidCuts);
        Assert.DoesNotContain("UC.StartReach", Compiled(UC.Info, "InitialOutput").ValidCuts);

        var withCut = new RoutineInfo(
            typeof(Priced),
            null,
            UC.Info,
            [new("Own", new CutAttribute("Ugd"), [], null, "")]
        );
        Assert.Contains("Own", Compiled(withCut, "Own").ValidCuts);
        Assert.DoesNotContain("Own", Compiled(withCut, "Pdumax").ValidCuts);

        static RoutineInfo Compiled(RoutineInfo parent, string overridden) =>
            new(typeof(Priced), null, parent, [new(overridden, null, [], null, "")]);
    }

    [Fact]
    public void A_class_vouches_for_cuts_in_one_declaration_and_only_for_its_own_changes()
    {
        Assert.Equal(10, SCUC.Info.ValidCuts.Count);
        Assert.All([EgretUC.Info, UcjlUC.Info, Vouching.Info], info =>
            Assert.Equal(SCUC.Info.ValidCuts, info.ValidCuts)
        );
        Assert.Empty(BehindTheVouch.Info.ValidCuts);
        Assert.Empty(TooLate.Info.ValidCuts);
        Assert.Empty(WithoutHeadroom.Info.ValidCuts);
    }

    // Release 0.2 had these in SCUC, under their plain names.
    [Fact]
    public void An_override_that_was_compiled_before_its_member_moved_to_a_base_still_overrides_it()
    {
        var compiled = new RoutineInfo(
            typeof(Priced),
            null,
            SCUC.Info,
            [new("StartReach", null, [], null, "")],
            [new("StartReach", CodeTraits.Overrides, "")]
        );

        Assert.Equal(SCUC.Info.Members.Count, compiled.Members.Count);
        Assert.Same(compiled, compiled.Find("UC.StartReach")!.DeclaredBy);
    }

    private static void AssertOptimum(double optimum, UC routine)
    {
        using (routine)
        {
            Assert.Equal(optimum, routine.Solve().Objective, 6);
            Assert.Equal(optimum, routine.Solve(new SolveOptions { Plain = true }).Objective, 6);
        }
    }

    [VouchesForCuts]
    private partial class Vouching : SCUC
    {
        protected virtual double Derating => 0.9;

        protected override double RampUpLimit(Gen g, Slot t) => Derating * base.RampUpLimit(g, t);
    }

    private partial class BehindTheVouch : Vouching
    {
        protected override double Derating => 2;
    }

    [VouchesForCuts]
    private sealed partial class TooLate : BehindTheVouch;

    private sealed partial class WithoutHeadroom : SCUC
    {
        protected override Relation Headroom(Gen g, Slot t) => Relation.None;
    }

    private partial class Firm : UC
    {
        [Expression]
        protected virtual Linear Credit(Slot t) => Sum(Gens, g => Pmax[g] * Ugd[g, t]);

        [Constraint]
        private Relation Adequate(Slot t) => Credit(t) >= 1.5;

        [Cut(nameof(Adequate), nameof(Ugd))]
        private Relation TwoUnits(Slot t) => Sum(Gens, g => Ugd[g, t]) >= 2;
    }

    private sealed partial class FirmWithImport : Firm
    {
        protected override Linear Credit(Slot t) => base.Credit(t) + 1;
    }

    private sealed partial class RawStart : UC
    {
        protected override double InitialOutput(Gen g) => Pg0[g];
    }

    private sealed partial class NoMinUp : UC
    {
        protected override int MinUpSlots(Gen g) => 0;
    }

    private sealed partial class Priced : UCES
    {
        protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => 1 * Pg[Gens.First, t]);

        protected override Linear StartupCost(Slot t) => 2 * base.StartupCost(t);
    }
}
