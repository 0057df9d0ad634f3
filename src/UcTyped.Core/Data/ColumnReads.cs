namespace UcTyped.Binding;

/// <summary>The columns that a routine has looked for, whether or not the tables have them.</summary>
internal sealed class ColumnReads
{
    private readonly Dictionary<Table, HashSet<string>> _byTable = [];
    private readonly Dictionary<Table, string[]> _origins = [];

    public IEnumerable<Table> Tables => _byTable.Keys;

    public void Add(Table table, string column)
    {
        if (!_byTable.TryGetValue(table, out HashSet<string>? columns))
            _byTable[table] = columns = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        columns.Add(column);
    }

    /// <summary>The columns that were looked for in this very table.</summary>
    public IReadOnlyCollection<string> WantedIn(Table table) => _byTable.GetValueOrDefault(table) ?? [];

    /// <summary>Whether anything is read of the table's rows, in it or in a table that gathers them.</summary>
    public bool IsRead(Table table) => _byTable.Keys.Any(other => ShareRows(table, other));

    /// <summary>Whether a column is read, in this table or in one that has rows from the same place.</summary>
    public bool IsRead(Table table, string column) =>
        _byTable.Any(other => other.Value.Contains(column) && ShareRows(table, other.Key));

    /// <summary>The tables, as the file names them, from whose rows a column is read.</summary>
    public IReadOnlySet<string> OriginsRead(string column) =>
        _byTable
            .Where(read => read.Value.Contains(column) && read.Key.IndexOf(column) >= 0)
            .SelectMany(read => OriginsOf(read.Key))
            .ToHashSet();

    private bool ShareRows(Table first, Table second) =>
        first == second || OriginsOf(first).Intersect(OriginsOf(second)).Any();

    private string[] OriginsOf(Table table)
    {
        if (_origins.TryGetValue(table, out string[]? known))
            return known;
        IEnumerable<string> names = Enumerable.Range(0, table.RowCount).Select(row => table.OriginOf(row).Table);
        return _origins[table] = [.. names.Distinct()];
    }
}
