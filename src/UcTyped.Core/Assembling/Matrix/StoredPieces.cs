namespace UcTyped.Matrix;

/// <summary>Linear terms, or with a weight their square, added to the piece numbered Previous.</summary>
internal readonly record struct StoredPiece(
    int Previous,
    int Start,
    int End,
    double Constant,
    double Weight,
    int Indicator
)
{
    public bool IsSquare => Weight != 0;
}

/// <summary>
/// The formulas in one row's local variables. Each is a chain of pieces that never change, so <c>total += x</c> copies
/// nothing.
/// </summary>
internal sealed class StoredPieces
{
    // Piece 0 is the empty formula.
    private StoredPiece[] _pieces = new StoredPiece[1];
    private int _count = 1;
    private int _key;

    public int[] Columns { get; private set; } = [];

    public double[] Values { get; private set; } = [];

    public ref readonly StoredPiece this[int piece] => ref _pieces[piece];

    /// <summary>Forgets the pieces of any other row.</summary>
    public void KeepOnly(int key)
    {
        if (key != _key)
        {
            _key = key;
            _count = 1;
        }
    }

    public int Add(
        int previous,
        double constant,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values,
        double weight,
        int indicator
    )
    {
        int start = _pieces[_count - 1].End;
        int end = start + columns.Length;
        if (end > Columns.Length)
        {
            Columns = Buffers.AtLeast(Columns, end);
            Values = Buffers.AtLeast(Values, end);
        }
        if (_count == _pieces.Length)
            _pieces = Buffers.Grown(_pieces);
        for (int k = 0; k < columns.Length; k++)
        {
            Columns[start + k] = columns[k];
            Values[start + k] = values[k];
        }
        _pieces[_count] = new StoredPiece(previous, start, end, constant, weight, indicator);
        return _count++;
    }
}
