using static UcTyped.Tests.Cases.CaseFiles;
using static UcTyped.Tests.Cases.CaseFolder;

namespace UcTyped.Tests.Cases;

/// <summary>Data by slot finds its slots by their times, and outlives a profile.</summary>
public sealed class SlotDataTests : IDisposable
{
    private const string Costs = """ "GCost": [{"gen": "G", "c1": 2000}]""";
    private const string Uneven = """ "UCSlot": [{"idx": "T1", "duration": 6}, {"idx": "T2", "duration": 18}]""";

    private readonly CaseFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("""{"idx": "2024-03-01 06:00"}, {"idx": "2024-03-01 06:30"}""", "2024-03-01T06:30:00")]
    [InlineData("""{"idx": "A", "timestamp": 45352.25}, {"idx": "B", "timestamp": 45352.270833}""", "3/1/24 6:30 AM")]
    [InlineData("""{"idx": "01/03/2024 06:00"}, {"idx": "01/03/2024 06:30"}""", "2024-01-03 06:30")]
    public void A_row_of_any_case_finds_its_slot_by_the_time(string slots, string reference)
    {
        Case data = Json(
            Minimal,
            Costs,
            $$""" "UCSlot": [{{slots}}], "UCSlotLoad": [{"pq": "D", "slot": "{{reference}}", "p0": 2}]"""
        );
        // Half an hour each of 1 and 2 p.u.
        AssertSolves(data, 3000);
    }

    [Theory]
    [InlineData("3/13/2024 23:00|3/14/2024 0:00", "2024-03-13T23:00:00 | 2024-03-14T00:00:00")]
    [InlineData("2024-10-27 02:30+02:00|2024-10-27 01:00Z", "2024-10-27T02:30:00+02:00 | 2024-10-27T01:00:00Z")]
    [InlineData("2024-03-01 06:00-0330", "2024-03-01T06:00:00-03:30")]
    [InlineData("11 PM|24:00", "23:00:00 | 24:00:00")]
    [InlineData("1/3/2024 6:00|1/3/2024 7:00", "1/3/2024 6:00 | 1/3/2024 7:00")]
    [InlineData("45352.75|2024-03-01 18:30", "2024-03-01T18:00:00 | 2024-03-01T18:30:00")]
    [InlineData("45352|45353", "_ | _")]
    [InlineData("2024030101|2024030102", "_ | _")]
    public void The_laid_out_slots_have_their_times_in_one_spelling(string ids, string stamps)
    {
        var slots = new Table("UCSlot", ["idx"], ids.Split('|').Select(id => new Cell[] { id }));
        Assert.Equal(stamps, Json(Minimal).WithTable(slots).Layout["UCSlot"].Show("timestamp"));
    }

    [Theory]
    [InlineData("06:00|06:15|Average", "row 3: 'Average' is no time")]
    [InlineData("T1|T2|Average", "row 3: 'Average' looks like a summary")]
    [InlineData("1/13/2024 6:00|13/1/2024 6:15", "not all written in one way")]
    public void A_row_that_is_unlike_the_other_slots_is_warned_of(string ids, string warning)
    {
        var slots = new Table("UCSlot", ["idx"], ids.Split('|').Select(id => new Cell[] { id }));
        AssertWarnings(Json(Minimal).WithTable(slots).Warnings, warning);
    }

    [Fact]
    public void A_date_that_fits_two_slots_is_not_guessed()
    {
        const string Slots = """ "UCSlot": [{"idx": "2024-01-02"}, {"idx": "2024-02-01"}, {"idx": "2024-03-13"}]""";
        const string Limit = """ "UCSlotGen": [{"gen": "G", "slot": "01/02/2024", "pmax": 1}]""";
        AssertRefused(() => Json(Minimal, Slots, Limit), "there is no slot '01/02/2024'");

        Case settled = Json(Minimal, Slots, Limit, """ "UCSlotLoad": [{"slot": "13/03/2024", "sd": 1}]""");
        Assert.Equal("2024-02-01", settled.Tables["UCSlotGen"].Show("slot"));
    }

    [Theory]
    [InlineData("slot,sd / T1,1 / T2,1", 48_000)]
    [InlineData("slot,sd / T2,0.5", 18_000)]
    [InlineData(
        "slot,sd / T2,1 / T3,1",
        38_000,
        "column duration of UCSlot has no values for 1 of the profile's slots"
    )]
    [InlineData("slot,sd / A,1 / B,1", 4000, "column duration of UCSlot has no values for 2")]
    public void A_profile_keeps_the_lengths_of_the_slots_that_remain(
        string profile,
        double cost,
        params string[] warnings
    ) => AssertSolves(Apply(profile, Uneven), cost, warnings);

    [Fact]
    public void A_profile_keeps_the_times_of_the_slots() =>
        AssertSolves(
            Apply(
                "slot,sd / A,1 / B,2",
                """ "UCSlot": [{"idx": "A", "timestamp": "06:00"}, {"idx": "B", "timestamp": "06:15"}]"""
            ),
            1500
        );

    [Fact]
    public void A_profile_finds_the_cases_slots_by_their_times() =>
        AssertSolves(
            Apply(
                "time,sd / 3/1/2024 6:00,1 / 3/1/2024 7:00,2",
                """
                "UCSlot": [{"idx": "2024-03-01 06:00"}, {"idx": "2024-03-01 07:00"}],
                "UCSlotGen": [{"gen": "G", "slot": "2024-03-01 07:00", "c1": 100}]
                """
            ),
            2200
        );

    [Fact]
    public void A_profile_replaces_demand_by_load_and_keeps_its_price()
    {
        Case data = Apply(
            "slot,sd / T1,1 / T2,3",
            """
            "DCost": [{"pq": "D", "cdp": 9000}], "UCSlot": [{"idx": "T1"}, {"idx": "T2"}],
            "UCSlotLoad": [{"pq": "D", "slot": "T2", "p0": 0.5, "cdp": 5000}]
            """
        );
        // G gives 1 and 2 p.u., and 1 is shed at the slot's price.
        AssertSolves(data, 11_000, "column p0 of UCSlotLoad, which is given load by load, is left out");
    }

    [Fact]
    public void A_profile_keeps_a_users_columns_beside_its_factors()
    {
        _folder.Put("day.csv", "slot,sd / T1,0.5");
        Case data = Json(
                TwoAreas,
                """ "UCSlotLoad": [{"area": "S", "slot": "T1", "sd": 2, "heat": 7}, {"area": "S", "slot": "T2", "heat": 8}]"""
            )
            .WithProfile(_folder.PathOf("day.csv"));

        Assert.Equal("N T1 0.5 _ | S T1 0.5 7", data.Layout["UCSlotLoad"].Show("area slot sd heat"));
        AssertWarnings(data.Warnings, "column heat of UCSlotLoad, the values for slots that the profile does not have");
    }

    [Fact]
    public void A_profile_may_be_a_workbook()
    {
        File.WriteAllBytes(_folder.PathOf("day.xlsx"), Workbooks.Of(("Sheet1", "Load\nslot|sd\nT1|0.5\nT2|1.5")));
        AssertSolves(Json(Minimal, Costs).WithProfile(_folder.PathOf("day.xlsx")), 4000);
    }

    private Case Apply(string profile, string tables)
    {
        _folder.Put("day.csv", profile);
        return Json(Minimal, Costs, tables).WithProfile(_folder.PathOf("day.csv"));
    }
}
