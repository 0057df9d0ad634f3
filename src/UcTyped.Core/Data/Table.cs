namespace UcTyped;

/// <summary>An immutable named table. Column names match in any letter case, an exact match first.</summary>
public sealed class Table
{
    private readonly string[] _columns;
    private readonly Cell[][] _rows;
    private readonly RowOrigin[]? _origins;

    /// <summary>Copies the rows into a new table. A short row is blank in the remaining columns.</summary>
    public Table(string name, IEnumerable<string> columns, IEnumerable<IEnumerable<Cell>> rows)
        : this(name, [.. columns], [.. rows.Select(row => row.ToArray())], origins: null)
    {
        int tooLong = Array.FindIndex(_rows, row => row.Length > _columns.Length);
        if (tooLong >= 0)
        {
            throw new ArgumentException(
                $"Row {tooLong + 1} of {name} has more cells than the table has columns.",
                nameof(rows)
            );
        }
    }

    /// <summary>Takes ownership of the arrays.</summary>
    internal Table(string name, string[] columns, Cell[][] rows, RowOrigin[]? origins)
    {
        Name = name;
        _columns = columns;
        _rows = rows;
        _origins = origins;
    }

    /// <summary>The table's name.</summary>
    public string Name { get; }

    /// <summary>The column names, in order.</summary>
    public IReadOnlyList<string> Columns => _columns.AsReadOnly();

    /// <summary>The number of rows.</summary>
    public int RowCount => _rows.Length;

    /// <summary>
    /// A cell by 0-based position. Column -1, which <see cref="IndexOf"/> gives for an absent column, is blank.
    /// </summary>
    public Cell this[int row, int column] => (uint)column < (uint)_rows[row].Length ? _rows[row][column] : default;

    /// <summary>A cell by 0-based row and column name; blank when there is no such column.</summary>
    public Cell this[int row, string column] => this[row, IndexOf(column)];

    /// <summary>The position of a column, or -1.</summary>
    public int IndexOf(string column)
    {
        int index = Array.IndexOf(_columns, column);
        for (int i = 0; index < 0 && i < _columns.Length; i++)
        {
            if (string.Equals(_columns[i], column, StringComparison.OrdinalIgnoreCase))
                index = i;
        }
        return index;
    }

    internal RowOrigin OriginOf(int row) => _origins?[row] ?? new RowOrigin(null, Name, row + 1);
}
