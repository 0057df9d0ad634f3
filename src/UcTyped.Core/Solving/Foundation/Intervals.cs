using UcTyped.Binding;
using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>A range for each column, which rows can narrow.</summary>
internal sealed class Intervals(double[] lower, double[] upper)
{
    /// <summary>A longer row seldom narrows anything, and would spread its rounding errors widely.</summary>
    public const int LongestRow = 8;

    public double[] Lower => lower;

    public double[] Upper => upper;

    public static Intervals DeclaredIn(Model model)
    {
        var declared = new Intervals(new double[model.ColumnCount], new double[model.ColumnCount]);
        foreach (Variable variable in model.Variables)
        {
            Array.Fill(declared.Lower, variable.Lower, variable.Offset, variable.Size);
            Array.Fill(declared.Upper, variable.Upper, variable.Offset, variable.Size);
        }
        return declared;
    }

    public Intervals Copy() => new([.. lower], [.. upper]);

    /// <summary>The least and the most that a formula can be.</summary>
    public (double Least, double Most) RangeOf(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, int without = -1)
    {
        double least = 0;
        double most = 0;
        for (int k = 0; k < columns.Length; k++)
        {
            if (k == without || values[k] == 0)
                continue;
            least += values[k] * (values[k] > 0 ? lower : upper)[columns[k]];
            most += values[k] * (values[k] > 0 ? upper : lower)[columns[k]];
        }
        return (least, most);
    }

    /// <summary>
    /// Narrows the column of one entry of a row to what the row's other columns leave it. True if it moved.
    /// </summary>
    public bool Narrow(RowSet rows, int row, int entry)
    {
        int column = rows.ColumnsOf(row)[entry];
        double value = rows.ValuesOf(row)[entry];
        if (value == 0)
            return false;
        (double least, double most) = RangeOf(rows.ColumnsOf(row), rows.ValuesOf(row), without: entry);
        double from = (rows.Lower(row) - most) / value;
        double to = (rows.Upper(row) - least) / value;
        if (value < 0)
            (from, to) = (to, from);

        // A range never turns inside out, since further rows would multiply even a rounding error by which it had.
        double oldLower = lower[column];
        double oldUpper = upper[column];
        if (from > oldLower)
            lower[column] = Math.Min(from, oldUpper);
        if (to < oldUpper)
            upper[column] = Math.Max(to, lower[column]);
        return lower[column] != oldLower || upper[column] != oldUpper;
    }
}
