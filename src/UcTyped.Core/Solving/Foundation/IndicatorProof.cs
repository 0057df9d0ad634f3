using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>
/// Checks each <c>zeroUnless</c> against the rows, so that no override or edit can leave a false one standing: the
/// indicator must be binary, and its being zero must narrow the squared formula to zero.
/// </summary>
internal sealed class IndicatorProof
{
    // The rows that hold a formula at zero are a step or two from its indicator.
    private const int MostRowsVisited = 300;

    // Far inside the solver's tolerance, and far above the rounding of a few short rows.
    private const double Zero = 1e-10;

    private readonly RowSet _rows;
    private readonly Intervals _declared;
    private readonly Intervals _ranges;
    private readonly bool[] _isInteger;
    private readonly ColumnIndex _rowsOf = new();
    private readonly List<int> _narrowed = [];

    public IndicatorProof(ISolverMatrix matrix, bool[] isInteger)
    {
        _rows = matrix.Constraints;
        _declared = matrix.DeclaredBounds;
        _ranges = _declared.Copy();
        _isInteger = isInteger;
        _rowsOf.Build(matrix.ColumnCount, _rows.Starts.AsSpan(0, _rows.Count + 1), _rows.Columns);
    }

    public bool Holds(SquareSet squares, int term)
    {
        int indicator = squares[term].Indicator;
        if (!_isInteger[indicator] || _declared.Lower[indicator] < 0 || _declared.Upper[indicator] > 1)
            return false;
        _ranges.Upper[indicator] = 0;
        _narrowed.Add(indicator);
        _narrowed.AddRange(squares.ColumnsOf(term));

        bool holds = false;
        int visited = 0;
        for (int next = 0; !holds && next < _narrowed.Count && visited < MostRowsVisited; next++)
        {
            foreach (int row in _rowsOf.RowsOf(_narrowed[next]))
                NarrowBy(row);
            visited += _rowsOf.RowsOf(_narrowed[next]).Length;
            (double least, double most) = _ranges.RangeOf(squares.ColumnsOf(term), squares.ValuesOf(term));
            holds = least + squares[term].Constant >= -Zero && most + squares[term].Constant <= Zero;
        }

        foreach (int column in _narrowed)
        {
            _ranges.Lower[column] = _declared.Lower[column];
            _ranges.Upper[column] = _declared.Upper[column];
        }
        _narrowed.Clear();
        return holds;
    }

    private void NarrowBy(int row)
    {
        ReadOnlySpan<int> columns = _rows.ColumnsOf(row);
        for (int k = 0; columns.Length <= Intervals.LongestRow && k < columns.Length; k++)
        {
            if (_ranges.Narrow(_rows, row, k))
                _narrowed.Add(columns[k]);
        }
    }
}
