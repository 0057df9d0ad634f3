using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public sealed class SavingTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("case.json")]
    [InlineData("case.XLSX")]
    public void Awkward_values_read_back_equal(string name)
    {
        Cell[] values =
        [
            0.1 + 0.2,
            1e-300,
            double.MaxValue,
            -1.0 / 3,
            1234567890123456,
            1e17,
            double.PositiveInfinity,
            double.NegativeInfinity,
            "007",
            "1.50",
            "TRUE",
            "NaN",
            "Inf",
            "=1+1",
            "#N/A",
            " padded ",
            "two\r\nlines\t",
            "bell\a",
            "_x0041_",
            "<&\"'>",
            "Zürich 電 🔋",
            "idx",
        ];
        Case original = Json(Minimal)
            .WithTable(
                new Table(
                    "My notes",
                    ["never set", "value", "VALUE"],
                    values.Select(value => new[] { default, value, 1 })
                )
            )
            .WithTable(new Table("No rows", ["a", "b"], []))
            .WithTable(new Table("Nothing", [], []));
        Assert.Equal(original.Tables.Show(), SaveAndLoad(original, name).Tables.Show());
    }

    [Theory]
    [InlineData("case.json")]
    [InlineData("case.xlsx")]
    public void Other_formats_keep_their_meaning(string name)
    {
        Case profiled = Load(Matpower).WithProfile(_folder.Write("day.csv", "slot,sd\n23,0.5\n0,1"));
        Case network = SaveAndLoad(profiled, name);
        Assert.Equal(50, network.BaseMva);
        Assert.Equal(profiled.Layout.Show(), network.Layout.Show());
        Assert.Equal(Load(Pglib).Layout.Show(), SaveAndLoad(Load(Pglib), name).Layout.Show());
    }

    [Fact]
    public void A_failed_save_leaves_the_old_file()
    {
        string path = _folder.Write("case.xlsx", "old");
        Case unfit = Json(Minimal, """ "in/out": [{"a": 1}]""");
        AssertOne(
            Assert.Throws<CaseException>(() => unfit.Save(path)).Problems,
            "in/out",
            null,
            null,
            "save the case as .json"
        );
        Assert.Throws<ArgumentException>(() => unfit.Save(_folder.PathOf("case.m")));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Fact]
    public void WithTable_replaces_in_a_copy()
    {
        Case original = Json(Minimal);
        Case changed = original.WithTable(
            new Table(
                "pq",
                ["idx", "bus", "p0"],
                [
                    ["D", 1, 3],
                ]
            )
        );
        Assert.Equal(["1", "3"], [original.Layout["StaticLoad"].Show("p0"), changed.Layout["StaticLoad"].Show("p0")]);
    }

    private Case SaveAndLoad(Case original, string name)
    {
        original.Save(_folder.PathOf(name));
        return Case.Load(_folder.PathOf(name));
    }
}
