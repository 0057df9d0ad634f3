using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public class MatpowerReadingTests
{
    [Fact]
    public void Values_are_converted_to_the_case_s_own_base()
    {
        Case loaded = Load(Matpower);
        TableSet tables = loaded.Layout;
        Assert.Empty(tables.Problems);
        Assert.Equal(50, loaded.BaseMva);
        Assert.Equal("1 | 2", tables["Area"].Show("idx"));
        Assert.Equal("10 2 1 230 | 20 1 1 230 | 30 1 0 _", tables["Bus"].Show("idx area u Vn"));
        Assert.Equal("20 1.5 | 30 0.2", tables["StaticLoad"].Show("bus p0"));
        Assert.Equal("20 0.1 _", tables["Shunt"].Show("bus g Sn"));
        Assert.Equal(
            "G1 0 1 1 0.5 0.2 2 | G2 1 1 1 1 0 Infinity | G3 0 0 0 0 0 0.8",
            tables["StaticGen"].Show("idx slack u available p0 pmin pmax")
        );
        Assert.Equal("0.8 | 0", loaded.Tables["PV"].Show("R30"));
        Assert.Equal("L1 1 0.1 1.2 0.95 _ | L2 0 0.2 0 0 _", tables["Line"].Show("idx u x rate_a tap Sn"));
        Assert.Equal<Cell>(
            [Math.PI / 2, -Math.PI / 4, 2 * Math.PI],
            [tables["Line"][0, "phi"], tables["Line"][0, "amin"], tables["Line"][0, "amax"]]
        );
        Assert.Equal(
            "G1 1250 500 7 100 20 | G2 0 0 0 0 0 | G3 0 1500 4 0 0",
            tables["GCost"].Show("gen c2 c1 c0 csu csd")
        );
        Assert.Equal("G2 0 0 | G2 2 3000", tables["PiecewiseCost"].Show("gen p cost"));
    }

    [Fact]
    public void Rows_point_at_their_lines() =>
        Assert.Equal(new RowOrigin(null, "mpc.gen", 11), Load(Matpower).Layout["StaticGen"].OriginOf(1));

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData(";\n", "\n")]
    [InlineData(";\n", "; % it's a comment; with ] and [\n")]
    [InlineData(" 0 ", ", 0, ")]
    [InlineData(" 100 ", " 100... more\n ")]
    [InlineData("0.9;", "0.9 7 7;")]
    [InlineData("0.9;\n", "0.9; ")]
    [InlineData("mpc", "s")]
    [InlineData("function mpc = three\n", "")]
    [InlineData("function mpc = three", "function [mpc] = three()\ndefine_constants;")]
    [InlineData("= 50;", "= 5d1;")]
    [InlineData("mpc.gen = [", "%{\nmpc.bus = [];\n  %{\n  %}\nwords\n%}\nmpc.gen = [ %{")]
    [InlineData("99 99;\n];", "99 99]\nend")]
    [InlineData("99 99;\n];", "99 99];\nreturn;\nmpc.gen = [];")]
    [InlineData("99 99;", "99 99;\n2 0 0 1 5 0 0 0\n2 0 0 1 5 0 0 0\n2 0 0 1 5 0 0 0")]
    [InlineData("2 0 0 2 30 4 99 99", "2 0 0 4 0 0 30 4")]
    public void Other_ways_to_write_a_file_give_the_same_tables(string plain, string other)
    {
        Assert.Contains(plain, Matpower);
        Assert.Equal(Load(Matpower).Tables.Show(), Load(Matpower.Replace(plain, other)).Tables.Show());
    }

    [Fact]
    public void Names_are_kept() =>
        Assert.Equal(
            "St. John's; 50% | B } | C",
            Load(Matpower + "\nmpc.bus_name = {\n'St. John''s; 50%';\n\"B }\"\n'C'};").Tables["Bus"].Show("name")
        );

    [Fact]
    public void What_is_not_modelled_is_kept_and_warned_of()
    {
        Case loaded = Load(Matpower + "\nmpc.storage = [10 20 1];\nmpc.areas = [1 10];");
        AssertOne(loaded.Warnings, "mpc.storage", 23, null, "storage units are not modelled");
        Assert.Equal("10 20", loaded.Tables["mpc_storage"].Show("c1 c2"));
    }

    [Fact]
    public void A_case_without_costs_is_warned_of() =>
        AssertOne(
            Load(Matpower[..Matpower.IndexOf("mpc.gencost", StringComparison.Ordinal)]).Warnings,
            null,
            null,
            null,
            "no mpc.gencost"
        );

    [Theory]
    [InlineData("99 99;\n];", "99 99;\n];\nmpc = scale_load(2, mpc);", null, 23, null, "line 23")]
    [InlineData("0.9;\n];", "0.9;\n] * k;", null, 4, null, "would have to be run")]
    [InlineData("= 50;", "= 50 3;", null, 3, null, "would have to be run")]
    [InlineData("0.95", "1/tap(2, 1)", "mpc.branch", 15, null, "'1/tap(2, 1)'")]
    [InlineData("99 99;\n];", "99", "mpc.gencost", 18, null, "truncated")]
    [InlineData("0.9;\n];", "0.9;\n", "mpc.bus", 4, null, "missing before 'mpc.gen'")]
    [InlineData("mpc.gen = [", "%{\nmpc.gen = [", null, 9, null, "never closed")]
    [InlineData("20 3 75 0", "20 3 75", "mpc.bus", 6, null, "12 values, but the others have 13")]
    [InlineData("20 3 75", "20 3 NaN", "mpc.bus", 6, "PD", "NaN")]
    [InlineData("20 3 75", "20 5 75", "mpc.bus", 6, "BUS_TYPE", "not 5")]
    [InlineData("2 0 0 2 30 4 99 99", "2 0 0 4 1 0 30 4", "mpc.gencost", 21, "COST", "degree 3")]
    [InlineData("1 0 0 2 0", "1 0 0 3 0", "mpc.gencost", 20, "NCOST", "needs 10")]
    [InlineData("  2 0 0 2 30 4 99 99;\n", "", "mpc.gencost", 18, null, "2 rows for 3 generators")]
    [InlineData("= 50", "= 0", "mpc.baseMVA", 3, null, "positive")]
    [InlineData("'2'", "'1'", "mpc.version", 2, null, "version 2")]
    [InlineData("function mpc", "function [baseMVA, bus]", null, 1, null, "version 1")]
    [InlineData("mpc.branch", "mpc.lines", null, null, null, "no mpc.branch")]
    public void What_cannot_be_read_is_refused_with_its_line(
        string sound,
        string wrong,
        string? table,
        int? row,
        string? column,
        string cause
    ) => AssertOne(Refusal(() => Load(Matpower.Replace(sound, wrong))), table, row, column, cause);
}
