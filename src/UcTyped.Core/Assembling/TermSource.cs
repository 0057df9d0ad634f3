using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// Says which term of a row is at fault. Rows do not record who wrote a term, so it looks for the same one in the
/// expressions, and takes the shortest that has it, since that is the innermost.
/// </summary>
internal static class TermSource
{
    // In characters: enough to recognise a term that sums over many units.
    private const int LongestTerm = 160;

    /// <summary>Such as <c>-2 abs(x[A] - 5) in wear[A]</c>.</summary>
    public static string OfMaximum(Model model, InnerTerms inner, int column, double coefficient)
    {
        string term = Text(inner, column, 1);
        string shown = Text(inner, column, coefficient);
        return (shown.Length > LongestTerm ? shown[..LongestTerm] + "..." : shown) + Within(model, KeysOf);

        IEnumerable<int> KeysOf(RowSet rows) =>
            Enumerable
                .Range(rows.Inner.FirstColumn, rows.Inner.Count)
                .Where(other => Text(rows.Inner, other, 1) == term)
                .Select(other => rows.Inner[other].Key);

        string Text(InnerTerms terms, int at, double factor) =>
            FormulaText.Linear(model, terms, [at], [factor]).ToString();
    }

    /// <summary>Such as <c> in wear[A]</c>; empty if no expression has the square with a weight of that sign.</summary>
    public static string OfSquare(Model model, RowSet source, int square)
    {
        string root = Root(source, square);
        return Within(model, rows =>
            Enumerable
                .Range(0, rows.Squares.Count)
                .Where(other =>
                    rows.Squares[other].Weight * source.Squares[square].Weight > 0 && Root(rows, other) == root
                )
                .Select(other => rows.Keys[rows.Squares[other].Row])
        );

        string Root(RowSet rows, int term) =>
            FormulaText.Finish(
                FormulaText.Linear(model, rows.Inner, rows.Squares.ColumnsOf(term), rows.Squares.ValuesOf(term)),
                rows.Squares[term].Constant
            );
    }

    private static string Within(Model model, Func<RowSet, IEnumerable<int>> keysOf)
    {
        (int Size, string Place) shortest = (int.MaxValue, "");
        foreach (RowFamily expression in model.Expressions)
        {
            RowSet rows = expression.WriteApart(model.ColumnCount);
            int size = rows.EntryCount + rows.TermsApart;
            if (size <= shortest.Size && keysOf(rows).Take(1).ToArray() is [int key])
                shortest = (size, $" in {expression.Label(key - expression.Offset)}");
        }
        return shortest.Place;
    }
}
