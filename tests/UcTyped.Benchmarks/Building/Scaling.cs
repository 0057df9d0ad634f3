namespace UcTyped.Benchmarks.Building;

/// <summary>Reading and assembly on ACTIVSg2000 and on ten copies of it side by side.</summary>
internal static class Scaling
{
    private static readonly string[] IdColumns = ["idx", "bus", "bus1", "bus2", "gen"];
    private static readonly string[] Copied = ["Bus", "PV", "Slack", "PQ", "Shunt", "Line", "GCost"];

    public static void Report()
    {
        Case original = Data.Load("matpower/case_ACTIVSg2000.m");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("uctyped-");
        try
        {
            double[] one = Times(original, 1, folder);
            double[] ten = Times(original, 10, folder);
            string[] steps = ["read JSON", "read xlsx", "bind and check", "assemble"];
            Measure.Header("step", "2,000 buses", "20,000 buses", "ratio");
            for (int i = 0; i < steps.Length; i++)
                Measure.Row(steps[i], $"{1e3 * one[i]:F1} ms", $"{1e3 * ten[i]:F1} ms", $"{ten[i] / one[i]:F1}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double[] Times(Case original, int copies, DirectoryInfo folder)
    {
        Case data = original
            .Tables.Where(table => Copied.Contains(table.Name))
            .Aggregate(original, (grown, table) => grown.WithTable(Repeat(table, copies)));
        string json = Path.Combine(folder.FullName, "case.json");
        string xlsx = Path.Combine(folder.FullName, "case.xlsx");
        data.Save(json);
        data.Save(xlsx);
        using var uc = new UC(data);
        Action[] steps =
        [
            () => _ = Case.Load(json).Warnings,
            () => _ = Case.Load(xlsx).Warnings,
            () => new UC(data).Dispose(),
            uc.Assembler.Reassemble,
        ];
        return
        [
            .. steps.Select(step =>
            {
                Measure.WarmUp(step, 1);
                return Measure.Median(3, () => Measure.Seconds(step));
            }),
        ];
    }

    private static Table Repeat(Table table, int copies) =>
        new(
            table.Name,
            table.Columns,
            from copy in Enumerable.Range(0, copies)
            from row in Enumerable.Range(0, table.RowCount)
            select table.Columns.Select(column =>
                IdColumns.Contains(column) ? $"{table[row, column].Id}_{copy}" : table[row, column]
            )
        );
}
