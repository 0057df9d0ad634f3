using UcTyped.Highs;

namespace UcTyped.Solving.Reduction;

/// <summary>
/// Finds the columns that the rows fix once others are fixed: a unit that must run has no starts, and one that is off
/// has no output.
/// </summary>
internal sealed class Propagation(FullModel full, double[] lower, double[] upper)
{
    // Rows come in the order of time, so a pass carries far; what later ones would fix, the LP finds too.
    private const int MostPasses = 8;

    // A long row rarely fixes anything, and would spread its rounding errors widely.
    private const int LongestRow = 64;

    // Only what holds to within rounding is fixed.
    private const double Exact = 1e-10;

    private bool _fixedAny;

    /// <summary>
    /// A copy of a point whose implied integers follow from its other integers under the present data, such as the
    /// starts after a new initial status.
    /// </summary>
    public static double[] WithImpliedIntegers(FullModel full, double[] point)
    {
        double[] lower = [.. full.Bounds.Lower];
        double[] upper = [.. full.Bounds.Upper];
        double[] repaired = [.. point];
        foreach (int column in full.IntegerColumns.Where(column => !full.IsImplied[column]))
            lower[column] = upper[column] = Math.Round(point[column]);
        new Propagation(full, lower, upper).Run();
        foreach (int column in full.IntegerColumns.Where(column => lower[column] == upper[column]))
            repaired[column] = lower[column];
        return repaired;
    }

    /// <summary>
    /// Narrows the bounds in place, using only what is certain: rows with one open column, and rows that leave no
    /// slack.
    /// </summary>
    public void Run()
    {
        LinearProgram rows = full.Rows;
        List<int> open =
        [
            .. Enumerable
                .Range(0, full.ConstraintCount)
                .Where(row =>
                    full.Roles[row] is RowRole.Kept or RowRole.Deferred && rows.ColumnsOf(row).Length <= LongestRow
                ),
        ];
        _fixedAny = true;
        for (int pass = 0; _fixedAny && pass < MostPasses; pass++)
        {
            _fixedAny = false;
            open.RemoveAll(row =>
                Settle(rows.ColumnsOf(row), rows.ValuesOf(row), rows.RowLower[row], rows.RowUpper[row])
            );
        }
    }

    /// <summary>
    /// True when the row has nothing more to tell. A row that cannot hold is left for the LP to find.
    /// </summary>
    private bool Settle(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double rowLower, double rowUpper)
    {
        double least = 0;
        double most = 0;
        double known = 0;
        int openCount = 0;
        int last = -1;
        for (int k = 0; k < columns.Length; k++)
        {
            int column = columns[k];
            double value = values[k];
            if (full.Substitution.Covers(column))
                return true;
            if (lower[column] == upper[column])
            {
                known += value * lower[column];
            }
            else if (value != 0)
            {
                least += value * (value > 0 ? lower[column] : upper[column]);
                most += value * (value > 0 ? upper[column] : lower[column]);
                openCount += 1;
                last = k;
            }
        }
        if (openCount == 1)
            Narrow(columns[last], values[last], rowLower - known, rowUpper - known);
        else if (openCount > 1 && Math.Abs(least + known - rowUpper) <= Exact)
            Force(columns, values, 1);
        else if (openCount > 1 && Math.Abs(most + known - rowLower) <= Exact)
            Force(columns, values, -1);
        return openCount <= 1;
    }

    private void Narrow(int column, double value, double rowLower, double rowUpper)
    {
        if (Math.Abs(value) < Tolerance.SmallestDivisor)
            return;
        (double from, double to) =
            value > 0 ? (rowLower / value, rowUpper / value) : (rowUpper / value, rowLower / value);
        if (full.IsInteger[column])
        {
            from = Math.Ceiling(from - Tolerance.Feasibility) + 0.0;
            to = Math.Floor(to + Tolerance.Feasibility);
        }
        from = Math.Max(from, lower[column]);
        to = Math.Min(to, upper[column]);
        if (from > to + Exact)
            return;
        (lower[column], upper[column]) = to - from <= Exact ? (to, to) : (from, to);
        _fixedAny = true;
    }

    private void Force(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, int sign)
    {
        for (int k = 0; k < columns.Length; k++)
        {
            if (sign * values[k] > Tolerance.SmallestDivisor)
                upper[columns[k]] = lower[columns[k]];
            else if (sign * values[k] < -Tolerance.SmallestDivisor)
                lower[columns[k]] = upper[columns[k]];
        }
        _fixedAny = true;
    }
}
