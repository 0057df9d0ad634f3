using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UcTyped.Matrix;

namespace UcTyped.CompilerServices;

/// <summary>Appends rows to reused buffers. Generated code adds the terms of "left − right", then ends the row.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct RowWriter
{
    private const int NotStoring = -1;

    private readonly RowSet _target;
    private readonly int[] _lastEntryOf;
    private int[] _columns;
    private double[] _values;
    private int _count;
    private int _rowStart;
    private int _rows;
    private double _constant;

    // While a formula is being stored, its latest piece.
    private int _piece = NotStoring;

    internal RowWriter(RowSet target, int[] lastEntryOf)
    {
        (_target, _lastEntryOf, _columns, _values) = (target, lastEntryOf, target.Columns, target.Values);
        target.Squares.Clear();
        target.Stored.KeepOnly(key: -1);
    }

    /// <summary>The key of the row being written: its family's offset plus its flat index.</summary>
    internal int Key { get; set; }

    /// <summary>Adds a term. Zeros are left out, and a column met twice in a row is merged when the row ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, double coefficient)
    {
        if (coefficient == 0)
            return;
        int count = _count;
        if (count == _columns.Length)
            (_columns, _values) = _target.GrowEntries();
        // The two arrays have one length, which was just checked.
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_columns), (uint)count) = column;
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_values), (uint)count) = coefficient;
        _count = count + 1;
    }

    /// <summary>Adds a term that holds no variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddConstant(double constant) => _constant += constant;

    /// <summary>Adds a multiple of a formula that was stored while writing this row.</summary>
    /// <returns>Its sense, if it is a relation.</returns>
    public Sense AddStored(StoredFormula formula, double scale)
    {
        StoredPieces stored = _target.Stored;
        for (int at = formula.LastPiece; at > 0; at = stored[at].Previous)
        {
            StoredPiece piece = stored[at];
            RowMark mark = piece.IsSquare ? BeginSquare() : default;
            double factor = piece.IsSquare ? 1 : scale;
            for (int k = piece.Start; k < piece.End; k++)
                Add(stored.Columns[k], factor * stored.Values[k]);
            AddConstant(factor * piece.Constant);
            if (piece.IsSquare)
                EndSquare(mark, scale * piece.Weight, piece.Indicator);
        }
        return formula.Sense;
    }

    /// <summary>Ends the row, or with <see cref="Sense.None"/> skips these indices. An expression or an objective ends as <see cref="Sense.Equal"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(Sense sense)
    {
        int key = Key++;
        if (sense == Sense.None)
        {
            _count = _rowStart;
        }
        else
        {
            _rowStart = _count = RepeatedColumns.Merge(_columns, _values, _rowStart, _count, _lastEntryOf);
            _target.SetRow(_rows++, key, sense, -_constant, _count);
        }
        _constant = 0;
    }

    /// <summary>Starts the linear formula inside a square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowMark BeginSquare()
    {
        var mark = new RowMark(_count, _constant, _piece);
        _constant = 0;
        return mark;
    }

    /// <summary>Adds <paramref name="weight"/> times the square of the terms since <paramref name="mark"/>.</summary>
    /// <param name="mark">What <see cref="BeginSquare"/> returned.</param>
    /// <param name="weight">The factor on the square.</param>
    /// <param name="indicator">The column of a binary variable whose being 0 makes the formula 0, or -1.</param>
    public void EndSquare(RowMark mark, double weight, int indicator)
    {
        if (weight != 0)
        {
            Range root = mark.Count..RepeatedColumns.Merge(_columns, _values, mark.Count, _count, _lastEntryOf);
            if (_piece == NotStoring)
                _target.Squares.Add(_rows, weight, indicator, _constant, _columns.AsSpan(root), _values.AsSpan(root));
            else
                _piece = _target.Stored.Add(_piece, _constant, _columns.AsSpan(root), _values.AsSpan(root), weight, indicator);
        }
        (_count, _constant) = (mark.Count, mark.Constant);
    }

    /// <summary>Starts the value of a local variable, as <paramref name="start"/> plus the terms that follow.</summary>
    public RowMark BeginStore(StoredFormula start)
    {
        _target.Stored.KeepOnly(Key);
        RowMark mark = BeginSquare();
        _piece = start.LastPiece;
        return mark;
    }

    /// <summary>Takes the terms since <paramref name="mark"/> out of the row, and keeps them until the row ends.</summary>
    /// <param name="mark">What <see cref="BeginStore"/> returned.</param>
    /// <param name="sense">The sense of a relation.</param>
    public StoredFormula EndStore(RowMark mark, Sense sense)
    {
        Range terms = mark.Count..RepeatedColumns.Merge(_columns, _values, mark.Count, _count, _lastEntryOf);
        int last = _target.Stored.Add(_piece, _constant, _columns.AsSpan(terms), _values.AsSpan(terms), weight: 0, indicator: -1);
        (_count, _constant, _piece) = (mark.Count, mark.Constant, mark.Piece);
        return new StoredFormula(last, sense);
    }

    internal readonly void Finish() => _target.Count = _rows;
}
