using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Linearising;

/// <summary>
/// Gives each maximum a column that lies on or above all its pieces. That is exact wherever the model would rather have
/// the column low, so any other use is refused.
/// </summary>
internal sealed class Epigraphs(Model model, AuxiliaryRows auxiliary)
{
    private readonly Dictionary<int, int> _columnOf = [];
    private readonly SparseRow _piece = new();
    private InnerTerms _inner = new();
    private RowFamily[] _families = [];

    /// <summary>Turns to the terms of another set of rows.</summary>
    public void Follow(InnerTerms inner, RowFamily[] families)
    {
        _inner = inner;
        _families = families;
        _columnOf.Clear();
    }

    /// <summary>Writes a row's entries over the solver's columns, but for its conditions.</summary>
    /// <param name="columns">The row's columns.</param>
    /// <param name="values">Its coefficients.</param>
    /// <param name="direction">
    /// 1 where the sum is to be low, −1 where high, and 0 where it is held from both sides.
    /// </param>
    /// <param name="target">Receives the entries.</param>
    public void Rewrite(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, int direction, SparseRow target)
    {
        // The pieces' rows come first, since they are written through the same buffer.
        for (int k = 0; k < columns.Length; k++)
        {
            if (!IsMaximum(columns[k]))
                continue;
            if (direction * values[k] <= 0)
            {
                throw NotConvex(
                    columns[k],
                    values[k],
                    "Abs and Max must be a cost or be limited from above, and Min a gain or limited from below"
                );
            }
            Define(columns[k]);
        }
        target.Clear();
        for (int k = 0; k < columns.Length; k++)
        {
            if (IsMaximum(columns[k]))
                target.Add(_columnOf[columns[k]], values[k]);
            else if (!_inner.Owns(columns[k]))
                target.Add(columns[k], values[k]);
        }
    }

    /// <summary>
    /// The same for what is squared. A square pulls towards zero, so it can hold only a maximum that is never negative.
    /// </summary>
    public void RewriteRoot(SquareSet squares, int term, SparseRow target)
    {
        ReadOnlySpan<int> columns = squares.ColumnsOf(term);
        ReadOnlySpan<double> values = squares.ValuesOf(term);
        foreach (int column in columns)
        {
            if (IsMaximum(column) && !(columns.Length == 1 && squares[term].Constant == 0 && IsNeverNegative(column)))
                throw NotConvex(column, 1, "a square can hold Abs(x), Max(x, 0) or Min(x, 0) only on its own");
        }
        Rewrite(columns, values, values.IsEmpty ? 0 : Math.Sign(values[0]), target);
    }

    private bool IsMaximum(int column) => _inner.Owns(column) && !_inner[column].IsCondition;

    private bool IsNeverNegative(int column)
    {
        bool isNever = _inner[column].IsAbsolute;
        for (int piece = _inner[column].LastPiece; piece != InnerTerms.NoPiece; piece = _inner.Previous(piece))
            isNever |= _inner.Pieces.ColumnsOf(piece).IsEmpty && _inner.Pieces.Rhs[piece] <= 0;
        return isNever;
    }

    private void Define(int column)
    {
        if (_columnOf.ContainsKey(column))
            return;
        int above = _columnOf[column] = model.ColumnCount + auxiliary.ColumnCount++;
        RowSet pieces = _inner.Pieces;
        for (int piece = _inner[column].LastPiece; piece != InnerTerms.NoPiece; piece = _inner.Previous(piece))
        {
            Rewrite(pieces.ColumnsOf(piece), pieces.ValuesOf(piece), direction: 1, _piece);
            _piece.Add(above, -1);
            auxiliary.Add(Sense.AtMost, pieces.Rhs[piece], _piece);
        }
    }

    private ModelException NotConvex(int column, double coefficient, string rule)
    {
        string term = TermSource.OfMaximum(model, _inner, column, coefficient);
        return new($"{Model.LabelIn(_families, _inner[column].Key)}: the term {term} is not convex: {rule}.");
    }
}
