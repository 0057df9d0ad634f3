using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// Refuses numbers that are not finite or are too large to solve with, and names the row that has them.
/// </summary>
internal sealed class RowCheck(Model model, RowFamily[] families)
{
    // HiGHS refuses a coefficient of this size, and a limit or a cost not much larger is infinite to it.
    private const double TooLarge = 1e15;

    public void RequireUsable(RowSet rows)
    {
        if (!AllUsable(rows.Values.AsSpan(0, rows.EntryCount)) || !AllUsable(rows.Rhs.AsSpan(0, rows.Count)))
        {
            for (int row = 0; row < rows.Count; row++)
            {
                RequireUsable(rows, row, rows.ColumnsOf(row), rows.ValuesOf(row));
                // An infinite limit on the loose side is no limit.
                if (!(rows.Lower(row) < TooLarge && rows.Upper(row) > -TooLarge))
                    throw Refusal(rows, row, "the constant term", -rows.Rhs[row]);
            }
        }
        for (int i = 0; i < rows.Squares.Count; i++)
        {
            SquareTerm term = rows.Squares[i];
            RequireUsable(rows, term.Row, rows.Squares.ColumnsOf(i), rows.Squares.ValuesOf(i));
            if (!IsUsable(term.Constant))
                throw Refusal(rows, term.Row, "the constant inside a square", term.Constant);
            if (
                !IsUsable(term.Weight)
                || (term.Weight < 0 && term.Length > 0 && families[0].Info.Kind == MemberKind.Objective)
            )
            {
                string root = term.Length > 0 ? model.ColumnLabel(rows.Squares.ColumnsOf(i)[0]) : "a constant";
                throw Refusal(
                    rows,
                    term.Row,
                    $"the cost must be convex, but the weight on the square of {root}",
                    term.Weight
                );
            }
        }
    }

    private void RequireUsable(RowSet rows, int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        for (int k = 0; k < values.Length; k++)
        {
            if (!IsUsable(values[k]))
                throw Refusal(rows, row, $"the coefficient of {model.ColumnLabel(columns[k])}", values[k]);
        }
    }

    private ModelException Refusal(RowSet rows, int row, string what, double value)
    {
        string place = Model.LabelIn(families, rows.Keys[row]);
        string reason = double.IsFinite(value) && !IsUsable(value) ? ", which is too large to solve with" : "";
        return new(string.Create(CultureInfo.InvariantCulture, $"{place}: {what} is {value}{reason}."));
    }

    private static bool IsUsable(double value) => Math.Abs(value) < TooLarge;

    private static bool AllUsable(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector<double>> chunks = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<long> usable = Vector<long>.AllBitsSet;
        foreach (Vector<double> chunk in chunks)
            usable &= Vector.LessThan(Vector.Abs(chunk), new Vector<double>(TooLarge));
        bool all = usable == Vector<long>.AllBitsSet;
        foreach (double value in values[(chunks.Length * Vector<double>.Count)..])
            all &= IsUsable(value);
        return all;
    }
}
