using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>The members that UC offers to subclasses reach the rows that should follow them.</summary>
public partial class SubclassTests
{
    [Fact]
    public void An_emissions_cap_shifts_output_and_has_a_price()
    {
        // A p.u. of coal costs 1000 + 25 · 100 against 6000 for gas, so each further tonne allowed would save 25.
        using var uc = new CarbonUC(
            OneBus(6, 6)
                .AddGenerator("Coal", 1, 10)
                .With("co2", 100)
                .AddCost("Coal", c1: 1000)
                .AddFlexible("Gas", 6000)
                .Build()
        );

        var result = (CarbonUCResult)uc.Optimum();

        Near(9, result.Pg["Coal"].Sum());
        Near((9 * 1000) + (3 * 6000) + (25 * 900), result.Objective);
        Near(-25, result.Duals.CarbonCap);
        Near([60, 60], result.Lmp["1"]);
    }

    [Fact]
    public void A_requirement_given_by_a_service_needs_no_table()
    {
        using var uc = new FixedReserve(
            OneBus(0.9).AddFlexible("A", 10, pmax: 1).AddGenerator("B", 1, 1).AddCost("B", c1: 20, c0: 5).Build()
        );

        Near([1], uc.Optimum().Ugd["B"]);
    }

    [Fact]
    public void A_limit_given_by_a_service_reaches_output_and_reserve()
    {
        using var uc = new Uprated(OneBus(1.4).AddFlexible("A", 10, pmax: 1).Build());

        Near([0.1], uc.Optimum().Prs["A"]);
    }

    internal sealed partial class CarbonUC : UC
    {
        [Param("StaticGen.co2", Unit = "t/p.u.h", Default = 0)]
        public partial Param<Gen> Co2 { get; }

        [Param(Default = 900)]
        public partial Param Cap { get; }

        [Var(Lower = 0, Unit = "t")]
        public partial Var<Slot> Emitted { get; }

        protected override Relation Rnsr(Area a, Slot t) => t.IsFirst ? Relation.None : base.Rnsr(a, t);

        protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => 25 * Emitted[t]);

        [Service]
        private double PerSlot(Gen g) => Co2[g] * Hours;

        [Constraint]
        private Relation Emission(Slot t) => Emitted[t] == Sum(Gens, g => PerSlot(g) * Pg[g, t]);

        [Constraint]
        private Relation CarbonCap() => Sum(Slots, t => Emitted[t]) <= Cap;
    }

    private sealed partial class FixedReserve : UC
    {
        protected override double Dsr(Area a, Slot t) => 0.5;
    }

    private sealed partial class Uprated : UC
    {
        protected override double PmaxAt(Gen g, Slot t) => 1.5 * base.PmaxAt(g, t);
    }
}
