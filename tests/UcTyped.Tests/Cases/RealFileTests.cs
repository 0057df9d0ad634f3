namespace UcTyped.Tests.Cases;

public class RealFileTests
{
    [Theory]
    [InlineData("pjm5bus.json", 5, 5)]
    [InlineData("kazarlis10.json", 1, 10)]
    [InlineData("wind-battery.json", 4, 5)]
    public void The_project_s_cases_load_without_remark(string name, int buses, int units)
    {
        TableSet tables = Case.Load(TestPaths.Case(name)).Layout;
        Assert.Empty(tables.Problems);
        Assert.Equal(
            [buses, units, 24],
            [tables["Bus"].RowCount, tables["StaticGen"].RowCount, tables["UCSlot"].RowCount]
        );
    }

    [SkippableTheory]
    [InlineData("ams-1.0")]
    [InlineData("ams-1.3")]
    [InlineData("composed")]
    [InlineData("matpower")]
    [InlineData("pglib-uc")]
    public void Every_reference_file_loads_and_reads_back_equal(string folder)
    {
        using var saved = new TempFolder();
        string[] paths = Directory.GetFiles(TestPaths.Reference(folder));
        Assert.NotEmpty(paths);
        foreach (string path in paths)
        {
            Case loaded = Case.Load(path);
            Assert.All(loaded.Layout.Problems, problem =>
                Assert.True(problem is { IsWarning: true, Column: "cesdc" or "cesdd" }, problem.ToString())
            );
            foreach (string name in new[] { "copy.json", "copy.xlsx" })
            {
                loaded.Save(saved.PathOf(name));
                Assert.Equal(loaded.Tables.Show(), Case.Load(saved.PathOf(name)).Tables.Show());
            }
        }
    }

    [SkippableFact]
    public void A_workbook_and_its_JSON_twin_agree()
    {
        TableSet workbook = Case.Load(TestPaths.Reference("ams-1.3/pjm5bus_demo.xlsx")).Layout;
        TableSet json = Case.Load(TestPaths.Reference("ams-1.3/pjm5bus_demo.json")).Layout;
        Assert.Equal(
            json["StaticGen"].Show("idx bus pmin pmax slack"),
            workbook["StaticGen"].Show("idx bus pmin pmax slack")
        );
        Assert.Equal(json["UCSlotLoad"].Show("area slot sd"), workbook["UCSlotLoad"].Show("area slot sd"));
    }
}
