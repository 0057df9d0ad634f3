using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Rolling;

public sealed class CarriedStateTests
{
    [Fact]
    public void A_minimum_down_time_longer_than_a_window_holds()
    {
        // A cannot follow the load down to 0.2, and then rests for five hours while B serves at five times the price.
        UCResult result = OneBus(1, 0.2, 1, 1, 1, 1, 1, 1)
            .AddGenerator("A", 1, pmax: 2, pmin: 0.5, td2: 5)
            .AddCost("A", c1: 1000)
            .AddFlexible("B", 5000)
            .Build()
            .Roll(step: 2, lookAhead: 1)
            .Sound();

        Near([1, 0, 0, 0, 0, 0, 1, 1], result.Ugd["A"]);
        Near(1000 + 1000 + (4 * 5000) + 2000, result.Objective);
        Near([10, 50, 50, 50, 50, 50, 10, 10], result.Lmp["1"]);
    }

    [Fact]
    public void A_minimum_up_time_counts_the_hours_before_the_horizon()
    {
        // One hour of its six is served, so the dear unit runs five more.
        UCResult result = OneBus(1, 1, 1, 1, 1, 1, 1)
            .AddGenerator("A", 1, pmax: 2, pmin: 0.5, td1: 6, ton0: 1)
            .AddCost("A", c1: 5000)
            .AddFlexible("B", 1000)
            .Build()
            .Roll(step: 2, lookAhead: 0)
            .Sound();

        Near([1, 1, 1, 1, 1, 0, 0], result.Ugd["A"]);
        Near((5 * 3000) + 2000, result.Objective);
    }

    [Fact]
    public void A_unit_that_is_on_at_zero_output_does_not_start_again()
    {
        UCResult result = OneBus(1, 0, 0, 0, 1, 1)
            .AddGenerator("A", 1, pmax: 2)
            .AddCost("A", c1: 1000, c0: 10, csu: 1000)
            .Build()
            .Roll(step: 2, lookAhead: 3)
            .Sound();

        Near([1, 1, 1, 1, 1, 1], result.Ugd["A"]);
        Near([1, 0, 0, 0, 1, 1], result.Pg["A"]);
        Near(3000 + 60, result.Objective);
    }

    [Theory]
    [InlineData(2, 1, 100)]
    [InlineData(3, 1, 500)]
    [InlineData(4, 1, 500)]
    [InlineData(5, 1, 900)]
    [InlineData(5, 0.5, 100)]
    [InlineData(6, 0.5, 500)]
    public void A_start_pays_the_tier_of_the_hours_off_in_earlier_windows(int slotsOff, double hours, double startup)
    {
        using var whole = new UC(
            Tiered(OneBus([1, .. new double[slotsOff], 1]).AddGenerator("A", 1, pmax: 2, pmin: 0.5))
        );
        whole.Hours.Value = hours;

        UCResult result = new RollingHorizon<UC, UCResult>(part => new UC(part), step: 2, lookAhead: 0)
            .Solve(whole)
            .Sound();

        Near(startup, result.CostOf("startupCost"));
        Near((2000 * hours) + startup, result.Objective);
    }

    [Theory]
    [InlineData(1, 500)]
    [InlineData(2, 900)]
    public void A_tier_counts_the_hours_off_before_the_horizon(double toff0, double startup)
    {
        Case data = Tiered(OneBus(0, 0, 0, 1).AddGenerator("A", 1, pmax: 2, pmin: 0.5, u: false, toff0: toff0));

        Near(1000 + startup, data.Roll(step: 1, lookAhead: 0).Sound().Objective);
    }

    [Fact]
    public void Output_above_the_units_own_pmax_is_carried_where_a_slot_allowed_it()
    {
        CaseBuilder data = OneBus(2, 2, 2, 2)
            .AddGenerator("A", 1, pmax: 1, p0: 1, r30: 0.5)
            .AddCost("A", c1: 1000)
            .AddFlexible("B", 5000);
        for (int slot = 1; slot <= 3; slot++)
            data.AddSlotGenerator("A", $"T{slot}", pmax: slot == 3 ? 1.5 : 2);

        // From an output clipped to 1, the second slot could reach only 1.5. The fourth shows that the unit's own pmax
        // still holds.
        Near([1.5, 2, 1.5, 1], data.Build().Roll(step: 1, lookAhead: 0).Sound().Pg["A"]);
    }

