namespace UcTyped.Matrix;

/// <summary>The largest of some linear pieces, or the one piece that must be 1 for a row to hold.</summary>
/// <param name="Key">The row that it was written in.</param>
/// <param name="LastPiece">Its pieces are a chain that starts here.</param>
/// <param name="IsCondition">Which of the two it is.</param>
/// <param name="IsAbsolute">Whether its pieces are a formula and its negative.</param>
internal readonly record struct InnerTerm(int Key, int LastPiece, bool IsCondition, bool IsAbsolute);

/// <summary>
/// The terms of some rows that are not linear as they stand. Each has a column after the model's own, and comes after
/// the terms inside it.
/// </summary>
internal sealed class InnerTerms
{
    public const int NoPiece = -1;

    private readonly List<InnerTerm> _terms = [];
    private double[] _point = [];

    public int Count => _terms.Count;

    /// <summary>The column of the first term.</summary>
    public int FirstColumn { get; set; }

    /// <summary>A row for each piece, as for an expression. Its key is the piece before it in its chain.</summary>
    public RowSet Pieces => field ??= new RowSet();

    /// <summary>The term that a column stands for.</summary>
    public InnerTerm this[int column] => _terms[column - FirstColumn];

    public bool Owns(int column) => Count > 0 && column >= FirstColumn;

    public int Previous(int piece) => Pieces.Keys[piece];

    /// <summary>Returns its column.</summary>
    public int Add(InnerTerm term)
    {
        _terms.Add(term);
        return FirstColumn + Count - 1;
    }

    public void Clear()
    {
        _terms.Clear();
        Pieces.Count = 0;
    }

    /// <summary>
    /// A point with the true value of each term after the model's columns, in a buffer that is reused.
    /// </summary>
    public double[] Extend(double[] point)
    {
        if (Count == 0)
            return point;
        _point = Buffers.AtLeast(_point, FirstColumn + Count);
        point.AsSpan(0, FirstColumn).CopyTo(_point);
        for (int term = 0; term < Count; term++)
        {
            double largest = double.NegativeInfinity;
            for (int piece = _terms[term].LastPiece; piece != NoPiece; piece = Previous(piece))
                largest = Math.Max(largest, Pieces.Activity(piece, _point) - Pieces.Rhs[piece]);
            _point[FirstColumn + term] = largest;
        }
        return _point;
    }
}
