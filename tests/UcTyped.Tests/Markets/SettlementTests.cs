using System.Text;
using System.Text.Json.Nodes;
using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

public class SettlementTests
{
    private static readonly SolveOptions Hull = Exactly with { Prices = PriceKind.ConvexHull };

    // B gives 0.5 for 65. Its marginal cost is 70, and its mean cost at full output 100.
    [Theory]
    [InlineData(PriceKind.Fixed, 70, 30, double.NaN)]
    [InlineData(PriceKind.Relaxed, 100, 15, 70)]
    [InlineData(PriceKind.ConvexHull, 100, 15, 70)]
    public void A_part_loaded_unit_is_made_whole(PriceKind kind, double price, double loss, double bound)
    {
        using var uc = new UC(Peak.Build(1.5));

        UCResult result = uc.Optimum(Exactly with { Prices = kind });

        Settlement settlement = result.Settle();
        Assert.Equal(kind, result.PriceKind);
        Assert.Equal(bound, result.HullBound, 1e-6);
        Near(price / 100, result.Lmp["1", "T1"]);
        Near([price, 0, 20, price - 20, 0, 0], Figures(settlement["A"]));
        Near([price / 2, 0, 65, -loss, loss, loss], Figures(settlement["B"]));
        Near(
            [1.5 * price, 0, 0, loss],
            [settlement.LoadPayment, settlement.CongestionRent, settlement.SystemUplift, settlement.TotalUplift]
        );
    }

    [Fact]
    public void A_full_line_earns_rent()
    {
        UCResult result = new CaseBuilder()
            .AddBus(1, "N")
            .AddBus(2, "N")
            .AddLine("L", 1, 2, x: 0.1, rateA: 0.4)
            .AddLoad("D", 2, 1)
            .AddSlots(1)
            .AddFlexible("A", 20)
            .AddFlexible("C", 50, bus: 2)
            .Solve();

        Settlement settlement = result.Settle();

        Near(
            [50, 0.4 * 30, 8, 30],
            [
                settlement.LoadPayment,
                settlement.CongestionRent,
                settlement["A"].EnergyRevenue,
                settlement["C"].EnergyRevenue,
            ]
        );
        Near(0, settlement.TotalUplift);
    }

    [Theory]
    [InlineData("UC", false)]
    [InlineData("UC", true)]
    [InlineData("UCES", false)]
    [InlineData("PglibUC", false)]
    [InlineData("SCUC", false)]
    [InlineData(nameof(WearingUC), false)]
    public void Hull_prices_leave_the_least_uplift_and_it_is_the_cost_less_their_bound(string routine, bool isQuadratic)
    {
        int bettered = 0;
        for (int seed = 0; seed < 6; seed++)
        {
            Case data = RandomCases.Feasible(
                seed,
                CaseShape.For(routine) with
                {
                    Slots = 5,
                    Units = 4,
                    Quadratic = isQuadratic,
                    Reserves = routine != nameof(SCUC),
                }
            );
            using UC uc = routine == nameof(WearingUC) ? new WearingUC(data) : BuiltInRoutines.Create(data, routine);

            UCResult hull = uc.Optimum(Hull);
            UCResult relaxed = uc.Optimum(Exactly with { Prices = PriceKind.Relaxed });
            UCResult usual = uc.Optimum();

            double slack = 1e-6 * hull.Objective;
            double least = hull.Settle().TotalUplift;
            Assert.Equal(hull.Objective - hull.HullBound, least, slack);
            Assert.Equal(relaxed.Objective - relaxed.HullBound, relaxed.Settle().TotalUplift, slack);
            Assert.InRange(hull.HullGap, 0, 1e-6);
            Assert.InRange(least, -slack, Math.Min(relaxed.Settle().TotalUplift, usual.Settle().TotalUplift) + slack);
            Assert.All(hull.Settle().Units, unit => Assert.InRange(unit.LostOpportunity, -slack, least + slack));
            bettered += least < usual.Settle().TotalUplift - slack ? 1 : 0;
        }
        Assert.True(bettered >= 2, $"hull prices were better in only {bettered} cases");
    }

