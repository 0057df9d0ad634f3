using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scaling;

/// <summary>How large each column can be, as far as its bounds and the short rows tell.</summary>
internal sealed class Magnitudes
{
    // Enough for a chain such as status, output, a copy of the output, reserve, in any order of declaration.
    private const int Passes = 3;

    // Below this a range is the rounding error of one that is zero.
    private const double Noise = 1e-11;

    private readonly double[] _columns;

    public Magnitudes(Model model, RowSet rows)
    {
        bool[] isInteger = new bool[model.ColumnCount];
        foreach (Variable variable in model.Variables)
            Array.Fill(isInteger, variable.IsInteger, variable.Offset, variable.Size);
        IsInteger = isInteger;

        // Integers keep their declared range, so that the output of a unit that is held off still has a size.
        Intervals ranges = Intervals.DeclaredIn(model);
        for (int pass = 0; pass < Passes; pass++)
            NarrowContinuous(ranges, rows);

        _columns = new double[model.ColumnCount];
        for (int column = 0; column < _columns.Length; column++)
        {
            double size = Math.Max(Math.Abs(ranges.Lower[column]), Math.Abs(ranges.Upper[column]));
            _columns[column] =
                isInteger[column] ? 1
                : size < Noise ? 0
                : size;
        }
    }

    public bool[] IsInteger { get; }

    /// <summary>
    /// Zero for a column that is held at zero, and infinite for one without bounds, such as an angle.
    /// </summary>
    public double this[int column] => _columns[column];

    /// <summary>Whether a magnitude says anything about a size.</summary>
    public static bool IsKnown(double magnitude) => magnitude is > 0 and < double.PositiveInfinity;

    /// <summary>The largest of a row's limit and its terms of known size; zero if it has none.</summary>
    public double OfRow(RowSet rows, int row)
    {
        double limit = Math.Abs(rows.Rhs[row]);
        if (rows.Senses[row] == Sense.Between)
            limit = Math.Max(limit, Math.Abs(rows.Tops[row]));
        double largest = limit is > Noise and < double.PositiveInfinity ? limit : 0;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (IsKnown(_columns[rows.Columns[k]]))
                largest = Math.Max(largest, Math.Abs(rows.Values[k]) * _columns[rows.Columns[k]]);
        }
        return largest;
    }

    public bool HasUnbounded(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (double.IsInfinity(_columns[column]))
                return true;
        }
        return false;
    }

    public bool HasContinuous(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (!IsInteger[column])
                return true;
        }
        return false;
    }

    private void NarrowContinuous(Intervals ranges, RowSet rows)
    {
        for (int row = 0; row < rows.Count; row++)
        {
            ReadOnlySpan<int> columns = rows.ColumnsOf(row);
            for (int k = 0; columns.Length <= Intervals.LongestRow && k < columns.Length; k++)
            {
                if (!IsInteger[columns[k]])
                    ranges.Narrow(rows, row, k);
            }
        }
    }
}
