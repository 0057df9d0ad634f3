using UcTyped.Tests.Rolling;
using UcTyped.Tests.Routines;
using UcTyped.Tests.Studies;

namespace UcTyped.Tests.Solving;

/// <summary>A price that adds duals follows the rule as one price, and settlement uses one dual solution.</summary>
public partial class PriceSumTests
{
    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_need_that_is_wholly_short_is_priced_at_its_penalty(bool plain)
    {
        using var study = new SCUC(Fixture.Load("short-reserve"));

        var result = (SCUCResult)study.Optimum(new SolveOptions { Plain = plain });

        // Holding a MW back on G1 would cost 50 − 10, so the next is short too.
        Assert.Equal(30, result.ReservePrice["N1", "T1"], 1e-6);
        Assert.Equal(50, result.Lmp["B1", "T1"], 1e-6);
        Assert.Equal(0, result.Settle().TotalUplift, 1e-6);
        Optimality.AssertDualsOf(result);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Nested_needs_that_are_met_exactly_are_priced_at_the_next_offer(bool plain)
    {
        // A's fast offer covers both needs exactly. The next MW of either is B's fast one.
        Case data = Study.With(
            """
            Reserve: [{idx: Fast}, {idx: Slow}],
            ReserveOffer: [{reserve: Fast, gen: A, cost: 100, pmax: 0.2}, {reserve: Fast, gen: B, cost: 700},
                {reserve: Slow, gen: B, cost: 900}],
            ReserveNeed: [{idx: F, reserve: Fast, demand: 0.2}, {idx: S, reserve: Slow, demand: 0, includes: F}]
            """
        );
        using var study = new SCUC(data);
        study.Mustrun.Fill(1);

        var result = (SCUCResult)study.Optimum(new SolveOptions { Plain = plain });

        Solved.Near([7, 7, 7, 7], result.ReservePrice.AsSpan().ToArray());
        Assert.Equal(0, result.Settle().TotalUplift, 1e-6);
        Optimality.AssertDualsOf(result);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_subclass_that_adds_duals_gets_the_cost_of_moving_their_rows_together(bool plain)
    {
        using var uc = new Zoned(Solved.OneBus(1).AddFlexible("A", 20).AddFlexible("B", 70).Build());
        uc.Mustrun.Fill(1);

        ZonedResult result = uc.Solve(new SolveOptions { Plain = plain });

        // Either floor alone takes one more unit from B in place of A, and so do both together.
        Assert.Equal(50, result.OfZone, 1e-9);
        Assert.Equal(50, result.OfBoth, 1e-9);
        Assert.Equal(-50, result.Saving, 1e-9);
        Assert.Equal(50, result.Unsigned, 1e-9);
        Assert.Equal(2 * result.OfZone, result.Twice, 1e-9);
        Optimality.AssertDualsOf(result);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Prices_that_exclude_each_other_are_settled_at_one_solution(bool plain)
    {
        using var uc = new UC(Ramp(1, 2));

        UCResult result = uc.Optimum(new SolveOptions { Plain = plain });
        Settlement settlement = result.Settle();

        // A serves both slots at its full ramp. The duals are 10 − r and 10 + r, for any r from 0 to 40.
        Solved.Near([10, 50], result.Lmp["1"]);
        Assert.Equal(2000, result.Duals.Pb["1"].Sum(), 1e-6);
        Assert.Equal(0, settlement.TotalUplift, 1e-6);
        Assert.Equal(0, settlement.CongestionRent, 1e-6);
        Optimality.AssertDualsOf(result);
    }

    [Fact]
    public void A_rolled_schedule_keeps_the_prices_of_its_windows()
    {
        UCResult rolled = Ramp(1, 2, 1.5, 1.5).Roll(step: 2, lookAhead: 0).Sound();

        Solved.Near([10, 50, 10, 10], rolled.Lmp["1"]);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Reserve_prices_of_round_numbers_are_their_finite_differences(bool plain) =>
        CompareWithDifferences(plain, firstSeed: 0, seeds: 12);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Many_more_reserve_prices_are_their_finite_differences(bool plain) =>
        CompareWithDifferences(plain, firstSeed: 12, seeds: 400);

    /// <summary>A is cheap and can rise by 1 in a slot; B is dear and free to do anything.</summary>
    private static Case Ramp(params double[] loads) =>
        Solved
            .OneBus(loads)
            .AddGenerator("A", 1, pmax: 5, p0: 1, r30: 1, mustRun: true)
            .AddCost("A", c1: 1000)
            .AddGenerator("B", 1, pmax: 5, mustRun: true)
            .AddCost("B", c1: 5000)
            .Build();

    private static void CompareWithDifferences(bool plain, int firstSeed, int seeds)
    {
        var options = new SolveOptions { Plain = plain, ExplainInfeasibility = false };
        var differences = new CostDifferences();
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            using var study = new ProbedStudy(RoundMarket(new Random(seed)));
            study.Mustrun.Fill(1);
            if (study.Solve(options) is not { HasSolution: true } priced)
                continue;
            Optimality.AssertDualsOf(priced);
            Assert.Equal(0, priced.Settle().TotalUplift, 1e-4);
            differences.Compare($"Seed {seed}", study, priced);
        }
        differences.AssertAgreement(leastNotUnique: seeds);
    }

    /// <summary>Needs of a zone and of the system, of nested products, in sizes that are multiples of a half.</summary>
    private static Case RoundMarket(Random random)
    {
        CaseBuilder market = new CaseBuilder()
            .AddBus(1, "N")
            .AddBus(2, "S")
            .AddLine("L", 1, 2, x: 0.1, rateA: Halves(1, 2))
            .AddLoad("D", 2, 0.5)
            .AddSheddingCost("D", 30_000)
            .AddSlots(random.Next(1, 4), random.Next(1, 4))
            .AddRow("Reserve", ("idx", "Fast"), ("parent", random.Next(2) == 0 ? "Slow" : null))
            .AddRow("Reserve", ("idx", "Slow"));
        for (int unit = 1; unit <= 3; unit++)
        {
            market.AddGenerator($"G{unit}", (unit % 2) + 1, pmax: Halves(1, 3), p0: 0, r30: Halves(0, 1));
            market.AddCost($"G{unit}", c1: 1000 * random.Next(1, 6));
            foreach (string product in (string[])["Fast", "Slow"])
            {
                market.AddRow("ReserveOffer", ("reserve", product), ("gen", $"G{unit}"));
                market.With("cost", 100 * random.Next(4)).With("pmax", Halves(0, 2));
            }
        }
        AddNeed("Zone", "Fast", area: "S", includes: null);
        AddNeed("System", "Fast", area: null, includes: random.Next(2) == 0 ? "Zone" : null);
        AddNeed("Total", "Slow", area: null, includes: random.Next(2) == 0 ? "System" : null);
        return market.Build();

        double Halves(int least, int most) => 0.5 * random.Next(least, most + 1);

        void AddNeed(string id, string product, string? area, string? includes) =>
            market
                .AddRow("ReserveNeed", ("idx", id), ("reserve", product), ("area", area), ("includes", includes))
                .With("demand", Halves(0, 1))
                .With("penalty", random.Next(4) == 0 ? double.NaN : 1000 * random.Next(1, 5));
    }

    private sealed partial class Zoned(Case data) : UC(data)
    {
        [Output]
        public double OfZone() => DualOf(ZoneFloor());

        [Output]
        public double OfBoth() => DualOf(ZoneFloor()) + DualOf(SystemFloor());

        [Output]
        public double Saving() => -DualOf(ZoneFloor()) - DualOf(SystemFloor());

        [Output]
        public double Unsigned() => Math.Abs(DualOf(ZoneFloor())) + Math.Abs(DualOf(SystemFloor()));

        [Output]
        public double Twice() => 2 * OfZone();

        [Constraint]
        private Relation ZoneFloor() => Pg[Gens["B"], Slots.First] >= 0.5;

        [Constraint]
        private Relation SystemFloor() => Pg[Gens["B"], Slots.First] >= 0.5;
    }
}
