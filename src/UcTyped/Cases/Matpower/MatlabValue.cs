namespace UcTyped.Cases;

/// <summary>The literal that a case file assigns to one field: a matrix, a cell array, or a single value as one row of one cell.</summary>
/// <param name="Name">The field as the file writes it, such as <c>mpc.gen</c>.</param>
/// <param name="Line">Where the assignment starts.</param>
internal sealed record MatlabValue(string Name, int Line)
{
    /// <summary>NaN is a blank cell.</summary>
    public List<Cell[]> Rows { get; } = [];

    /// <summary>The line on which each row starts.</summary>
    public List<int> Lines { get; } = [];

    public Cell Scalar => Rows is [[Cell only]] ? only : default;

    public RowOrigin OriginOf(int row) => new(null, Name, Lines[row]);
}
