namespace UcTyped.Tests.Routines.Oracle;

/// <summary>A row of a case's own tables, read without the binder.</summary>
internal sealed record CaseRow(Table Table, int Position)
{
    public double? this[string column] => Table[Position, column].TryGetNumber(out double value) ? value : null;

    public static CaseRow[] All(Case data, params string[] tables) =>
        [
            .. tables
                .Select(data.Tables.Find)
                .OfType<Table>()
                .SelectMany(table => Enumerable.Range(0, table.RowCount).Select(row => new CaseRow(table, row))),
        ];

    public string Id(string column = "idx") => Table[Position, column].Id;
}
