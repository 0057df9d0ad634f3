using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>
/// Where a dual is not unique, a price is the cost of the next unit, or else the saving of the last, or else zero.
/// </summary>
public partial class PriceRuleTests
{
    [Theory]
    [InlineData("price-of-absent-unit", false)]
    [InlineData("price-of-absent-unit", true)]
    [InlineData("price-at-minimum", false)]
    [InlineData("price-at-minimum", true)]
    public void A_unit_at_a_limit_sets_the_price_and_one_that_is_off_does_not(string name, bool plain)
    {
        using var uc = new UC(Fixture.Load(name));
        UCResult result = uc.Optimum(new SolveOptions { Plain = plain });
        Solved.Near([10, 10], result.Lmp["1"]);
        Optimality.AssertDualsOf(result);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_bus_between_two_full_lines_pays_for_what_the_far_end_must_replace(bool plain)
    {
        CaseBuilder system = new CaseBuilder()
            .AddBus(1)
            .AddBus(2)
            .AddBus(3)
            .AddBus(4)
            .AddLoad("D", 3, 1)
            .AddLine("a", 1, 2, x: 0.1, rateA: 0.5)
            .AddLine("b", 2, 3, x: 0.2, rateA: 0.5)
            .AddFlexible("A", 1000)
            .AddFlexible("B", 5000, bus: 3)
            .AddGenerator("Off", 4, pmax: 1, u: false)
            .AddCost("Off", 90_000, c0: 1);
        using var uc = new UC(system.Build());

        UCResult result = uc.Optimum(new SolveOptions { Plain = plain });

        // Bus 4 is cut off, and its unit is off: there is no next MWh there, and no last.
        Solved.Near([10, 50, 50, 0], uc.Buses.Select(b => result.Lmp[b, uc.Slots.First]));
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void The_rule_holds_for_any_row_whose_dual_an_output_reads(bool plain)
    {
        using var uc = new Capped(Solved.OneBus(1).AddFlexible("A", 20, pmax: 1).AddFlexible("B", 70).Build());
        uc.Mustrun.Fill(1);
        var options = new SolveOptions { Plain = plain };

        // A is at its own limit too, so a higher cap saves nothing; a lower one would cost 50.
        Assert.Equal(0, uc.Solve(options).CapPrice);
        uc.Cap.Value = 0;
        Assert.Equal(-50, uc.Solve(options).CapPrice, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Prices_of_systems_of_round_numbers_are_their_finite_differences(bool plain) =>
        CompareWithDifferences(plain, firstSeed: 0, seeds: 30);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Prices_of_many_more_systems_are_their_finite_differences(bool plain) =>
        CompareWithDifferences(plain, firstSeed: 30, seeds: 500);

    [Theory]
    [InlineData(-1, true, false)]
    [InlineData(-1, false, false)]
    [InlineData(-1, false, true)]
    [InlineData(100, true, false)]
    [InlineData(-100, false, false)]
    public void A_balance_that_is_turned_round_or_in_MW_gives_the_same_prices(double factor, bool sheds, bool plain)
    {
        // In T2 A is full, so the next MWh is B's. Bus 3 has neither a load nor a unit, and bus 4 has no line.
        CaseBuilder system = Solved
            .OneBus(0.5, 1)
            .AddBus(2, "N")
            .AddBus(3, "N")
            .AddBus(4, "N")
            .AddLoad("E", 4, 1)
            .AddLine("a", 1, 2, x: 0.1)
            .AddLine("b", 2, 3, x: 0.3)
            .AddFlexible("A", 1000, pmax: 1)
            .AddFlexible("B", 5000, bus: 2)
            .AddFlexible("C", 700, bus: 4);
        using var uc = new Rewritten(system.Build());
        uc.Mustrun.Fill(1);
        uc.Factor.Value = factor;
        uc.Sheds.Value = sheds ? 1 : 0;

        UCResult result = uc.Optimum(new SolveOptions { Plain = plain });

        Solved.Near([10, 50, 10, 50, 10, 50, 7, 7], result.Lmp.AsSpan().ToArray());
        Assert.Equal(1000, result.Pi["3", "T1"], 1e-6);
    }

    [Fact]
    public void A_bus_whose_balance_is_dropped_has_no_price_and_a_warning()
    {
        using var uc = new Unbalanced(Solved.OneBus(1, 1).AddFlexible("A", 1000).Build());
        UCResult result = uc.Optimum();
        Assert.Equal([double.NaN, 10], result.Lmp["1"]);
        Assert.Contains("no balance, and so no price, at bus 1 in T1", Assert.Single(result.Warnings).Cause);
    }

    private static void CompareWithDifferences(bool plain, int firstSeed, int seeds)
    {
        const double step = 1e-4;
        var options = new SolveOptions { Plain = plain, ExplainInfeasibility = false };
        int notUnique = 0;
        List<string> faults = [];
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            using var uc = new Probed(RoundSystem(new Random(seed)));
            if (uc.Solve(options) is not { HasSolution: true } priced)
                continue;
            foreach ((Bus b, Slot t) in uc.Buses.SelectMany(b => uc.Slots.Select(t => (b, t))))
            {
                double next = Slope(b, t, step);
                double last = Slope(b, t, -step);
                double expected =
                    !double.IsNaN(next) ? next
                    : !double.IsNaN(last) ? last
                    : 0;
                notUnique += Math.Abs(next - last) < 1 ? 0 : 1;
                if (!(Math.Abs(priced.Pi[b, t] - expected) <= 0.5))
                {
                    faults.Add(
                        $"Seed {seed}, bus {b.Index}, slot {t.Index}: {priced.Pi[b, t]}, between {last} and {next}."
                    );
                }
            }

            double Slope(Bus b, Slot t, double extra)
            {
                uc.Extra[b, t] = extra;
                double cost = uc.SolveFixed(priced, options with { Plain = false }).Objective;
                uc.Extra.Reset();
                return (cost - priced.Objective) / extra;
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(notUnique, seeds, int.MaxValue);
    }

    /// <summary>All sizes are multiples of a half, so that limits are often met exactly and several at once.</summary>
    private static Case RoundSystem(Random random)
    {
        int buses = random.Next(1, 5);
        CaseBuilder system = new CaseBuilder().AddSlots(random.Next(1, 3), random.Next(1, 3), random.Next(0, 3));
        for (int bus = 1; bus <= buses; bus++)
        {
            system.AddBus(bus).AddLoad($"D{bus}", bus, Halves(0, 1));
            if (random.Next(3) == 0)
                system.AddSheddingCost($"D{bus}", 30_000);
        }
        for (int line = 1; buses > 1 && line <= buses; line++)
            system.AddLine($"L{line}", line, (line % buses) + 1, x: 0.1, rateA: Halves(0, 2), u: random.Next(5) > 0);
        for (int unit = 1; unit <= 4; unit++)
        {
            string id = $"G{unit}";
            double pmin = Halves(0, 1);
            system.AddGenerator(
                id,
                random.Next(buses) + 1,
                pmax: pmin + Halves(1, 2),
                pmin,
                p0: 0.5,
                r30: Halves(0, 1)
            );
            system.AddCost(id, c1: 1000 * random.Next(1, 6), c0: 100, c2: random.Next(4) == 0 ? 200 : 0);
        }
        if (random.Next(3) == 0)
            system.AddGenerator("S", 1, pmax: 0.5, pmin: -0.5, mustRun: true).AddStorage("E", "S", en: 100);
        return system.Build();

        double Halves(int least, int most) => 0.5 * random.Next(least, most + 1);
    }

    private sealed partial class Probed(Case data) : UCES(data)
    {
        [Param(Default = 0)]
        public partial Param<Bus, Slot> Extra { get; }

        protected override Relation Pb(Bus b, Slot t) =>
            Sum(GenBus.To(b), g => Pg[g, t]) - Sum(FromBus.To(b), l => Plf(l, t)) + Sum(ToBus.To(b), l => Plf(l, t))
            == Sum(LoadBus.To(b), d => Pds(d, t) - Pdu[d, t]) + Extra[b, t];
    }

    private sealed partial class Rewritten(Case data) : UC(data)
    {
        [Param(Default = 1)]
        public partial Param Factor { get; }

        [Param(Default = 1)]
        public partial Param Sheds { get; }

        protected override Relation Pb(Bus b, Slot t) =>
            Factor
                * (
                    Sum(GenBus.To(b), g => Pg[g, t])
                    - Sum(FromBus.To(b), l => Plf(l, t))
                    + Sum(ToBus.To(b), l => Plf(l, t))
                )
            == Factor * Sum(LoadBus.To(b), d => Pds(d, t) - (Sheds * Pdu[d, t]));
    }

    private sealed partial class Unbalanced(Case data) : UC(data)
    {
        protected override Relation Pb(Bus b, Slot t) => t.IsFirst ? Relation.None : base.Pb(b, t);
    }

    private sealed partial class Capped(Case data) : UC(data)
    {
        [Param(Default = 1)]
        public partial Param Cap { get; }

        [Constraint]
        private Relation Most() => Pg[Gens["A"], Slots.First] <= Cap;

        [Output]
        public double CapPrice() => DualOf(Most());
    }
}
