using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public partial class CostTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Cost_and_price_do_not_depend_on_how_the_hour_is_sliced(int slots)
    {
        UCResult result = OneBus([.. Enumerable.Repeat(2.0, slots)])
            .AddGenerator("A", 1, 3, u: false)
            .AddCost("A", c2: 100, c1: 1000, c0: 50, csu: 7)
            .AddSpinningReserveCost("A", 11)
            .AddGenerator("B", 1, 5, 4)
            .AddCost("B", c0: 999, csd: 3)
            .AddNonSpinningReserveCost("B", 2)
            .Solve(hours: 1.0 / slots);

        Near((100 * 4) + (1000 * 2) + 50 + 7 + 11 + 3 + (2 * 5), result.Objective);
        // One more p.u. costs 2·c2·p + c1, and saves the cost of 1 p.u. of reserve.
        Near(1389.0 / slots, result.Pi["1"][0], 1e-3);
        Near(13.89, result.Lmp["1"][0], 1e-3);
        Near(1, result.VBus["1"][0]);
    }

    [Fact]
    public void Quadratic_units_share_the_load_at_equal_marginal_cost()
    {
        // 200·a + 1000 = 600·b + 800 and a + b = 3.
        UCResult result = OneBus(3)
            .AddGenerator("A", 1, 5)
            .AddCost("A", c2: 100, c1: 1000)
            .AddGenerator("B", 1, 5)
            .AddCost("B", c2: 300, c1: 800)
            .Solve();

        Near([2, 1], result.Pg.AsSpan().ToArray(), 1e-3);
        Near(3500, result.Objective);
        Near(14, result.Lmp["1"][0], 1e-3);
    }

    [Fact]
    public void A_curve_is_followed_and_extended_along_its_ends_while_the_unit_is_on()
    {
        UCResult result = OneBus(0.5, 1.5, 2.5, 4, 0)
            .AddGenerator("A", 1, 5, 0.1)
            .AddPiecewiseCost("A", 3, 900)
            .AddPiecewiseCost("A", 1, 300)
            .AddPiecewiseCost("A", 2, 500)
            .Solve(hours: 2);

        Near([200, 400, 700, 1300, 0], result.Piecewise["A"]);
        Near(2 * 2600, result.Objective);
        Near([2, 2, 4, 4], result.Lmp["1"].Take(4));
    }

    [Fact]
    public void One_point_is_a_constant_added_to_the_polynomial() =>
        Near(
            300 + (2 * 10),
            OneBus(2, 0)
                .AddGenerator("A", 1, 5, 0.1)
                .AddCost("A", c1: 10)
                .AddPiecewiseCost("A", 1, 300)
                .Solve()
                .Objective
        );

    [Fact]
    public void A_nearly_convex_curve_is_replaced_by_its_hull() =>
        Near(
            [500, 2000, 3500],
            OneBus(0.5, 2, 3.5)
                .AddGenerator("A", 1, 5)
                .AddPiecewiseCost("A", 1, 1000)
                .AddPiecewiseCost("A", 2, 2001)
                .AddPiecewiseCost("A", 3, 3000)
                .Solve()
                .Piecewise["A"]
        );

    // The unit is on exactly where the pattern has a 1. Its tiers begin at 2, 3 and 5 hours.
    [Theory]
    [InlineData("101", null, 1, new[] { 10.0, 20, 40 }, 10)]
    [InlineData("1001", null, 1, new[] { 10.0, 20, 40 }, 10)]
    [InlineData("0001", null, 1, new[] { 10.0, 20, 40 }, 20)]
    [InlineData("1000001", null, 1, new[] { 10.0, 20, 40 }, 40)]
    [InlineData("1", 3.0, 1, new[] { 10.0, 20, 40 }, 20)]
    [InlineData("001", 2.5, 1, new[] { 10.0, 20, 40 }, 20)]
    [InlineData("0001", 2.5, 1, new[] { 10.0, 20, 40 }, 40)]
    [InlineData("101", double.PositiveInfinity, 1, new[] { 10.0, 20, 40 }, 40 + 10)]
    [InlineData("100001", null, 0.7, new[] { 10.0, 20, 40 }, 10)]
    [InlineData("1000001", null, 0.7, new[] { 10.0, 20, 40 }, 20)]
    [InlineData("01", 2.3, 0.7, new[] { 10.0, 20, 40 }, 20)]
    [InlineData("101", null, 1, new[] { 40.0, 20, 10 }, 40)]
    [InlineData("100101", null, 1, new[] { 40.0, 20, 10 }, 40 + 40)]
    [InlineData("1000100000101", null, 1, new[] { 40.0, 20, 10 }, 20 + 10 + 40)]
    [InlineData("0101", 4.0, 1, new[] { 40.0, 20, 10 }, 10 + 40)]
    [InlineData("0001", null, 1, new[] { 10.0, 40, 20 }, 40)]
    [InlineData("10101", null, 1, new[] { 15.0 }, 15 + 15)]
    [InlineData("10101", null, 1, new double[0], 1000 + 1000)]
    public void A_start_costs_what_the_time_off_says(
        string pattern,
        double? toff0,
        double hours,
        double[] costs,
        double expected
    )
    {
        CaseBuilder builder = Following(pattern)
            .AddGenerator("A", 1, 1, 0.5, u: toff0 is null, toff0: toff0, td1: 0)
            .AddCost("A", csu: 1000);
        foreach ((double lag, double cost) in new[] { 2.0, 3, 5 }.Zip(costs).Reverse())
            builder.AddStartupCost("A", lag, cost);

        Near(expected, builder.Solve(hours: hours).CostOf("startupCost"));
    }

    [Fact]
    public void Tiers_stay_exact_when_a_subclass_drops_the_minimum_rest()
    {
        using var uc = new WithoutMinimumRest(
            Following("101")
                .AddGenerator("A", 1, 1, 0.5, td2: 3)
                .AddStartupCost("A", 3, 10)
                .AddStartupCost("A", 5, 40)
                .Build()
        );

        Near(10, uc.Optimum().Objective);
    }

    [Fact]
    public void Only_controllable_loads_with_a_penalty_are_shed_and_the_cheapest_first()
    {
        UCResult result = OneBus(1)
            .AddFlexible("A", 10, pmax: 2.3)
            .AddLoad("Fixed", 1, 1, ctrl: false)
            .AddSheddingCost("Fixed", 20)
            .AddLoad("Cheap", 1, 0.5)
            .AddSheddingCost("Cheap", 500)
            .AddLoad("Default", 1, 1)
            .AddSheddingCost("Default")
            .AddLoad("Source", 1, -0.2)
            .AddSheddingCost("Source", 1)
            .AddLoad("Off", 1, 9, u: false)
            .AddSheddingCost("Off", 1)
            .Solve(hours: 2);

        Near([0, 0, 0.5, 0.5, 0, 0], result.Pdu.AsSpan().ToArray());
        Near(2 * ((0.5 * 500) + (0.5 * 999)), result.CostOf("unservedCost"));
        Near(9.99, result.Lmp["1"][0]);
    }

    private static CaseBuilder Following(string pattern) => OneBus([.. pattern.Select(digit => digit - (double)'0')]);

    private sealed partial class WithoutMinimumRest(Case data) : UC(data)
    {
        protected override Relation Doff(Gen g, Slot t) => Relation.None;
    }
}
