using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public class WorkbookReadingTests
{
    private static Case Book(params (string Name, string Rows)[] sheets) => Load(Workbooks.Of(sheets));

    [Fact]
    public void The_header_is_found_below_a_title_and_rows_keep_the_numbers_of_the_sheet()
    {
        Table units = Book((" pv ", "Units of 2024|draft|by us\n\n| IDX |Pmax|note\n|G1|1.5\n\n|G2|2|new")).Tables[
            "PV"
        ];
        Assert.Equal(["IDX", "Pmax", "note"], units.Columns);
        Assert.Equal("G1 1.5 _ | G2 2 new", units.Show("idx pmax note"));
        Assert.Equal([4, 6], [units.OriginOf(0).Row, units.OriginOf(1).Row]);
    }

    [Fact]
    public void An_unknown_sheet_may_have_a_title_too() =>
        Assert.Equal("G1 5", Book(("Fuel", "Fuel limits\ngen|limit\nG1|5")).Tables["Fuel"].Show("gen limit"));

    [Fact]
    public void Flags_text_numbers_and_calculated_formulas_are_values()
    {
        Table units = Book(
            (
                "PV",
                """
                idx|u|pmax|pmin|p0
                G|@t="b"><v>1</v>|@><f>1+2</f><v>3</v>|@t="inlineStr"><is><t>0.5</t></is>|@t="str"><f>""</f><v></v>
                """
            )
        ).Tables["PV"];
        Assert.Equal("1 3 0.5 _", units.Show("u pmax pmin p0"));
    }

    [Fact]
    public void Dates_and_times_become_ids() =>
        Assert.Equal(
            "2024-01-01 06:00 | 13:00",
            Book(("UCSlot", "idx\n@s=\"1\"><v>45292.25</v>\n@s=\"2\"><v>0.54166666666666663</v>"))
                .Tables["UCSlot"]
                .Show("idx")
        );

    [Theory]
    [InlineData("@><f>A1*2</f>", "'=A1*2' has no saved value")]
    [InlineData("@><f>A1*2</f><v/>", "'=A1*2' has no saved value")]
    [InlineData("@t=\"e\"><f>1/0</f><v>#DIV/0!</v>", "the error '#DIV/0!'")]
    public void A_broken_cell_never_becomes_a_default(string cell, string cause)
    {
        AssertOne(Refusal(() => Book(("PV", $"idx|pmin\nG1|0\nG2|{cell}"))), "PV", 3, "pmin", cause);
        Cell unknown = Book(("PV", $"idx|co2\nG1|{cell}")).Tables["PV"][0, "co2"];
        Assert.False(unknown.IsBlank || unknown.TryGetNumber(out _));
    }

    [Fact]
    public void A_zero_that_a_script_saved_for_a_formula_is_suspicious()
    {
        (string, string)[] sheets = [("PV", "idx|pmin\nG|@><f>1+1</f><v>0</v>")];
        Case scripted = Load(Workbooks.Zip(Workbooks.Parts(sheets, """<calcPr fullCalcOnLoad="1"/>""")));
        AssertOne(scripted.Tables.Problems, "PV", 2, "pmin", "may never have been calculated");
        Assert.Empty(Book(sheets).Tables.Problems);
    }

    [Fact]
    public void A_repeated_column_is_an_error_only_where_routines_read_it()
    {
        AssertOne(Refusal(() => Book(("PV", "idx|pmax|PMAX\nG|1|2"))), "PV", null, "PMAX", "twice");
        Case loaded = Book(("PV", "idx|note|note\nG|a|b"));
        Assert.Equal(["idx", "note", "note (3)"], loaded.Tables["PV"].Columns);
        AssertOne(loaded.Tables.Problems, "PV", null, "note", "twice");
    }

    [Fact]
    public void Values_without_a_heading_are_kept_and_pointed_out()
    {
        Case loaded = Book(("PV", "|idx||pmax\n0|G|0.5|2"));
        Assert.Equal("0.5", loaded.Tables["PV"][0, "unnamed 3"].Id);
        AssertOne(loaded.Tables.Problems, "PV", 1, null, "column 3 has values but no heading");
    }

    [Fact]
    public void Two_sheets_with_one_name_are_refused() =>
        AssertOne(Refusal(() => Book(("PV", "idx\n1"), ("pv ", "idx\n2"))), "pv", null, null, "two tables");

    [Fact]
    public void A_truncated_workbook_is_refused() =>
        AssertOne(Refusal(() => Load(Workbooks.Of(("PV", "idx\n1"))[..300])), null, null, null, "truncated");

    [Fact]
    public void Another_zip_archive_is_refused() =>
        AssertOne(
            Refusal(() => Load(Workbooks.Zip(new() { ["word/document.xml"] = "<a/>" }))),
            null,
            null,
            null,
            "not an .xlsx workbook"
        );
}
