using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class InfeasibilityTests
{
    [Fact]
    public void A_lack_of_capacity_is_blamed_on_the_balance() =>
        Assert.Equal(["pb[bus 1, T2]: 20 MW short"], OneBus(0.8, 1.2, 0.8).AddFlexible("A", 2000, pmax: 1).Conflicts());

    [Fact]
    public void Amounts_follow_the_base() =>
        Assert.Equal(
            ["pb[bus 1, T1]: 200 MW short"],
            new CaseBuilder(baseMva: 1000).AddBus(1).AddLoad("D", 1, 1.2).AddFlexible("A", 1, pmax: 1).Conflicts()
        );

    [Fact]
    public void A_reserve_that_an_area_cannot_hold_is_named() =>
        Assert.Equal(
            ["rsr[N, T2]: 8 MW short"],
            OneBus(0.5, 0.9).AddFlexible("A", 20, pmax: 1).AddSpinningReserve("N", 0.2).Conflicts()
        );

    [Fact]
    public void A_ramp_that_cannot_be_met_is_named() =>
        Assert.Equal(
            ["rgu[A, T2]: 20 MW over"],
            OneBus(0.5, 0.9).AddGenerator("A", 1, 1, p0: 0.5, r30: 0.2).Conflicts()
        );

    [Fact]
    public void A_loaded_island_with_no_unit_is_named() =>
        Assert.Equal(
            ["pb[bus 2, T1]: 30 MW short"],
            OneBus(1)
                .AddFlexible("A", 20)
                .AddBus(2, "N")
                .AddLoad("D2", 2, 0.3)
                .AddLine("L", 1, 2, 0.1, u: false)
                .Conflicts()
        );

    [Fact]
    public void A_line_that_is_too_weak_is_named() =>
        Assert.Equal(
            ["plfub[L, T1]: 10 MW over"],
            OneBus(1)
                .AddFlexible("A", 20)
                .AddBus(2, "N")
                .AddLoad("D2", 2, 0.3)
                .AddLine("L", 1, 2, 0.1, rateA: 0.2)
                .Conflicts()
        );

    [Fact]
    public void A_final_charge_out_of_reach_is_named() =>
        Assert.Equal(
            ["SOCr[E]: 0.3 short"],
            OneBus(1)
                .AddFlexible("A", 20)
                .AddGenerator("BAT", 1, 0.1, -0.1)
                .AddStorage("E", "BAT", socEnd: 0.9)
                .Conflicts()
        );
}
