namespace UcTyped.Highs;

/// <summary>
/// Gives finite bounds, where the rows imply them, to the columns of equations that hold an integer. When HiGHS 1.12
/// probes such an equation it decides by the implied bounds and then substitutes the stated ones, and an infinite one
/// crashes the process.
/// </summary>
internal static class ImpliedBounds
{
    // A smaller coefficient would imply a bound too large to be of use.
    private const double SmallestDivisor = 1e-6;

    // Each pass carries a bound one row further, and such columns are a row or two from bounded ones.
    private const int Passes = 3;

    public static (double[] Lower, double[] Upper) Of(LinearProgram model, ReadOnlySpan<int> integrality)
    {
        double[] impliedLower = model.ColumnLower[..model.ColumnCount];
        double[] impliedUpper = model.ColumnUpper[..model.ColumnCount];
        for (int pass = 0; pass < Passes; pass++)
        {
            for (int row = 0; row < model.RowCount; row++)
            {
                Imply(model, row, 1, model.RowUpper[row], impliedLower, impliedUpper);
                Imply(model, row, -1, -model.RowLower[row], impliedLower, impliedUpper);
            }
        }
        double[] lower = model.ColumnLower[..model.ColumnCount];
        double[] upper = model.ColumnUpper[..model.ColumnCount];
        for (int row = 0; row < model.RowCount; row++)
        {
            bool hasInteger = false;
            foreach (int column in model.RowLower[row] == model.RowUpper[row] ? model.ColumnsOf(row) : [])
                hasInteger |= integrality[column] != 0;
            foreach (int column in hasInteger ? model.ColumnsOf(row) : [])
            {
                if (impliedLower[column] <= impliedUpper[column])
                {
                    lower[column] = impliedLower[column];
                    upper[column] = impliedUpper[column];
                }
            }
        }
        return (lower, upper);
    }

    /// <summary>Replaces the infinite bounds that sign · row ≤ limit makes finite.</summary>
    private static void Imply(LinearProgram model, int row, int sign, double limit, double[] lower, double[] upper)
    {
        if (!double.IsFinite(limit))
            return;
        double least = 0;
        int unbounded = 0;
        for (int k = model.Starts[row]; k < model.Starts[row + 1]; k++)
            (least, unbounded) = double.IsFinite(Least(k)) ? (least + Least(k), unbounded) : (least, unbounded + 1);
        for (int k = model.Starts[row]; unbounded <= 1 && k < model.Starts[row + 1]; k++)
        {
            double value = sign * model.Values[k];
            ref double bound = ref value > 0 ? ref upper[model.Columns[k]] : ref lower[model.Columns[k]];
            if (
                Math.Abs(value) > SmallestDivisor
                && double.IsInfinity(bound)
                && (unbounded == 0 || !double.IsFinite(Least(k)))
            )
            {
                bound = (limit - least + (unbounded == 0 ? Least(k) : 0)) / value;
            }
        }

        double Least(int k) =>
            model.Values[k] == 0
                ? 0
                : sign * model.Values[k] * (sign * model.Values[k] > 0 ? lower : upper)[model.Columns[k]];
    }
}
