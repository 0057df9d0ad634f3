using System.IO.Compression;
using System.Text;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Files of Egret and UnitCommitment.jl, and gzip.</summary>
public class ToolFormatTests
{
    // Two steps of half an hour. g1 gives 60 and 80 MW at 10 $ a step; in the second, 10 MW are curtailed at 1,000 $.
    private const string Ucjl = """
        {"Parameters": {"Version": "0.4", "Time horizon (h)": 1, "Time step (min)": 30},
         "Buses": {"b1": {"Load (MW)": [60, 90]}},
         "Generators": {"g1": {"Bus": "b1", "Type": "Thermal", "Initial status (h)": 5, "Initial power (MW)": 50,
           "Production cost curve (MW)": [0, 100], "Production cost curve ($)": [0, 1000], "Ramp up limit (MW)": 20}}}
        """;

    // g gives 50 MW at 20 $/MWh. The store gives its 10 MWh above the end level at 90%, which saves 180 $.
    private const string Egret = """
        {"system": {"baseMVA": 100, "time_keys": ["1", "2"], "time_period_length_minutes": 60},
         "elements": {"bus": {"b": {}}, "load": {"d": {"bus": "b", "p_load": {"data_type": "time_series", "values": [20, 30]}}},
           "storage": {"s": {"bus": "b", "energy_capacity": 100, "max_discharge_rate": 30, "max_charge_rate": 30,
             "initial_state_of_charge": 0.5, "end_state_of_charge": 0.4, "discharge_efficienty": 0.9}},
           "generator": {"g": {"generator_type": "thermal", "bus": "b", "p_min": 0, "p_max": 100, "ramp_up_60min": 100,
             "ramp_down_60min": 100, "initial_status": 4, "initial_p_output": 20, "min_up_time": 1, "min_down_time": 1,
             "p_cost": {"data_type": "cost_curve", "cost_curve_type": "polynomial", "values": {"1": 20}}}}}}
        """;

    [Theory]
    [InlineData(Ucjl, nameof(UcjlUC), 11_400)]
    [InlineData(Egret, nameof(EgretUC), 820)]
    public void A_file_gives_the_cost_derived_by_hand_packed_and_converted(string json, string routine, double cost)
    {
        using var folder = new TempFolder();
        Case data = Case.Load(new MemoryStream(Pack(json)));
        data.Save(folder.PathOf("saved.json"));
        data.Save(folder.PathOf("saved.xlsx"));
        data.SaveFolder(folder.PathOf("saved"));

        foreach (
            Case copy in ((string[])["saved.json", "saved.xlsx", "saved"])
                .Select(name => Case.Load(folder.PathOf(name)))
                .Append(data)
        )
        {
            using UC study = BuiltInRoutines.Create(copy);
            Assert.Equal(routine, study.RoutineInfo.Name);
            Solved.Near(cost, study.Optimum().Objective);
        }
    }

    [Theory]
    [InlineData(
        Egret,
        "\"p_min\"",
        "\"aux_fuel_capable\": true, \"p_min\"",
        "table generator, row 1, column aux_fuel_capable: 'g': dual fuel is not modelled"
    )]
    [InlineData(Egret, "[20, 30]", "[20]", "column p_load: 'd': there are 1 values, but 2 slots")]
    [InlineData(Egret, "\"p_max\": 100", "\"p_max\": \"lots\"", "'lots' is not a number")]
    [InlineData(
        Ucjl,
        "\"Buses\"",
        "\"Reserves\": {\"r\": {\"Type\": \"flexiramp\", \"Amount (MW)\": 1}}, \"Buses\"",
        "'flexiramp' is not modelled"
    )]
    [InlineData(
        Ucjl,
        "\"Buses\"",
        "\"Contingencies\": {\"c\": {\"Affected units\": [\"g1\"]}}, \"Buses\"",
        "the loss of a unit is not modelled"
    )]
    [InlineData(Ucjl, ": 30", ": 45", "whole number of time steps")]
    public void What_is_wrong_or_not_modelled_is_refused_by_name(
        string json,
        string before,
        string after,
        string message
    ) =>
        Assert.Contains(
            message,
            Assert
                .Throws<CaseException>(() => Study.Load(json.Replace(before, after, StringComparison.Ordinal)))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_truncated_gzip_file_is_refused() =>
        Assert.Contains(
            "damaged or truncated",
            Assert.Throws<CaseException>(() => Case.Load(new MemoryStream(Pack(Egret)[..^40]))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_dc_line_of_matpower_is_a_link()
    {
        // The link brings 50 MW at 10 $/MWh, less 5 MW of losses; the other 55 MW cost 50 $/MWh.
        Case data = Study.Load(
            """
            function mpc = linked
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 3 100 0 0 0 1 1 0 230 1 1.1 0.9];
            mpc.gen = [1 0 0 0 0 1 100 1 200 0; 2 0 0 0 0 1 100 1 200 0];
            mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 0 -360 360];
            mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 50 0];
            mpc.dcline = [1 2 1 0 0 0 0 1 1 0 50 0 0 0 0 0 0.1];
            """
        );
        using UC study = BuiltInRoutines.Create(data);

        Solved.Near(3250, study.Optimum().Objective);
    }

    private static byte[] Pack(string text)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }
}
