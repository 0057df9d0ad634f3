using UcTyped.Highs;

namespace UcTyped.Solving.Reduction;

/// <summary>
/// Expresses the implied continuous columns by the others, through the equations they appear in. On a network's angles
/// this yields one balance for each island and shift factors for the line limits, whatever rows a subclass has added.
/// </summary>
internal sealed class Substitution
{
    // A unit's own rows are this short, and cost a MIP next to nothing; a row of shift factors is far longer.
    private const int LongestShortRow = 8;

    private readonly LinearProgram _rows;
    private readonly BlockLu _factors;

    /// <summary>For an inequality that is an equation only together with another row: that row.</summary>
    private readonly Dictionary<int, int> _opposites = [];

    /// <summary>Each pivot row without its substituted columns.</summary>
    private readonly LinearProgram _remainders = new();
    private readonly int[] _pivotRows;
    private readonly (int Row, int Opposite)[] _pairedPivots;
    private readonly double[] _work;
    private readonly List<Range> _touchedBlocks = [];
    private readonly bool[] _isTouched;
    private readonly bool[] _isInPricedBlock;

    /// <summary>Chooses the pivot rows, and marks them in the model's roles.</summary>
    public Substitution(FullModel full)
    {
        _rows = full.Rows;
        List<int> equations = FindEquations(full);
        List<Entry>[] entries = [.. equations.Select(row => ImpliedEntries(full, row))];
        _factors = new BlockLu(Elimination.Run(entries, full.ColumnCount), equations.Count, full.ColumnCount);
        _pivotRows = Array.ConvertAll(_factors.Rows, equation => equations[equation]);
        _pairedPivots = [.. _pivotRows.Where(_opposites.ContainsKey).Select(row => (row, _opposites[row]))];
        _work = new double[_factors.Size];
        _isTouched = new bool[_factors.Size];

        var remainder = new SparseRow();
        foreach (int row in _pivotRows)
        {
            full.Roles[row] = RowRole.Pivot;
            remainder.Clear();
            for (int k = _rows.Starts[row]; k < _rows.Starts[row + 1]; k++)
            {
                if (!Covers(_rows.Columns[k]))
                    remainder.Add(_rows.Columns[k], _rows.Values[k]);
            }
            _remainders.AddRow(row, 0, 0, remainder.Columns, remainder.Values);
        }
        foreach ((_, int opposite) in _pairedPivots)
            full.Roles[opposite] = RowRole.Pivot;

        _isInPricedBlock = new bool[_factors.Size];
        for (int position = 0; position < _factors.Size; position++)
        {
            if (full.IsPriced[_pivotRows[position]] && !_isInPricedBlock[position])
                _isInPricedBlock.AsSpan(_factors.BlockOf[position]).Fill(true);
        }
    }

    public bool Covers(int column) => _factors.PositionOfColumn[column] >= 0;

