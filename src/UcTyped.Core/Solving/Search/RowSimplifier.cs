using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>Puts rows of the full model into a relaxation, in the smallest and tightest form that admits the same whole solutions.</summary>
internal sealed class RowSimplifier(FullModel full, ColumnMap map)
{
    private readonly SparseRow _row = new();

    /// <summary>Each kept column's bounds before any branching. Rows are simplified against these only.</summary>
    public double[] Lower { get; set; } = [];

    public double[] Upper { get; set; } = [];

    /// <summary>Adds the row unless the bounds imply it, and says whether it did.</summary>
    public bool Append(LinearProgram target, long id, double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        double constant = map.Rewrite(columns, values, _row);
        (lower, upper) = (lower - constant, upper - constant);
        (double least, double most) = (0, 0);
        for (int k = 0; k < _row.Count; k++)
        {
            (int column, double value) = (_row.Columns[k], _row.Values[k]);
            least += value * (value > 0 ? Lower[column] : Upper[column]);
            most += value * (value > 0 ? Upper[column] : Lower[column]);
        }
        double slack = _row.Count == 0 ? Tolerance.Feasibility : 1e-10;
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
        return Append(target, rows.RowIds[row], rows.RowLower[row], rows.RowUpper[row], rows.ColumnsOf(row), rows.ValuesOf(row));
    }

    /// <summary>
    /// Shrinks the coefficient of a binary column whose switching alone is more than enough to satisfy sign · row ≤ limit, so that a
    /// tenth of a large unit no longer counts as a reserve that only a whole one can give. Returns how far the limit falls.
    /// </summary>
    private double Tighten(LinearProgram model, int row, int sign, double surplus)
    {
        double fall = 0;
        // A surplus near the solver's tolerance would make a row that it need not hold.
        for (int k = model.Starts[row]; surplus > 1e-3 && k < model.Starts[row + 1]; k++)
        {
            (int column, double value) = (model.Columns[k], sign * model.Values[k]);
            if (Math.Abs(value) <= surplus + 1e-6 || !full.IsInteger[map.Kept[column]] || Lower[column] != 0 || Upper[column] != 1)
                continue;
            model.Values[k] = Math.CopySign(surplus, model.Values[k]);
            fall += Math.Max(value - surplus, 0);
        }
        return fall;
    }
}
