using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Each feature of SCUC on the usual case of <see cref="Study"/>, which costs 2,000 as it is.</summary>
public class HandDerivedTests
{
    public static TheoryData<string, double> Features =>
        new()
        {
            // A load's own factor: 1 + 0.5.
            { "UCSlotLoad: [{pq: D, slot: T2, sd: 0.5}]", 1500 },
            // Its factor replaces its area's, and its demand replaces both: 0.2 + 0.7.
            {
                "UCSlotLoad: [{slot: T1, sd: 0.5}, {slot: T2, sd: 0.5}, "
                    + "{pq: D, slot: T1, sd: 0.2}, {pq: D, slot: T2, p0: 0.7}]",
                900
            },
            // A costs 6,000 in T2, so B serves it.
            { "UCSlotGen: [{gen: A, slot: T2, c1: 6000}]", 6000 },
            // A curve for T2 adds 500 for A's first half, and 9,000 a unit beyond: 1,000 + 500 + 500 + 2,500.
            {
                "UCSlotCost: [{gen: A, slot: T2, p: 0, cost: 0}, {gen: A, slot: "
                    + "T2, p: 0.5, cost: 500}, {gen: A, slot: T2, p: 2, cost: 14000}]",
                4500
            },
            // B must run in T2 at its minimum: 1,000 + 800 + 1,000.
            { "UCSlotGen: [{gen: B, slot: T2, mustrun: 1, pmin: 0.2}]", 2800 },
            // A is held off in T1.
            { "UCSlotGen: [{gen: A, slot: T1, status: 0}]", 6000 },
            // The line carries 0.5 in T2: 1,000 + 500 + 2,500.
            { "UCSlotLine: [{line: a, slot: T2, rate_a: 0.5}]", 4000 },
            // The line is out in T2.
            { "UCSlotLine: [{line: a, slot: T2, u: 0}]", 6000 },
            // Slots of 1 h and 3 h.
            { "UCSlot: [{idx: T1, duration: 1}, {idx: T2, duration: 3}]", 4000 },
            // B starts for a short T1, and its 2 h keep it on through T2 at 0.2: 0.5 * 5,000 + 3 * 1,800.
            {
                "UCSlot: [{idx: T1, duration: 0.5}, {idx: T2, duration: 3}], UCSlotGen: [{gen: A, slot: T1, "
                    + "pmax: 0}], PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmin: 0.2, pmax: 2, u: 0, td1: 2}]",
                7900
            },
            // A rises from 0.5 by 0.1 a slot: 600 + 2,000 + 700 + 1,500.
            {
                "PV: [{idx: A, bus: 1, pmax: 2, p0: 0.5, ramp_up: 0.1, ramp_down: 0.5}, {idx: B, bus: 2, pmax: 2}]",
                4800
            },
            // B starts in T2, and gives 0.3 free in the slot before: 700 + 5,000.
            {
                "PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmax: 2, u: 0}], UCSlotGen: "
                    + "[{gen: A, slot: T2, available: 0}], Trajectory: [{gen: B, step: -1, p: 0.3}]",
                5700
            },
            // A link sends 0.5 and delivers 0.44: 2 * (500 + 2,800).
            { "Line: [], DcLink: [{idx: k, bus1: 1, bus2: 2, pmax: 0.5, loss0: 0.01, loss1: 0.1}]", 6600 },
            // A link that runs backward loses as much: 2 * (500 + 2,750).
            { "Line: [], DcLink: [{idx: k, bus1: 2, bus2: 1, pmin: -0.5, pmax: 0, loss1: 0.1}]", 6500 },
            // An interface allows 0.6 against the line's direction: 2 * (600 + 2,000).
            { "Interface: [{idx: i, pmin: -0.6}], InterfaceLine: [{interface: i, line: a, weight: -1}]", 5200 },
            // Its penalty is cheaper than B: 2 * (1,000 + 0.4 * 500).
            { "Interface: [{idx: i, pmax: 0.6, penalty: 500}], InterfaceLine: [{interface: i, line: a}]", 2400 },
            // So is the line's.
            { "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.6, penalty: 500}]", 2400 },
            // A bid of 3,000 takes A's spare 0.5 in T1, and one of 900 nothing: 2,500 - 1,500.
            { "Bid: [{idx: d, bus: 2, pmax: 0.5, price: 3000}], UCSlotBid: [{bid: d, slot: T2, price: 900}]", 1000 },
            // A must give 1.5, and 0.5 is dumped: 2 * (1,500 + 100).
            {
                "PV: [{idx: A, bus: 1, pmin: 1.5, pmax: 2, mustrun: 1}, "
                    + "{idx: B, bus: 2, pmax: 2}], SoftBus: [{bus: 1, surplus: 200}]",
                3200
            },
            // A has 150 MWh: 1,500 + 2,500.
            { "UnitGroup: [{idx: g, energy: 150}], GroupUnit: [{group: g, gen: A}]", 4000 },
            // A burns 2 + 10 p an hour up to 0.5 and 20 a unit beyond, so 18 gives 1.2: 1,200 + 4,000.
            {
                "UnitGroup: [{idx: g, fuel: 18}], GroupUnit: [{group: g, gen: A}], FuelCurve: "
                    + "[{gen: A, p: 0, fuel: 2}, {gen: A, p: 0.5, fuel: 7}, {gen: A, p: 2, fuel: 37}]",
                5200
            },
            // After the loss of one line the other carries 0.7: 2 * (700 + 1,500).
            {
                "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.5, rate_c: 0.7}, {idx: b, "
                    + "bus1: 1, bus2: 2, x: 0.1, rate_a: 0.5, rate_c: 0.7}], Contingency: [{line: *}]",
                4400
            },
            // A holds its 0.1 at 100, and B the other 0.2 at 400: 2 * (1,000 + 10 + 80).
            {
                "PV: [{idx: A, bus: 1, pmax: 1.1}, {idx: B, bus: 2, pmax: 2}], Reserve: [{idx: r}], "
                    + "ReserveNeed: [{reserve: r, demand: 0.3}], ReserveOffer: "
                    + "[{reserve: r, gen: A, cost: 100}, {reserve: r, gen: B, cost: 400}]",
                2180
            },
            // A moves 0.1 in half an hour, so B starts.
            {
                "PV: [{idx: A, bus: 1, pmax: 2, R10: 0.2}, {idx: B, bus: 2, pmax: 2, u: 0}], GCost: [{gen: "
                    + "A, c1: 1000}, {gen: B, c1: 5000, csu: 700}], Reserve: [{idx: "
                    + "r, response: 0.5}], ReserveNeed: [{reserve: r, demand: 0.3}]",
                2700
            },
            // Or the other 0.2 go short: 2 * (1,000 + 200).
            {
                "PV: [{idx: A, bus: 1, pmax: 2, R10: 0.2}, {idx: B, bus: 2, pmax: 2, u: 0}], GCost: [{gen: "
                    + "A, c1: 1000}, {gen: B, c1: 5000, csu: 700}], Reserve: [{idx: r, "
                    + "response: 0.5}], ReserveNeed: [{reserve: r, demand: 0.3, penalty: 1000}]",
                2400
            },
            // B must give 0.3 to hold it downward: 2 * (700 + 1,500).
            {
                "Reserve: [{idx: r, direction: down}], ReserveNeed: [{reserve: "
                    + "r, demand: 0.3}], ReserveOffer: [{reserve: r, gen: B}]",
                4400
            },
            // B rests through T1, so its reserve goes short then: 2,000 + 300.
            {
                "PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmax: 2, u: 0, td2: 2, toff0: 1}], GCost: "
                    + "[{gen: A, c1: 1000}, {gen: B, c1: 5000, csu: 700}], Reserve: [{idx: r, "
                    + "offline: 1}], ReserveNeed: [{reserve: r, demand: 0.3, penalty: 1000}]",
                2300
            },
            // Spinning reserve goes short by 0.1: 2 * (1,000 + 30).
            {
                "PV: [{idx: A, bus: 1, pmax: 1.1}, {idx: B, bus: 2, pmax: 2, u: 0}], GCost: [{gen: "
                    + "A, c1: 1000}, {gen: B, c1: 5000, csu: 700}], SR: [{demand: 0.2, penalty: 300}]",
                2060
            },
            // A store loses half an hour, so it gives its 0.5 in T1, at 100: 1,500 + 50.
            {
                "PV: [{idx: A, bus: 1, pmax: 2}, {idx: S, bus: 2, pmin: -1, pmax: 1}], GCost: [{gen: "
                    + "A, c1: 1000}], ESD1: [{idx: E, gen: S, SOCinit: 1, SOCend: 0, loss: 0.5, cesdd: 100}]",
                1550
            },
            // Of an inflow of 1.5 it can give 1, and must spill what it cannot hold.
            {
                "PV: [{idx: A, bus: 1, pmax: 2}, {idx: S, bus: 2, pmin: -1, pmax: 1}], "
                    + "GCost: [{gen: A, c1: 1000}], ESD1: [{idx: E, gen: S, inflow: 1.5}]",
                0
            },
        };

