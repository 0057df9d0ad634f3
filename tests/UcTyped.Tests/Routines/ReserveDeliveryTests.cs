using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>The load is 1 and the requirement 0.2. A costs 1000, and starting B for its headroom 1000 more.</summary>
public class ReserveDeliveryTests
{
    [Fact]
    public void A_store_out_of_service_holds_no_spinning_reserve()
    {
        UCResult result = WithBattery().AddStorage("E", "S", en: 100, u: false).Solve();

        Near(2000, result.Objective);
        Near([0], result.Prs["S"]);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_store_out_of_service_holds_no_non_spinning_reserve() =>
        Assert.Contains(
            OneBus(1)
                .AddFlexible("A", 1000)
                .AddGenerator("S", 1, 0.5, -0.5, u: false)
                .AddStorage("E", "S", en: 100, u: false)
                .AddNonSpinningReserve("N", 0.2)
                .Conflicts(),
            conflict => conflict.Contains("rnsr") || conflict.Contains("pb")
        );

    [Fact]
    public void A_unit_that_one_of_its_stores_stops_holds_none_and_says_so()
    {
        UCResult result = WithBattery()
            .AddStorage("E", "S", en: 100, gammap: 0.5, u: false)
            .AddStorage("F", "S", en: 100, gammap: 0.5, socEnd: 0.9)
            .Solve();

        Near(2000, result.Objective);
        Assert.Contains("F stays idle", Assert.Single(result.Warnings).Cause);
    }

    [Theory]
    [InlineData(1, 0, 2000)]
    [InlineData(0.7, 0.15, 2000)]
    [InlineData(0.5, 0.25, 1000)]
    public void A_distributed_generator_out_of_service_takes_its_share_of_the_reserve(
        double share,
        double held,
        double cost
    )
    {
        UCResult result = Tight()
            .AddGenerator("S", 1, 0.5, mustRun: true)
            .AddCost("S", c1: 90_000)
            .AddDistributedGenerator("P", "S", share, u: false)
            .Solve();

        Near([held], result.Prs["S"]);
        Near(cost, result.Objective);
    }

    [Fact]
    public void A_store_at_a_bus_out_of_service_holds_none_and_has_no_final_charge_to_reach() =>
        Near(
            2000,
            Tight()
                .AddBus(2, "N", u: false)
                .AddGenerator("S", 2, 0.5, -0.5)
                .AddStorage("E", "S", en: 100, socEnd: 0.9)
                .Solve()
                .Objective
        );

    [Theory]
    [InlineData(0, "only 0 MW of the 20 MW required can be: S has too little energy stored")]
    [InlineData(0.1, "only 10 MW of the 20 MW")]
    [InlineData(0.2, null)]
    public void Reserve_from_a_store_needs_energy(double charge, string? warning) =>
        CostsAndWarns(WithBattery().AddStorage("E", "S", en: 100, socInit: charge), warning);

    [Theory]
    [InlineData(0.06, 0, "only 6 MW of the 20 MW required can be: A cannot ramp that fast")]
    [InlineData(0.06, 0.06, "only 1 MW of the 20 MW")]
    [InlineData(0.2, 1.2, null)]
    public void Spinning_reserve_needs_a_ramp(double r30, double r10, string? warning) =>
        CostsAndWarns(
            OneBus(1)
                .AddSpinningReserve("N", 0.2)
                .AddGenerator("A", 1, 2, p0: 1, r30: r30, r10: r10)
                .AddCost("A", c1: 1000),
            warning
        );

    [Theory]
    [InlineData(1, "F is not controllable")]
    [InlineData(1.2, null)]
    public void A_unit_that_is_not_controllable_delivers_none(double pmax, string? warning) =>
        CostsAndWarns(
            OneBus(1.5)
                .AddSpinningReserve("N", 0.1)
                .AddFlexible("A", 1000, pmax)
                .AddGenerator("F", 1, 1, p0: 0.5, ctrl: false)
                .AddCost("F"),
            warning
        );

    [Theory]
    [InlineData(
        1,
        0.5,
        "non-spinning reserve of area N is met only by reserve that cannot be delivered, in 1 of 1 slots"
    )]
    [InlineData(8, 0.1, "B cannot give that much on starting")]
    [InlineData(8, 0.5, null)]
    public void Non_spinning_reserve_needs_a_unit_that_may_start(double hoursOff, double psu, string? warning) =>
        CostsAndWarns(
            OneBus(1)
                .AddNonSpinningReserve("N", 0.2)
                .AddFlexible("A", 1000)
                .AddGenerator("B", 1, 0.5, u: false, td2: 8, toff0: hoursOff, psu: psu)
                .AddCost("B", c1: 5000),
            warning
        );

    [Fact]
    public void A_unit_that_stops_within_the_horizon_rests_too() =>
        CostsAndWarns(
            OneBus(0.25, 0.25, 0.25, 0.25)
                .AddNonSpinningReserve("N", 0.2)
                .AddFlexible("A", 1000)
                .AddGenerator("B", 1, 0.5, td2: 3)
                .AddCost("B", c1: 5000),
            "in 3 of 4 slots"
        );

    [Theory]
    [InlineData(0.5, 0, "add up to 0.5, not 1, so the rest of its output has unlimited energy")]
    [InlineData(1, 1, "add up to 2, not 1")]
    [InlineData(0.5, 0.5, null)]
    public void Shares_that_do_not_make_a_whole_store_are_pointed_out(double first, double second, string? cause)
    {
        using var uc = new UCES(
            WithBattery()
                .AddStorage("E", "S", en: 100, gammap: first)
                .AddStorage("F", "S", en: 100, gammap: second)
                .Build()
        );

        Assert.Equal(cause is null ? [] : ["gammap"], uc.Warnings.Select(warning => warning.Column));
        Assert.All(uc.Warnings, warning => Assert.Contains(cause!, warning.Cause));
    }

    private static void CostsAndWarns(CaseBuilder data, string? cause)
    {
        UCResult result = data.Solve();

        Near(1000, result.Objective);
        if (cause is null)
            Assert.Empty(result.Warnings);
        else
            Assert.Contains(cause, Assert.Single(result.Warnings).Cause);
    }

    private static CaseBuilder Tight() =>
        OneBus(1)
            .AddSpinningReserve("N", 0.2)
            .AddFlexible("A", 1000, pmax: 1)
            .AddGenerator("B", 1, 0.5, u: false)
            .AddCost("B", c1: 5000, csu: 1000);

    private static CaseBuilder WithBattery() => Tight().AddGenerator("S", 1, 0.5, -0.5).AddCost("S");
}
