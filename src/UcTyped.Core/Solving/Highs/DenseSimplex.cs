using UcTyped.Matrix;

namespace UcTyped.Highs;

/// <summary>
/// Takes the few dual simplex steps that new limits need, from a basis that HiGHS found. On a small LP, a call of HiGHS
/// costs ten times as much as they do. It gives up at any difficulty, and its answers are checked.
/// </summary>
/// <remarks>Variables are the columns, and after them each row's activity.</remarks>
internal sealed class DenseSimplex(LinearProgram model)
{
    /// <summary>Above this, one product with the dense inverse takes as long as HiGHS's whole run.</summary>
    public const int MostRows = 400;

    // Beyond this many, HiGHS's sparse steps have repaid its overhead.
    private const int MostSteps = 40;

    // A smaller pivot would cost the inverse more digits than the check allows.
    private const double SmallestPivot = 1e-5;

    // Well inside the tolerances of the check.
    private const double Slight = 1e-9;

    private readonly BasisInverse _inverse = new();
    private int[] _starts = [];
    private int[] _rows = [];
    private double[] _entries = [];
    private int[] _statuses = [];
    private int[] _basic = [];
    private double[] _values = [];
    private double[] _costs = [];
    private double[] _pivotRow = [];
    private double[] _work = [];

    private int Columns => model.ColumnCount;

    private int Rows => model.RowCount;

    /// <summary>Takes over HiGHS's basis. False if it is nearly singular.</summary>
    public bool Load(HighsInstance highs)
    {
        StoreByColumn();
        _statuses = Buffers.AtLeast(_statuses, Columns + Rows);
        _values = Buffers.AtLeast(_values, Columns + Rows);
        _costs = Buffers.AtLeast(_costs, Columns + Rows);
        _pivotRow = Buffers.AtLeast(_pivotRow, Columns + Rows);
        _basic = Buffers.AtLeast(_basic, Rows);
        _work = Buffers.AtLeast(_work, Rows);
        if (HighsApi.GetBasis(highs.Handle, _statuses, _statuses.AsSpan(Columns)) < 0)
            return false;
        _inverse.Reset(Rows);
        for (int row = 0; row < Rows; row++)
            _basic[row] = Columns + row;
        for (int column = 0; column < Columns; column++)
        {
            if (_statuses[column] == WarmLp.Basic && !TryBringIn(column))
                return false;
        }
        return true;
    }

    /// <summary>False if it gave up.</summary>
    public bool Run(double[] solution, double[] rowDuals)
    {
        Price(rowDuals);
        if (!PlaceNonbasic())
            return false;
        for (int step = 0; MostViolated() is >= 0 and int place; step++)
        {
            if (step == MostSteps || !TryStep(place))
                return false;
        }
        _values.AsSpan(0, Columns).CopyTo(solution);
        _costs.AsSpan(Columns, Rows).CopyTo(rowDuals);
        return true;
    }

    private double LowerOf(int variable) =>
        variable < Columns ? model.ColumnLower[variable] : model.RowLower[variable - Columns];

    private double UpperOf(int variable) =>
        variable < Columns ? model.ColumnUpper[variable] : model.RowUpper[variable - Columns];

    private void StoreByColumn()
    {
        _starts = Buffers.AtLeast(_starts, Columns + 2);
        _rows = Buffers.AtLeast(_rows, model.EntryCount);
        _entries = Buffers.AtLeast(_entries, model.EntryCount);
        Array.Clear(_starts);
        // Counted two places ahead, so that filling moves each start into its place.
        foreach (int column in model.Columns.AsSpan(0, model.EntryCount))
            _starts[column + 2]++;
        for (int column = 2; column < Columns + 2; column++)
            _starts[column] += _starts[column - 1];
        for (int row = 0; row < Rows; row++)
        {
            for (int k = model.Starts[row]; k < model.Starts[row + 1]; k++)
            {
                int entry = _starts[model.Columns[k] + 1]++;
                _rows[entry] = row;
                _entries[entry] = model.Values[k];
            }
        }
    }

    private void SolveFor(int variable)
    {
        if (variable >= Columns)
        {
            _inverse.Solve([variable - Columns], [-1], _work);
        }
        else
        {
            _inverse.Solve(
                _rows.AsSpan(_starts[variable].._starts[variable + 1]),
                _entries.AsSpan(_starts[variable].._starts[variable + 1]),
                _work
            );
        }
    }

    /// <summary>Gives a basic column the place of a row that is not to be basic.</summary>
    private bool TryBringIn(int column)
    {
        SolveFor(column);
        int best = -1;
        for (int place = 0; place < Rows; place++)
        {
            if (
                _statuses[_basic[place]] != WarmLp.Basic
                && Math.Abs(_work[place]) > (best < 0 ? SmallestPivot : Math.Abs(_work[best]))
            )
            {
                best = place;
            }
        }
        if (best < 0)
            return false;
        _inverse.Exchange(best, _work);
        _basic[best] = column;
        return true;
    }

