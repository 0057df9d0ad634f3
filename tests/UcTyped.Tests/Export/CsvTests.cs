using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using UcTyped.Tests.Reports;

namespace UcTyped.Tests.Export;

public sealed class CsvTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_combination_of_ids_has_a_row_in_any_locale()
    {
        UCResult result = TwoBus.Solve();
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" },
        };
        try
        {
            result.WriteCsv(_folder.Root);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        Dictionary<string, string>[] units = Read("gen_slot.csv");
        Assert.Equal(
            ["B T1 0", "B T2 1", "A T1 1", "A T2 1"],
            units.Select(row => $"{row["gen"]} {row["slot"]} {row["ugd"]}")
        );
        Assert.Equal([0, 0.3, 0.5, 0.6], Numbers(units, "pg"));
        Assert.Equal([0, 0, -0.05, -0.06], Numbers(Read("bus_slot.csv"), "aBus"));
        Assert.Equal([2000, 2000, 2000, 5000], Numbers(Read("duals_bus_slot.csv"), "pb"));
        Assert.Equal([TwoBus.Cost], Numbers(Read("summary.csv"), "objective"));
        Assert.Contains(Read("columns.csv"), row =>
            (row["file"], row["column"], row["unit"]) == ("bus_slot.csv", "lmp", "$/MWh")
        );
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+SUM(A1)", "'+SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@cmd", "'@cmd")]
    [InlineData("-7", "-7")]
    [InlineData("a,\"b\"\nc", "a,\"b\"\nc")]
    [InlineData("Müller", "Müller")]
    public void An_id_stays_text(string id, string field)
    {
        TwoBus.Solve(TwoBus.Builder(b: id)).WriteCsv(_folder.Root);
        Assert.Equal(field, Read("gen_slot.csv")[0]["gen"]);
    }

    [Fact]
    public void Only_a_file_beyond_ascii_has_a_byte_order_mark()
    {
        TwoBus.Solve(TwoBus.Builder(b: "Müller")).WriteCsv(_folder.Root);
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(_folder.PathOf("gen_slot.csv"))[..3]);
        Assert.Equal("bus"u8.ToArray(), File.ReadAllBytes(_folder.PathOf("bus_slot.csv"))[..3]);
    }

    [Fact]
    public void A_result_without_a_solution_leaves_no_numbers_of_an_earlier_one()
    {
        TwoBus.Solve().WriteCsv(_folder.Root);
        TwoBus.Solve(TwoBus.Infeasible()).WriteCsv(_folder.Root);
        Assert.Empty(Read("gen_slot.csv"));
        Assert.Equal(["UC", "infeasible", "", "", ""], Assert.Single(Read("summary.csv")).Values);
        Assert.Contains(Read("messages.csv"), row =>
            row["kind"] == "conflict" && row["message"].Contains("20 MW", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_subclass_s_members_get_tables_for_their_axes()
    {
        using var uc = new CappedUC(TwoBus.Builder().Build());
        uc.Solve().WriteCsv(_folder.Root);
        Assert.Equal([100], Numbers(Read("scalars.csv"), "total"));
        Assert.Equal([-30], Numbers(Read("duals_scalars.csv"), "carbonCap"));
        Assert.Equal(1.4, Numbers(Read("bus_slot_gen.csv"), "injected").Sum(), 1e-6);
    }

    private static double[] Numbers(Dictionary<string, string>[] rows, string column) =>
        [.. rows.Select(row => Math.Round(double.Parse(row[column], CultureInfo.InvariantCulture), 6) + 0.0)];

    private Dictionary<string, string>[] Read(string file)
    {
        using var parser = new TextFieldParser(_folder.PathOf(file)) { Delimiters = [","], TrimWhiteSpace = false };
        string[] header = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            Assert.Equal(header.Length, fields.Length);
            rows.Add(header.Zip(fields).ToDictionary());
        }
        return [.. rows];
    }
}