    [Theory]
    [MemberData(nameof(Features))]
    public void A_feature_picks_the_routine_and_gives_the_cost_derived_by_hand(string tables, double cost)
    {
        Case data = Study.With(tables);
        using UC routine = BuiltInRoutines.Create(data);
        using var unaware = new UCES(data);

        Assert.IsType<SCUC>(routine);
        Solved.Near(cost, routine.Optimum().Objective);
        Solved.Near(cost, routine.Solve(new SolveOptions { Plain = true, Gap = 1e-8 }).Objective);
        Assert.Contains(unaware.Solve().Warnings, warning =>
            warning.Cause.Contains("does not read", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(
        "PV: [{idx: A, bus: 1, pmax: 2, p0: 1, R30: 0.06, R10: 0.06}, {idx: B, bus: 2, pmax: 2, "
            + "u: 0}], GCost: [{gen: A, c1: 1000}, {gen: B, c1: 5000, csu: 700}], SR: [{demand: 0.2}]"
    )]
    [InlineData(
        "PV: [{idx: A, bus: 1, pmax: 1}, {idx: B, bus: 2, pmax: 2, u: 0}, {idx: S, bus: 2, pmin: -1, pmax: "
            + "1}], GCost: [{gen: A, c1: 1000}, {gen: B, c1: 5000, csu: "
            + "700}], ESD1: [{idx: E, gen: S, SOCinit: 0}], SR: [{demand: 0.2}]"
    )]
    public void Spinning_reserve_that_cannot_be_delivered_does_not_count(string tables)
    {
        using var study = new SCUC(Study.With(tables));

        Solved.Near(2700, study.Optimum().Objective);
    }

    [Fact]
    public void A_resting_unit_holds_no_reserve()
    {
        using var study = new SCUC(
            Study.With(
                "PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmax: 2, u: 0, td2: 8, toff0: "
                    + "1}], GCost: [{gen: A, c1: 1000}, {gen: B, c1: 5000, csu: 700}], NSR: [{demand: 0.2}]"
            )
        );

        Assert.Equal(SolveStatus.Infeasible, study.Solve().Status);
    }

    [Fact]
    public void A_product_has_the_price_of_its_dearest_offer_and_a_shortfall_that_of_its_penalty()
    {
        using var study = new SCUC(
            Study.With(
                "Reserve: [{idx: r}], ReserveNeed: [{reserve: r, demand: 0.3, penalty: 900}], UCSlotNeed: "
                    + "[{need: r, slot: T2, demand: 0.6}], ReserveOffer: [{reserve: r, gen: B, cost: 400, pmax: 0.5}]"
            )
        );

        SCUCResult result = study.Solve();

        Solved.Near([4, 9], result.ReservePrice["r"]);
        Assert.Equal(
            "reserve shortfall r 1",
            Assert.Single(result.Breaches().Select(breach => $"{breach.Kind} {breach.Id} {breach.Slot.Index}"))
        );
        Assert.Contains(result.Warnings, warning =>
            warning.Cause.Contains("10 MWh of reserve shortfall", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_contingency_that_splits_the_network_is_left_out_with_a_warning()
    {
        using var study = new SCUC(Study.With("Contingency: [{idx: c, line: a}]"));

        SCUCResult result = study.Solve();

        Solved.Near(2000, result.Objective);
        Assert.Contains(result.Warnings, warning =>
            warning.Cause.Contains("splits the network", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_scenario_scales_loads_that_have_profiles_of_their_own()
    {
        using var study = new SCUC(Study.With("UCSlotLoad: [{pq: D, slot: T1, sd: 0.2}, {pq: D, slot: T2, p0: 0.7}]"));

        new Scenario { Loads = [new LoadScaling { Scale = 2 }] }.ApplyTo(study);

        Solved.Near(1800, study.Solve().Objective);
    }

    [Fact]
    public void A_rolled_budget_is_not_spent_twice()
    {
        using var study = new SCUC(Study.With("UnitGroup: [{idx: g, energy: 150}], GroupUnit: [{group: g, gen: A}]"));
        using var window = new SCUC(
            Study.With(
                "UnitGroup: [{idx: g, energy: 150}], GroupUnit: [{group: "
                    + "g, gen: A}], UCSlot: [{idx: T2}], UCSlotLoad: []"
            )
        );
        SCUCResult whole = study.Solve();

        window.ContinueFrom(study, whole, study.Slots.Last);

        Solved.Near(150 - (100 * whole.Pg["A", "T1"]), window.EnergyBudget["g"]);
    }

    [Theory]
    [InlineData("UCSlot: [{idx: T1, duration: 0}, {idx: T2}]", "table UCSlot, row 1, column duration")]
    [InlineData("UCSlotLine: [{line: z, slot: T1, u: 0}]", "table UCSlotLine, row 1, column line")]
    [InlineData("DcLink: [{idx: k, bus1: 1, bus2: 2, pmin: 2, pmax: 1}]", "pmin (2) is above pmax (1)")]
    [InlineData("Reserve: [{idx: r, direction: sideways}], ReserveNeed: [{reserve: r}]", "'up' or 'down'")]
    [InlineData("Reserve: [{idx: r, parent: r}], ReserveNeed: [{reserve: r}]", "lead back")]
    [InlineData("UnitGroup: [{idx: g, fuel: 1}], GroupUnit: [{group: g, gen: A}]", "no rows in FuelCurve")]
    [InlineData("Trajectory: [{gen: A, step: -3, p: 0.1}]", "longer than td2")]
    [InlineData(
        "UCSlotCost: [{gen: A, slot: T1, p: 0, cost: 0}, {gen: A, "
            + "slot: T1, p: 1, cost: 9}, {gen: A, slot: T1, p: 2, cost: 10}]",
        "row 2, column cost: the cost curve is not convex"
    )]
    public void Wrong_data_is_refused_with_its_place(string tables, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<CaseException>(() => new SCUC(Study.With(tables))).Message,
            StringComparison.Ordinal
        );
}
