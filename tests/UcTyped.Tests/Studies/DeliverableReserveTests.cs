using UcTyped.Markets;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Reserve under SCUC can be delivered, and what can be delivered counts.</summary>
public partial class DeliverableReserveTests
{
    private const string OneSlot = "UCSlot: [{idx: T1}], UCSlotLoad: [{slot: T1, sd: 1}], ";

    // A gives the load of 1 for 1,000, and alone offers reserve. Each 0.1 that goes short costs 10.
    private const string Offered =
        "ReserveOffer: [{reserve: r, gen: A}], ReserveNeed: [{reserve: r, demand: 0.5, penalty: 100}], ";

    private const string Grouped = Offered + "GroupUnit: [{group: g, gen: A}], ";

    private const string Up = "Reserve: [{idx: r}], ";

    // 2 + 10 p up to 1.1, and 20 for each unit beyond.
    private const string Bent =
        "FuelCurve: [{gen: A, p: 0, fuel: 2}, {gen: A, p: 1.1, fuel: 13}, {gen: A, p: 2, fuel: 31}], ";

    public static TheoryData<string, double> Costs =>
        new()
        {
            // The cap leaves the pair no reserve, so B starts at its 0.2: 0.8 * 2,000 + 1,000.
            {
                OneSlot
                    + "PV: [{idx: A, bus: 1, pmax: 0.8}, {idx: A2, bus: 1, pmax: 0.8}, {idx: B, bus: 1, pmax: 1, u: 0, "
                    + "pmin: 0.2}], GCost: [{gen: A, c1: 2000}, {gen: A2, c1: 2000}, {gen: B, c1: 5000}], "
                    + "UnitGroup: [{idx: g, pmax: 1}], GroupUnit: [{group: g, gen: A}, {group: g, gen: A2}], "
                    + "Reserve: [{idx: r}], ReserveNeed: [{reserve: r, demand: 0.3}]",
                2600
            },
            // A full store can stop its 0.5 of discharge and no more, so 0.45 go short.
            {
                OneSlot
                    + "PQ: [{idx: D, bus: 2, p0: 0.5}], PV: [{idx: A, bus: 1, pmax: 1}, {idx: S, bus: 1, pmax: 0.5, "
                    + "pmin: -0.5}], GCost: [{gen: A, c1: 2000}], ESD1: [{idx: E, gen: S, SOCinit: 1, SOCend: 0, "
                    + "EtaC: 0.8, EtaD: 0.8}], Reserve: [{idx: r, direction: down}], ReserveOffer: [{reserve: r, "
                    + "gen: S}], ReserveNeed: [{reserve: r, demand: 0.95, penalty: 100000}]",
                45000
            },
            // The river gives the load and the reserve, for an hour or for three, as a product or as SR.
            { River + "Reserve: [{idx: r}], ReserveNeed: [{reserve: r, demand: 0.3}]", 0 },
            { River + "Reserve: [{idx: r, duration: 3}], ReserveNeed: [{reserve: r, demand: 0.3}]", 0 },
            { River + "SR: [{demand: 1}]", 0 },
            // Beyond the 0.6 that is spilt, A must start.
            { River + "Reserve: [{idx: r}], ReserveNeed: [{reserve: r, demand: 0.7}]", 500 },
            // A cap of 1.2 leaves 0.2, and so does one of 2.4 at a weight of 2.
            { OneSlot + Grouped + Up + "UnitGroup: [{idx: g, pmax: 1.2}]", 1030 },
            {
                OneSlot + Offered + Up + "UnitGroup: [{idx: g, pmax: 2.4}], GroupUnit: [{group: g, gen: A, weight: 2}]",
                1030
            },
            // At a weight of -1 the cap is a floor.
            {
                OneSlot
                    + Offered
                    + Up
                    + "UnitGroup: [{idx: g, pmin: -1.2}], GroupUnit: [{group: g, gen: A, weight: -1}]",
                1030
            },
            // The other 0.3 pay the cap's penalty, where that is the lower.
            { OneSlot + Grouped + Up + "UnitGroup: [{idx: g, pmax: 1.2, penalty: 50}]", 1015 },
            // A floor of 0.8 leaves 0.2 downward.
            { OneSlot + Grouped + "Reserve: [{idx: r, direction: down}], UnitGroup: [{idx: g, pmin: 0.8}]", 1030 },
            // 10 MWh are left: 0.1 for the hour, or 0.4 for a quarter of it.
            { OneSlot + Grouped + Up + "UnitGroup: [{idx: g, energy: 110}]", 1040 },
            { OneSlot + Grouped + "Reserve: [{idx: r, duration: 0.25}], UnitGroup: [{idx: g, energy: 110}]", 1010 },
            // In T1 the budget is not yet spent; in T2 it is.
            { Grouped + Up + "UnitGroup: [{idx: g, energy: 200}]", 2050 },
            // T2 lasts 2 h, and 40 MWh are left for it.
            { Grouped + Up + "UCSlot: [{idx: T1}, {idx: T2, duration: 2}], UnitGroup: [{idx: g, energy: 340}]", 3060 },
            // 15 of fuel an hour run A at 1.2; so does what 27 leave for T2.
            { OneSlot + Grouped + Up + Bent + "UnitGroup: [{idx: g, fuel_rate: 15}]", 1030 },
            { Grouped + Up + Bent + "UnitGroup: [{idx: g, fuel: 27}]", 2030 },
            // Behind a cap, a unit that is off holds 0.2; with no fuel, nothing.
            { Idle + "UnitGroup: [{idx: g, pmax: 0.2}]", 1030 },
            {
                Idle + "UnitGroup: [{idx: g, fuel: 0}], FuelCurve: [{gen: B, p: 0, fuel: 0}, {gen: B, p: 2, fuel: 20}]",
                1050
            },
            // B gives 0.3 of its 0.4 on its run-up in T1, and so holds 0.1; in T2 it is on: 700 + 40 + 2,600 + 50.
            {
                "PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmax: 0.4, pmin: 0.4, u: 0}], UCSlotGen: [{gen: B, "
                    + "slot: T1, status: 0}, {gen: B, slot: T2, status: 1}], Trajectory: [{gen: B, step: -1, p: 0.3}], "
                    + "Reserve: [{idx: r, offline: 1}], ReserveOffer: [{reserve: r, gen: B}], "
                    + "ReserveNeed: [{reserve: r, demand: 0.5, penalty: 100}]",
                3390
            },
        };

