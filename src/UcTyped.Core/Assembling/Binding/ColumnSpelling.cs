namespace UcTyped.Binding;

/// <summary>Notices a column that nothing reads, one letter from a column that was looked for in vain.</summary>
internal static class ColumnSpelling
{
    // Shorter names, such as x and r or p0 and q0, differ by one letter on purpose.
    private const int ShortestSuspect = 3;

    public static IEnumerable<Problem> Warnings(TableSet tables, ColumnReads reads) =>
        reads.Tables.SelectMany(table => Warnings(tables, table, reads)).Distinct();

    private static IEnumerable<Problem> Warnings(TableSet tables, Table table, ColumnReads reads)
    {
        IReadOnlyCollection<string> wanted = reads.WantedIn(table);
        foreach (string column in table.Columns.Where(name => !wanted.Contains(name)))
        {
            if (tables.UnreadColumns.Contains(column))
                continue;
            foreach (string meant in wanted.Where(name => IsSlip(column, name) && !reads.IsRead(table, column)))
            {
                int row = FirstRowWithOnly(table, table.IndexOf(column), table.IndexOf(meant));
                if (row < 0)
                    continue;
                string cause = $"this column is ignored; did you mean '{meant}'?";
                Problem problem = Problem.At(tables.Source, table.OriginOf(row), column, cause);
                yield return problem with
                {
                    IsWarning = true,
                    Row = null,
                };
            }
        }
    }

    private static bool IsSlip(string written, string meant) =>
        Math.Max(written.Length, meant.Length) >= ShortestSuspect && Spelling.Distance(meant, written) == 1;

    private static int FirstRowWithOnly(Table table, int given, int blank) =>
        Enumerable
            .Range(0, table.RowCount)
            .FirstOrDefault(row => !table[row, given].IsBlank && table[row, blank].IsBlank, -1);
}
