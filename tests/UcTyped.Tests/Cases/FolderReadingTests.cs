using static UcTyped.Tests.Cases.CaseFolder;

namespace UcTyped.Tests.Cases;

/// <summary>One folder, with each of its files as people save them.</summary>
public sealed class FolderReadingTests : IDisposable
{
    // Coal gives 1.4, 1.4, 1.5 and 0.55 p.u. for half an hour each, and the peaker starts to give 0.525 in the third:
    // 2,100.5 × 2.425 + 400 × 2 + 9,000.25 × 0.2625 + 120 × 0.5 + 200 = 8,516.28. Its minimum time on of an hour
    // costs a slot more at 0.1 p.u.: (9,000.25 − 2,100.5) × 0.05 + 60 = 404.99.
    private const double Cost = 8921.27;

    private const string Limits = "UCSlotGen.pmax.csv";
    private const string Demand = "UCSlotLoad.pq.p0.csv";
    private const string Iso = "2024-03-01 23:00|2024-03-01 23:30|2024-03-02 00:00|2024-03-02 00:30";
    private const string MonthFirst = "3/1/2024 23:00|3/1/2024 23:30|3/2/2024 0:00|3/2/2024 0:30";
    private const string DayFirst = "01.03.2024 23:00|01.03.2024 23:30|02.03.2024 00:00|02.03.2024 00:30";
    private const string Serial = "45352.9583333333|45352.9791666667|45353|45353.0208333333";
    private const string Utc = "2024-03-01T23:00Z|2024-03-01T23:30Z|2024-03-02T00:00Z|2024-03-02T00:30Z";

    private static readonly string[] LimitValues = ["0.25,0.1", "0.5,0.15", "0.125,0.05", "0.75,0.2"];
    private static readonly string[] DemandValues = ["1.25,0.5", "1.5,0.55", "1.75,0.45", "1.1,0.4"];

