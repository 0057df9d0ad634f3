namespace UcTyped.Cases;

/// <summary>A matrix, a cell array, or a single value as one row of one cell.</summary>
/// <param name="Name">The field or variable as the file writes it, such as <c>mpc.gen</c>.</param>
/// <param name="Line">Where its statement starts.</param>
internal sealed record MatlabValue(string Name, int Line)
{
    /// <summary>NaN is a blank cell.</summary>
    public List<Cell[]> Rows { get; } = [];

    /// <summary>The line on which each row starts.</summary>
    public List<int> Lines { get; } = [];

    /// <summary>True for the result of a test, which as an index is a mask and not a list of positions.</summary>
    public bool IsLogical { get; init; }

    public Cell Scalar => Rows is [[Cell only]] ? only : default;

    public bool IsScalar => Rows is [[_]];

    public int Height => Rows.Count;

    public int Width => Rows.Count == 0 ? 0 : Rows[0].Length;

    public string Size => $"{Height} by {Width}";

    public RowOrigin OriginOf(int row) => new(null, Name, Lines[row]);

    public void Add(Cell[] row, int line)
    {
        Rows.Add(row);
        Lines.Add(line);
    }

    /// <exception cref="MatlabRefusal">The row is not as long as the first.</exception>
    public Cell[] Row(int row) =>
        Rows[row].Length == Width
            ? Rows[row]
            : throw new MatlabRefusal($"the rows on lines {Lines[0]} and {Lines[row]} differ in length");

    /// <summary>A cell as a number. A single value stands for every cell.</summary>
    public double Number(int row, int column)
    {
        Cell cell = IsScalar ? Scalar : Row(row)[column];
        return cell.IsNumber || cell.IsBlank
            ? cell.NumberOr(double.NaN)
            : throw new MatlabRefusal($"{FileFindings.Quote(cell.ToString())} is text, where a number is needed");
    }

    /// <summary>Every cell, down one column after another as MATLAB counts them.</summary>
    public IEnumerable<double> Numbers() =>
        Enumerable.Range(0, Width).SelectMany(column => Enumerable.Range(0, Height).Select(row => Number(row, column)));
}
