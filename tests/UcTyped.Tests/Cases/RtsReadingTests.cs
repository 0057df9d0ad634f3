using static UcTyped.Tests.Cases.CaseFolder;

namespace UcTyped.Tests.Cases;

/// <summary>A small folder in RTS-GMLC's form.</summary>
public sealed class RtsReadingTests : IDisposable
{
    // From running Egret on these files.
    private const double Cost = 5_003_580;

    private const string Pointers = "timeseries_pointers.csv";
    private const string LoadPointer = "DAY_AHEAD,Area,1,MW Load,load.csv";

    private readonly CaseFolder _folder = new(
        (
            "simulation_objects.csv",
            "Simulation_Parameters,Description,DAY_AHEAD,REAL_TIME / Period_Resolution,,3600,3600"
        ),
        ("bus.csv", "Bus ID,Bus Name,MW Load,Area / 1,a,0,1 / 2,b,1,1"),
        ("branch.csv", "UID,From Bus,To Bus,X,Cont Rating,STE Rating,Tr Ratio / L,1,2,0.1,99,99,0"),
        (
            "gen.csv",
            "GEN UID,Bus ID,Unit Type,Fuel,PMax MW,PMin MW,Min Down Time Hr,Min Up Time Hr,Ramp Rate MW/Min,"
                + "Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,"
                + "Start Heat Hot MBTU,Non Fuel Start Cost $,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,HR_avg_0,HR_incr_1"
                + " / G,1,CT,Gas,100,10,1,1,5,,,1,,,30,0,1,0.1,1,10000,10000 / W,2,WIND,Wind,5,0"
        ),
        ("initial_status.csv", "G,unused / -5,0 / 0,0"),
        (Pointers, $"Simulation,Category,Object,Parameter,Data File / {LoadPointer}"),
        ("load.csv", Day("1", "20"))
    );

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("gen.csv", "Wind,5,0", "Wind,5,0")]
    [InlineData("gen.csv", "Wind,5,0", "Wind,5,0,NA,nan,,#N/A")]
    [InlineData("gen.csv", "Output_pct_0,Output_pct_1", "Output pct 0,OUTPUT-PCT-1")]
    [InlineData(
        "gen.csv",
        "GEN UID,Bus ID,Unit Type,Fuel,PMax MW",
        "Units of 2020 / gen_uid,BusID,unit type,Fuel,PMax (MW)"
    )]
    [InlineData("gen.csv", "10000,10000", "\"10,000\",\"10,000.0\"")]
    [InlineData("branch.csv", "99,99,0", "99")]
    [InlineData("initial_status.csv", "-5,0 / 0,0", "-5 / ,0")]
    [InlineData("load.csv", "Year,Month", "Forecast / YEAR,MONTH")]
    [InlineData(Pointers, LoadPointer, LoadPointer + " / REAL_TIME,Area,1,MW Load,absent.csv")]
    public void Short_rows_blanks_and_other_spellings_give_egrets_cost(string file, string before, string after)
    {
        _folder.Change(file, before, after);
        AssertSolves(Load(), Cost);
    }

    [Fact]
    public void A_series_stands_in_for_a_blank_requirement()
    {
        _folder.Put("reserves.csv", "Reserve Product,Requirement (MW) / Spin_Up_R1");
        _folder.Put("spin.csv.txt", Day("Spin_Up_R1", "0"));
        _folder.Change(Pointers, LoadPointer, $"{LoadPointer} / DAY_AHEAD,Reserve,Spin_Up_R1,Requirement,spin.csv");
        AssertSolves(Load(), Cost);
    }

    [Theory]
    [InlineData(
        "DAY_AHEAD,Generator,w,PMax MW",
        "row 3, column Object: the pointer is not followed, as in Egret, since there is no unit 'w'; did you mean 'W'?"
    )]
    [InlineData("DAY_AHEAD,Generator,W,PMax", "column Parameter")]
    [InlineData("DAY_AHEAD,Gen,W,PMax MW", "column Category")]
    [InlineData("DAYAHEAD,Generator,W,PMax MW", "did you mean 'DAY_AHEAD'?")]
    [InlineData("DAY_AHEAD,Area,2,MW Load", "there is no area '2'")]
    [InlineData("DAY_AHEAD,Reserve,Spin_Up_R2,Requirement", "there is no reserve 'Spin_Up_R2'")]
    public void A_pointer_that_leads_nowhere_is_named(string pointer, string warning)
    {
        _folder.Put("wind.csv", Day("W", "0"));
        _folder.Change(Pointers, LoadPointer, $"{LoadPointer} / {pointer},wind.csv");
        AssertSolves(Load(), Cost, warning);
    }

    [Theory]
    [InlineData("wind.csv", "Year", "wind.csv: the file is not read")]
    [InlineData("series/wind.csv", "Year", "('wind.csv')")]
    [InlineData("dc_branch.csv", "", "the file is empty")]
    [InlineData("reserves.csv", "Reserve Product,Requirement (MW) / Spin_Up_R7,5", "there is no reserve 'Spin_Up_R7'")]
    public void A_file_that_gives_nothing_is_named(string file, string text, string warning)
    {
        _folder.Put(file, text);
        AssertSolves(Load(), Cost, warning);
    }

    [Fact]
    public void A_series_that_no_pointer_names_is_named()
    {
        _folder.Put("load.csv", Day("1,W", "20,0"));
        AssertSolves(Load(), Cost, "column W: no day-ahead pointer");
    }

    [Theory]
    [InlineData("branch.csv", "99,99,0", "99,99,0 / Total,1,2,0.1,99,99,0", "'Total' is a summary")]
    [InlineData("gen.csv", "1,0.1,1,10000", "1,,1,10000", "the unit's output costs nothing")]
    [InlineData("gen.csv", "Non Fuel Start Cost $", "Start Cost", "there is no column 'Non Fuel Start Cost $'")]
    [InlineData("branch.csv", "Cont Rating", "Rating", "there is no column 'Cont Rating'")]
    [InlineData("simulation_objects.csv", "3600,3600", "7200,3600", "later ones are not read")]
    public void Data_that_has_no_effect_is_named(string file, string before, string after, string warning)
    {
        _folder.Change(file, before, after);
        AssertWarnings(Load().Warnings, warning);
    }

    [Theory]
    [InlineData(
        "gen.csv",
        "Output_pct_0",
        "Output_pc_0",
        "there is no column 'Output_pct_0'; did you mean 'Output_pc_0'?"
    )]
    [InlineData("gen.csv", "30,0,1,0.1,1,10000,10000", "30", "row 2, column Fuel Price $/MMBTU: a number is required")]
    [InlineData("load.csv", "Period,1", "Period,North", "load.csv: there is no column '1'")]
    public void A_value_that_is_needed_is_missed_by_name(string file, string before, string after, string error)
    {
        _folder.Change(file, before, after);
        AssertRefused(Load, error);
    }

    [SkippableTheory]
    [InlineData("rts-gmlc/RTS_Data", 1)]
    [InlineData("prescient/5bus", 0)]
    [InlineData("prescient/24bus", 0)]
    public void Published_folders_are_warned_only_of_their_storage(string folder, int warnings)
    {
        Case data = Case.LoadRtsGmlc(TestPaths.Reference(folder), new DateOnly(2020, 7, 10));
        AssertWarnings(data.Warnings, [.. Enumerable.Repeat("storage and concentrating solar", warnings)]);
    }

    private static string Day(string names, string values) =>
        string.Join(
            " / ",
            Enumerable
                .Range(1, 24)
                .Select(period => $"2020,1,1,{period},{values}")
                .Prepend($"Year,Month,Day,Period,{names}")
        );

    private Case Load() => Case.LoadRtsGmlc(_folder.Root, new DateOnly(2020, 1, 1));
}
