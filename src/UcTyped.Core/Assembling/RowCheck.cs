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
                RequireUsable(rows.Keys[row], rows.ColumnsOf(row), rows.ValuesOf(row));
                // An infinite limit on the loose side is no limit.
                if (!(rows.Lower(row) < TooLarge && rows.Upper(row) > -TooLarge))
                    throw Refusal(rows.Keys[row], "the constant term", -rows.Rhs[row]);
            }
        }
        for (int row = 0; row < Math.Min(rows.Count, rows.Tops.Length); row++)
        {
            if (!(rows.Upper(row) > -TooLarge))
                throw Refusal(rows.Keys[row], "the upper end", rows.Upper(row));
        }
        RequireUsable(rows.Inner);
        for (int i = 0; i < rows.Squares.Count; i++)
        {
            SquareTerm term = rows.Squares[i];
            RequireUsable(rows.Keys[term.Row], rows.Squares.ColumnsOf(i), rows.Squares.ValuesOf(i));
            if (!IsUsable(term.Constant))
                throw Refusal(rows.Keys[term.Row], "the constant inside a square", term.Constant);
            if (
                !IsUsable(term.Weight)
                || (term.Weight < 0 && term.Length > 0 && families[0].Info.Kind == MemberKind.Objective)
            )
            {
                string root = term.Length > 0 ? Label(rows.Squares.ColumnsOf(i)[0]) : "a constant";
                throw Refusal(
                    rows.Keys[term.Row],
                    $"the cost must be convex, but the weight on the square of {root}{TermSource.OfSquare(model, rows, i)}",
                    term.Weight
                );
            }
        }
    }

    private void RequireUsable(int key, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        for (int k = 0; k < values.Length; k++)
        {
            if (!IsUsable(values[k]))
                throw Refusal(key, $"the coefficient of {Label(columns[k])}", values[k]);
        }
    }

    private void RequireUsable(InnerTerms inner)
    {
        for (int column = inner.FirstColumn; column < inner.FirstColumn + inner.Count; column++)
        {
            InnerTerm term = inner[column];
            for (int piece = term.LastPiece; piece != InnerTerms.NoPiece; piece = inner.Previous(piece))
            {
                RequireUsable(term.Key, inner.Pieces.ColumnsOf(piece), inner.Pieces.ValuesOf(piece));
                // An endless limit, as in Min(x, infinity), is a piece that is never the largest.
                double constant = -inner.Pieces.Rhs[piece];
                if (!IsUsable(constant) && !double.IsNegativeInfinity(constant))
                    throw Refusal(term.Key, "a constant inside Abs, Max, Min or When", constant);
            }
        }
    }

    private string Label(int column) => column < model.ColumnCount ? model.ColumnLabel(column) : "Abs, Max or Min";

    private ModelException Refusal(int key, string what, double value)
    {
        string place = Model.LabelIn(families, key);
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
