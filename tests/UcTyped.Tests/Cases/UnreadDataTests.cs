using static UcTyped.Tests.Cases.CaseFiles;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Cases;

/// <summary>Data that a routine misses, or does not read.</summary>
public partial class UnreadDataTests
{
    private const string Costs = """ "GCost": [{"gen": "G", "c1": 1000}]""";
    private const string TwoSlots = """ "UCSlot": [{"idx": "T1"}, {"idx": "T2"}]""";

    [Theory]
    [InlineData(TwoSlots, "UCSlotLoad", "no load factors")]
    [InlineData(
        TwoSlots + """, "UCSlotLoad": [{"area": "N", "slot": "T1", "sd": 2}]""",
        "UCSlotLoad",
        "'N' has no load factor in slot 'T2'"
    )]
    [InlineData(""" "UCSlotLoad": [{"slot": "T1", "sd": 2}, {"slot": "T2"}]""", "UCSlotLoad", "slot 'T2'")]
    [InlineData(""" "UCTSlot": [{"idx": "T1", "sd": "1, 2"}, {"idx": "T2"}]""", "UCTSlot", "slot 'T2'")]
    [InlineData(""" "UCTSlot": [{"idx": "T1"}, {"idx": "T2"}]""", "UCTSlot", "no column sd")]
    [InlineData(""" "Slack": [{"idx": "S", "bus": 1, "pmax": 1}]""", "GCost", "unit 'S' has no row")]
    public void Missing_data_is_warned_of(string tables, string table, string cause) =>
        AssertOne(WarningsOf(Json(TwoAreas, Costs, tables)), table, null, null, cause);

    [Theory]
    [InlineData(""" "GCost": []""")]
    [InlineData(""" "GCost": [{"gen": "G", "name": "cheap"}]""")]
    public void A_case_without_costs_is_warned_of(string tables) =>
        AssertOne(WarningsOf(Json(Minimal, tables)), "GCost", null, null, "no costs");

    [Theory]
    [InlineData(""" "UCSlotGen": [{"gen": "G", "slot": "T1", "c1": 6000}]""", "UCSlotGen", "c1")]
    [InlineData(""" "UCSlotGen": [{"gen": "G", "slot": "T1", "u": 0}]""", "UCSlotGen", "u")]
    [InlineData(""" "UCSlotGen": [{"gen": "G", "slot": "T1", "pmx": 1}]""", "UCSlotGen", "pmx")]
    [InlineData(""" "UCSlot": [{"idx": "T1", "duration": 3}]""", "UCSlot", "duration")]
    [InlineData(""" "UCTSlot": [{"idx": "T1", "sd": 1, "duration": 3}]""", "UCTSlot", "duration")]
    [InlineData(""" "UCSlotLoad": [{"pq": "D", "slot": "T1", "sd": 0.5}]""", "UCSlotLoad", "pq")]
    [InlineData(""" "UCSlotLine": [{"line": "a", "slot": "T1", "rate_a": 0.5}]""", "UCSlotLine", null)]
    [InlineData(""" "Inflow": [{"slot": "T1", "water": 5}]""", "Inflow", null)]
    [InlineData(""" "PVD1": [{"idx": "W", "gen": "G"}]""", "PVD1", null)]
    [InlineData(""" "Slack": [{"idx": "S", "bus": 1, "pmax": 0, "ramp_up": 0.1}]""", "Slack", "ramp_up")]
    [InlineData(""" "Slack": [{"idx": "S", "bus": 1, "pmax": 0, "min_up_time": 4}]""", "Slack", "min_up_time")]
    [InlineData(""" "Slack": [{"idx": "S", "bus": 1, "pmax": 0, "status": "off"}]""", "Slack", "status")]
    [InlineData(""" "SRCost": [{"gen": "G", "csr": 1, "u": 0}]""", "SRCost", "u")]
    [InlineData(""" "Config": [{"mva": 100, "voll": 9000}]""", "Config", "voll")]
    [InlineData(""" "Fuel": [{"gen": "G", "limit": 1}]""", "Fuel", null)]
    public void Unread_data_is_warned_of_once(string tables, string table, string? column) =>
        AssertOne(WarningsOf(Json(Minimal, Costs, tables)), table, null, column, "");

