namespace UcTyped.Highs;

/// <summary>
/// Finds limits that are about as small as HiGHS's tolerance for a MIP. It takes such a limit for zero in one place and
/// not in another, and can then cut off the optimum.
/// </summary>
internal static class FaintLimits
{
    // HiGHS drops an entry up to this size everywhere alike.
    private const double Dropped = 1e-9;

    // Ten times its tolerance.
    private const double Faint = 1e-5;

    // A unit's own rows are this short. In a longer one, a small coefficient is a shift factor and not a limit.
    private const int LongestShortRow = 8;

    /// <summary>Whether a column has a faint range, or an integer switches a faint limit.</summary>
    public static bool AreIn(LinearProgram model, ReadOnlySpan<int> integrality)
    {
        for (int column = 0; column < model.ColumnCount; column++)
        {
            if (IsFaint(model.ColumnUpper[column] - model.ColumnLower[column]))
                return true;
        }
        for (int row = 0; row < model.RowCount; row++)
        {
            ReadOnlySpan<int> columns = model.ColumnsOf(row);
            for (int k = 0; columns.Length <= LongestShortRow && k < columns.Length; k++)
            {
                if (integrality[columns[k]] != 0 && IsFaint(Math.Abs(model.ValuesOf(row)[k])))
                    return true;
            }
        }
        return false;
    }

    private static bool IsFaint(double size) => size is > Dropped and < Faint;
}
