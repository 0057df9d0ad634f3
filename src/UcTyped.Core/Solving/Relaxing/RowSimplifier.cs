using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Relaxing;

/// <summary>
/// Puts rows of the full model into a relaxation, in the smallest and tightest form that admits the same whole
/// solutions.
/// </summary>
internal sealed class RowSimplifier(FullModel full, ColumnMap map)
{
    // A row is left out only if the bounds imply it to within the rounding of its sum.
    private const double Rounding = 1e-10;

    // A surplus near the solver's tolerance would make a row that it need not hold.
    private const double SmallestSurplus = 1e-3;

    private readonly SparseRow _row = new();

    /// <summary>Each kept column's bounds before any branching. Rows are simplified against these only.</summary>
    public double[] Lower { get; set; } = [];

    public double[] Upper { get; set; } = [];

    /// <summary>Adds the row unless the bounds imply it, and says whether it did.</summary>
    public bool Append(
        LinearProgram target,
        long id,
        double lower,
        double upper,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values
    )
    {
        double constant = map.Rewrite(columns, values, _row);
        lower -= constant;
        upper -= constant;
        double least = 0;
        double most = 0;
        for (int k = 0; k < _row.Count; k++)
        {
            int column = _row.Columns[k];
            double value = _row.Values[k];
            least += value * (value > 0 ? Lower[column] : Upper[column]);
            most += value * (value > 0 ? Upper[column] : Lower[column]);
        }
        double slack = _row.Count == 0 ? Tolerance.Feasibility : Rounding;
        if (least >= lower - slack && most <= upper + slack)
            return false;
        int row = target.AddRow(id, lower, upper, _row.Columns, _row.Values);
        if (double.IsNegativeInfinity(lower))
            target.RowUpper[row] -= Tighten(target, row, 1, most - upper);
        else if (double.IsPositiveInfinity(upper))
            target.RowLower[row] += Tighten(target, row, -1, lower - least);
        return true;
    }

    public bool Append(LinearProgram target, int row)
    {
        LinearProgram rows = full.Rows;
        return Append(
            target,
            rows.RowIds[row],
            rows.RowLower[row],
            rows.RowUpper[row],
            rows.ColumnsOf(row),
            rows.ValuesOf(row)
        );
    }

    /// <summary>
    /// Shrinks the coefficient of a binary column whose switching alone is more than enough to satisfy sign · row ≤
    /// limit, so that a tenth of a large unit no longer counts as a reserve that only a whole one can give. Returns how
    /// far the limit falls.
    /// </summary>
    private double Tighten(LinearProgram model, int row, int sign, double surplus)
    {
        double fall = 0;
        for (int k = model.Starts[row]; surplus > SmallestSurplus && k < model.Starts[row + 1]; k++)
        {
            int column = model.Columns[k];
            double value = sign * model.Values[k];
            if (
                Math.Abs(value) <= surplus + Tolerance.Feasibility
                || !full.IsInteger[map.Kept[column]]
                || Lower[column] != 0
                || Upper[column] != 1
            )
            {
                continue;
            }
            model.Values[k] = Math.CopySign(surplus, model.Values[k]);
            fall += Math.Max(value - surplus, 0);
        }
        return fall;
    }
}