    [Theory]
    [InlineData(""" "UCSlot": [{"uid": 0, "idx": "T1", "name": "night", "u": 1, "duration": null}]""")]
    [InlineData(""" "EDSlotGen": [{"gen": "G", "slot": "T1", "ug": 0}], "Notes": [{"text": "made up"}]""")]
    [InlineData(""" "Slack": [{"idx": "S", "bus": 1, "pmax": 0, "qmax": 1, "fuel": "gas", "renewable": 0}]""")]
    [InlineData(""" "GENROU": [{"uid": 0, "idx": 1, "u": 1, "gen": "G", "M": 8}]""")]
    [InlineData(""" "Slack": [{"idx": "S", "bus": 1, "pmax": 1, "pmin": -1}], "ESD1": [{"idx": "E", "gen": "S"}]""")]
    public void What_is_read_or_only_describes_raises_no_warning(string tables)
    {
        using UC uc = BuiltInRoutines.Create(Json(Minimal, Costs, tables));
        Assert.Empty(uc.Warnings);
    }

    [Theory]
    [InlineData("DcLink: [{idx: K, bus1: 1, bus2: 2, pmax: 1, cost: 5}]", "DcLink", "cost")]
    [InlineData("DcLink: [{idx: K, bus1: 1, bus2: 2, pmax: 1, r: 0.1}]", "DcLink", "r")]
    [InlineData("Bid: [{idx: X, bus: 1, pmax: 1, price: 9, u: 0}]", "Bid", "u")]
    [InlineData("Reserve: [{idx: r, cost: 3}], ReserveNeed: [{reserve: r, demand: 0.1}]", "Reserve", "cost")]
    public void An_unread_column_of_a_study_is_warned_of_once(string tables, string table, string column)
    {
        using var uc = new SCUC(Studies.Study.With(tables));
        AssertOne(uc.Warnings, table, null, column, "does not read this column");
    }

    [Fact]
    public void The_project_s_own_cases_raise_no_warning()
    {
        foreach (string path in Directory.GetFiles(TestPaths.Case(""), "*.json"))
        {
            using UC uc = BuiltInRoutines.Create(Case.Load(path));
            Assert.Empty(uc.Warnings);
        }
    }

    [Fact]
    public void What_a_subclass_reads_raises_no_warning()
    {
        using var uc = new BySlot(
            Json(
                Minimal.Replace("\"pmax\": 2", "\"pmax\": 2, \"ramp_up\": 1"),
                Costs,
                """
                "UCSlotGen": [{"gen": "G", "slot": "T1", "c1": 6000}],
                "UCSlotLoad": [{"slot": "T1", "sd": 0.5}, {"pq": "D", "slot": "T1", "sd": 3}]
                """
            )
        );
        Assert.Empty(uc.Warnings);
        Assert.Equal([0.5, 3], [uc.Sd.Get("1", "T1"), uc.OwnFactor.Get("D", "T1")]);
    }

    [Fact]
    public void A_factor_for_one_load_is_not_taken_for_its_area()
    {
        UCResult result = OneBus()
            .AddLoad("E", 1, 1)
            .AddFlexible("A", 1000)
            .AddSlot("T1")
            .AddRow("UCSlotLoad", ("pq", "D"), ("slot", "T1"), ("sd", 0.5))
            .AddRow("UCSlotLoad", ("pq", "E"), ("slot", "T1"), ("sd", 0.25))
            .Solve(nameof(UC));
        Near(2000, result.Objective);
        AssertOne(result.Warnings, "UCSlotLoad", null, "pq", "does not read");
    }

