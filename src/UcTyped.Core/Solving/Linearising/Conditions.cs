using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Linearising;

/// <summary>
/// Lets a row give way, by as much as it could ever need to, for each of its conditions that is not 1.
/// </summary>
internal sealed class Conditions(Model model, AuxiliaryRows auxiliary)
{
    private readonly BigM _bigM = new(model);
    private readonly SparseRow _limit = new();
    private RowSet _rows = new();

    public void Follow(RowSet constraints)
    {
        _rows = constraints;
        _bigM.Follow(constraints);
    }

    /// <summary>
    /// Adds what a row's conditions need to its entries, and returns how far its right-hand side moves.
    /// </summary>
    public double Relax(int row, SparseRow entries)
    {
        bool hasCondition = false;
        foreach (int column in _rows.ColumnsOf(row))
            hasCondition |= IsCondition(column);
        if (!hasCondition)
            return 0;
        if (_rows.Senses[row] is Sense.AtMost or Sense.AtLeast)
            return AddLeeway(row, _rows.Senses[row] == Sense.AtMost ? 1 : -1, entries);

        // A slack keeps a row with two limits one row, with one dual.
        int slack = model.ColumnCount + auxiliary.ColumnCount++;
        entries.Add(slack, -1);
        foreach (int side in (ReadOnlySpan<int>)[1, -1])
        {
            _limit.Clear();
            _limit.Add(slack, 1);
            auxiliary.Add(side > 0 ? Sense.AtMost : Sense.AtLeast, AddLeeway(row, side, _limit), _limit);
        }
        return 0;
    }

    private bool IsCondition(int column) => _rows.Inner.Owns(column) && _rows.Inner[column].IsCondition;

    /// <summary>Moves M·(1 − condition) from the right side to the left, and returns its constant.</summary>
    private double AddLeeway(int row, int side, SparseRow entries)
    {
        double limit = side > 0 ? _rows.Upper(row) : -_rows.Lower(row);
        if (double.IsPositiveInfinity(limit))
            return 0;
        int unbounded = -1;
        double leeway = side * Math.Max(_bigM.Most(_rows, row, side, ref unbounded) - limit, 0);
        if (!double.IsFinite(leeway))
        {
            throw Refusal(
                row,
                $"When needs a bound on {model.ColumnLabel(unbounded)}; give it one in its [Var] or in a constraint"
            );
        }
        double shift = 0;
        RowSet pieces = _rows.Inner.Pieces;
        foreach (int column in _rows.ColumnsOf(row))
        {
            if (!IsCondition(column))
                continue;
            int piece = _rows.Inner[column].LastPiece;
            RequireSwitch(row, piece);
            if (leeway != 0)
                entries.Add(leeway, pieces.ColumnsOf(piece), pieces.ValuesOf(piece));
            shift += leeway * (1 + pieces.Rhs[piece]);
        }
        return shift;
    }

    private void RequireSwitch(int row, int piece)
    {
        RowSet pieces = _rows.Inner.Pieces;
        double most = -pieces.Rhs[piece];
        bool isWhole = double.IsInteger(most);
        for (int k = pieces.Starts[piece]; k < pieces.Starts[piece + 1]; k++)
        {
            int column = pieces.Columns[k];
            isWhole &=
                column < model.ColumnCount
                && Model.OwnerIn(model.Variables, column) is { IsInteger: true, Lower: >= 0, Upper: <= 1 };
            isWhole &= double.IsInteger(pieces.Values[k]);
            most += Math.Max(pieces.Values[k], 0);
        }
        if (!isWhole || most > 1)
        {
            throw Refusal(
                row,
                "the condition of When must be a binary variable, or a sum of them that is at most 1, such as 1 - u"
            );
        }
    }

    private ModelException Refusal(int row, string cause) =>
        new($"{Model.LabelIn(model.Constraints, _rows.Keys[row])}: {cause}.");
}
