using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>
/// The price rule sees the unstored rows that a solution meets exactly, though none of them was needed.
/// </summary>
public partial class UnstoredPriceTests
{
    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_contingency_that_is_met_exactly_sets_the_price_however_it_is_solved(bool plain)
    {
        var options = new SolveOptions { Plain = plain };
        using var study = new SCUC(Fixture.Load("touching-contingency"));
        using var fresh = new SCUC(Fixture.Load("touching-contingency"));

        SCUCResult solved = study.Solve(options);
        SCUCResult[] results = [solved, study.SolveFixed(solved, options), fresh.SolveFixed(solved, options)];

        // G3 at its minimum leaves 0.2 to come from B1, which is all that L1 may carry without L5.
        Assert.All(results, result => Solved.Near([0, 25], result.Lmp.AsSpan().ToArray()));
        Assert.All(results, result => Assert.Equal(0, result.Settle().SystemUplift, 1e-6));
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_subclass_s_unstored_row_sets_the_price_though_its_screen_overlooks_it(bool plain)
    {
        using var uc = new Fenced(Solved.OneBus(0.5, 1).AddFlexible("A", 1000).AddFlexible("B", 5000).Build());
        uc.Mustrun.Fill(1);

        Assert.Equal(50, uc.Optimum(new SolveOptions { Plain = plain }).Lmp["1", "T2"], 1e-6);
    }

    // A serves the whole load, which is just what the interface lets through. So the next MWh comes from B.
    [Theory]
    [InlineData("pmax: 1", 1)]
    [InlineData("pmin: -1", -1)]
    public void A_lazy_row_that_is_met_exactly_sets_the_price_at_either_of_its_limits(string limit, int weight)
    {
        using var study = new SCUC(
            Studies.Study.With(
                $"Interface: [{{idx: I, {limit}}}], InterfaceLine: [{{interface: I, line: a, weight: {weight}}}]"
            )
        );
        study.Mustrun.Fill(1);

        Solved.Near([10, 10, 50, 50], study.Optimum().Lmp.AsSpan().ToArray());
    }

    [Fact]
    public void The_screen_names_every_contingency_that_ties_but_only_one_that_moves_nothing()
    {
        // After the loss of b or c, a carries its limit of 1. Line e carries its limit whatever is lost.
        Case data = new CaseBuilder()
            .AddBus(1)
            .AddBus(2)
            .AddBus(3)
            .AddBus(4)
            .AddSlots(1)
            .AddLoad("D", 4, 1)
            .AddLine("a", 1, 3, x: 0.1, rateA: 1)
            .AddLine("b", 1, 2, x: 0.1)
            .AddLine("c", 2, 3, x: 0.1)
            .AddLine("e", 3, 4, x: 0.1, rateA: 1)
            .AddFlexible("A", 1000)
            .AddRow("Contingency", ("line", "*"))
            .Build();
        using var study = new SCUC(data);
        SCUCResult result = study.Solve();
        CompilerServices.RowFamily security = Assert.Single(study.Model.Pooled);
        var named = new Screening(security.Combinations) { NeedsEveryMetRow = true };

        study.Model.SetPoint(result.Store.Values);
        security.Screen!(named);

        string[] rows =
        [
            .. named.Named.Select(row => string.Join(' ', security.IdsAt(security.Combinations.Locate(row)).Take(2))),
        ];
        Assert.Equal(["b a", "c a"], rows.Where(row => row.EndsWith('a')).Order());
        Assert.InRange(rows.Count(row => row.EndsWith('e')), 1, 2);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Prices_of_secure_systems_of_round_numbers_are_their_finite_differences(bool plain) =>
        CompareWithDifferences(plain, firstSeed: 0, seeds: 15);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Prices_of_many_more_secure_systems_are_their_finite_differences(bool plain) =>
        CompareWithDifferences(plain, firstSeed: 15, seeds: 400);

    private static void CompareWithDifferences(bool plain, int firstSeed, int seeds)
    {
        var options = new SolveOptions { Plain = plain, ExplainInfeasibility = false };
        var differences = new CostDifferences();
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            Case data = RoundRing(new Random(seed));
            using var study = new ProbedStudy(data);
            using var fresh = new ProbedStudy(data);
            if (study.Solve(options) is { HasSolution: true } priced)
                differences.Compare($"Seed {seed}", study, priced, fresh.SolveFixed(priced, options));
        }
        differences.AssertAgreement(leastNotUnique: seeds);
    }

    /// <summary>
    /// A ring, which any loss makes radial, so that flows are then multiples of a half as the limits are.
    /// </summary>
    private static Case RoundRing(Random random)
    {
        int buses = random.Next(2, 6);
        CaseBuilder system = new CaseBuilder().AddSlots(1, random.Next(1, 3)).AddRow("Contingency", ("line", "*"));
        for (int bus = 1; bus <= buses; bus++)
        {
            system.AddBus(bus).AddLoad($"D{bus}", bus, Halves(0, 1)).AddSheddingCost($"D{bus}", 30_000);
            system.AddLine($"L{bus}", bus, (bus % buses) + 1, x: 0.1).With("rate_c", Halves(0, 2));
            system.With("penalty", random.Next(5) == 0 ? 2000 : double.NaN);
        }
        for (int unit = 1; unit <= 3; unit++)
        {
            double pmin = Halves(0, 1);
            system.AddGenerator($"G{unit}", random.Next(buses) + 1, pmax: pmin + Halves(1, 3), pmin);
            system.AddCost($"G{unit}", c1: 1000 * random.Next(1, 6), c0: 100);
        }
        return system.Build();

        double Halves(int least, int most) => 0.5 * random.Next(least, most + 1);
    }

    private sealed partial class Fenced(Case data) : UC(data)
    {
        [Constraint(Lazy = true, Screen = nameof(Overlook))]
        private Relation Fence(Slot t) => Pg[Gens["A"], t] <= 1;

        private void Overlook(Screening rows) => rows.Add(Slots.First);
    }
}
