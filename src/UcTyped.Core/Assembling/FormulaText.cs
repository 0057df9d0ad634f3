using System.Globalization;
using System.Text;
using UcTyped.Binding;

namespace UcTyped.Matrix;

/// <summary>Writes assembled terms as algebra.</summary>
internal static class FormulaText
{
    public static StringBuilder Linear(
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

    public static string Piece(Model model, InnerTerms inner, int piece) =>
        Finish(
            Linear(model, inner, inner.Pieces.ColumnsOf(piece), inner.Pieces.ValuesOf(piece)),
            -inner.Pieces.Rhs[piece]
        );

    public static string Finish(StringBuilder sum, double constant)
    {
        Append(sum, constant, symbol: null);
        return sum.Length == 0 ? "0" : sum.ToString();
    }

    public static void Append(StringBuilder sum, double coefficient, string? symbol)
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

    public static string NameOf(IndexedMember member, int flat) =>
        member.AxisArray.Length == 0 ? member.Info.Name : $"{member.Info.Name}[{string.Join(',', member.IdsAt(flat))}]";

    public static string Number(double value) => (value + 0.0).ToString("G10", CultureInfo.InvariantCulture);
}
