using UcTyped.Highs;

namespace UcTyped.Solving.Rounding;

/// <summary>A row that reads Σ value · column ≥ lower.</summary>
internal sealed record DerivedCut(int[] Columns, double[] Values, double Lower);

/// <summary>
/// Derives cuts from the links that bind, such as "the reserve takes two large units, or else these small ones". A link
/// is first rewritten over whole columns and slacks, with the short rows that hold its continuous columns;
/// mixed-integer rounding then gives the cut (Marchand and Wolsey, 2001).
/// </summary>
internal sealed class RoundingCuts
{
    /// <summary>A longer row is a link, or an earlier cut.</summary>
    public const int LongestShortRow = 16;

    // Each row that is taken in can bring further continuous columns. A ramp's two levels need this many passes.
    private const int Passes = 3;

    // Below this, a coefficient is what rounding left of a column that was cancelled.
    private const double Cancelled = 1e-11;

    private const double Tight = Tolerance.Feasibility;

    // Among equally close limits, a bound comes after a row that brings up to two further columns.
    private const double BoundRank = 2.5;

    // A shallower cut would not raise the bound enough to repay its row.
    private const double LeastDepth = 2e-3;

    // Of a cut's smallest coefficient to its largest: HiGHS's scaling copes with no more.
    private const double WidestRange = 1e-6;

    // Taken off a cut's limit, for the rounding of all the sums behind it.
    private const double Margin = 1e-8;

    private readonly LinearProgram _model;
    private readonly double[] _solution;
    private readonly bool[] _isInteger;
    private readonly int _ownColumns;
    private readonly double[] _activities;
    private readonly ColumnIndex _index = new();
    private readonly SparseRow _sum = new();
    private readonly SparseRow _cut = new();
    private readonly Dictionary<int, double> _multiples = [];
    private readonly MixedRounding _rounding = new();

    /// <param name="model">The LP, with the bounds that hold before any branching.</param>
    /// <param name="solution">The point to cut off.</param>
    /// <param name="integers">The LP's integer columns.</param>
    /// <param name="ownColumns">A cut uses only the columns before this one.</param>
    public RoundingCuts(LinearProgram model, double[] solution, int[] integers, int ownColumns)
    {
        _model = model;
        _solution = solution;
        _ownColumns = ownColumns;
        _isInteger = new bool[model.ColumnCount];
        Array.ForEach(integers, column => _isInteger[column] = true);
        _activities = [.. Enumerable.Range(0, model.RowCount).Select(row => model.Activity(row, solution))];
        _index.Build(model.ColumnCount, model.Starts.AsSpan(0, model.RowCount + 1), model.Columns);
    }

    /// <summary>The deepest cut that each of a link's limits gives, alone or with an equation.</summary>
    public IEnumerable<(DerivedCut Cut, double Depth)> From(int link)
    {
        foreach (int sign in (int[])[1, -1])
        {
            if (SlackOf(link, sign) > Tight)
                continue;
            foreach (bool takesEquation in (bool[])[false, true])
            {
                bool hasTaken = Rewrite(link, sign, takesEquation);
                if (hasTaken == takesEquation && Round() is { } found)
                    yield return found;
            }
        }
    }

    /// <summary>How far a row is from its lower limit, or with a negative sign from its upper.</summary>
    private double SlackOf(int row, double sign) =>
        sign > 0 ? _activities[row] - _model.RowLower[row] : _model.RowUpper[row] - _activities[row];

    private bool IsEquation(int row) => _model.RowLower[row] == _model.RowUpper[row];

    /// <summary>The sign of the limit that a row is nearer to.</summary>
    private int SideOf(int row) => SlackOf(row, 1) <= SlackOf(row, -1) ? 1 : -1;

    private double LimitOf(int row) => SideOf(row) > 0 ? _model.RowLower[row] : _model.RowUpper[row];

    /// <summary>Adds multiples of other rows to a link. True if a long equation was among them.</summary>
    private bool Rewrite(int link, int sign, bool mayTakeEquation)
    {
        _sum.Clear();
        _multiples.Clear();
        Take(link, sign);
        bool hasTaken = false;
        for (int pass = 0, done = 0; pass < Passes; pass++)
        {
            if (pass == 1 && mayTakeEquation && (hasTaken = TakeEquation()))
                done = 0;
            for (int count = _sum.Count; done < count; done++)
            {
                int column = _sum.Columns[done];
                double value = _sum.Values[done];
                if (
                    !_isInteger[column]
                    && Math.Abs(value) > Cancelled
                    && BestRowFor(column, value, pass == Passes - 1) is (int row and >= 0, double entry)
                )
                {
                    Take(row, -value / entry);
                }
            }
        }
        return hasTaken;
    }

    private void Take(int row, double multiple)
    {
        _multiples[row] = multiple;
        _sum.Add(multiple, _model.ColumnsOf(row), _model.ValuesOf(row));
    }

    /// <summary>Cancels the column that is furthest from any bound, by a long equation that has it.</summary>
    private bool TakeEquation()
    {
        (int Row, double Multiple) best = (-1, 0);
        double furthest = Tight;
        for (int k = 0; k < _sum.Count; k++)
        {
            int column = _sum.Columns[k];
            double distance = Math.Abs(_sum.Values[k]) * DistanceToBound(column);
            if (_isInteger[column] || !(distance > furthest))
                continue;
            foreach (int row in _index.RowsOf(column))
            {
                if (!IsEquation(row) || _model.ColumnsOf(row).Length <= LongestShortRow || _multiples.ContainsKey(row))
                    continue;
                best = (row, -_sum.Values[k] / _model.ValuesOf(row)[_model.ColumnsOf(row).IndexOf(column)]);
                furthest = Math.Min(distance, double.MaxValue);
            }
        }
        if (best.Row >= 0)
            Take(best.Row, best.Multiple);
        return best.Row >= 0;
    }

