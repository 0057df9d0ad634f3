namespace UcTyped.Binding;

/// <summary>Notices a column that nothing reads and that is one letter from a column that was looked for in vain.</summary>
internal static class ColumnSpelling
{
    // Shorter names, such as x and r or p0 and q0, differ by one letter on purpose.
    private const int ShortestSuspect = 3;

    public static IEnumerable<Problem> Warnings(TableSet tables, Dictionary<Table, HashSet<string>> wantedColumns) =>
        wantedColumns.SelectMany(pair => Warnings(tables, pair.Key, pair.Value)).Distinct();

    private static IEnumerable<Problem> Warnings(TableSet tables, Table table, HashSet<string> wanted)
    {
        foreach (string column in table.Columns.Where(column => !wanted.Contains(column) && !tables.UnreadColumns.Contains(column)))
        {
            int index = table.IndexOf(column);
            foreach (string name in wanted.Where(name => Math.Max(name.Length, column.Length) >= ShortestSuspect && Spelling.Distance(name, column) == 1))
            {
                int meant = table.IndexOf(name);
                int row = Enumerable.Range(0, table.RowCount).FirstOrDefault(row => !table[row, index].IsBlank && table[row, meant].IsBlank, -1);
                if (row >= 0)
                    yield return Problem.At(tables.Source, table.OriginOf(row), column, $"this column is ignored; did you mean '{name}'?") with { IsWarning = true, Row = null };
            }
        }
    }
}
