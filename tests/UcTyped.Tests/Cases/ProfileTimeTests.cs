using UcTyped.Cases;
using UcTyped.Tests.Cli;
using static UcTyped.Tests.Cases.CaseFiles;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Cases;

/// <summary>Profiles as other programs write them: with timestamps, other headings and notes.</summary>
public sealed class ProfileTimeTests : IDisposable
{
    private const string Costs = """ "GCost": [{"gen": "G", "c1": 2000}]""";
    private const string QuarterHours = "2024-03-01 00:00|2024-03-01 00:15|2024-03-01 00:30|2024-03-01 00:45";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(QuarterHours, 0.25)]
    [InlineData("2024-03-01T23:30:00Z|2024-03-02T00:00:00Z", 0.5)]
    [InlineData("2024-10-27T02:30+02:00|2024-10-27T02:00+01:00", 0.5)]
    [InlineData("2024-03-10 01:00:00-0500|2024-03-10 03:00:00-0400", 1)]
    [InlineData("2024/3/1 0:14:59.999|2024/3/1 0:30:00", 0.25)]
    [InlineData("20240301T0000|20240301T0030", 0.5)]
    [InlineData("01.03.2024 00:00|01.03.2024 00:30", 0.5)]
    [InlineData("31/01/2024 23:30|01/02/2024 00:00", 0.5)]
    [InlineData("1/31/24 11:30 PM|2/1/24 12:00 AM", 0.5)]
    [InlineData("1-Mar-2024 23:45|1-Mar-2024 24:00|2-Mar-2024 00:15", 0.25)]
    [InlineData("Fri, March 1st, 2024 10 am|Fri, March 1st, 2024 12 pm", 2)]
    [InlineData("2024-02-28|2024-02-29|2024-03-01", 24)]
    [InlineData("23:30|23:45|00:00", 0.25)]
    [InlineData("45352|45352.010417|45352.020833", 0.25)]
    [InlineData("1709251200|1709253000", 0.5)]
    [InlineData("1|2|3", 1)]
    public void Even_timestamps_give_the_slot_length(string stamps, double hours)
    {
        using var uc = new UC(Stamped(stamps));
        Assert.Empty(uc.Warnings);
        Near(hours * stamps.Split('|').Length * 1000, uc.Optimum().Objective);
    }

    [Theory]
    [InlineData("2024-03-01 00:00|2024-03-01 01:00|2024-03-01 05:00", 1, "'2024-03-01 05:00' is 4 h after")]
    [InlineData("00:00|00:15|01:00|01:15", 0.25, "'01:00' is 0.75 h after")]
    [InlineData("06:00|08:00|11:00", 1, "uneven")]
    [InlineData("2024-03-01 00:00|2024-03-01 0:00|2024-03-01 00:30", 0.5, "the same time as")]
    [InlineData("13/03/2024 00:30|13/03/2024 00:00|13/03/2024 01:00", 0.5, "sorted to run from '13/03/2024 00:00'")]
    [InlineData("01/02/2024 23:00|01/02/2024 23:30|02/02/2024 00:00", 0.5, "the day is taken as first")]
    [InlineData("02/01/2024 23:00|02/01/2024 23:30|02/02/2024 00:00", 0.5, "the month is taken as first")]
    [InlineData("01/02/2024|01/03/2024", 1, "no order or length")]
    [InlineData("0|900|1800", 1, "not understood")]
    [InlineData("1-2-3|1-2-4", 1, "not understood")]
    [InlineData("1. März 2024 00:00|1. März 2024 00:15", 1, "not understood")]
    public void Doubtful_timestamps_are_warned_of(string stamps, double hours, string cause)
    {
        using var uc = new UC(Stamped(stamps));
        Assert.Contains(cause, Assert.Single(uc.Warnings).Cause);
        Assert.Equal(hours, uc.Hours.Value);
    }

    [Fact]
    public void The_case_s_own_slot_length_wins_with_a_warning()
    {
        using var uc = new UC(Stamped(QuarterHours, Json(Minimal, Costs, """ "Config": {"t": 1}""")));
        AssertOne(uc.Warnings, "profile", null, null, "0.25 h apart, but the slot length is given as 1 h");
        Near(4000, uc.Optimum().Objective);
    }

    [Fact]
    public void The_interval_of_the_command_line_wins_with_a_warning()
    {
        Stamped(QuarterHours).Save(_folder.PathOf("case.json"));
        Outcome outcome = ToolProcess.Run("solve", _folder.PathOf("case.json"), "--interval", "0.5");
        Assert.Contains("2,000.00 $", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("0.25 h apart, but the slot length is given as 0.5 h", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_second_profile_brings_its_own_slot_length() =>
        Assert.Equal("2", Stamped("00:00|02:00", Stamped(QuarterHours)).Layout["Config"].Show("t"));

    [Theory]
    [InlineData("timestamp,load\n2024-03-01 00:00,0.5\n2024-03-01 01:00,1.2", "1")]
    [InlineData("Load, by hour\nHour;Load factor\n1;0,5\n2;1,2", "_")]
    [InlineData("Time (UTC)\tDemand [%]\n00:00\t50\n00:30\t120", "0.5")]
    [InlineData("Date,Time,Factor\n2024-03-01,23:45,0.5\n2024-03-02,00:00,1.2", "0.25")]
    [InlineData("Year,Month,Day,Hour,sd\n2024,3,1,24,0.5\n2024,3,2,1,1.2", "1")]
    [InlineData("slot,time,sd\nA,00:00,0.5\nB,00:30,1.2", "0.5")]
    [InlineData(",load\n2024-03-01 00:00:00,0.5\n2024-03-01 02:00:00,1.2", "2")]
    [InlineData("Zeit,sd\n00:00,0.5\n00:15,1.2", "0.25")]
    public void Other_headings_are_understood(string csv, string hours)
    {
        Case loaded = Apply(Json(Minimal), csv);
        Assert.Empty(loaded.Layout.Problems);
        Assert.Equal("0.5 | 1.2", loaded.Layout["UCSlotLoad"].Show("sd"));
        Assert.Equal(loaded.Layout["UCSlotLoad"].Show("slot"), loaded.Layout["UCSlot"].Show("idx"));
        Assert.Equal(hours, loaded.Layout["Config"].Show("t"));
    }

    [Theory]
    [InlineData("slot,N,S,Remarks\nT1,0.5,2,night\nT2,1,1,3", "Remarks")]
    [InlineData("hour,N,S,Notes\n1,0.5,2,7\n2,1,1", "Notes")]
    [InlineData("slot,Weather,N,S\nT1,fair,0.5,2\nT2,,1,1", "Weather")]
    public void A_column_of_notes_is_passed_over_with_a_warning(string csv, string column)
    {
        Case loaded = Apply(Json(TwoAreas), csv);
        AssertOne(loaded.Warnings, "profile", 1, column, "not read");
        Assert.Equal("N 0.5 | S 2 | N 1 | S 1", loaded.Layout["UCSlotLoad"].Show("area sd"));
    }

    [Theory]
    [InlineData("time,Last\nA,0.5", 1, "Last", "taken for the load factors")]
    [InlineData("time,load\n1,0.5\n2,1200", 3, "load", "If it is in MW")]
    [InlineData("Date,Period,sd\n2024-03-01,48,1\n2024-03-02,1,1", 1, "Period", "no slot length")]
    [InlineData("slot,date,sd\nA,2024-03-01,1\nB,2024-03-01,1\nC,2024-03-02,1", 1, "slot", "no slot length")]
    public void A_doubtful_column_is_warned_of(string csv, int row, string column, string cause) =>
        AssertOne(Apply(Json(Minimal), csv).Warnings, "profile", row, column, cause);

    [Theory]
    [InlineData("time,Load (MW)\nA,2", 1, "Load (MW)", "holds power")]
    [InlineData("time,load\nA,n/a", 2, "load", "'n/a' is not a finite number")]
    [InlineData("time,load_kw\nA,2", 1, "load_kw", "holds power")]
    [InlineData("time,load\n02:00,1\n02:00,1", 3, "time", "offset from UTC")]
    public void Power_text_and_repeated_times_are_refused(string csv, int row, string column, string cause) =>
        AssertOne(Refusal(() => Apply(Json(Minimal), csv)), "profile", row, column, cause);

    [Fact]
    public void A_profile_of_too_many_rows_is_refused_before_it_is_in_memory()
    {
        string path = _folder.PathOf("long.csv");
        File.WriteAllLines(path, Enumerable.Repeat("T1,0.5", CaseLimits.ProfileRows + 1).Prepend("slot,sd"));
        Case original = Json(Minimal);
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssertOne(Refusal(() => original.WithProfile(path)), null, null, null, "limit of 1 million rows");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, CaseLimits.Megabyte);
    }

    private Case Stamped(string stamps, Case? original = null) =>
        Apply(
            original ?? Json(Minimal, Costs),
            "timestamp;sd\n" + string.Concat(stamps.Split('|').Select(stamp => $"{stamp};0.5\n"))
        );

    private Case Apply(Case original, string csv) => original.WithProfile(_folder.Write("day.csv", csv));
}