    private static string River =>
        OneSlot
        + "PQ: [{idx: D, bus: 2, p0: 0.2}], PV: [{idx: A, bus: 1, pmax: 3, u: 0, pmin: 0.1}, {idx: H, bus: 1, pmax: 1}], "
        + "GCost: [{gen: A, c1: 5000}, {gen: H, c1: 0}], ESD1: [{idx: E, gen: H, En: 10, SOCinit: 0, inflow: 0.8}], ";

    private static string Idle =>
        OneSlot
        + "PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmax: 2, u: 0}], GroupUnit: [{group: g, gen: B}], "
        + "Reserve: [{idx: r, offline: 1}], ReserveOffer: [{reserve: r, gen: B}], "
        + "ReserveNeed: [{reserve: r, demand: 0.5, penalty: 100}], ";

    [Theory]
    [MemberData(nameof(Costs))]
    public void A_study_has_the_cost_derived_by_hand(string tables, double cost)
    {
        using var study = new SCUC(Study.With(tables));

        Solved.Near(cost, study.Optimum().Objective);
        Solved.Near(cost, study.Solve(new SolveOptions { Plain = true, Gap = 1e-8 }).Objective);
    }

    [Fact]
    public void A_reservoir_that_spills_gets_no_warning()
    {
        using var study = new SCUC(Study.With(River + "SR: [{demand: 1}]"));

        Assert.Empty(study.Solve().Warnings);
    }

    [Fact]
    public void Egrets_fuel_supply_limits_only_what_is_scheduled()
    {
        using var study = new EgretUC(
            Study.With(OneSlot + Grouped + Up + Bent + "UnitGroup: [{idx: g, fuel_rate: 15}]")
        );

        Solved.Near(1000, study.Optimum().Objective);
    }

    [Fact]
    public void A_subclass_that_drops_a_budget_drops_it_for_reserve_too()
    {
        using var study = new NoBudget(Study.With(Grouped + Up + "UnitGroup: [{idx: g, energy: 100}]"));

        Solved.Near(2000, study.Optimum().Objective);
    }

    [Fact]
    public void Reserve_draws_on_a_subclasss_own_account_of_fuel()
    {
        using var study = new Pilot(Study.With(OneSlot + Grouped + Up + Bent + "UnitGroup: [{idx: g, fuel_rate: 15}]"));

        // 12 + 1 are burnt, and the other 2 give 0.1 at the dearest rate.
        Solved.Near(1040, study.Optimum().Objective);
    }

    [Fact]
    public void A_store_holds_all_the_reserve_that_a_simulation_delivers_and_no_more()
    {
        int limitedByEnergy = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            var store = new CalledStore(seed);
            using var study = new SCUC(store.ToCase());

            SCUCResult result = study.Solve(Solved.Exactly);

            double deliverable = store.MostReserve();
            double held = result.Award[study.Offers.First, study.Slots.First];
            Assert.True(Math.Abs(deliverable - held) < 1e-4, $"{store} holds {held}, and delivers {deliverable}");
            limitedByEnergy += deliverable < store.Range - 1e-3 ? 1 : 0;
        }
        Assert.InRange(limitedByEnergy, 30, 110);
    }

    private sealed partial class NoBudget(Case data) : SCUC(data)
    {
        protected override Relation EnergyLimit(UnitGroup u) => Relation.None;
    }

    private sealed partial class Pilot(Case data) : SCUC(data)
    {
        protected override Linear GroupFuel(UnitGroup u, Slot t) => base.GroupFuel(u, t) + 1;
    }
}
