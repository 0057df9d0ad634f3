using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// What running a routine's bodies as plain C# at a solution found. It uses nothing of the assembled matrix.
/// </summary>
public sealed class Verification
{
    // Running more rows than this as plain C# takes minutes, so a screen is asked instead where there is one.
    private const long MostRowsRun = 300_000_000;

    // A schedule that ignores a constraint of millions of rows may break most of them.
    private const int MostListed = 100_000;

    private readonly List<Violation> _violations = [];
    private readonly IResultOwner _routine;
    private readonly double _tolerance;

    internal Verification(ResultStore store, double tolerance)
    {
        _routine = store.Replay();
        _tolerance = tolerance;
        double[] values = store.Values;
        foreach (RowFamily constraint in _routine.Model.Stored)
        {
            for (int flat = 0; flat < constraint.Size; flat++)
                CheckRow(constraint, flat, constraint.AsWritten(flat));
        }
        Array.ForEach(_routine.Model.Pooled, CheckPooled);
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

    private void CheckPooled(RowFamily constraint)
    {
        Combinations all = constraint.Combinations;
        long count = all.Count;
        int[] at = new int[all.Axes.Length];
        if (count > MostRowsRun && constraint.Screen is { } screen)
        {
            var screening = new Screening(all);
            screen(screening);
            foreach (long row in screening.Named)
                CheckRow(constraint, all.Locate(row));
            return;
        }

        for (long row = 0; row < count; row++)
        {
            CheckRow(constraint, at);
            all.Advance(at);
        }
    }

    private void CheckRow(RowFamily constraint, int[] at)
    {
        Relation row = constraint.AsWrittenAt(at);
        RowCount += row.Sense == Sense.None || RowCount == int.MaxValue ? 0 : 1;
        bool isAbove = row.Sense == Sense.Between && row.Left > row.Top;
        double limit = isAbove ? row.Top : row.Right;
        Sense sense =
            row.Sense != Sense.Between ? row.Sense
            : isAbove ? Sense.AtMost
            : Sense.AtLeast;
        if (!Holds(row.Left, sense, limit) && _violations.Count < MostListed)
            _violations.Add(Violation.Of(_routine, constraint, at, row.Left - limit));
    }

    private void CheckVariable(Variable variable, int flat, double value)
    {
        // A result of an earlier release lacks later variables. A free one matters only to the rows that have it.
        if (double.IsNaN(value) && double.IsInfinity(variable.Lower) && double.IsInfinity(variable.Upper))
            return;
        Check(variable, flat, value, Sense.AtLeast, variable.Lower, "below its bound");
        Check(variable, flat, value, Sense.AtMost, variable.Upper, "above its bound");
        if (variable.IsInteger)
            Check(variable, flat, value - Math.Round(value), Sense.Equal, 0, "from a whole number");
    }

    private void CheckReported(RowFamily formula, int flat, double reported) =>
        Check(formula, flat, formula.AsWritten(flat).Left, Sense.Equal, reported, "from the value reported");

    private void Check(IndexedMember member, int flat, double left, Sense sense, double right, string? fault = null)
    {
        if (!Holds(left, sense, right))
            _violations.Add(Violation.Of(_routine, member, flat, left - right, fault));
    }

    private bool Holds(double left, Sense sense, double right)
    {
        double size = Math.Min(Math.Abs(left), Math.Abs(right));
        double allowed = _tolerance * Math.Max(1, size);
        double excess = left - right;
        return sense switch
        {
            Sense.AtMost => excess <= allowed,
            Sense.AtLeast => excess >= -allowed,
            Sense.Equal => Math.Abs(excess) <= allowed,
            _ => true,
        };
    }
}
