using System.Text;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Folders of CSV files: ours, and RTS-GMLC's.</summary>
public sealed class FolderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(",", ".", "utf-8")]
    [InlineData(";", ",", "utf-8")]
    [InlineData("\t", ".", "utf-16")]
    public void Wide_series_are_read_as_spreadsheets_save_them(string delimiter, string point, string encoding)
    {
        Write("bus.csv", "idx\n1\n");
        Write("PV.CSV", "idx|bus|pmax\r\nKöln|1|2.5\r\n||\r\n");
        Write("GCost.csv", "gen|c1\nKöln|1000");
        Write("PQ.csv", "idx|bus|p0\nD|1|1\nE|1|0.5\n");
        Write("UCSlotLoad.pq.p0.csv", "timestamp|D|E\n2020-01-01 00:00|0.5|\n2020-01-01 00:30|1.5|0.25\n");
        Write("UCSlotGen.c1.csv", "timestamp|Köln\n2020-01-01 00:30|2000\n");
        using UC study = BuiltInRoutines.Create(Case.Load(_folder.Root));

        // Half an hour of 1 p.u. at 1,000, and of 1.75 p.u. at 2,000.
        Solved.Near(2250, study.Optimum().Objective);

        void Write(string name, string text) =>
            File.WriteAllText(
                _folder.PathOf(name),
                text.Replace(".", point, StringComparison.Ordinal).Replace("|", delimiter, StringComparison.Ordinal),
                Encoding.GetEncoding(encoding)
            );
    }

    [Theory]
    [InlineData("market.json")]
    [InlineData("wind-battery.json")]
    [InlineData("pjm5bus.json")]
    public void A_saved_folder_solves_as_its_case(string name)
    {
        Case data = Case.Load(TestPaths.Case(name));
        data.SaveFolder(_folder.PathOf("case"));
        using UC original = BuiltInRoutines.Create(data);
        using UC saved = BuiltInRoutines.Create(Case.Load(_folder.PathOf("case")));

        Assert.Equal(
            original.Parameters.Select(parameter => parameter.AsSpan().ToArray()),
            saved.Parameters.Select(parameter => parameter.AsSpan().ToArray())
        );
        Assert.Throws<IOException>(() => data.SaveFolder(_folder.PathOf("case")));
    }

    [Fact]
    public void Text_stays_text()
    {
        string[] texts = ["=1+1", "a,\"b\";c", "007", "two\nlines"];
        Study
            .With("")
            .WithTable(new Table("Notes", ["text"], [.. texts.Select(text => new Cell[] { text })]))
            .SaveFolder(_folder.PathOf("case"));

        Table notes = Case.Load(_folder.PathOf("case")).Tables["Notes"];

        Assert.Contains("'=1+1", File.ReadAllText(_folder.PathOf("case/Notes.csv")), StringComparison.Ordinal);
        Assert.Equal(texts, Enumerable.Range(0, notes.RowCount).Select(row => notes[row, "text"].ToString()));
    }

    [Fact]
    public void An_error_names_the_file_and_its_line()
    {
        _folder.Write("Bus.csv", "idx\n1\n");
        _folder.Write("PV.csv", "idx,bus,pmax\nA,1,2\nB,7,2\n");

        string message = Assert.Throws<CaseException>(() => new UC(Case.Load(_folder.Root))).Message;

        Assert.Contains("PV.csv, table PV, row 3, column bus", message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_day_of_rts_gmlc_has_the_parameters_of_egrets_own_reading()
    {
        using var ours = new EgretUC(
            Case.LoadRtsGmlc(TestPaths.Reference("rts-gmlc/RTS_Data/SourceData"), new DateOnly(2020, 7, 5))
        );
        using var theirs = new EgretUC(Case.Load(TestPaths.Reference("egret/rts_gmlc_2020-07-05.json")));

        Assert.Equal(theirs.Gens.Ids, ours.Gens.Ids);
        foreach ((Parameter expected, Parameter actual) in theirs.Parameters.Zip(ours.Parameters))
        {
            Assert.Equal(Sorted(expected), Sorted(actual), (a, b) =>
                a.Equals(b) || Math.Abs(a - b) <= 1e-9 * Math.Abs(a)
            );
        }

        // Egret lists the areas in an order of its own.
        static double[] Sorted(Parameter parameter) => [.. parameter.AsSpan().ToArray().Order()];
    }

    [SkippableFact]
    public void A_day_that_the_data_lacks_is_named()
    {
        string source = TestPaths.Reference("rts-gmlc/RTS_Data");

        Assert.Contains(
            "no value for 2021-01-01",
            Assert.Throws<CaseException>(() => Case.LoadRtsGmlc(source, new DateOnly(2020, 12, 31), days: 2)).Message,
            StringComparison.Ordinal
        );
    }
}
