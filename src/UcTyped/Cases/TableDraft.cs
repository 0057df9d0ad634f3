namespace UcTyped.Cases;

/// <summary>A table that grows row by row. A column appears with its first value.</summary>
internal sealed class TableDraft(string name)
{
    private readonly List<string> _columns = [];
    private readonly Dictionary<string, int> _byKey = [];
    private readonly Dictionary<string, int> _bySpelling = [];
    private readonly List<Cell[]> _rows = [];
    private readonly List<RowOrigin> _origins = [];

    public string Name => name;

    public int RowCount => _rows.Count;

    public int ColumnCount => _columns.Count;

    /// <summary>A draft that starts as a copy of a table.</summary>
    public static TableDraft Of(Table table)
    {
        var draft = new TableDraft(table.Name);
        foreach (string column in table.Columns)
            draft.Column(column);
        draft._rows.AddRange(table.Rows().Select(row => table.CopyRow(row, table.Columns.Count)));
        draft._origins.AddRange(table.Rows().Select(table.OriginOf));
        return draft;
    }

    /// <summary>The position of a column, which is added if it is new.</summary>
    public int Column(string column)
    {
        if (_bySpelling.TryGetValue(column, out int index))
            return index;
        string key = Schema.ColumnKey(name, column);
        if (!_byKey.TryGetValue(key, out index))
        {
            _byKey[key] = index = _columns.Count;
            _columns.Add(Schema.ColumnName(name, column));
        }
        return _bySpelling[column] = index;
    }

    public void Add(RowOrigin origin, params ReadOnlySpan<(string Column, Cell Value)> cells)
    {
        _rows.Add(new Cell[_columns.Count]);
        _origins.Add(origin);
        foreach ((string column, Cell value) in cells)
        {
            if (!value.IsBlank)
                Set(_rows.Count - 1, column, value);
        }
    }

    public Cell Get(int row, string column) => _rows[row].ElementAtOrDefault(Column(column));

    public void Set(int row, string column, Cell value)
    {
        int index = Column(column);
        Cell[] cells = _rows[row];
        if (index >= cells.Length)
            Array.Resize(ref cells, _columns.Count);
        cells[index] = value;
        _rows[row] = cells;
    }

    /// <summary>The table shares the draft's rows: copy it if the draft may still change.</summary>
    public Table ToTable() => new(name, [.. _columns], [.. _rows], [.. _origins]);
}
