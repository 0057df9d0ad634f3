namespace UcTyped.Cases;

/// <summary>Gives a table usable names: trimmed, present and distinct.</summary>
internal static class Header
{
    /// <summary>A copy of a table made in code, as a file would give it: tidy names and no empty rows.</summary>
    public static Table Tidy(Table table, FileFindings findings)
    {
        string name = Schema.TableName(table.Name);
        if (name.Length == 0)
            findings.Error("a table has no name");
        string[] columns = Names(name, table.Columns, findings);
        List<Cell[]> rows = [];
        List<RowOrigin> origins = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            Cell[] cells = table.CopyRow(row, columns.Length);
            if (IsEmpty(cells))
                continue;
            rows.Add(cells);
            origins.Add(table.OriginOf(row));
        }
        return new Table(name, columns, [.. rows], [.. origins]);
    }

    public static bool IsEmpty(Cell[] row) => Array.TrueForAll(row, cell => cell.IsBlank);

    /// <summary>
    /// A repeated column is an error where routines read it; elsewhere it is kept under a numbered name.
    /// </summary>
    public static string[] Names(string table, IReadOnlyList<string> written, FileFindings findings)
    {
        var names = new string[written.Count];
        HashSet<string> keys = [];
        for (int i = 0; i < names.Length; i++)
        {
            string name = Schema.ColumnName(table, written[i]);
            names[i] = name = name.Length == 0 ? Unnamed(i) : name;
            if (keys.Add(Schema.ColumnKey(table, name)))
                continue;
            do names[i] += $" ({i + 1})";
            while (!keys.Add(names[i]));
            if (Schema.KnownColumn(table, name) is null)
            {
                findings.Warn(
                    $"the column appears twice; the later one is kept as {FileFindings.Quote(names[i])}",
                    table,
                    name
                );
            }
            else
            {
                findings.Error("the column appears twice", table, name);
            }
        }
        return names;
    }

    public static string Unnamed(int column) => $"unnamed {column + 1}";
}
