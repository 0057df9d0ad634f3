using UcTyped.Binding;
using UcTyped.Matrix;

namespace UcTyped.Solving.Linearising;

/// <summary>How far a formula can reach: by the declared bounds, and by the short rows that always hold.</summary>
internal sealed class BigM(Model model)
{
    // Enough for a chain such as status, output, a copy of the output, reserve, in any order of declaration.
    private const int LeastPasses = 3;

    private readonly Intervals _declared = Intervals.DeclaredIn(model);
    private readonly Intervals _ranges = Intervals.DeclaredIn(model);
    private RowSet _rows = new();
    private bool _isNarrowed;

    /// <summary>Takes new rows. They are read only if a range is asked for.</summary>
    public void Follow(RowSet constraints)
    {
        _rows = constraints;
        _isNarrowed = false;
    }

    /// <summary>
    /// The most that a multiple of a row's entries can be. <paramref name="unbounded"/> is a column that makes it
    /// infinite.
    /// </summary>
    public double Most(RowSet rows, int row, double scale, ref int unbounded)
    {
        if (!_isNarrowed)
            Narrow();
        double most = 0;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            int column = rows.Columns[k];
            double value = scale * rows.Values[k];
            if (_rows.Inner.Owns(column))
            {
                most += _rows.Inner[column].IsCondition ? 0 : MostOfPieces(_rows.Inner[column], value, ref unbounded);
                continue;
            }
            double bound = (value > 0 ? _ranges.Upper : _ranges.Lower)[column];
            if (double.IsInfinity(bound))
                unbounded = column;
            most += value * bound;
        }
        return most;
    }

    // A convex row has a maximum only with a positive weight, so its largest piece decides.
    private double MostOfPieces(InnerTerm term, double weight, ref int unbounded)
    {
        InnerTerms inner = _rows.Inner;
        double most = double.NegativeInfinity;
        for (int piece = term.LastPiece; piece != InnerTerms.NoPiece; piece = inner.Previous(piece))
        {
            most = Math.Max(
                most,
                Most(inner.Pieces, piece, weight, ref unbounded) - (weight * inner.Pieces.Rhs[piece])
            );
        }
        return most;
    }

    private void Narrow()
    {
        _declared.Lower.CopyTo(_ranges.Lower, 0);
        _declared.Upper.CopyTo(_ranges.Upper, 0);
        // A bound on an angle travels one line in each pass, so the passes go on while any bound becomes finite.
        int endless = int.MaxValue;
        for (int pass = 0; pass < LeastPasses || EndlessBounds() < endless; pass++)
        {
            endless = EndlessBounds();
            for (int row = 0; row < _rows.Count; row++)
                NarrowBy(row);
        }
        _isNarrowed = true;
    }

    private int EndlessBounds() =>
        _ranges.Lower.AsSpan().Count(double.NegativeInfinity) + _ranges.Upper.AsSpan().Count(double.PositiveInfinity);

    private void NarrowBy(int row)
    {
        ReadOnlySpan<int> columns = _rows.ColumnsOf(row);
        if (columns.Length > Intervals.LongestRow || columns.ContainsAnyInRange(model.ColumnCount, int.MaxValue))
            return;
        for (int k = 0; k < columns.Length; k++)
            _ranges.Narrow(_rows, row, k);
    }
}