    /// <summary>A row's dual is the reduced cost of its activity.</summary>
    private void Price(double[] rowDuals)
    {
        Array.Clear(rowDuals, 0, Rows);
        for (int place = 0; place < Rows; place++)
        {
            if (_basic[place] < Columns && model.Cost[_basic[place]] != 0)
                _inverse.AddRowTo(rowDuals, place, model.Cost[_basic[place]]);
        }
        Optimality.WriteReducedCosts(model, rowDuals, _costs);
        rowDuals.AsSpan(0, Rows).CopyTo(_costs.AsSpan(Columns));
    }

    /// <summary>
    /// Puts each nonbasic variable at the bound that its cost asks for, and solves for the basic ones.
    /// </summary>
    private bool PlaceNonbasic()
    {
        if (
            !Place(0, model.ColumnLower.AsSpan(0, Columns), model.ColumnUpper)
            || !Place(Columns, model.RowLower.AsSpan(0, Rows), model.RowUpper)
        )
        {
            return false;
        }
        for (int row = 0; row < Rows; row++)
            _work[row] = _values[Columns + row] - model.Activity(row, _values);
        for (int place = 0; place < Rows; place++)
        {
            _values[_basic[place]] = _inverse.Dot(place, _work);
            _costs[_basic[place]] = 0;
        }
        return true;
    }

    private bool Place(int first, ReadOnlySpan<double> lower, double[] upper)
    {
        Span<int> statuses = _statuses.AsSpan(first, lower.Length);
        Span<double> costs = _costs.AsSpan(first, lower.Length);
        Span<double> values = _values.AsSpan(first, lower.Length);
        for (int i = 0; i < lower.Length; i++)
        {
            if (statuses[i] == WarmLp.Basic)
            {
                values[i] = 0;
                continue;
            }
            bool isAtUpper = costs[i] < -Slight || (costs[i] <= Slight && statuses[i] == WarmLp.AtUpper);
            statuses[i] = isAtUpper ? WarmLp.AtUpper : WarmLp.AtLower;
            if (!double.IsFinite(values[i] = isAtUpper ? upper[i] : lower[i]))
                return false;
        }
        return true;
    }

    private int MostViolated()
    {
        int worst = -1;
        double largest = Slight;
        for (int place = 0; place < Rows; place++)
        {
            int variable = _basic[place];
            double excess = Math.Max(LowerOf(variable) - _values[variable], _values[variable] - UpperOf(variable));
            if (excess <= largest)
                continue;
            worst = place;
            largest = excess;
        }
        return worst;
    }

    private bool TryStep(int place)
    {
        int leaving = _basic[place];
        bool isTooHigh = _values[leaving] > UpperOf(leaving);
        WritePivotRow(place);
        if (Entering(isTooHigh ? 1 : -1) is not (>= 0 and int entering))
            return false;
        double dualStep = _costs[entering] / _pivotRow[entering];
        for (int variable = 0; variable < Columns + Rows; variable++)
            _costs[variable] -= dualStep * _pivotRow[variable];
        _costs[entering] = 0;

        SolveFor(entering);
        double limit = isTooHigh ? UpperOf(leaving) : LowerOf(leaving);
        double move = (_values[leaving] - limit) / _work[place];
        for (int other = 0; other < Rows; other++)
            _values[_basic[other]] -= move * _work[other];
        _values[entering] += move;
        _values[leaving] = limit;

        _inverse.Exchange(place, _work);
        _basic[place] = entering;
        _statuses[entering] = WarmLp.Basic;
        _statuses[leaving] = isTooHigh ? WarmLp.AtUpper : WarmLp.AtLower;
        return true;
    }

    /// <summary>How fast each variable lowers the basic one in a place.</summary>
    private void WritePivotRow(int place)
    {
        ReadOnlySpan<double> weights = _inverse.Row(place);
        Array.Clear(_pivotRow);
        for (int row = 0; row < Rows; row++)
        {
            _pivotRow[Columns + row] = -weights[row];
            for (int k = model.Starts[row]; weights[row] != 0 && k < model.Starts[row + 1]; k++)
                _pivotRow[model.Columns[k]] += weights[row] * model.Values[k];
        }
    }

    /// <summary>
    /// The variable that mends the violation most cheaply, and of equals the one with the largest pivot.
    /// </summary>
    private int Entering(int direction)
    {
        int best = -1;
        double cheapest = double.PositiveInfinity;
        for (int variable = 0; variable < Columns + Rows; variable++)
        {
            if (_pivotRow[variable] == 0 || _statuses[variable] == WarmLp.Basic)
                continue;
            double help = (_statuses[variable] == WarmLp.AtUpper ? -direction : direction) * _pivotRow[variable];
            if (help <= Slight || LowerOf(variable) == UpperOf(variable))
                continue;
            double price = Math.Abs(_costs[variable]) / help;
            if (price > cheapest + Slight || (price >= cheapest - Slight && help <= Math.Abs(_pivotRow[best])))
                continue;
            best = variable;
            cheapest = price;
        }
        return best >= 0 && Math.Abs(_pivotRow[best]) >= SmallestPivot ? best : -1;
    }
}
