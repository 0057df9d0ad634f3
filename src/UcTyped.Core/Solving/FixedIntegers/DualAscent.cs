using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.FixedIntegers;

/// <summary>
/// Guesses the optimum of a separable quadratic program by adjusting one row's price at a time until the row holds, as
/// the classical equal-incremental-cost dispatch does for the balance. Unless its answer meets the conditions of
/// optimality, it only says where the grid is needed.
/// </summary>
internal sealed class DualAscent(LinearProgram model)
{
    // A column that a step has just brought to its bound misses it by rounding.
    private const double AtBound = 1e-9;

    // Over all entries: about the work of the LP solves that the guess is meant to save.
    private const long MostPasses = 400;

    // A guess that has not settled by then is not worth more than the LP solves that it would save.
    private const int MostSweeps = 60;

    // Far within HiGHS's tolerance, since the cost is off by this times a price. Each row is settled to a tenth of it,
    // as later rows disturb it.
    private const double Settled = 1e-10;

    // A column with a linear cost is given this share of the mean curvature, about its last value, so that it has one
    // best answer.
    private const double Damping = 1e-3;

    private double[] _margin = [];
    private double[] _reach = [];
    private double[] _rest = [];
    private long _workLeft;

    /// <summary>The second derivative of each column's cost; 0 for a linear one.</summary>
    public double[] Curvature { get; private set; } = [];

    /// <summary>The derivative of each column's cost at zero.</summary>
    public double[] Slope { get; private set; } = [];

    /// <summary>A first guess going in, and the answer coming out.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>The row prices, likewise.</summary>
    public double[] Prices { get; private set; } = [];

    /// <summary>Makes room for the program's first columns, and takes their linear costs.</summary>
    public void Prepare(int columnCount)
    {
        Curvature = Buffers.AtLeast(Curvature, columnCount);
        Slope = Buffers.AtLeast(Slope, columnCount);
        Values = Buffers.AtLeast(Values, columnCount);
        _margin = Buffers.AtLeast(_margin, columnCount);
        _reach = Buffers.AtLeast(_reach, columnCount);
        _rest = Buffers.AtLeast(_rest, columnCount);
        Prices = Buffers.AtLeast(Prices, model.RowLower.Length);
        Array.Clear(Curvature);
        model.Cost.AsSpan(0, columnCount).CopyTo(Slope);
    }

    /// <summary>
    /// Works on the rows outside <paramref name="skipped"/>. True if every one holds and nothing moves any more.
    /// </summary>
    public bool Run(int columnCount, Range skipped)
    {
        Start(columnCount, skipped);
        _workLeft = MostPasses * model.EntryCount;
        for (int sweep = 0; sweep < MostSweeps && _workLeft > 0; sweep++)
        {
            double change = 0;
            for (int row = 0; row < model.RowCount; row++)
            {
                if (row < skipped.Start.Value || row >= skipped.End.Value)
                    change = Math.Max(change, Settle(row));
            }
            for (int column = 0; column < columnCount; column++)
            {
                double value = ValueAt(column, _margin[column]);
                change = Math.Max(change, Math.Abs(value - Values[column]));
                Values[column] = value;
                if (Curvature[column] == 0)
                    _rest[column] = value;
            }
            if (!double.IsFinite(change) || change <= Settled)
                return change <= Settled;
        }
        return false;
    }

    private void Start(int columnCount, Range skipped)
    {
        double total = 0;
        int curved = 0;
        for (int column = 0; column < columnCount; column++)
        {
            total += Curvature[column];
            curved += Curvature[column] > 0 ? 1 : 0;
        }
        for (int column = 0; column < columnCount; column++)
        {
            bool isLinear = Curvature[column] == 0;
            _reach[column] = 1 / (isLinear ? Damping * total / curved : Curvature[column]);
            _rest[column] = isLinear ? Values[column] : 0;
            _margin[column] = -Slope[column];
        }
        Prices.AsSpan(skipped).Clear();
        for (int row = 0; row < model.RowCount; row++)
            Move(row, Prices[row]);
    }

    /// <summary>What a column does when its price exceeds its slope at zero by a margin.</summary>
    private double ValueAt(int column, double margin)
    {
        double value = _rest[column] + (margin * _reach[column]);
        return value < model.ColumnLower[column] ? model.ColumnLower[column]
            : value > model.ColumnUpper[column] ? model.ColumnUpper[column]
            : value;
    }

    private void Move(int row, double step)
    {
        for (int k = model.Starts[row]; step != 0 && k < model.Starts[row + 1]; k++)
            _margin[model.Columns[k]] += step * model.Values[k];
    }

    /// <summary>
    /// Moves one price until its row holds, or the price is zero and the row slack. Returns how far the row was off.
    /// </summary>
    private double Settle(int row)
    {
        double first = double.NaN;
        while (_workLeft > 0)
        {
            double activity = 0;
            for (int k = model.Starts[row]; k < model.Starts[row + 1]; k++)
                activity += model.Values[k] * ValueAt(model.Columns[k], _margin[model.Columns[k]]);
            _workLeft -= model.Starts[row + 1] - model.Starts[row];
            double price = Prices[row];
            double target =
                price > 0 ? model.RowLower[row]
                : price < 0 ? model.RowUpper[row]
                : Math.Clamp(activity, model.RowLower[row], model.RowUpper[row]);
            double missing = target - activity;
            first = double.IsNaN(first) ? Math.Abs(missing) : first;
            if (Math.Abs(missing) <= 0.1 * Settled)
                return first;
            double step = StepTowards(row, missing);
            // A price stops at zero, where the row's other limit takes over.
            if (price * missing < 0 && !(Math.Abs(step) < Math.Abs(price)))
                step = -price;
            if (!double.IsFinite(step))
                return double.PositiveInfinity;
            Prices[row] += step;
            Move(row, step);
        }
        return double.PositiveInfinity;
    }

    /// <summary>
    /// The change of price that supplies what is missing, but no further than where another column starts to respond.
    /// </summary>
    private double StepTowards(int row, double missing)
    {
        double response = 0;
        double nextColumn = double.PositiveInfinity;
        for (int k = model.Starts[row]; k < model.Starts[row + 1]; k++)
        {
            int column = model.Columns[k];
            double value = model.Values[k];
            double lower = model.ColumnLower[column];
            double upper = model.ColumnUpper[column];
            double free = _rest[column] + (_margin[column] * _reach[column]);
            (double behind, double ahead) =
                value * missing > 0 ? (lower - free, upper - free) : (free - upper, free - lower);
            if (lower == upper || ahead <= 0)
                continue;
            if (behind <= AtBound)
                response += value * value * _reach[column];
            else
                nextColumn = Math.Min(nextColumn, behind / (Math.Abs(value) * _reach[column]));
        }
        return Math.CopySign(Math.Min(Math.Abs(missing) / response, nextColumn), missing);
    }
}
