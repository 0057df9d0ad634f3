namespace UcTyped.Cases;

/// <summary>Tells a row of totals from an element or a slot.</summary>
internal static class SummaryRows
{
    // A spreadsheet adds up the exact values, but saves them and their total rounded.
    private const double RelativeTolerance = 0.01;

    private static readonly string[] Totals = ["total", "totals", "grandtotal", "sum", "summe", "gesamt", "totaal"];
    private static readonly string[] Means = ["average", "avg", "mean"];

    public static bool IsLabel(string text) => IsTotal(text) || Means.Contains(Headings.Key(text));

    public static void WarnOfLeavingOut(RowOrigin origin, string label, FileFindings findings) =>
        findings.Warn(origin, null, $"{FileFindings.Quote(label)} is a summary of the other rows, so it is left out");

    /// <summary>
    /// The tables without a last row that is called a total and adds up the rows above. It is an element after all if
    /// another row anywhere has that name.
    /// </summary>
    public static List<Table> LeaveOut(List<Table> tables, FileFindings findings)
    {
        string?[] labels = [.. tables.Select(LabelOfTotal)];
        HashSet<string> unclaimed = [.. labels.OfType<string>()];
        if (unclaimed.Count == 0)
            return tables;
        foreach ((Table table, string? label) in tables.Zip(labels))
        {
            IEnumerable<Cell> cells = table
                .Rows()
                .SkipLast(label is null ? 0 : 1)
                .SelectMany(row => table.CopyRow(row, table.Columns.Count));
            unclaimed.ExceptWith(cells.Where(cell => !cell.IsNumber).Select(cell => cell.Id));
        }
        return [.. tables.Zip(labels, Trimmed)];

        Table Trimmed(Table table, string? label)
        {
            if (label is null || !unclaimed.Contains(label))
                return table;
            WarnOfLeavingOut(table.OriginOf(table.RowCount - 1), label, findings);
            return table.Pick(table.Rows().SkipLast(1));
        }
    }

    private static bool IsTotal(string text) => Totals.Contains(Headings.Key(text));

    private static string? LabelOfTotal(Table table)
    {
        if (table.RowCount < 2)
            return null;
        Cell[] last = table.CopyRow(table.RowCount - 1, table.Columns.Count);
        if (last.Where(cell => !cell.IsBlank && !cell.TryGetNumber(out _)).ToArray() is not [Cell label])
            return null;
        int[] sums = [.. Enumerable.Range(0, last.Length).Where(i => last[i].TryGetNumber(out _))];
        bool addsUp = IsTotal(label.Id) && sums.Any(i => last[i].NumberOr(0) != 0) && sums.All(AddsUp);
        return addsUp ? label.Id : null;

        bool AddsUp(int column)
        {
            double sum = table.Rows().SkipLast(1).Sum(row => table[row, column].NumberOr(0));
            return Math.Abs(last[column].NumberOr(0) - sum) <= RelativeTolerance * Math.Abs(sum);
        }
    }
}
