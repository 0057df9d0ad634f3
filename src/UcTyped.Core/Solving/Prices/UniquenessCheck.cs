using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Prices;

/// <summary>
/// Clears the doubt about the duals that have only one value. A column that is free to move both ways has no reduced
/// cost, which is an equation in the duals of its rows. This runs in every re-dispatch, so it allocates nothing.
/// </summary>
internal sealed class UniquenessCheck(ActiveSet active)
{
    // Beyond this many entries a dense elimination is slower than the sparse one that follows a failed check.
    private const int LargestBlock = 1 << 16;

    // A pivot is at least this share of its row's largest entry; less is what rounding leaves of a repeated row.
    private const double SmallestPivot = 1e-7;

    private readonly ColumnIndex _rowsOf = new();
    private readonly List<int> _blockRows = [];
    private readonly List<int> _blockColumns = [];
    private readonly Stack<int> _soleColumns = new();
    private int[] _doubtfulRows = [];
    private int[] _sumOfRows = [];
    private int[] _placeOf = [];
    private bool[] _wasVisited = [];
    private double[] _block = [];

    private LinearProgram Cone => active.Cone;

    /// <summary>True if no price is left in doubt.</summary>
    public bool Run()
    {
        active.AbsorbShortRows();
        Peel();
        if (!HasDoubtfulPrice())
            return true;

        _rowsOf.Build(Cone.ColumnCount, Cone.Starts.AsSpan(0, Cone.RowCount + 1), Cone.Columns);
        _placeOf = Buffers.AtLeast(_placeOf, Cone.ColumnCount);
        _wasVisited = Buffers.AtLeast(_wasVisited, Cone.RowCount);
        Array.Fill(_placeOf, -1);
        _blockColumns.Clear();
        Array.Clear(_wasVisited);
        for (int row = 0; row < Cone.RowCount; row++)
        {
            if (!active.IsInDoubt[row] || !active.SetsPrice[row] || _wasVisited[row])
                continue;
            GatherBlock(row);
            if (!ArePriceRowsIndependent())
                continue;
            foreach (int member in _blockRows)
                active.IsInDoubt[member] &= !active.SetsPrice[member];
        }
        return !HasDoubtfulPrice();
    }

    private bool HasDoubtfulPrice()
    {
        for (int row = 0; row < Cone.RowCount; row++)
        {
            if (active.IsInDoubt[row] && active.SetsPrice[row])
                return true;
        }
        return false;
    }

    private bool IsEquation(int entry) =>
        active.IsInterior(Cone.Columns[entry]) && ActiveSet.Counts(Cone.Values[entry]);

    /// <summary>
    /// An interior column that is in one doubtful row settles that row, as a marginal unit does its balance.
    /// </summary>
    private void Peel()
    {
        _doubtfulRows = Buffers.AtLeast(_doubtfulRows, Cone.ColumnCount);
        _sumOfRows = Buffers.AtLeast(_sumOfRows, Cone.ColumnCount);
        Array.Clear(_doubtfulRows);
        Array.Clear(_sumOfRows);
        for (int row = 0; row < Cone.RowCount; row++)
        {
            if (active.IsInDoubt[row])
                Tally(row, +1);
        }
        while (_soleColumns.TryPop(out int column))
        {
            if (_doubtfulRows[column] != 1)
                continue;
            // With one row left, the sum of the rows' numbers is that row.
            int row = _sumOfRows[column];
            active.IsInDoubt[row] = false;
            Tally(row, -1);
        }
    }

    private void Tally(int row, int change)
    {
        for (int k = Cone.Starts[row]; k < Cone.Starts[row + 1]; k++)
        {
            if (!IsEquation(k))
                continue;
            int column = Cone.Columns[k];
            _doubtfulRows[column] += change;
            _sumOfRows[column] += change * row;
            if (_doubtfulRows[column] == 1)
                _soleColumns.Push(column);
        }
    }

    /// <summary>Collects the doubtful rows that interior columns connect to one, and those columns.</summary>
    private void GatherBlock(int first)
    {
        foreach (int column in _blockColumns)
            _placeOf[column] = -1;
        _blockColumns.Clear();
        _blockRows.Clear();
        Visit(first);
        for (int i = 0; i < _blockRows.Count; i++)
        {
            int row = _blockRows[i];
            for (int k = Cone.Starts[row]; k < Cone.Starts[row + 1]; k++)
            {
                int column = Cone.Columns[k];
                if (!IsEquation(k) || _placeOf[column] >= 0)
                    continue;
                _placeOf[column] = _blockColumns.Count;
                _blockColumns.Add(column);
                foreach (int other in _rowsOf.RowsOf(column))
                    Visit(other);
            }
        }
    }

    private void Visit(int row)
    {
        if (!active.IsInDoubt[row] || _wasVisited[row])
            return;
        _wasVisited[row] = true;
        _blockRows.Add(row);
    }

    /// <summary>
    /// Gaussian elimination of the block, with the rows that set a price last: if none of those is a sum of other rows,
    /// their duals are unique, whatever the others' are. False also where the block is too large to try.
    /// </summary>
    private bool ArePriceRowsIndependent()
    {
        int height = _blockRows.Count;
        int width = _blockColumns.Count;
        if (width == 0 || (long)height * width > LargestBlock)
            return false;
        _block = Buffers.AtLeast(_block, height * width);
        int otherRows = 0;
        int firstPriceRow = height;
        foreach (int row in _blockRows)
        {
            int place = active.SetsPrice[row] ? --firstPriceRow : otherRows++;
            WriteScaledRow(row, _block.AsSpan(place * width, width));
        }

        for (int i = 0; i < height; i++)
        {
            Span<double> pivotRow = _block.AsSpan(i * width, width);
            int pivot = PlaceOfLargest(pivotRow);
            bool isDependent = Math.Abs(pivotRow[pivot]) < SmallestPivot;
            if (isDependent && i >= firstPriceRow)
                return false;
            for (int below = i + 1; !isDependent && below < height; below++)
            {
                Span<double> other = _block.AsSpan(below * width, width);
                double multiple = other[pivot] / pivotRow[pivot];
                for (int k = 0; multiple != 0 && k < width; k++)
                    other[k] -= multiple * pivotRow[k];
            }
        }
        return true;
    }

    private void WriteScaledRow(int row, Span<double> dense)
    {
        dense.Clear();
        for (int k = Cone.Starts[row]; k < Cone.Starts[row + 1]; k++)
        {
            if (IsEquation(k))
                dense[_placeOf[Cone.Columns[k]]] = Cone.Values[k];
        }
        double largest = Math.Abs(dense[PlaceOfLargest(dense)]);
        for (int k = 0; largest > 0 && k < dense.Length; k++)
            dense[k] /= largest;
    }

    private static int PlaceOfLargest(ReadOnlySpan<double> values)
    {
        int place = 0;
        for (int k = 1; k < values.Length; k++)
        {
            if (Math.Abs(values[k]) > Math.Abs(values[place]))
                place = k;
        }
        return place;
    }
}
