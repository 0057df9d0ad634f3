namespace UcTyped.Highs;

/// <summary>Checks a solution that did not come from HiGHS against the conditions of optimality.</summary>
internal static class Optimality
{
    // A fifth of HiGHS's tolerance for a row.
    private const double Primal = 2e-8;

    // HiGHS's own tolerance for a reduced cost.
    private const double Dual = 1e-7;

    /// <summary>Writes each column's cost less what it earns at the rows' duals.</summary>
    public static void WriteReducedCosts(LinearProgram model, double[] rowDuals, double[] reducedCosts)
    {
        int[] columns = model.Columns;
        double[] values = model.Values;
        model.Cost.AsSpan(0, model.ColumnCount).CopyTo(reducedCosts);
        for (int row = 0; row < model.RowCount; row++)
        {
            double dual = rowDuals[row];
            for (int k = model.Starts[row], end = model.Starts[row + 1]; dual != 0 && k < end; k++)
                reducedCosts[columns[k]] -= dual * values[k];
        }
    }

    /// <summary>
    /// Whether everything is within its limits, and has a dual only at the limit that its sign says. Writes the reduced
    /// costs, and clears the duals that are mere rounding.
    /// </summary>
    public static bool Holds(LinearProgram model, double[] solution, double[] rowDuals, double[] reducedCosts)
    {
        for (int row = 0; row < model.RowCount; row++)
        {
            if (!Holds(model.Activity(row, solution), model.RowLower[row], model.RowUpper[row], ref rowDuals[row]))
                return false;
        }
        WriteReducedCosts(model, rowDuals, reducedCosts);
        double[] lower = model.ColumnLower;
        double[] upper = model.ColumnUpper;
        for (int column = 0; column < model.ColumnCount; column++)
        {
            if (!Holds(solution[column], lower[column], upper[column], ref reducedCosts[column]))
                return false;
        }
        return true;
    }

    private static bool Holds(double value, double lower, double upper, ref double dual)
    {
        if (!(value >= lower - Primal && value <= upper + Primal))
            return false;
        if (dual > 0 ? value <= lower + Primal : dual < 0 && value >= upper - Primal)
            return true;
        bool isRounding = Math.Abs(dual) <= Dual;
        dual = 0;
        return isRounding;
    }
}
