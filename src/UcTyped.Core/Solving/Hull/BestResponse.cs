using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Hull;

/// <summary>
/// Finds a block's cheapest schedule at given costs, by branching on its own LP. With the routine's cuts, that LP is
/// mostly whole already, and HiGHS's MIP solver would take many times as long to start.
/// </summary>
internal sealed class BestResponse : IDisposable
{
    // Only a block whose LP is weak, such as storage at negative prices, gets this far. Its bound is then not exact.
    private const int MostNodes = 2000;

    // Each round of tangents cuts the error of the squares to about a quarter.
    private const int MostTangentRounds = 40;

    // Of the block's cost: a hundredth of the gap that the prices aim at.
    private const double Precision = 1e-9;

    private readonly Market _market;
    private readonly Block _block;
    private readonly WarmLp _lp;
    private readonly int[] _integers;
    private readonly double[] _point;
    private readonly SparseRow _row = new();
    private double[] _costs = [];
    private int _nodes;

    /// <param name="market">The market.</param>
    /// <param name="block">The block.</param>
    /// <param name="point">Room for a point of the whole model, which blocks may share.</param>
    /// <param name="control">The clock.</param>
    public BestResponse(Market market, Block block, double[] point, IRunControl control)
    {
        _market = market;
        _block = block;
        _point = point;
        _lp = new WarmLp(control);
        _integers =
        [
            .. Enumerable.Range(0, block.Columns.Count).Where(place => market.IsInteger[block.Columns[place]]),
        ];
        foreach (int column in block.Columns)
            Model.AddColumn(column, 0, market.Bounds.Lower[column], market.Bounds.Upper[column]);
        foreach (int term in block.Squares)
            Model.AddColumn(-1, market.Objective.Squares[term].Weight, 0, double.PositiveInfinity);
        block.Rows.ForEach(row => AddRow(market.Rows, row));
        block.Cuts.ForEach(cut => AddRow(market.Matrix.Cuts, cut));
    }

    /// <summary>
    /// The integers of the best schedule, in the order of the block's columns; null if none was found.
    /// </summary>
    public double[]? Pattern { get; private set; }

    /// <summary>Its cost.</summary>
    public double Cost { get; private set; }

    /// <summary>What no schedule costs less than; negative infinity if that is not known.</summary>
    public double Bound { get; private set; }

    private LinearProgram Model => _lp.Model;

    public void Solve(double[] costs)
    {
        _costs = costs;
        _nodes = 0;
        Pattern = null;
        Cost = Bound = double.PositiveInfinity;
        for (int place = 0; place < _block.Columns.Count; place++)
            Model.Cost[place] = costs[_block.Columns[place]];
        Search(double.NegativeInfinity);
        Bound = Pattern is null && double.IsPositiveInfinity(Bound) ? double.NegativeInfinity : Bound;
    }

    public void Dispose() => _lp.Dispose();

    private void Search(double parentBound)
    {
        RunStatus status = ++_nodes > MostNodes ? RunStatus.Stopped : Relax();
        if (status == RunStatus.Infeasible)
            return;
        double bound = status == RunStatus.Optimal ? _lp.Objective : parentBound;
        int place = status == RunStatus.Optimal ? MostFractional() : -1;
        if (status == RunStatus.Optimal && place < 0)
            Keep();
        if (place < 0 || bound >= Cost - (Precision * Math.Abs(bound)))
        {
            Bound = Math.Min(Bound, bound);
            return;
        }
        double value = _lp.Solution[place];
        bool isUpFirst = Math.Round(value) > value;
        Branch(place, value, isUpFirst, bound);
        Branch(place, value, !isUpFirst, bound);
    }

    private void Branch(int place, double value, bool isUp, double bound)
    {
        double[] limits = isUp ? Model.ColumnLower : Model.ColumnUpper;
        double before = limits[place];
        limits[place] = isUp ? Math.Ceiling(value) : Math.Floor(value);
        if (Model.ColumnLower[place] <= Model.ColumnUpper[place])
            Search(bound);
        limits[place] = before;
    }

    private int MostFractional()
    {
        int place =
            _integers.Length == 0
                ? -1
                : _integers.MaxBy(place => Math.Abs(_lp.Solution[place] - Math.Round(_lp.Solution[place])));
        return place < 0 || Tolerance.IsWhole(_lp.Solution[place]) ? -1 : place;
    }

    private void Keep()
    {
        double cost = _market.CostOf(_block, _costs, _point);
        if (cost >= Cost)
            return;
        Cost = cost;
        Pattern = Array.ConvertAll(_integers, place => Tolerance.Whole(_lp.Solution[place]));
    }

    private RunStatus Relax()
    {
        for (int round = 0; ; round++)
        {
            RunStatus status = _lp.Run();
            if (status != RunStatus.Optimal)
                return status;
            for (int place = 0; place < _block.Columns.Count; place++)
                _point[_block.Columns[place]] = _lp.Solution[place];
            if (round == MostTangentRounds || !AddTangents())
                return status;
        }
    }

    private bool AddTangents()
    {
        int before = Model.RowCount;
        for (int i = 0; i < _block.Squares.Count; i++)
        {
            int term = _block.Squares[i];
            int column = _block.Columns.Count + i;
            (Tangent tangent, double shortfall) = Tangent.At(_market.Objective, term, _point, _lp.Solution[column]);
            if (
                shortfall
                <= Math.Max(
                    _market.Objective.Squares[term].Weight * Tolerance.Tangent,
                    Precision * Math.Abs(_lp.Objective) / _block.Squares.Count
                )
            )
            {
                continue;
            }
            AddRow(tangent.Write(_market.Objective, _row), double.PositiveInfinity, _row.Columns, _row.Values);
            Model.ExtendLastRow(column, 1);
        }
        return Model.RowCount > before;
    }

    private void AddRow(RowSet rows, int row) =>
        AddRow(rows.Lower(row), rows.Upper(row), rows.ColumnsOf(row), rows.ValuesOf(row));

    private void AddRow(double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        Model.AddRow(Model.RowCount, lower, upper, [], []);
        for (int k = 0; k < columns.Length; k++)
            Model.ExtendLastRow(_block.Columns.BinarySearch(columns[k]), values[k]);
    }
}
