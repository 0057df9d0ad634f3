using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// What running a routine's bodies as plain C# at a solution found. It uses nothing of the assembled matrix.
/// </summary>
public sealed class Verification
{
    private readonly List<Violation> _violations = [];
    private readonly IResultOwner _routine;
    private readonly double _tolerance;

    internal Verification(ResultStore store, double tolerance)
    {
        _routine = store.Replay();
        _tolerance = tolerance;
        double[] values = store.Values;
        foreach (RowFamily constraint in _routine.Model.Constraints)
        {
            for (int flat = 0; flat < constraint.Size; flat++)
                CheckRow(constraint, flat, constraint.AsWritten(flat));
        }
        foreach (Variable variable in _routine.Model.Variables)
        {
            for (int flat = 0; flat < variable.Size; flat++)
                CheckVariable(variable, flat, values[variable.Offset + flat]);
        }
        _violations = [.. _violations.OrderByDescending(violation => Math.Abs(violation.Amount))];
        foreach (RowFamily expression in _routine.Model.Expressions)
        {
            for (int flat = 0; flat < expression.Size; flat++)
                CheckReported(expression, flat, values[expression.Offset + flat]);
        }
        foreach (RowFamily objective in _routine.Model.Objectives)
            CheckReported(objective, 0, store.Objective);
    }

    /// <summary>Whether everything holds.</summary>
    public bool Passed => _violations.Count == 0;

    /// <summary>
    /// The rows and bounds that fail, worst first, then the expressions and the cost that differ from what the result
    /// reports.
    /// </summary>
    public IReadOnlyList<Violation> Violations => _violations;

    /// <summary>The number of rows evaluated.</summary>
    public int RowCount { get; private set; }

    /// <summary>A summary, with the first violations.</summary>
    public override string ToString() =>
        Passed
            ? $"All {RowCount} rows hold."
            : string.Join(
                Environment.NewLine,
                [$"{_violations.Count} violations:", .. _violations.Take(20).Select(violation => violation.ToString())]
            );

    private void CheckRow(RowFamily constraint, int flat, Relation row)
    {
        RowCount += row.Sense == Sense.None ? 0 : 1;
        Check(constraint, flat, row.Left, row.Sense == Sense.Between ? Sense.AtLeast : row.Sense, row.Right);
        if (row.Sense == Sense.Between)
            Check(constraint, flat, row.Left, Sense.AtMost, row.Top);
    }

    private void CheckVariable(Variable variable, int flat, double value)
    {
        Check(variable, flat, value, Sense.AtLeast, variable.Lower, "below its bound");
        Check(variable, flat, value, Sense.AtMost, variable.Upper, "above its bound");
        if (variable.IsInteger)
            Check(variable, flat, value - Math.Round(value), Sense.Equal, 0, "from a whole number");
    }

    private void CheckReported(RowFamily formula, int flat, double reported) =>
        Check(formula, flat, formula.AsWritten(flat).Left, Sense.Equal, reported, "from the value reported");

    private void Check(IndexedMember member, int flat, double left, Sense sense, double right, string? fault = null)
    {
        double size = Math.Min(Math.Abs(left), Math.Abs(right));
        double allowed = _tolerance * Math.Max(1, size);
        double excess = left - right;
        bool holds = sense switch
        {
            Sense.AtMost => excess <= allowed,
            Sense.AtLeast => excess >= -allowed,
            Sense.Equal => Math.Abs(excess) <= allowed,
            _ => true,
        };
        if (!holds)
            _violations.Add(Violation.Of(_routine, member, flat, excess, fault));
    }
}
