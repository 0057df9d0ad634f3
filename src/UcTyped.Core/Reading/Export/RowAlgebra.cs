using System.Globalization;
using System.Text;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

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

    private static StringBuilder Linear(
        Model model,
        InnerTerms inner,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values
    )
    {
        var sum = new StringBuilder();
        for (int k = 0; k < columns.Length; k++)
        {
            if (!inner.Owns(columns[k]))
            {
                Variable variable = Model.OwnerIn(model.Variables, columns[k]);
                Append(sum, values[k], NameOf(variable, columns[k] - variable.Offset));
            }
            else if (!inner[columns[k]].IsCondition)
            {
                Append(sum, values[k], Maximum(model, inner, inner[columns[k]]));
            }
        }
        return sum;
    }

    private static string Maximum(Model model, InnerTerms inner, InnerTerm term)
    {
        Stack<string> pieces = [];
        for (int piece = term.LastPiece; piece != InnerTerms.NoPiece; piece = inner.Previous(piece))
            pieces.Push(Piece(model, inner, piece));
        return term.IsAbsolute ? $"abs({pieces.Peek()})" : $"max({string.Join(", ", pieces)})";
    }

    private static string Piece(Model model, InnerTerms inner, int piece) =>
        Finish(
            Linear(model, inner, inner.Pieces.ColumnsOf(piece), inner.Pieces.ValuesOf(piece)),
            -inner.Pieces.Rhs[piece]
        );

    private static string Finish(StringBuilder sum, double constant)
    {
        Append(sum, constant, symbol: null);
        return sum.Length == 0 ? "0" : sum.ToString();
    }

    private static void Append(StringBuilder sum, double coefficient, string? symbol)
    {
        if (coefficient == 0)
            return;
        if (sum.Length > 0)
            sum.Append(coefficient < 0 ? " - " : " + ");
        else if (coefficient < 0)
            sum.Append('-');
        string size = Number(Math.Abs(coefficient));
        sum.Append(
            symbol is null ? size
            : size == "1" ? symbol
            : $"{size} {symbol}"
        );
    }

    private static string NameOf(IndexedMember member, int flat) =>
        member.AxisArray.Length == 0 ? member.Info.Name : $"{member.Info.Name}[{string.Join(',', member.IdsAt(flat))}]";

    private static string Number(double value) => (value + 0.0).ToString("G10", CultureInfo.InvariantCulture);
}
