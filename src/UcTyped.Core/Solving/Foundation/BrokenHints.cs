using UcTyped.Binding;
using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>Finds the cuts and the <c>zeroUnless</c> hints that a solution shows to be untrue.</summary>
internal static class BrokenHints
{
    // A cut adds up rows that may each be off by the solver's tolerance.
    private const double Allowed = 100 * Tolerance.Feasibility;

    /// <summary>One sentence for each cut that has a broken row.</summary>
    public static List<string> CutsAt(ISolverMatrix matrix, double[] point)
    {
        RowSet cuts = matrix.Cuts;
        List<int> broken = [];
        for (int row = 0; row < cuts.Count; row++)
        {
            double excess = Tolerance.Excess(cuts.Activity(row, point), cuts.Lower(row), cuts.Upper(row));
            if (excess > Allowed && excess > Allowed * LargestTerm(cuts, row, point))
                broken.Add(cuts.Keys[row]);
        }
        return
        [
            .. broken
                .DistinctBy(key => Model.OwnerIn(matrix.Model.Cuts, key))
                .Select(key =>
                    $"{Model.LabelIn(matrix.Model.Cuts, key)}: "
                    + $"this solution meets every constraint but breaks the cut, "
                    + "which therefore does not follow from them. Correct the cut, or name the premise that it lacks."
                ),
        ];
    }

    /// <summary>
    /// A sentence about the first square that is not zero although its indicator is; none if there is no such square.
    /// </summary>
    public static IEnumerable<string> IndicatorsAt(ISolverMatrix matrix, double[] point)
    {
        SquareSet squares = matrix.Objective.Squares;
        for (int term = 0; term < squares.Count; term++)
        {
            int indicator = squares[term].Indicator;
            if (
                indicator < 0
                || Math.Abs(point[indicator]) > Tolerance.Feasibility
                || Math.Abs(squares.Root(term, point)) <= Allowed
            )
            {
                continue;
            }
            string root =
                squares[term].Length > 0 ? matrix.Model.ColumnLabel(squares.ColumnsOf(term)[0]) : "a constant";
            return
            [
                $"the square of {root} is not zero although its zeroUnless, "
                    + $"{matrix.Model.ColumnLabel(indicator)}, is. The hint is untrue, and was not used.",
            ];
        }
        return [];
    }

    private static double LargestTerm(RowSet rows, int row, double[] point)
    {
        double largest = 0;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
            largest = Math.Max(largest, Math.Abs(rows.Values[k] * point[rows.Columns[k]]));
        return largest;
    }
}
