namespace UcTyped.Cases;

/// <summary>New tables from old, with every row keeping its origin.</summary>
internal static class TableOperations
{
    public static IEnumerable<int> Rows(this Table table) => Enumerable.Range(0, table.RowCount);

    public static bool IsNamed(this Table table, string name) =>
        table.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static double NumberOr(this Cell cell, double other) =>
        cell.TryGetNumber(out double number) ? number : other;

    public static Cell[] Column(this Table table, string column)
    {
        int index = table.IndexOf(column);
        var cells = new Cell[table.RowCount];
        for (int row = 0; row < cells.Length; row++)
            cells[row] = table[row, index];
        return cells;
    }

    public static bool HasValues(this Table table, string column) =>
        Array.Exists(table.Column(column), cell => !cell.IsBlank);

    /// <summary>The ids in a column, each once, in order of appearance.</summary>
    public static string[] Ids(this Table table, string column) =>
        [.. table.Column(column).Where(cell => !cell.IsBlank).Select(cell => cell.Id).Distinct()];

    /// <summary>The given rows, in the given order.</summary>
    public static Table Pick(this Table table, IEnumerable<int> rows, string? name = null)
    {
        int[] picked = [.. rows];
        string[] columns = [.. table.Columns];
        return new Table(
            name ?? table.Name,
            columns,
            Array.ConvertAll(picked, row => table.CopyRow(row, columns.Length)),
            Array.ConvertAll(picked, table.OriginOf)
        );
    }

    /// <summary>The table with a column replaced, or added at the end.</summary>
    public static Table WithColumn(this Table table, string column, Func<int, Cell> value)
    {
        int index = table.IndexOf(column);
        string[] columns = index < 0 ? [.. table.Columns, column] : [.. table.Columns];
        var rows = new Cell[table.RowCount][];
        var origins = new RowOrigin[table.RowCount];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = table.CopyRow(row, columns.Length);
            rows[row][index < 0 ? columns.Length - 1 : index] = value(row);
            origins[row] = table.OriginOf(row);
        }
        return new Table(table.Name, columns, rows, origins);
    }

    public static Table WithoutColumn(this Table table, string column)
    {
        int[] kept = [.. Enumerable.Range(0, table.Columns.Count).Where(i => i != table.IndexOf(column))];
        return new Table(
            table.Name,
            Array.ConvertAll(kept, i => table.Columns[i]),
            [.. table.Rows().Select(row => Array.ConvertAll(kept, i => table[row, i]))],
            [.. table.Rows().Select(table.OriginOf)]
        );
    }

    /// <summary>The table with a value in the blank cells of a column, which is added if it is missing.</summary>
    public static Table WithDefault(this Table table, string column, Cell value)
    {
        Cell[] cells = table.Column(column);
        return table.WithColumn(column, row => cells[row].IsBlank ? value : cells[row]);
    }

    /// <summary>The rows of several tables one after another, under the union of their columns.</summary>
    public static Table Stack(string name, IReadOnlyList<Table> parts, FileFindings findings)
    {
        List<string> columns = [];
        Dictionary<string, int> exact = [];
        Dictionary<string, int> anyCase = new(StringComparer.OrdinalIgnoreCase);
        int[][] targets = [.. parts.Select(Place)];
        findings.Reserve(name, parts.Sum(part => (long)part.RowCount), columns.Count);

        List<Cell[]> rows = [];
        List<RowOrigin> origins = [];
        foreach ((Table part, int[] target) in parts.Zip(targets))
        {
            for (int row = 0; row < part.RowCount; row++)
            {
                var cells = new Cell[columns.Count];
                for (int column = 0; column < target.Length; column++)
                    cells[target[column]] = part[row, column];
                rows.Add(cells);
                origins.Add(part.OriginOf(row));
            }
        }
        return new Table(name, [.. columns], [.. rows], [.. origins]);

        // co2 in one table and CO2 in another are one column, unless a single table has both.
        int[] Place(Table part)
        {
            HashSet<int> taken = [.. part.Columns.Where(exact.ContainsKey).Select(column => exact[column])];
            return
            [
                .. part.Columns.Select(column =>
                {
                    if (
                        exact.TryGetValue(column, out int index)
                        || (anyCase.TryGetValue(column, out index) && taken.Add(index))
                    )
                    {
                        return index;
                    }
                    exact[column] = columns.Count;
                    anyCase.TryAdd(column, columns.Count);
                    taken.Add(columns.Count);
                    columns.Add(column);
                    return columns.Count - 1;
                }),
            ];
        }
    }

    public static Cell[] CopyRow(this Table table, int row, int width)
    {
        var cells = new Cell[width];
        for (int column = 0; column < width; column++)
            cells[column] = table[row, column];
        return cells;
    }
}
