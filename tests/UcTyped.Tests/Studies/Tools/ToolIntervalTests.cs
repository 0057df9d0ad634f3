using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies.Tools;

/// <summary>The ramps in another tool's file keep their rate on slots of another length.</summary>
public class ToolIntervalTests
{
    private const string Ucjl = """
        {"Parameters": {"Version": "0.4", "Time horizon (h)": 2, "Time step (min)": 30},
         "Buses": {"n": {"Load (MW)": 100}},
         "Generators": {
           "steam": {"Bus": "n", "Type": "Thermal", "Initial status (h)": 5, "Initial power (MW)": 20,
             "Production cost curve (MW)": [0, 200], "Production cost curve ($)": [0, 2000], "Ramp up limit (MW)": 10},
           "jet": {"Bus": "n", "Type": "Profiled", "Maximum power (MW)": 200, "Cost ($/MW)": 25}}}
        """;

    private const string Pglib = """
        {"time_periods": 4, "demand": [100, 100, 100, 100], "thermal_generators": {
          "steam": {"power_output_minimum": 0, "power_output_maximum": 200, "ramp_up_limit": 20, "ramp_down_limit": 20,
            "ramp_startup_limit": 20, "ramp_shutdown_limit": 20, "time_up_minimum": 1, "time_down_minimum": 1,
            "power_output_t0": 20, "unit_on_t0": 1, "time_up_t0": 5, "time_down_t0": 0, "startup": [],
            "piecewise_production": [{"mw": 0, "cost": 0}, {"mw": 200, "cost": 4000}]},
          "jet": {"power_output_minimum": 0, "power_output_maximum": 200, "ramp_up_limit": 900, "ramp_down_limit": 900,
            "ramp_startup_limit": 200, "ramp_shutdown_limit": 200, "time_up_minimum": 1, "time_down_minimum": 1,
            "power_output_t0": 80, "unit_on_t0": 1, "time_up_t0": 5, "time_down_t0": 0, "startup": [],
            "piecewise_production": [{"mw": 0, "cost": 0}, {"mw": 200, "cost": 10000}]}}}
        """;

    // In each file steam rises by 20 MW an hour: in quarters it gives 25, 30, 35 and 40 MW at 20 $/MWh, and the jet
    // gives the rest at 50.
    [Theory]
    [InlineData("egret", null)]
    [InlineData("egret", nameof(SCUC))]
    [InlineData(Ucjl, null)]
    [InlineData(Pglib, null)]
    public void Ramps_follow_the_interval_and_an_edit_of_it(string file, string? routine)
    {
        using var folder = new TempFolder();
        Case data = Study.Load(file == "egret" ? ToolFile.Text("egret-interval") : file);
        data.Save(folder.PathOf("saved.json"));

        foreach (Case copy in (Case[])[data, Case.Load(folder.PathOf("saved.json"))])
            ExpectInQuarters(4025, copy, routine);
    }

    // The costs are Egret's for the file with a period of 15 minutes.
    [Theory]
    // Steam starts with a quarter of its 40 MW, and then rises by 5.
    [InlineData("'generator': {'steam': {'initial_status': -5, 'startup_capacity': 40}}", 4475)]
    // The jet cannot stop from 80 MW, which is above a quarter of 200, so it pays 250 $ for one slot more.
    [InlineData(
        "'generator': {'steam': {'initial_p_output': 100}, "
            + "'jet': {'shutdown_capacity': 200, 'non_fuel_no_load_cost': 1000}}",
        2250
    )]
    // The store's ramp spans its range in an hour, and in quarters lets it give 10, 20, 30 and 40 MW.
    [InlineData(
        "'storage': {'s': {'bus': 'n', 'energy_capacity': 100, 'end_state_of_charge': 0, 'max_discharge_rate': 40, "
            + "'ramp_up_output_60min': 40, 'ramp_down_output_60min': 40, "
            + "'ramp_up_input_60min': 0, 'ramp_down_input_60min': 0}}",
        2775
    )]
    public void So_do_the_other_rates_of_Egret(string elements, double cost) =>
        ExpectInQuarters(cost, ToolFile.Changed("egret-interval", $"'elements': {{{elements}}}"), routine: null);

    [Theory]
    // Unit A rises from 0 by 0.5 p.u. in each slot, or by 0.125, and saves 4,000 $ for each p.u. and hour.
    [InlineData("Config: [{t: 1}]", 1000)]
    [InlineData("Config: [{t: 1, ramp_t: 1}]", 2125)]
    public void A_case_of_our_own_has_ramps_for_a_slot_unless_it_says_otherwise(string config, double cost) =>
        ExpectInQuarters(
            cost,
            Study.With(config + ", PV: [{idx: A, bus: 1, pmax: 2, p0: 0, ramp_up: 0.5}, {idx: B, bus: 2, pmax: 2}]"),
            routine: null
        );

    [Fact]
    public void A_pglib_file_may_have_fewer_periods_than_values()
    {
        Case data = Study.Load(Pglib.Replace("\"time_periods\": 4", "\"time_periods\": 1", StringComparison.Ordinal));

        // Steam gives 40 MW, and the jet 60.
        ToolFile.Expect(data, 3800, "there are 4 values, but time_periods is 1");
    }

    private static void ExpectInQuarters(double cost, Case data, string? routine)
    {
        using UC given = BuiltInRoutines.Create(data.WithSlotHours(0.25), routine);
        using UC edited = BuiltInRoutines.Create(data, routine);
        edited.Optimum();
        edited.Hours.Value = 0.25;

        Solved.Near(cost, given.Optimum().Objective);
        Solved.Near(cost, edited.Optimum().Objective);
    }
}
