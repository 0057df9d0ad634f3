namespace UcTyped.Cases;

/// <summary>A table that has been found in a file, with its headings and cells still as they were written.</summary>
/// <param name="shape">What was looked for.</param>
/// <param name="origin">Where the header stands.</param>
/// <param name="findings">Those of the table's file.</param>
internal sealed class WrittenTable(TableShape shape, RowOrigin origin, FileFindings findings)
{
    private DecimalMarks? _marks;

    public TableShape Shape => shape;

    public RowOrigin HeaderOrigin => origin;

    public FileFindings Findings => findings;

    /// <summary>What separates the values in a text file; null for a sheet.</summary>
    public char? Delimiter { get; init; }

    /// <summary>Empty for a column that has values but no heading.</summary>
    public string[] Header { get; init; } = [];

    /// <summary>Each column's 0-based place in the file.</summary>
    public int[] Places { get; init; } = [];

    /// <summary>The rows below the header, each with a cell for every column.</summary>
    public List<WrittenRow> Rows { get; init; } = [];

    public IEnumerable<int> Columns => Enumerable.Range(0, Header.Length);

    /// <summary>The decimal marks that the table's numbers show beyond doubt.</summary>
    public DecimalMarks Marks => _marks ??= CsvNumbers.MarksIn(this);

    public RowOrigin OriginOf(int row) => origin with { Row = Rows[row].Number };

    public string Text(int row, int column) => Rows[row].Cells[column].ToString().Trim();

    /// <summary>The texts of a column's cells that are not blank.</summary>
    public IEnumerable<string> ValuesOf(int column) =>
        Enumerable.Range(0, Rows.Count).Select(row => Text(row, column)).Where(text => text.Length > 0);

    /// <summary>The rows with their numbers read.</summary>
    /// <param name="kinds">What each column holds.</param>
    /// <param name="neighbours">The folder's tables, which may show a decimal mark where this one does not.</param>
    public Cell[][] Values(ColumnKind[] kinds, IEnumerable<WrittenTable> neighbours) =>
        Delimiter is null ? [.. Rows.Select(row => row.Cells)] : new CsvNumbers(this, neighbours).Read(kinds);

    public ColumnKind[] Kinds() => Array.ConvertAll(Header, heading => shape.KindOf(heading));

    /// <param name="neighbours">The folder's tables.</param>
    /// <param name="respell">Gives a heading its usual spelling.</param>
    public Table ToTable(IEnumerable<WrittenTable> neighbours, Func<string, string>? respell = null)
    {
        string[] names =
        [
            .. Columns.Select(i =>
                Header[i].Length == 0 ? Cases.Header.Unnamed(Places[i]) : respell?.Invoke(Header[i]) ?? Header[i]
            ),
        ];
        return new Table(
            shape.Name,
            Cases.Header.Names(shape.Name, names, findings),
            Values(Kinds(), neighbours),
            [.. Enumerable.Range(0, Rows.Count).Select(OriginOf)]
        );
    }
}
