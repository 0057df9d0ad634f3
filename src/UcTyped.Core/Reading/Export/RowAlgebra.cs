using System.Text;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using static UcTyped.Matrix.FormulaText;

namespace UcTyped.Export;

/// <summary>Writes one assembled row as algebra.</summary>
internal static class RowAlgebra
{
    public static string Format(Assembler matrix, RowAddress address)
    {
        RowFamily family = address.Family;
        int flat = family.Pool is null ? (int)address.Flat : matrix.Include(family, address.Flat);
        RowSet rows = family.Info.Kind switch
        {
            MemberKind.Constraint => matrix.Constraints,
            MemberKind.Cut => matrix.Cuts,
            MemberKind.Expression => matrix.Expressions,
            _ => matrix.Objective,
        };
        string name = NameOf(family, flat);
        int row = Array.BinarySearch(rows.Keys, 0, rows.Count, family.Offset + flat);
        if (row < 0)
            return $"{name}: no row, since the body gives Relation.None";

        StringBuilder sum = Linear(matrix.Model, rows.Inner, rows.ColumnsOf(row), rows.ValuesOf(row));
        if (family.Info.Kind is MemberKind.Constraint or MemberKind.Cut)
            return $"{name}: {Compared(Finish(sum, 0), rows, row)}{Conditions(matrix.Model, rows, row)}";
        SquareSet squares = rows.Squares;
        foreach (int term in Enumerable.Range(0, squares.Count).Where(term => squares[term].Row == row))
        {
            string root = Finish(
                Linear(matrix.Model, rows.Inner, squares.ColumnsOf(term), squares.ValuesOf(term)),
                squares[term].Constant
            );
            Append(sum, squares[term].Weight, $"({root})^2");
        }
        return $"{name} = {Finish(sum, -rows.Rhs[row])}";
    }

    private static string Compared(string sum, RowSet rows, int row) =>
        rows.Senses[row] switch
        {
            Sense.AtMost => $"{sum} <= {Number(rows.Rhs[row])}",
            Sense.AtLeast => $"{sum} >= {Number(rows.Rhs[row])}",
            Sense.Between => $"{Number(rows.Lower(row))} <= {sum} <= {Number(rows.Upper(row))}",
            _ => $"{sum} = {Number(rows.Rhs[row])}",
        };

    private static string Conditions(Model model, RowSet rows, int row)
    {
        InnerTerms inner = rows.Inner;
        int[] conditions =
        [
            .. rows.ColumnsOf(row).ToArray().Where(column => inner.Owns(column) && inner[column].IsCondition),
        ];
        return string.Concat(conditions.Select(column => $", when {Piece(model, inner, inner[column].LastPiece)} = 1"));
    }
}