    private double DistanceToBound(int column) =>
        Math.Min(_solution[column] - _model.ColumnLower[column], _model.ColumnUpper[column] - _solution[column]);

    /// <summary>The short row that holds a column most closely, and its entry there; -1 if a bound is closer.</summary>
    private (int Row, double Entry) BestRowFor(int column, double value, bool isLast)
    {
        (int Row, double Entry) best = (-1, 0);
        // Ties go to the row that limits how far the column can help, and that brings the fewest others.
        double closest = DistanceToBound(column) + (BoundRank * Tight);
        foreach (int row in _index.RowsOf(column))
        {
            ReadOnlySpan<int> columns = _model.ColumnsOf(row);
            if (columns.Length > LongestShortRow || _multiples.ContainsKey(row))
                continue;
            int others = 0;
            foreach (int other in columns)
            {
                others +=
                    other >= _ownColumns ? LongestShortRow
                    : other != column && !_isInteger[other] ? 1
                    : 0;
            }
            double entry = _model.ValuesOf(row)[columns.IndexOf(column)];
            double slack = SlackOf(row, SideOf(row)) / Math.Abs(entry);
            bool limitsHelp = IsEquation(row) || value * entry * SideOf(row) < 0;
            if (
                others > (isLast || slack > Tight ? 0 : 2)
                || (others > 0 && !limitsHelp)
                || Math.Abs(entry) < Tolerance.SmallestDivisor
                || HasCostOnly(columns, column)
            )
            {
                continue;
            }
            double distance = Math.Max(slack, 0) + (Tight * (others + (limitsHelp ? 0 : BoundRank + 1)));
            if (distance < closest)
                (best, closest) = ((row, entry), distance);
        }
        return best;
    }

    /// <summary>A column with a cost that no link has, such as that of a cost curve, holds nothing.</summary>
    private bool HasCostOnly(ReadOnlySpan<int> columns, int except)
    {
        foreach (int column in columns)
        {
            if (column != except && !_isInteger[column] && _model.Cost[column] > 0 && !IsLinked(column))
                return true;
        }
        return false;
    }

    private bool IsLinked(int column)
    {
        foreach (int row in _index.RowsOf(column))
        {
            if (_model.ColumnsOf(row).Length > LongestShortRow)
                return true;
        }
        return false;
    }

    /// <summary>
    /// The sum reads Σ whole columns + Σ slacks = a constant. Slacks that add to the left stay in the cut, and dropping
    /// the others leaves the inequality that is rounded.
    /// </summary>
    private (DerivedCut, double)? Round()
    {
        _rounding.Clear();
        _cut.Clear();
        // The slacks that stay add up to _cut less this.
        double slackConstant = 0;
        foreach ((int row, double multiple) in _multiples)
        {
            _rounding.Need += multiple * LimitOf(row);
            if (IsEquation(row) || multiple * SideOf(row) > 0)
                continue;
            _cut.Add(-multiple, _model.ColumnsOf(row), _model.ValuesOf(row));
            slackConstant -= multiple * LimitOf(row);
        }
        for (int k = 0; k < _sum.Count; k++)
        {
            int column = _sum.Columns[k];
            double value = _sum.Values[k];
            double lower = _model.ColumnLower[column];
            double upper = _model.ColumnUpper[column];
            if (Math.Abs(value) <= Cancelled)
                continue;
            bool isNearLower = _solution[column] - lower <= upper - _solution[column];
            double bound = isNearLower ? lower : upper;
            if (!double.IsFinite(bound) || column >= _ownColumns)
                return null;
            if (_isInteger[column])
            {
                _rounding.Add(column, value, _solution[column], lower, upper);
                continue;
            }
            _rounding.Need -= value * bound;
            if (value > 0 != isNearLower)
                continue;
            _cut.Add(column, value);
            slackConstant += value * bound;
        }
        _rounding.Slack = -slackConstant;
        for (int k = 0; k < _cut.Count; k++)
            _rounding.Slack += _cut.Values[k] * _solution[_cut.Columns[k]];
        return _rounding.AddBestTo(_cut) is { } need ? Finish(need + slackConstant) : null;
    }

    /// <summary>Takes out what is too small for HiGHS by its bounds, and measures how deep the cut is.</summary>
    private (DerivedCut, double)? Finish(double lower)
    {
        double largest = 0;
        foreach (double value in _cut.Values)
            largest = Math.Max(largest, Math.Abs(value));
        List<int> columns = [];
        List<double> values = [];
        double activity = 0;
        for (int k = 0; k < _cut.Count; k++)
        {
            int column = _cut.Columns[k];
            double value = _cut.Values[k];
            double most = value * (value > 0 ? _model.ColumnUpper[column] : _model.ColumnLower[column]);
            if (Math.Abs(value) <= Cancelled)
                continue;
            if (Math.Abs(value) < WidestRange * largest)
            {
                lower -= most;
                continue;
            }
            columns.Add(column);
            values.Add(value / largest);
            activity += value * _solution[column];
        }
        double depth = (lower - activity) / largest / Math.Sqrt(values.Sum(value => value * value));
        return depth > LeastDepth
            ? (new DerivedCut([.. columns], [.. values], (lower / largest) - Margin), depth)
            : null;
    }
}
