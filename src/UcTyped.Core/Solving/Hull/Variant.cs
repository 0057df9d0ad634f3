using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Hull;

/// <summary>
/// All of a block's schedules that have one pattern of integers, scaled by a share from 0 to 1. A sum of variants whose
/// shares make 1 is a point of the block's hull (Balas, 1985). Without a pattern it is the block's LP relaxation.
/// </summary>
/// <remarks>Its own columns are the share, then what each open column has above its base, then the squares.</remarks>
internal sealed class Variant
{
    // A status fixes an output, which fixes its copy, which fixes a reserve.
    private const int NarrowingPasses = 3;

    // Only what holds to within rounding is fixed, or left out.
    private const double Exact = 1e-10;

    private const int Share = 0;

    private readonly Market _market;
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly int[] _open;
    private readonly int _firstSquare;
    private readonly SparseRow _formula = new();
    private readonly SparseRow _row = new();

    public Variant(Market market, Block block, double[]? pattern)
    {
        _market = market;
        Block = block;
        Pattern = pattern;
        _lower = [.. block.Columns.Select(column => market.Bounds.Lower[column])];
        _upper = [.. block.Columns.Select(column => market.Bounds.Upper[column])];
        for (int place = 0, next = 0; pattern is not null && place < _lower.Length; place++)
        {
            if (market.IsInteger[block.Columns[place]])
                _lower[place] = _upper[place] = pattern[next++];
        }
        for (int pass = 0; pass < NarrowingPasses; pass++)
            block.Rows.ForEach(Narrow);

        _open = new int[_lower.Length];
        WriteColumns();
        _firstSquare = Program.ColumnCount;
        foreach (int term in block.Squares)
            Program.AddColumn(0, market.Objective.Squares[term].Weight, 0, double.PositiveInfinity);
        block.Rows.ForEach(row => AddRow(market.Rows, row));
        if (pattern is null)
            block.Cuts.ForEach(cut => AddRow(market.Matrix.Cuts, cut));
    }

    public Block Block { get; }

    public double[]? Pattern { get; }

    /// <summary>Every row's limit is 0.</summary>
    public LinearProgram Program { get; } = new();

    /// <summary>The value that a column of the block has with the whole share and nothing above it.</summary>
    public double BaseOf(int place) => double.IsFinite(_lower[place]) ? _lower[place] : 0;

    /// <summary>Its own column for a column of the block; -1 if the pattern fixes that.</summary>
    public int OpenColumnOf(int place) => _open[place];

    public double ValueOf(int place, ReadOnlySpan<double> solution) =>
        (BaseOf(place) * solution[Share]) + (_open[place] < 0 ? 0 : solution[_open[place]]);

    /// <summary>
    /// Adds the tangents that a solution lacks, and returns by how much it underestimates the squares.
    /// </summary>
    /// <param name="solution">Its own columns.</param>
    /// <param name="point">Room for a point of the whole model.</param>
    /// <param name="allowed">The error of a square that is not worth a tangent.</param>
    public double AddTangents(ReadOnlySpan<double> solution, double[] point, double allowed)
    {
        double share = solution[Share];
        if (Block.Squares.Count == 0 || share < Tolerance.Feasibility)
            return 0;
        for (int place = 0; place < _open.Length; place++)
            point[Block.Columns[place]] = ValueOf(place, solution) / share;
        double total = 0;
        for (int i = 0; i < Block.Squares.Count; i++)
        {
            (Tangent tangent, double shortfall) = Tangent.At(
                _market.Objective,
                Block.Squares[i],
                point,
                solution[_firstSquare + i] / share
            );
            total += share * Math.Max(shortfall, 0);
            if (
                share * shortfall
                <= Math.Max(allowed, _market.Objective.Squares[Block.Squares[i]].Weight * Tolerance.Tangent)
            )
            {
                continue;
            }
            double limit = tangent.Write(_market.Objective, _formula);
            WriteRow(_formula.Columns, _formula.Values, limit, sign: 1, isEquation: false);
            Program.ExtendLastRow(_firstSquare + i, 1);
        }
        return total;
    }

    private int PlaceOf(int column) => Block.Columns.BinarySearch(column);

    /// <summary>Takes a row with one open column as that column's bounds.</summary>
    private void Narrow(int row)
    {
        RowSet rows = _market.Rows;
        (int Place, double Value) open = (-1, 0);
        double known = 0;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            int place = PlaceOf(rows.Columns[k]);
            if (_lower[place] == _upper[place])
                known += rows.Values[k] * _lower[place];
            else if (open.Place >= 0)
                return;
            else
                open = (place, rows.Values[k]);
        }
        if (Math.Abs(open.Value) < Tolerance.SmallestDivisor)
            return;
        double one = (rows.Lower(row) - known) / open.Value;
        double other = (rows.Upper(row) - known) / open.Value;
        double lower = Math.Max(_lower[open.Place], Math.Min(one, other));
        double upper = Math.Min(_upper[open.Place], Math.Max(one, other));
        _lower[open.Place] = upper - lower <= Exact ? upper : lower;
        _upper[open.Place] = upper;
    }

    private void WriteColumns()
    {
        Program.AddColumn(0, 0, 0, double.PositiveInfinity);
        for (int place = 0; place < _open.Length; place++)
        {
            double cost = _market.Objective.Cost[Block.Columns[place]];
            Program.Cost[Share] += cost * BaseOf(place);
            _open[place] = -1;
            if (_lower[place] == _upper[place])
                continue;
            _open[place] = Program.AddColumn(0, cost, _lower[place] - BaseOf(place), double.PositiveInfinity);
            if (double.IsFinite(_upper[place]))
                WriteRow([Block.Columns[place]], [1], _upper[place], sign: -1, isEquation: false);
        }
    }

    /// <summary>Writes each limit of a row that the bounds do not imply.</summary>
    private void AddRow(RowSet rows, int row)
    {
        double least = 0;
        double most = 0;
        bool isOpen = false;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            int place = PlaceOf(rows.Columns[k]);
            least += rows.Values[k] * (rows.Values[k] > 0 ? _lower : _upper)[place];
            most += rows.Values[k] * (rows.Values[k] > 0 ? _upper : _lower)[place];
            isOpen |= _open[place] >= 0;
        }
        bool isEquation = rows.Lower(row) == rows.Upper(row);
        if (isOpen && (isEquation || least < rows.Lower(row) - Exact))
            WriteRow(rows.ColumnsOf(row), rows.ValuesOf(row), rows.Lower(row), sign: 1, isEquation);
        if (isOpen && !isEquation && most > rows.Upper(row) + Exact)
            WriteRow(rows.ColumnsOf(row), rows.ValuesOf(row), rows.Upper(row), sign: -1, isEquation);
    }

    /// <summary>Writes sign · (formula − limit · share) ≥ 0.</summary>
    private void WriteRow(
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values,
        double limit,
        int sign,
        bool isEquation
    )
    {
        _row.Clear();
        _row.Add(Share, -sign * limit);
        for (int k = 0; k < columns.Length; k++)
        {
            int place = PlaceOf(columns[k]);
            _row.Add(Share, sign * values[k] * BaseOf(place));
            if (_open[place] >= 0)
                _row.Add(_open[place], sign * values[k]);
        }
        _row.DropNegligible();
        Program.AddRow(0, 0, isEquation ? 0 : double.PositiveInfinity, _row.Columns, _row.Values);
    }
}
