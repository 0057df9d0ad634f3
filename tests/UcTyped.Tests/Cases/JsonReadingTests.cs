using System.Globalization;
using System.Text;
using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public class JsonReadingTests
{
    private const string Accented = """{"Bus": [{"idx": "Zürich €", "Vn": 0.4}]}""";

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Every_usual_encoding_gives_the_same_text(int codePage, bool withMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Accented)];
        Assert.Equal("Zürich € 0.4", Load(bytes).Tables["Bus"].Show("idx Vn"));
    }

    [Fact]
    public void Python_words_comments_and_trailing_commas_are_read()
    {
        Case loaded = Load(
            """
            { // a "comment
              "PV": [{"idx": "NaN \" Infinity", /* " */ "pmax": Infinity, "pmin": -Infinity, "p0": NaN, "u": false, "ctrl": true},],
            }
            """
        );
        Assert.Equal("NaN \" Infinity Infinity -Infinity _ 0 1", loaded.Tables["PV"].Show("idx pmax pmin p0 u ctrl"));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Letter_case_and_spaces_in_names_do_not_matter_in_any_locale(string locale)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(locale);
        try
        {
            Case loaded = Json(
                Minimal,
                """ " LINE ": [{"IDX ": 7.0, "X": "0.5", "co2": 1.5}, {}, null, {"idx": "8.0", " x": 0.25, "CO2": 2}], "UC Slot": [{"idx": "a"}]"""
            );
            Assert.Equal("7 0.5 1.5 | 8 0.25 2", loaded.Layout["Line"].Show("idx x co2"));
            Assert.Equal(4, loaded.Layout["Line"].OriginOf(1).Row);
            Assert.Equal("a", loaded.Layout["UCSlot"].Show("idx"));
            Assert.Equal(
                "1.8 | 0 | 0.2",
                Load(
                    Matpower
                        .Replace(" 25 ", " 90.0 ")
                        .Replace("20 50 ", "20 0 ")
                        .Replace("20 0 0 0 0 1 100 0", "20 10 0 0 0 1 100 0")
                )
                    .Layout["StaticGen"]
                    .Show("p0")
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Unknown_columns_that_one_row_has_in_two_letter_cases_stay_two() =>
        Assert.Equal("1 2", Json(""" "Machine": [{"D": 1, "d": 2}]""").Tables["Machine"].Show("D d"));

    [Fact]
    public void Ids_too_long_for_a_double_stay_distinct() =>
        Assert.Equal(
            "9007199254740992 | 9007199254740993",
            Json(""" "Bus": [{"idx": 9007199254740992}, {"idx": 9007199254740993}]""").Tables["Bus"].Show("idx")
        );

    [Fact]
    public void An_entry_that_is_no_table_is_left_out_with_a_warning() =>
        AssertOne(Json(Minimal, """ "version": "1.0" """).Warnings, "version", null, null, "left out");

    [Theory]
    [InlineData("""{"PV": [{"idx": 1}, {"pmax": 1, "Pmax": 2}]}""", "PV", 2, "pmax", "twice")]
    [InlineData("""{"PV": [{"idx": 1}, 5]}""", "PV", 2, null, "a row is an object")]
    [InlineData("""{"PV": {"idx": 1}}""", "PV", null, null, "list of rows")]
    [InlineData("""{"PV": [], "pv ": []}""", "pv", null, null, "two tables")]
    [InlineData("{\"PV\": [\n{\"idx\": 1}\n{\"idx\": 2}]}", null, null, null, "line 3")]
    [InlineData("{\"PV\": [\n{\"idx\": 1}, {\"id", null, null, null, "truncated")]
    [InlineData("""{"PV": [{"idx": "\ud800"}]}""", null, null, null, "string is not valid")]
    [InlineData("""{"name": "a package", "version": 2}""", null, null, null, "no tables")]
    [InlineData("[1, 2]", null, null, null, "is an object")]
    public void What_cannot_be_read_is_refused_with_its_place(
        string json,
        string? table,
        int? row,
        string? column,
        string cause
    ) => AssertOne(Refusal(() => Load(json)), table, row, column, cause);
}
