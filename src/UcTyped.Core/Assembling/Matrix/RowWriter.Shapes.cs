using System.Runtime.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.CompilerServices;

// Rows that are more than one comparison: ranges, amended rows, conditions, and the largest of several formulas.
public ref partial struct RowWriter
{
    /// <summary>What a chain of pieces starts from.</summary>
    public const int NoPieces = InnerTerms.NoPiece;

    /// <summary>Says that the terms written lie between two numbers.</summary>
    public Sense Between(double low, double high)
    {
        _rangeEnds = (low, high);
        return Sense.Between;
    }

    /// <summary>Starts something that is added to a relation, which may write ranges of its own.</summary>
    public readonly StoredFormula Amend(Sense sense) => new(0, sense) { Ends = _rangeEnds };

    /// <summary>Ends what <see cref="Amend"/> began. What was added to no row is dropped.</summary>
    public Sense Amended(StoredFormula relation)
    {
        _rangeEnds = relation.Ends;
        if (relation.Sense == Sense.None)
        {
            _count = _rowStart;
            _rowRhs = 0;
        }
        MergeRepeats();
        return relation.Sense;
    }

    /// <summary>Starts one linear formula of a maximum or of a condition.</summary>
    public RowMark BeginPiece() => BeginSquare();

    /// <summary>
    /// Takes the terms since <paramref name="mark"/> out of the row, and returns the chain with this piece added.
    /// </summary>
    public int EndPiece(RowMark mark, int chain)
    {
        MergeRepeats();
        RowSet pieces = _target.Inner.Pieces;
        pieces.Append(chain, Sense.Equal, _rowRhs, InnerColumns, InnerValues);
        Resume(mark);
        return pieces.Count - 1;
    }

    /// <summary>Adds a multiple of the largest piece of a chain.</summary>
    public void AddMaximum(double scale, int chain)
    {
        if (chain == NoPieces)
            throw new InvalidOperationException("Max and Min need at least one element.");
        AddInner(scale, new InnerTerm(Key, chain, IsCondition: false, IsAbsolute: false));
    }

    /// <summary>Adds a multiple of the absolute value of one piece.</summary>
    public void AddAbsolute(double scale, int piece)
    {
        RowSet pieces = _target.Inner.Pieces;
        RowMark mark = BeginPiece();
        for (int k = pieces.Starts[piece]; k < pieces.Starts[piece + 1]; k++)
            Add(-pieces.Values[k], pieces.Columns[k]);
        AddConstant(pieces.Rhs[piece]);
        AddInner(scale, new InnerTerm(Key, EndPiece(mark, piece), IsCondition: false, IsAbsolute: true));
    }

    /// <summary>Makes the row hold only while one piece is 1.</summary>
    public void AddCondition(int piece) => AddInner(1, new InnerTerm(Key, piece, IsCondition: true, IsAbsolute: false));

    private void AddInner(double scale, InnerTerm term)
    {
        int column = _target.Inner.Add(term);
        _marks.MakeRoomFor(column);
        Add(scale, column);
    }

    /// <summary>A range with an endless end, or with no width, is an ordinary row.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Sense PlaceRange()
    {
        (double low, double high) = _rangeEnds;
        if (double.IsNegativeInfinity(low))
        {
            _rowRhs += high;
            return Sense.AtMost;
        }
        _target.SetTop((int)_rows, _rowRhs + high);
        _rowRhs += low;
        if (double.IsPositiveInfinity(high))
            return Sense.AtLeast;
        return low == high ? Sense.Equal : Sense.Between;
    }
}
