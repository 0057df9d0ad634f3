using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>Energy costs 10 in the first slot and 100 in the second, and the battery moves 0.5 p.u. at most.</summary>
public class StorageTests
{
    [Fact]
    public void A_battery_charges_off_peak_and_gives_back_what_its_losses_leave()
    {
        var result = (UCESResult)Day().AddStorage("E", "BAT", en: 100, socInit: 0.1, etaC: 0.9, etaD: 0.8).Solve();

        Near([-0.5, 0.36], result.Pg["BAT"]);
        Near([0.5, 0], result.Pce["E"]);
        Near([0, 0.36], result.Pde["E"]);
        Near([1, 0], result.Uce["E"]);
        Near([0.55, 0.1], result.SOC["E"]);
        Near((10 * 4) + (100 * 0.64), result.Objective);
    }

    [Theory]
    [InlineData(1, 0.16)]
    [InlineData(0.5, 0.32)]
    public void The_capacity_is_in_MWh(double hours, double power) =>
        Near(
            [-power, power],
            Day().AddStorage("E", "BAT", en: 40, socInit: 0.5, socMax: 0.9).Solve(hours: hours).Pg["BAT"]
        );

    [Theory]
    [InlineData(0.0, 0.0, new[] { -0.3, 0.5 })]
    [InlineData(0.0, 0.1, new[] { -0.4, 0.5 })]
    [InlineData(0.6, 0.0, new[] { -0.5, 0.1 })]
    public void SOCend_and_SOCmin_are_floors_on_the_final_charge(double socEnd, double socMin, double[] expected) =>
        Near(expected, Day().AddStorage("E", "BAT", socInit: 0.2, socMin: socMin, socEnd: socEnd).Solve().Pg["BAT"]);

    [Fact]
    public void A_battery_may_begin_below_its_limit_if_it_need_not_return_there() =>
        Near([-0.5, 0.2], Day().AddStorage("E", "BAT", socInit: 0, socMin: 0.3, socEnd: 0.3).Solve().Pg["BAT"]);

    [Fact]
    public void SOCreturn_is_met_exactly()
    {
        using var uc = new UCES(Day().AddStorage("E", "BAT", socInit: 0.5).AddCost("BAT", c1: 500).Build());

        uc.SOCreturn["E"] = 0.3;

        Near([0.8, 0.3], ((UCESResult)uc.Optimum()).SOC["E"]);
    }

    [Fact]
    public void A_battery_does_not_burn_a_surplus_by_charging_and_discharging_at_once() =>
        Assert.NotEmpty(
            OneBus(0.95)
                .AddGenerator("A", 1, 1, 1, mustRun: true)
                .AddGenerator("BAT", 1, 5, -5)
                .AddStorage("E", "BAT", etaC: 0.5, etaD: 0.5)
                .Conflicts()
        );

    [Fact]
    public void A_device_out_of_service_neither_charges_nor_discharges() =>
        Near([0, 0], Day().AddStorage("E", "BAT", socEnd: 0.9, u: false).Solve().Pg["BAT"]);

    [Fact]
    public void A_device_has_its_share_of_the_generator()
    {
        var result = (UCDGResult)
            OneBus(1)
                .AddFlexible("A", 10)
                .AddDistributedGenerator("P1", "A", gammap: 0.3)
                .AddDistributedGenerator("P2", "A", u: false)
                .Solve();

        Near([0.3, 0], result.Pgdg.AsSpan().ToArray());
    }

    [Theory]
    [InlineData(nameof(UC))]
    [InlineData(nameof(UCDG))]
    [InlineData(nameof(UCES))]
    public void Without_devices_every_routine_solves_as_UC(string routine) =>
        Near((10 * 3) + (100 * 0.5), Day().Solve(routine).Objective);

    private static CaseBuilder Day() =>
        OneBus(1.5, 3)
            .AddFlexible("A", 10, pmax: 2)
            .AddFlexible("B", 100)
            .AddGenerator("BAT", 1, pmax: 0.5, pmin: -0.5);
}