    [SkippableTheory]
    [InlineData("ams-1.0")]
    [InlineData("ams-1.3")]
    public void The_workbooks_of_AMS_have_no_missing_or_unread_data(string folder)
    {
        foreach (string path in Directory.GetFiles(TestPaths.Reference(folder)))
        {
            using UC uc = BuiltInRoutines.Create(Case.Load(path));
            Assert.DoesNotContain(uc.Warnings, problem =>
                problem.Table is "GCost" or "UCSlot" or "UCTSlot" or "UCSlotLoad"
            );
        }
    }

    [Fact]
    public void A_subclass_s_absent_tables_are_warned_of_with_what_was_meant()
    {
        using var uc = new Mistyped(Json(Minimal, Costs, """ "GasPipes": [{"idx": "p", "cap": 1}]"""));
        Assert.Collection(
            uc.Warnings.OrderBy(problem => problem.Table, StringComparer.Ordinal),
            problem => AssertOne([problem], "Fuel", null, null, "no such table, so limit has only its default"),
            problem => AssertOne([problem], "GasPipe", null, null, "has no elements; did you mean 'GasPipes'?"),
            problem => AssertOne([problem], "GasPipes", null, null, "does not read this table"),
            problem => AssertOne([problem], "StaticGens", null, null, "did you mean 'StaticGen'?")
        );
    }

    [Fact]
    public void An_empty_table_says_that_none_is_meant()
    {
        using var uc = new Distances(Json(Minimal, Costs, """ "Dist": []"""));
        Assert.Empty(uc.Warnings);
    }

    [Theory]
    [InlineData("gen")]
    [InlineData("gen1")]
    public void An_axis_used_twice_has_numbered_keys(string first)
    {
        using var uc = new Distances(TwoUnits().AddRow("Dist", (first, "A"), ("gen2", "B"), ("km", 5)).Build());
        Assert.Equal([0, 5, 0, 0], uc.Km.AsSpan().ToArray());
    }

    [Fact]
    public void One_key_column_does_not_serve_two_indices()
    {
        Case data = TwoUnits().AddRow("Dist", ("gen", "A"), ("other", "B"), ("km", 5)).Build();
        AssertOne(Assert.Throws<CaseException>(() => new Distances(data)).Problems, "Dist", null, "gen2", "Keys");
    }

    [Fact]
    public void A_blank_id_is_never_suggested()
    {
        Case data = Json(
            """
            "Bus": [{"name": "no id"}, {"idx": "North"}], "PV": [{"idx": "G", "bus": 1, "pmax": 2}]
            """
        );
        Assert.DoesNotContain("did you mean", Assert.Throws<CaseException>(() => new UC(data)).Message);
    }

    private static CaseBuilder TwoUnits() => OneBus(1).AddFlexible("A", 10).AddFlexible("B", 50);

    private static IReadOnlyList<Problem> WarningsOf(Case data)
    {
        using var uc = new UC(data);
        return uc.Warnings;
    }

    public readonly record struct Pipe(int Index) : IIndex;

    public partial class BySlot : UC
    {
        [Param("UCSlotGen.c1", Default = 0)]
        public partial Param<Gen, Slot> Offer { get; }

        [Param("UCSlotLoad.sd", Keys = "pq,slot", Default = 1)]
        public partial Param<Load, Slot> OwnFactor { get; }

        [Param("PV.ramp_up", Default = 0)]
        public partial Param<Gen> OwnRampUp { get; }
    }

    public partial class Mistyped : UC
    {
        [Axis("GasPipe")]
        public partial Axis<Pipe> Pipes { get; }

        [Param("GasPipe.cap")]
        public partial Param<Pipe> Cap { get; }

        [Param("StaticGens.co2", Default = 0)]
        public partial Param<Gen> Co2 { get; }

        [Param("Fuel.limit", Default = 0)]
        public partial Param<Gen> Limit { get; }

        [Param("UCSlotGen.price", Default = 0)]
        public partial Param<Gen, Slot> Offer { get; }
    }

    public partial class Distances : UC
    {
        [Param("Dist.km", Default = 0)]
        public partial Param<Gen, Gen> Km { get; }
    }
}