    private readonly CaseFolder _folder = new(
        ("Bus.csv", "idx / North"),
        ("GCost.csv", "gen,c1,c0,csu / Coal,2100.5,400,6000 / Peaker,9000.25,120,200 / Wind,0,0,0 / Solar,0,0,0"),
        ("PQ.csv", "idx,bus,p0 / City,North,1.5 / Mill,North,0.5"),
        (
            "PV.csv",
            "idx,bus,pmin,pmax,u / Coal,North,0.2,1.5,1 / Peaker,North,0.1,2.5,0 / Wind,North,0,1.2,1 / Solar,North,0,1.1,1"
        ),
        (Limits, Series("timestamp,Wind,Solar", Iso, LimitValues)),
        (Demand, Series("timestamp,City,Mill", Iso, DemandValues))
    );

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("timestamp", Iso, Iso)]
    [InlineData("timestamp", Serial, Serial)]
    [InlineData("slot", Serial, Serial)]
    [InlineData("", Serial, Iso)]
    [InlineData("timestamp", MonthFirst, Iso)]
    [InlineData("timestamp", Iso, MonthFirst)]
    [InlineData("Zeit", DayFirst, Serial)]
    [InlineData("time", "1709334000|1709335800|1709337600|1709339400", Iso)]
    [InlineData("time", "1709334000000|1709335800000|1709337600000|1709339400000", Iso)]
    [InlineData("time", "2024-03-01 23:00:00|2024-03-01 11:30 PM|2024-03-01 24:00|2 Mar 2024 0:30", Iso)]
    [InlineData("time", "2024-03-02T04:30+05:30|2024-03-02T05:00+0530|20240301T1900-0500|2024-03-02 00:30 UTC", Utc)]
    [InlineData("time", "23:00|23:30|00:00|00:30", "11:00 PM|23:30:00|0:00|0:30")]
    [InlineData(
        "Date,Time",
        "3/1/24,23:00|3/1/24,23:30|3/2/24,0:00|3/2/24,0:30",
        "45352,23:00|45352,23:30|45353,0:00|45353,0:30"
    )]
    public void Slots_are_matched_by_their_instants(string heading, string limitTimes, string demandTimes)
    {
        _folder.Put(Limits, Series($"{heading},Wind,Solar", limitTimes, LimitValues));
        _folder.Put(Demand, Series($"{heading},City,Mill", demandTimes, DemandValues));
        AssertSolves(Load(), Cost);
    }

    [Fact]
    public void One_instant_in_two_zones_is_one_slot()
    {
        using var folder = new CaseFolder(
            ("Bus.csv", "idx / N"),
            ("GCost.csv", "gen,c1 / A,2000 / W,0"),
            ("PQ.csv", "idx,bus,p0 / D,N,1"),
            ("PV.csv", "idx,bus,pmax / A,N,3 / W,N,1"),
            (Limits, "time,W / 2025-06-01T00:00Z,0.9 / 2025-06-01T01:00Z,0.1 / 2025-06-01T02:00Z,0.3"),
            (Demand, "time,D / 2025-06-01T01:00+01:00,0.2 / 2025-06-01T02:00+01:00,1 / 2025-06-01T03:00+01:00,1")
        );
        // A gives 0, 0.9 and 0.7.
        AssertSolves(Case.Load(folder.Root), 3200);
    }

    [Theory]
    [InlineData(Utc, Iso, "only one of them has an offset")]
    [InlineData(MonthFirst, MonthFirst, "the month is taken as first")]
    public void What_is_assumed_of_times_is_said(string limitTimes, string demandTimes, string warning)
    {
        _folder.Put(Limits, Series("time,Wind,Solar", limitTimes, LimitValues));
        _folder.Put(Demand, Series("time,City,Mill", demandTimes, DemandValues));
        AssertSolves(Load(), Cost, warning);
    }

    [Theory]
    [InlineData("PV.csv", "idx,bus", "Fleet of March / idx,bus")]
    [InlineData("PV.csv", "idx,bus", "# Exported: 2024-08-06 / Fleet; units, in p.u. / ,,,, / IDX , Bus")]
    [InlineData("Bus.csv", "idx", "Buses, all of them / idx")]
    [InlineData("PQ.csv", "Mill,North,0.5", "Mill,North,0.5 / # checked by us")]
    [InlineData("GCost.csv", "2100.5,400,6000", "\"2,100.5\",400,\"6,000\"")]
    [InlineData("GCost.csv", "2100.5,400,6000", "2 100.5,400,6'000")]
    [InlineData(Limits, "timestamp,Wind,Solar", "Date,2024-08-06 / Details,Values, / TIMESTAMP,WIND,solar")]
    [InlineData(Limits, "0.25,0.1", "25%,10 %")]
    public void Titles_and_separators_change_nothing(string file, string before, string after)
    {
        _folder.Change(file, before, after);
        AssertSolves(Load(), Cost);
    }

    [Theory]
    [InlineData("gen;c1;c0;csu / Coal;2.100,5;400;6.000 / Peaker;9.000,25;120;200")]
    [InlineData("gen;c1;c0;csu / Coal;2100,500;400;6\u00A0000 / Peaker;9000,25;120,000;200")]
    [InlineData("gen\tc1\tc0\tcsu / Coal\t2,100.5\t400\t6,000 / Peaker\t9,000.25\t120\t200")]
    public void The_other_numbers_tell_thousands_from_decimals(string costs)
    {
        _folder.Put("GCost.csv", costs);
        AssertSolves(Load(), Cost, "'Wind' has no row");
    }

    [Theory]
    [InlineData(
        "gen;c1;csu / Coal;2.100;6.000 / Peaker;9000,25;200",
        "GCost.csv, table GCost, row 2, column c1: '2.100' may be 2.1 or 2100"
    )]
    [InlineData("gen;c1 / Coal;2.100 / Peaker;9.000", "'2.100' may be 2.1 or 2100")]
    [InlineData("gen\tc1 / Coal\t2,100 / Peaker\t9000.25", "'2,100' may be 2.1 or 2100")]
    [InlineData("gen;c1;co2 / Coal;2100,5;1.200", "column co2: '1.200' may be 1.2 or 1200")]
    public void A_number_that_may_be_either_is_refused(string costs, string error)
    {
        _folder.Put("GCost.csv", costs);
        AssertRefused(Load, error);
    }

    [Fact]
    public void A_table_of_one_column_may_have_a_title()
    {
        _folder.Put("Config.csv", "Settings / t / 0.5");
        AssertSolves(Load(), Cost);
    }

    [Fact]
    public void Files_that_were_saved_alike_show_the_decimal_mark()
    {
        _folder.Put("PQ.csv", "idx;bus;p0 / City;North;1.125 / Mill;North;1");
        _folder.Put("GCost.csv", "gen;c1 / Coal;2100.5");
        Assert.Equal("1.125 | 1", Load().Tables["PQ"].Show("p0"));
    }

    [Theory]
    [InlineData(Limits, "0.75,0.2", "0.75,0.2 / Total,1.625,0.50", "row 6: 'Total' is a summary")]
    [InlineData(Demand, "1.1,0.4", "1.1,0.4 / Average:,1.4,0.475", "'Average:' is a summary")]
    [InlineData(Limits, "0.75,0.2", "0.75,0.2 / Source: the weather service,,", "neither a time nor values")]
    [InlineData("GCost.csv", "Solar,0,0,0", "Solar,0,0,0 / Total,11100.75,520,6200", "'Total' is a summary")]
    [InlineData("PQ.csv", "Mill,North,0.5", "Mill,North,0.5 / Sum,,2", "'Sum' is a summary")]
    public void A_row_of_totals_is_left_out(string file, string before, string after, string warning)
    {
        _folder.Change(file, before, after);
        AssertSolves(Load(), Cost, warning);
    }

    [Fact]
    public void The_slots_may_stand_in_any_column_beside_notes()
    {
        string[] rows = [.. Iso.Split('|').Zip(LimitValues, (time, values) => $"{values},fair,{time}").Reverse()];
        _folder.Put(Limits, $"Wind,Solar,Weather,timestamp / {string.Join(" / ", rows)}");
        AssertSolves(Load(), Cost, "column Weather: the column is not read", "the slots are sorted");
    }

    [Theory]
    [InlineData(" / 2024-03-02 00:30,0.75,0.2", "", "no row for 1 of the 4 slots, the first being '2024-03-02 00:30'")]
    [InlineData("0.5,0.15", ",0.15", "row 3, column Wind: the series is blank in 1 of its 4 rows")]
    public void A_gap_in_a_series_is_named(string before, string after, string warning)
    {
        _folder.Change(Limits, before, after);
        AssertWarnings(Load().Warnings, warning);
        Assert.Equal(_folder.PathOf(Limits), Load().Warnings[0].File);
    }

    [Theory]
    [InlineData(Limits, "", "UCSlotGen.pmax.csv, table UCSlotGen.pmax: the file is empty")]
    [InlineData(Limits, "timestamp,Wind,Solar", "a header but no values")]
    [InlineData("Line.csv", "", "Line.csv, table Line: the file is empty")]
    [InlineData("PV.xlsx", "the source of PV.csv", "PV.xlsx: the file is not read")]
    [InlineData("Fuel.tsv", "gen\tlimit", "Fuel.tsv: the file is not read")]
    [InlineData("Line.ods", "", "Line.ods: the file is not read")]
    [InlineData("series/more/UCSlotGen.pmin.csv", "slot,Wind", "UCSlotGen.pmin.csv')")]
    public void A_file_that_gives_nothing_is_named(string file, string text, string warning)
    {
        _folder.Put(file, text);
        AssertWarnings(Load().Warnings, warning);
    }

    [Fact]
    public void Litter_is_passed_over_quietly()
    {
        string[] litter =
        [
            ".DS_Store",
            "README.txt",
            "notes.md",
            "~$PV.xlsx",
            ".~lock.PV.csv#",
            "Thumbs.db",
            ".git/HEAD",
        ];
        foreach (string file in litter)
            _folder.Put(file, "x");
        AssertSolves(Load(), Cost);
    }

    [Theory]
    [InlineData("UCSlotGen.pmax.csv.txt")]
    [InlineData("UCSlotGen.pmax.csv.csv")]
    [InlineData("UCSlotGen.pmax.tsv")]
    [InlineData("ucslotgen.PMAX.CSV")]
    public void Other_endings_are_read(string name)
    {
        _folder.Rename(Limits, name);
        AssertSolves(Load(), Cost);
    }

    [Fact]
    public void A_workbook_stands_for_a_file()
    {
        File.Delete(_folder.PathOf(Limits));
        string rows = string.Join(
            '\n',
            Serial.Split('|').Zip(LimitValues, (day, values) => $"@s=\"1\"><v>{day}</v>|{values.Replace(',', '|')}")
        );
        byte[] workbook = Workbooks.Of(("Cover", "By us"), ("Sheet1", $"Forecast\ntimestamp|Wind|Solar\n{rows}"));
        File.WriteAllBytes(_folder.PathOf("UCSlotGen.pmax.xlsx"), workbook);
        AssertSolves(Load(), Cost, "sheet 'Cover' is not read");
    }

    [Theory]
    [InlineData("Wind,Solar", "Wind,Solr", "there is no gen 'Solr'; did you mean 'Solar'?")]
    [InlineData("Wind,Solar", "Wind,WIND", "column WIND: the column appears twice")]
    [InlineData("2024-03-01 23:30", "2024-03-01T23:00", "is repeated; it is first in row 2")]
    [InlineData("2024-03-01 23:30", "2024-03-32 23:30", "row 3, column timestamp: '2024-03-32 23:30' is no time")]
    [InlineData("0.75,0.2", "0.7", "row 5: the row has 2 values, but the header has 3")]
    public void A_wrong_series_is_refused(string before, string after, string error)
    {
        _folder.Put("UCSlot.csv", $"idx / {Iso.Replace("|", " / ", StringComparison.Ordinal)}");
        _folder.Change(Limits, before, after);
        AssertRefused(Load, error);
    }

    [Fact]
    public void A_table_and_its_series_are_joined_unless_they_disagree()
    {
        _folder.Put("UCSlotGen.csv", "gen,slot,pmin,pmax / Wind,3/1/2024 23:00,0,0.25");
        AssertSolves(Load(), Cost);
        _folder.Change("UCSlotGen.csv", "0.25", "0.3");
        AssertRefused(Load, "another file gives pmax as '0.3'");
    }

    [Fact]
    public void A_profile_keeps_the_warnings_of_the_folders_files()
    {
        _folder.Put("Line.ods", "");
        _folder.Put(".day.csv", Series("time,sd", MonthFirst, ["1", "1", "1", "1"]));
        AssertWarnings(Load().WithProfile(_folder.PathOf(".day.csv")).Warnings, "Line.ods", "column p0 of UCSlotLoad");
    }

    private static string Series(string header, string times, string[] values) =>
        string.Join(" / ", times.Split('|').Zip(values, (time, row) => $"{time},{row}").Prepend(header));

    private Case Load() => Case.Load(_folder.Root);
}