    [Fact]
    public void No_prices_nearby_leave_less_uplift()
    {
        var random = new Random(1);
        for (int seed = 0; seed < 4; seed++)
        {
            using var uc = new UC(
                RandomCases.Feasible(
                    seed,
                    new CaseShape
                    {
                        Buses = 1,
                        Slots = 5,
                        Storage = false,
                        Quadratic = false,
                        Reserves = false,
                    }
                )
            );
            UCResult hull = uc.Optimum(Hull);
            double least = hull.Settle().TotalUplift;
            Near(least, Repriced(uc, hull, () => 1).Settle().TotalUplift);

            double[] others =
            [
                .. Enumerable
                    .Range(0, 10)
                    .Select(_ => Repriced(uc, hull, () => 0.98 + (0.04 * random.NextDouble())).Settle().TotalUplift),
            ];

            Assert.True(others.Min() >= least - (1e-6 * hull.Objective), $"{others.Min()} is below {least}");
            Assert.True(others.Max() > least + (1e-6 * hull.Objective), "the prices were not changed");
        }
    }

    [Fact]
    public void Load_pays_its_price_for_what_it_is_served()
    {
        using var uc = new UC(RandomCases.Feasible(2, new CaseShape { Storage = false, Shedding = false }));
        UCResult result = uc.Optimum(Hull);
        Func<Load, Slot, double> demand = uc.FindService<Load, Slot, double>("Pds")!;

        double paid = uc.Loads.Sum(d => uc.Slots.Sum(t => demand(d, t) * result.Lmp[uc.LoadBus[d], t]));
        Func<Shunt, double> drawn = uc.FindService<Shunt, double>("Psh")!;
        paid += uc.Shunts.Sum(s => uc.Slots.Sum(t => drawn(s) * result.Lmp[uc.ShuntBus[s], t]));

        Near(paid * uc.BaseMva.Value * uc.Hours.Value, result.Settle().LoadPayment);
    }

    [Fact]
    public void The_kind_of_prices_is_saved_and_does_not_outlast_its_solve()
    {
        using var uc = new UC(Peak.Build(1.5));

        UCResult read = Repriced(uc, uc.Optimum(Hull), () => 1);
        UCResult next = uc.Optimum();

        Assert.Equal(PriceKind.ConvexHull, read.PriceKind);
        Near(70, read.HullBound);
        Assert.Equal((PriceKind.Fixed, double.NaN), (next.PriceKind, next.HullBound));
        Near(0.7, next.Lmp["1", "T1"]);
    }

    [Fact]
    public void A_given_commitment_can_be_priced()
    {
        using var uc = new UC(Peak.Build(1.5));

        UCResult result = uc.SolveFixed(uc.Optimum(), Hull);

        Near([1, 70], [result.Lmp["1", "T1"], result.HullBound]);
    }

    [Fact]
    public void Stopped_pricing_says_which_prices_it_gives()
    {
        using var uc = new UC(Peak.Build(1.5));
        using var stop = new StopAt("relaxed prices");

        UCResult result = uc.Solve(Hull with { Progress = stop }, stop.Source.Token);

        Assert.NotEqual(PriceKind.ConvexHull, result.PriceKind);
        Assert.Contains(result.Warnings, warning =>
            warning.Cause.Contains("the solve was stopped before", StringComparison.Ordinal)
        );
        Near(85, result.Objective);
    }

    [Fact]
    public void There_is_no_settlement_without_a_schedule()
    {
        using var uc = new UC(Peak.WithoutC(3).Build());

        Assert.Throws<InvalidOperationException>(() => uc.Solve(Hull).Settle());
    }

    private static double[] Figures(UnitSettlement unit) =>
        [unit.EnergyRevenue, unit.ReserveRevenue, unit.Cost, unit.Profit, unit.MakeWhole, unit.LostOpportunity];

    /// <summary>The result by way of JSON, with each dual of the balance multiplied.</summary>
    private static UCResult Repriced(UC uc, UCResult result, Func<double> factor)
    {
        using var written = new MemoryStream();
        result.WriteJson(written);
        JsonNode json = JsonNode.Parse(written.ToArray())!;
        JsonArray duals = json["duals"]!["pb"]!.AsObject().Single().Value!.AsArray();
        for (int t = 0; t < duals.Count; t++)
            duals[t] = (double)duals[t]! * factor();
        using var changed = new MemoryStream(Encoding.UTF8.GetBytes(json.ToJsonString()));
        return uc.ReadResult<UCResult>(changed);
    }

    private sealed class StopAt(string step) : IProgress<SolveProgress>, IDisposable
    {
        public CancellationTokenSource Source { get; } = new();

        public void Report(SolveProgress value)
        {
            if (value.Step == step)
                Source.Cancel();
        }

        public void Dispose() => Source.Dispose();
    }
}
