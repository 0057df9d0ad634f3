namespace UcTyped.Solving.Reduction;

/// <summary>A row that reads coefficient · column, and so only bounds that column.</summary>
internal readonly record struct BoundRow(int Row, int Column, double Coefficient);

/// <summary>
/// Column bounds gathered from single-column rows, remembering which row each came from so that it gets the dual.
/// </summary>
internal sealed class ColumnBounds(int columnCount)
{
    // Bounds that differ only by the rounding of a division are the same.
    private const double Tie = 1e-12;

    private readonly int[] _lowerSource = new int[columnCount];
    private readonly int[] _upperSource = new int[columnCount];
    private List<BoundRow> _rows = [];

    public double[] Lower { get; } = new double[columnCount];

    public double[] Upper { get; } = new double[columnCount];

    /// <summary>Starts from other bounds, to be tightened by <paramref name="rows"/>.</summary>
    public void Start(double[] lower, double[] upper, List<BoundRow> rows)
    {
        _rows = rows;
        lower.CopyTo(Lower, 0);
        upper.CopyTo(Upper, 0);
        Array.Fill(_lowerSource, -1);
        Array.Fill(_upperSource, -1);
    }

    /// <summary>
    /// Applies the limits of the row at a position in the list. False if the column's bounds now cross.
    /// </summary>
    public bool Tighten(int position, double rowLower, double rowUpper)
    {
        (_, int column, double coefficient) = _rows[position];
        (double lower, double upper) =
            coefficient > 0
                ? (rowLower / coefficient, rowUpper / coefficient)
                : (rowUpper / coefficient, rowLower / coefficient);
        // Of rows that say the same, the first keeps the dual: it is usually the limit itself, and the others follow
        // from it.
        if (lower > Lower[column] + (_lowerSource[column] < 0 ? -Tie : Tie))
        {
            Lower[column] = lower;
            _lowerSource[column] = position;
        }
        if (upper < Upper[column] - (_upperSource[column] < 0 ? -Tie : Tie))
        {
            Upper[column] = upper;
            _upperSource[column] = position;
        }
        double crossing = Lower[column] - Upper[column];
        if (crossing is > 0 and <= Tolerance.Feasibility)
            Lower[column] = Upper[column];
        return crossing <= Tolerance.Feasibility;
    }

    /// <summary>
    /// The row that holds a column with this reduced cost at its bound, and that row's dual; row -1 if none does.
    /// </summary>
    public (int Row, double Dual) Holder(int column, double reducedCost)
    {
        int position = reducedCost > 0 ? _lowerSource[column] : _upperSource[column];
        return position < 0 || reducedCost == 0
            ? (-1, 0)
            : (_rows[position].Row, reducedCost / _rows[position].Coefficient);
    }
}
