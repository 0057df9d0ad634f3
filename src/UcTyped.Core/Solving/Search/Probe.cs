using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>
/// Finds what could replace the fractional columns of a relaxation, by switching them off and seeing what else moves. Rounding
/// up alone never learns that three small units may be cheaper than a large one that is a tenth on.
/// </summary>
internal static class Probe
{
    /// <summary>Marks the full model's integer columns that leave their value. The relaxation's bounds and basis are put back.</summary>
    /// <param name="full">The model.</param>
    /// <param name="relaxation">A solved relaxation.</param>
    /// <param name="below">The fraction below which a column is rounded down; or, if negative, above whose size it is rounded up.</param>
    /// <param name="rounds">How often that is repeated on what becomes fractional.</param>
    /// <param name="moved">The marks.</param>
    public static void Mark(FullModel full, Relaxation relaxation, double below, int rounds, bool[] moved)
    {
        LinearProgram model = relaxation.Model;
        (double[] lower, double[] upper, double[] start) = ([.. model.ColumnLower], [.. model.ColumnUpper], [.. relaxation.Lp.Solution]);
        WarmLp.Basis? basis = relaxation.Lp.SaveBasis();
        int[] columns = [.. relaxation.Rows.Integers.Where(column => !full.IsImplied[relaxation.Rows.Columns.Kept[column]])];
        for (int round = 0; round < rounds; round++)
        {
            double[] solution = relaxation.Lp.Solution;
            foreach (int column in columns.Where(column => !Tolerance.IsWhole(solution[column])))
            {
                double floor = Math.Floor(solution[column]);
                if (solution[column] - floor < below)
                    model.ColumnUpper[column] = floor;
                else if (below < 0 && solution[column] - floor > -below)
                    model.ColumnLower[column] = floor + 1;
            }
            if (relaxation.Run(confirm: false) != RunStatus.Optimal)
                break;
            foreach (int column in columns.Where(column => Math.Abs(solution[column] - start[column]) > Tolerance.Feasibility))
                moved[relaxation.Rows.Columns.Kept[column]] = true;
        }
        lower.CopyTo(model.ColumnLower, 0);
        upper.CopyTo(model.ColumnUpper, 0);
        relaxation.Lp.Restore(basis);
        relaxation.Run(confirm: false);
    }
}