    [Fact]
    public void Output_below_the_units_own_pmin_is_carried_where_a_slot_allowed_it()
    {
        CaseBuilder data = OneBus(0.6, 0.2, 2, 2)
            .AddGenerator("A", 1, pmax: 2, pmin: 1, p0: 1, r30: 0.4, mustRun: true)
            .AddCost("A", c1: 1000)
            .AddFlexible("B", 5000);
        for (int slot = 1; slot <= 3; slot++)
            data.AddSlotGenerator("A", $"T{slot}", pmin: 0.2);

        Near([0.6, 0.2, 0.6, 1], data.Build().Roll(step: 2, lookAhead: 0).Sound().Pg["A"]);
    }

    [Fact]
    public void A_unit_that_is_not_controllable_keeps_its_fixed_output_through_a_rest()
    {
        UCResult result = OneBus(1, 0.1, 1, 1)
            .AddGenerator("F", 1, pmax: 1, p0: 0.3, ctrl: false)
            .AddCost("F", c1: 100)
            .AddFlexible("B", 5000)
            .Build()
            .Roll(step: 2, lookAhead: 0)
            .Sound();

        Near([0.3, 0, 0.3, 0.3], result.Pg["F"]);
    }

    [Fact]
    public void A_unit_does_not_start_into_an_outage_beyond_the_window()
    {
        RollingResult<UCResult> run = OneBus(1, 1, 1, 1, 1, 1)
            .AddGenerator("A", 1, pmax: 2, u: false, td1: 4)
            .AddCost("A", c1: 1000)
            .AddSlotGenerator("A", "T4", available: false)
            .AddFlexible("B", 5000)
            .Build()
            .Roll(step: 2, lookAhead: 0);

        Near([0, 0, 0, 0, 1, 1], run.Sound().Ugd["A"]);
        Assert.Equal(
            [(0, 4, 2), (2, 2, 2), (4, 2, 2)],
            run.Windows.Select(window => (window.Start, window.Length, window.Kept))
        );
    }

    [Fact]
    public void Charge_is_carried_and_no_window_empties_the_battery()
    {
        UCESResult result = (UCESResult)
            WithBattery(OneBus(0.5, 1.5, 0.5, 1.5).AddFlexible("A", 1000, pmax: 1).AddFlexible("B", 5000))
                .Roll(step: 1, lookAhead: 1)
                .Sound();

        Near([1, 0.5, 1, 0.5], result.SOC["E"]);
        Near(4000, result.Objective);
    }

    [Fact]
    public void The_last_window_ends_at_exactly_the_horizons_initial_charge()
    {
        // Generating pays, so a last window that was only held above the target would charge again in T3.
        UCESResult result = (UCESResult)
            WithBattery(OneBus(0.5, 1.5, 0.5).AddFlexible("A", -1000, pmax: 1).AddFlexible("B", 5000))
                .Roll(step: 1, lookAhead: 1)
                .Sound();

        Near([1, 0.5, 0.5], result.SOC["E"]);
        Near(-2500, result.Objective);
    }

    [Fact]
    public void Inner_windows_move_towards_a_final_charge()
    {
        UCESResult result = (UCESResult)
            WithBattery(OneBus(1, 1, 1, 1).AddFlexible("A", 1000), socEnd: 0.9).Roll(step: 1, lookAhead: 0).Sound();

        Near([0.6, 0.7, 0.8, 0.9], result.SOC["E"]);
    }

    [Fact]
    public void A_window_that_needs_the_battery_may_leave_it_for_later_ones_to_refill()
    {
        UCESResult result = (UCESResult)
            WithBattery(OneBus(1.25, 1.25, 0.5, 0.5).AddFlexible("A", 1000, pmax: 1))
                .Roll(step: 2, lookAhead: 0)
                .Sound();

        Near(0, result.SOC["E", "T2"]);
        Near(0.5, result.SOC["E", "T4"]);
        Near(3500, result.Objective);
    }

    private static Case Tiered(CaseBuilder data) =>
        data.AddCost("A", c1: 1000)
            .AddStartupCost("A", 0, 100)
            .AddStartupCost("A", 3, 500)
            .AddStartupCost("A", 5, 900)
            .Build();

    private static Case WithBattery(CaseBuilder data, double? socEnd = null) =>
        data.AddGenerator("BAT", 1, pmax: 0.5, pmin: -0.5, mustRun: true)
            .AddStorage("E", "BAT", en: 100, socInit: 0.5, socEnd: socEnd)
            .Build();
}
