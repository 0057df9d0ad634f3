using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public class LayoutTests
{
    private const string Devices = """
        "PV": [{"idx": "G", "bus": 1, "pmax": 2}], "PQ": [{"idx": "D", "bus": 1, "p0": 1}]
        """;

    private const string Zones = """ "Zone": [{"idx": "West"}, {"idx": "East"}]""";

    [Fact]
    public void The_smallest_case_gets_a_base_an_area_and_a_slot()
    {
        TableSet tables = Json(Minimal, """ "ESD1": []""").Layout;
        Assert.Empty(tables.Problems);
        Assert.Equal("100 _", tables["Config"].Show("mva t"));
        Assert.Equal(
            ["1", "1", "T1"],
            [tables["Area"].Show("idx"), tables["Bus"].Show("area"), tables["UCSlot"].Show("idx")]
        );
        Assert.Null(tables.Find("ESD1") ?? tables.Find("DG"));
    }

    [Fact]
    public void Groups_keep_unknown_columns_blanks_and_origins()
    {
        TableSet tables = Json(
            """
            "Slack": [{"idx": "S", "CO2": 9, "a0": 0}], "PV": [{"idx": "A", "co2": 4}, {"idx": "B"}],
            "ESD1": [{"idx": "E", "En": 5}], "PVD1": [{"idx": "W"}], "Shunt": [{"g": 1}, {"idx": "Shunt_1"}], "Mine": [{"x": 3}]
            """
        ).Layout;
        Assert.Equal("A 0 4 _ | B 0 _ _ | S 1 9 0", tables["StaticGen"].Show("idx slack co2 a0"));
        Assert.Equal(new RowOrigin(null, "Slack", 1), tables["StaticGen"].OriginOf(2));
        Assert.Equal("W _ | E 5", tables["DG"].Show("idx En"));
        Assert.Equal("Shunt_2 | Shunt_1", tables["Shunt"].Show("idx"));
        Assert.Equal(["4 | _", "3"], [tables["PV"].Show("co2"), tables["Mine"].Show("x")]);
    }

    [Fact]
    public void A_shedding_row_without_a_cost_has_the_default() =>
        Assert.Equal(
            "999 | 0",
            Json(Minimal, """ "DCost": [{"pq": "D"}, {"pq": "E", "cdp": 0}]""").Layout["DCost"].Show("cdp")
        );

    [Fact]
    public void Only_an_exact_repeat_of_a_cost_point_is_dropped() =>
        Assert.Equal(
            "1 5 | 1 6",
            Json(
                Minimal,
                """
                "PiecewiseCost": [{"gen": "G", "p": 1, "cost": 5}, {"gen": "G", "p": 1, "cost": 5}, {"gen": "G", "p": 1, "cost": 6}]
                """
            )
                .Layout["PiecewiseCost"]
                .Show("p cost")
        );

    [Fact]
    public void Zones_are_the_areas_when_there_is_no_area_table()
    {
        TableSet tables = Json(
            Devices,
            Zones,
            """
            "Bus": [{"idx": 1, "area": 7, "zone": "East"}], "UCTSlot": [{"idx": "T", "sd": "0.5, 2"}],
            "SR": [{"zone": "East", "demand": 0.1}, {"zone": "West", "demand": 0.2, "u": 0}]
            """
        ).Layout;
        Assert.Empty(tables.Problems);
        Assert.Equal("East", tables["Bus"].Show("area"));
        Assert.Equal("East 0.1", tables["SR"].Show("area demand"));
        Assert.Equal("West T 0.5 | East T 2", tables["UCSlotLoad"].Show("area slot sd"));
    }

    [Fact]
    public void An_unknown_zone_is_reported_in_the_column_zone() =>
        AssertOne(
            Json(Devices, Zones, """ "Bus": [{"idx": 1, "area": 7, "zone": "Easr"}]""").Errors(),
            "Bus",
            1,
            "zone",
            "did you mean 'East'"
        );

    [Fact]
    public void Areas_that_buses_name_do_not_depend_on_the_order_of_the_buses() =>
        Assert.Equal(
            "2 | 10",
            Json(Devices, """ "Bus": [{"idx": 1, "area": 10}, {"idx": 2, "area": "2.0"}, {"idx": 3, "area": 2}]""")
                .Layout["Area"]
                .Show("idx")
        );

    [Fact]
    public void The_one_area_takes_the_name_that_the_reserves_use() =>
        Assert.Equal("all", Json(Minimal, """ "SR": [{"area": "all", "demand": 0.1}]""").Layout["Bus"].Show("area"));

    [Theory]
    [InlineData("\"0.5, 2\"")]
    [InlineData("\"0,5; 2\"")]
    [InlineData("\"[0.5 2.]\"")]
    [InlineData("[0.5, 2]")]
    public void Packed_factors_follow_the_area_table(string cell) =>
        Assert.Equal(
            "N 0.5 | S 2",
            Json(TwoAreas, $$""" "UCTSlot": [{"idx": "T", "sd": {{cell}}}]""").Layout["UCSlotLoad"].Show("area sd")
        );

    [Fact]
    public void Slots_that_only_the_factors_name_are_the_slots() =>
        Assert.Equal(
            "a | b",
            Json(Minimal, """ "UCSlotLoad": [{"slot": "a", "sd": 1}, {"slot": "b", "sd": 2}]""")
                .Layout["UCSlot"]
                .Show("idx")
        );

    [Theory]
    [InlineData("T1,T2,T10", "T1,T2,T10", false)]
    [InlineData("night,day", "night,day", false)]
    [InlineData("12am,1am", "12am,1am", false)]
    [InlineData("31/01/2024,01/02/2024", "31/01/2024,01/02/2024", false)]
    [InlineData("22,23,0,1", "22,23,0,1", false)]
    [InlineData("HE23,HE24,HE1", "HE23,HE24,HE1", false)]
    [InlineData("23:30,23:45,00:00", "23:30,23:45,00:00", false)]
    [InlineData("12,18,0,6", "12,18,0,6", true)]
    [InlineData("UCT_1,UCT_10,UCT_2", "UCT_1,UCT_2,UCT_10", true)]
    [InlineData("T2,T3,T1", "T1,T2,T3", true)]
    [InlineData("T13,T19,T1,T7", "T1,T7,T13,T19", true)]
    [InlineData("3,1,2", "1,2,3", true)]
    [InlineData("0.5,0.25", "0.25,0.5", true)]
    [InlineData("10:00,9:00", "9:00,10:00", true)]
    [InlineData("2024-01-02 00:00,2024-01-01 23:00", "2024-01-01 23:00,2024-01-02 00:00", true)]
    [InlineData(
        "2024-10-27T02:30+02:00,2024-10-27T02:00+01:00",
        "2024-10-27T02:30+02:00,2024-10-27T02:00+01:00",
        false
    )]
    public void Slots_are_put_in_time_order(string written, string expected, bool warns)
    {
        Case loaded = Json(Minimal)
            .WithTable(new Table("UCSlot", ["idx"], written.Split(',').Select(id => new Cell[] { id })));
        Assert.Equal(expected, loaded.Layout["UCSlot"].Show("idx").Replace(" | ", ","));
        Assert.Equal(warns, loaded.Warnings.Count > 0);
    }

    [Fact]
    public void A_position_outranks_the_ids() =>
        Assert.Equal(
            "T2 | T1",
            Json(Minimal, """ "UCSlot": [{"idx": "T1", "position": 9}, {"idx": "T2", "position": 3}]""")
                .Layout["UCSlot"]
                .Show("idx")
        );

    [Theory]
    [InlineData(
        """ "UCTSlot": [{"idx": "a", "sd": "1, 1"}, {"idx": "b", "sd": 1}]""",
        "UCTSlot",
        2,
        "sd",
        "1 factor, but the case has 2 areas"
    )]
    [InlineData(""" "UCTSlot": [{"idx": "a", "sd": "0,5, 0,6"}]""", "UCTSlot", 1, "sd", "write decimals with a point")]
    [InlineData(""" "UCTSlot": [{"idx": "a", "sd": "1, x"}]""", "UCTSlot", 1, "sd", "factor 2, 'x'")]
    [InlineData(""" "UCTSlot": [{"idx": "a"}], "UCSlot": [{"idx": "a"}]""", "UCTSlot", null, null, "two sets of slots")]
    [InlineData(
        """ "UCSlot": [{"idx": "a", "position": 1}, {"idx": "b", "position": 1}]""",
        "UCSlot",
        2,
        "position",
        "of its own"
    )]
    [InlineData(""" "SR": [{"area": "N", "u": "maybe"}]""", "SR", 1, "u", "'maybe'")]
    [InlineData(""" "SR": [{"zone": "N"}]""", "SR", null, "zone", "keyed by zone")]
    [InlineData(""" "Config": {"mva": -1}""", "Config", 1, "mva", "positive")]
    [InlineData(""" "Config": [{"t": 1}, {"t": 2}]""", "Config", 2, null, "one row")]
    public void Errors_are_carried_with_their_place(
        string tables,
        string table,
        int? row,
        string? column,
        string cause
    ) => AssertOne(Json(TwoAreas, tables).Errors(), table, row, column, cause);

    [Fact]
    public void A_bus_must_name_one_of_several_areas() =>
        AssertOne(Json(TwoAreas.Replace(", \"area\": \"N\"", "")).Errors(), "Bus", 2, "area", "must name its own");

    [Fact]
    public void Missing_buses_and_generators_are_both_reported() =>
        Assert.Collection(
            Json(""" "PQ": [{"idx": 1}]""").Errors(),
            error => Assert.Contains("no buses", error.Cause),
            error => Assert.Contains("no generators", error.Cause)
        );

    [Theory]
    [InlineData(""" "Lines": [{"idx": 1}]""", "Lines", null, null, "did you mean 'Line'")]
    [InlineData(""" "GCots": [{"idx": 1}]""", "GCots", null, null, "did you mean 'GCost'")]
    [InlineData(""" "Branch": [{"idx": 1}]""", "Branch", null, null, "did you mean 'Line'")]
    [InlineData(""" "DCost": [{"pq": "D", "cpd": 5}]""", "DCost", null, "cpd", "did you mean 'cdp'")]
    [InlineData(""" "DCLine": [{"idx": 1}]""", "DCLine", null, null, "not modelled")]
    [InlineData(""" "ESD1": [{"idx": 1, "tdc": 0}, {"idx": 2, "tdc": 2}]""", "ESD1", 2, "tdc", "not modelled")]
    [InlineData(""" "EDSlot": [{"idx": 1}]""", "EDSlot", null, null, "one slot")]
    [InlineData(""" "UCSlot": [{"idx": 1, "u": 0}]""", "UCSlot", 1, "u", "cannot be switched off")]
    [InlineData(
        """ "Area": [{"idx": 2}, {"idx": 1}], "UCTSlot": [{"idx": 1, "sd": "1, 2"}]""",
        "Area",
        null,
        null,
        "follow the rows"
    )]
    public void The_suspicious_is_warned_of(string tables, string table, int? row, string? column, string cause) =>
        AssertOne(Json(Minimal, tables).Warnings, table, row, column, cause);

    [Fact]
    public void Tables_of_other_studies_raise_no_warning() =>
        Assert.Empty(Json(Minimal, """ "SFR": [{"idx": 1}], "SFRCost": [{"idx": 1}]""").Warnings);
}
