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
        (RowFamily family, int flat) = address;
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

        StringBuilder sum = Linear(matrix.Model, rows.ColumnsOf(row), rows.ValuesOf(row));
        if (family.Info.Kind is MemberKind.Constraint or MemberKind.Cut)
        {
            string sense = rows.Senses[row] switch
            {
                Sense.AtMost => "<=",
                Sense.AtLeast => ">=",
                _ => "=",
            };
            return $"{name}: {Finish(sum, 0)} {sense} {Number(rows.Rhs[row])}";
        }
        SquareSet squares = rows.Squares;
        foreach (int term in Enumerable.Range(0, squares.Count).Where(term => squares[term].Row == row))
        {
            string root = Finish(
                Linear(matrix.Model, squares.ColumnsOf(term), squares.ValuesOf(term)),
                squares[term].Constant
            );
            Append(sum, squares[term].Weight, $"({root})^2");
        }
        return $"{name} = {Finish(sum, -rows.Rhs[row])}";
    }

    private static StringBuilder Linear(Model model, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        var sum = new StringBuilder();
        for (int k = 0; k < columns.Length; k++)
        {
            Variable variable = Model.OwnerIn(model.Variables, columns[k]);
            Append(sum, values[k], NameOf(variable, columns[k] - variable.Offset));
        }
        return sum;
    }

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
