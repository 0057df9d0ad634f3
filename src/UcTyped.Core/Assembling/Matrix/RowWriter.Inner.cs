using System.Runtime.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.CompilerServices;

// A formula inside a square, or for a local variable, is written after the row's entries and then moved out.
public ref partial struct RowWriter
{
    private const int NotStoring = -1;

    private readonly ReadOnlySpan<int> InnerColumns =>
        _target.Columns.AsSpan((int)_rowStart, (int)(_count - _rowStart));

    private readonly ReadOnlySpan<double> InnerValues =>
        _target.Values.AsSpan((int)_rowStart, (int)(_count - _rowStart));

    /// <summary>Starts the linear formula inside a square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowMark BeginSquare()
    {
        var mark = new RowMark((int)_rowStart, _rowRhs, _piece);
        _rowStart = _count;
        _rowRhs = 0;
        return mark;
    }

    /// <summary>Adds <paramref name="weight"/> times the square of the terms since <paramref name="mark"/>.</summary>
    /// <param name="mark">What <see cref="BeginSquare"/> returned.</param>
    /// <param name="weight">The factor on the square.</param>
    /// <param name="indicator">The column of a binary variable whose being 0 makes the formula 0, or -1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndSquare(RowMark mark, double weight, int indicator)
    {
        if (weight != 0)
            KeepSquare(weight, indicator);
        Resume(mark);
    }

    /// <summary>Starts the value of a local variable, as <paramref name="start"/> plus the terms that follow.</summary>
    public RowMark BeginStore(StoredFormula start)
    {
        _target.Stored.KeepOnly(Key);
        RowMark mark = BeginSquare();
        _piece = start.LastPiece;
        return mark;
    }

    /// <summary>
    /// Takes the terms since <paramref name="mark"/> out of the row, and keeps them until the row ends.
    /// </summary>
    /// <param name="mark">What <see cref="BeginStore"/> returned.</param>
    /// <param name="sense">The sense of a relation.</param>
    public StoredFormula EndStore(RowMark mark, Sense sense)
    {
        MergeRepeats();
        int last = _target.Stored.Add(_piece, -_rowRhs, InnerColumns, InnerValues, weight: 0, indicator: -1);
        _piece = mark.Piece;
        Resume(mark);
        return new StoredFormula(last, sense) { Ends = _rangeEnds };
    }

    /// <summary>Adds a multiple of a formula that was stored while writing this row.</summary>
    /// <returns>Its sense, if it is a relation.</returns>
    public Sense AddStored(double scale, StoredFormula formula)
    {
        StoredPieces stored = _target.Stored;
        for (int at = formula.LastPiece; at > 0; at = stored[at].Previous)
        {
            StoredPiece piece = stored[at];
            RowMark mark = piece.IsSquare ? BeginSquare() : default;
            double factor = piece.IsSquare ? 1 : scale;
            for (int k = piece.Start; k < piece.End; k++)
                Add(factor * stored.Values[k], stored.Columns[k]);
            AddConstant(factor * piece.Constant);
            if (piece.IsSquare)
                EndSquare(mark, scale * piece.Weight, piece.Indicator);
        }
        if (formula.Sense == Sense.Between)
            _rangeEnds = formula.Ends;
        return formula.Sense;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void KeepSquare(double weight, int indicator)
    {
        MergeRepeats();
        if (_piece == NotStoring)
            _target.Squares.Add((int)_rows, weight, indicator, 0 - _rowRhs, InnerColumns, InnerValues);
        else
            _piece = _target.Stored.Add(_piece, -_rowRhs, InnerColumns, InnerValues, weight, indicator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Resume(RowMark mark)
    {
        _count = _rowStart;
        _rowStart = mark.RowStart;
        _rowRhs = mark.Rhs;
    }
}
