using UcTyped.Highs;

namespace UcTyped.Solving.FixedIntegers;

/// <summary>
/// What the fixed columns add to some rows. From one solve to the next, only the rows of the columns that have changed
/// are added up again.
/// </summary>
internal sealed class RowConstants(LinearProgram rows, int columnCount)
{
    private readonly double[] _origin = new double[columnCount];
    private readonly ColumnIndex _index = new();
    private readonly LinearProgram _followed = new();
    private double[] _constants = [];
    private bool[] _isStale = [];

    public double this[int row] => _constants[row];

    /// <summary>Starts afresh with other rows.</summary>
    public void Follow(IEnumerable<int> followed)
    {
        _followed.Clear();
        foreach (int row in followed)
            _followed.AddRow(row, 0, 0, rows.ColumnsOf(row), rows.ValuesOf(row));
        _index.Build(columnCount, _followed.Starts.AsSpan(0, _followed.RowCount + 1), _followed.Columns);
        _constants = new double[rows.RowCount];
        _isStale = new bool[_followed.RowCount];
        Array.Clear(_origin);
    }

    public void Update(double[] origin)
    {
        for (int column = 0; column < _origin.Length; column++)
        {
            if (origin[column] == _origin[column])
                continue;
            _origin[column] = origin[column];
            foreach (int place in _index.RowsOf(column))
                _isStale[place] = true;
        }
        for (int place = Array.IndexOf(_isStale, true); place >= 0; place = Array.IndexOf(_isStale, true, place))
        {
            _constants[_followed.RowIds[place]] = _followed.Activity(place, origin);
            _isStale[place] = false;
        }
    }
}