    /// <summary>Whether the dual of a row over these columns can pass into the price of a pivot row.</summary>
    public bool ReachesPrice(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (Covers(column) && _isInPricedBlock[_factors.PositionOfColumn[column]])
                return true;
        }
        return false;
    }

    /// <summary>Whether a row has few entries, and still has once it is rewritten.</summary>
    public bool StaysShort(ReadOnlySpan<int> columns)
    {
        int length = 0;
        foreach (int column in columns)
        {
            length += _factors.PositionOfColumn[column] is >= 0 and int position
                ? _factors.BlockOf[position].GetOffsetAndLength(_factors.Size).Length
                : 1;
        }
        return length <= LongestShortRow;
    }

    /// <summary>False once new limits have opened a gap between two rows that made an equation.</summary>
    public bool StillHolds()
    {
        foreach ((int row, int opposite) in _pairedPivots)
        {
            if (!Meet(row, opposite))
                return false;
        }
        return true;
    }

    /// <summary>Computes the substituted columns of a point from its other columns.</summary>
    public void Complete(double[] point)
    {
        for (int k = 0; k < _work.Length; k++)
            _work[k] = Limit(_pivotRows[k]) - _remainders.Activity(k, point);
        _factors.Solve(_work);
        for (int k = 0; k < _work.Length; k++)
            point[_factors.Columns[k]] = _work[k];
        Array.Clear(_work);
    }

    /// <summary>
    /// Adds a formula to <paramref name="target"/> without its substituted columns and its constant, keeping those
    /// columns that <paramref name="numbering"/> numbers.
    /// </summary>
    public void Rewrite(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, int[] numbering, SparseRow target)
    {
        for (int k = 0; k < columns.Length; k++)
        {
            int position = _factors.PositionOfColumn[columns[k]];
            if (position >= 0)
                Touch(position, values[k]);
            else if (numbering[columns[k]] >= 0)
                target.Add(numbering[columns[k]], values[k]);
        }
        foreach (Range block in _touchedBlocks)
        {
            _isTouched[block.Start.Value] = false;
            _factors.SolveTransposed(_work, block.Start.Value, block.End.Value);
            for (int position = block.Start.Value; position < block.End.Value; position++)
            {
                double multiple = _work[position];
                _work[position] = 0;
                for (int k = _remainders.Starts[position]; multiple != 0 && k < _remainders.Starts[position + 1]; k++)
                {
                    if (numbering[_remainders.Columns[k]] is >= 0 and int column)
                        target.Add(column, -multiple * _remainders.Values[k]);
                }
            }
        }
        _touchedBlocks.Clear();
    }

    /// <summary>
    /// Takes from <paramref name="costs"/> the multiples of the pivot rows that clear the substituted columns. When the
    /// costs are net of every other row's dual, those multiples are the pivot rows' duals, which are written by row if
    /// asked for.
    /// </summary>
    public void PriceOut(double[] costs, double[]? rowDuals)
    {
        for (int k = 0; k < _work.Length; k++)
            _work[k] = costs[_factors.Columns[k]];
        _factors.SolveTransposed(_work, 0, _work.Length);
        for (int position = 0; position < _work.Length; position++)
        {
            double dual = _work[position];
            _work[position] = 0;
            rowDuals?[_pivotRows[position]] = dual;
            for (int k = _remainders.Starts[position]; dual != 0 && k < _remainders.Starts[position + 1]; k++)
                costs[_remainders.Columns[k]] -= dual * _remainders.Values[k];
        }
        if (rowDuals is not null)
            SplitPairs(rowDuals);
    }

    private static List<Entry> ImpliedEntries(FullModel full, int row)
    {
        List<Entry> entries = [];
        for (int k = full.Rows.Starts[row]; k < full.Rows.Starts[row + 1]; k++)
        {
            if (full.MayBeSubstituted(full.Rows.Columns[k]) && full.Rows.Values[k] != 0)
                entries.Add(new Entry(full.Rows.Columns[k], full.Rows.Values[k]));
        }
        return entries;
    }

    /// <summary>
    /// A row that is only an upper limit cannot have a positive dual, nor the reverse; such a dual belongs to its
    /// opposite.
    /// </summary>
    private void SplitPairs(double[] rowDuals)
    {
        foreach ((int row, int opposite) in _pairedPivots)
        {
            if (rowDuals[row] > 0 != double.IsFinite(_rows.RowLower[row]))
            {
                rowDuals[opposite] = rowDuals[row];
                rowDuals[row] = 0;
            }
        }
    }

    private void Touch(int position, double value)
    {
        _work[position] += value;
        Range block = _factors.BlockOf[position];
        if (!_isTouched[block.Start.Value])
            _touchedBlocks.Add(block);
        _isTouched[block.Start.Value] = true;
    }

    private List<int> FindEquations(FullModel full)
    {
        List<int> equations = [];
        Dictionary<(int, int), int> unpaired = [];
        for (int row = 0; row < full.ConstraintCount; row++)
        {
            if (full.Roles[row] != RowRole.Kept || !HasImpliedColumn(row))
                continue;
            if (_rows.RowLower[row] == _rows.RowUpper[row])
            {
                equations.Add(row);
            }
            else if (
                !full.IsPriced[row]
                && double.IsInfinity(_rows.RowUpper[row] - _rows.RowLower[row])
                && _rows.ColumnsOf(row) is [int first, int second]
                && !unpaired.TryAdd((first, second), row)
            )
            {
                int other = unpaired[(first, second)];
                if (!_rows.ValuesOf(row).SequenceEqual(_rows.ValuesOf(other)) || !Meet(row, other))
                    continue;
                unpaired.Remove((first, second));
                _opposites[row] = other;
                equations.Add(row);
            }
        }
        return equations;

        bool HasImpliedColumn(int row)
        {
            foreach (int column in _rows.ColumnsOf(row))
            {
                if (full.MayBeSubstituted(column))
                    return true;
            }
            return false;
        }
    }

    private bool Meet(int row, int opposite) =>
        Math.Max(_rows.RowLower[row], _rows.RowLower[opposite])
        == Math.Min(_rows.RowUpper[row], _rows.RowUpper[opposite]);

    private double Limit(int row) => double.IsFinite(_rows.RowLower[row]) ? _rows.RowLower[row] : _rows.RowUpper[row];
}
