using System.ComponentModel;
using System.Runtime.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.CompilerServices;

/// <summary>Appends rows to reused buffers. Generated code adds the terms of "left − right", then ends the row.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct RowWriter
{
    private readonly RowSet _target;
    private readonly int[] _lastEntryOf;
    private int[] _columns;
    private double[] _values;
    private int _count;
    private int _rowStart;
    private int _rows;
    private double _constant;
    private int _outerStart;
    private double _outerConstant;

    internal RowWriter(RowSet target, int[] lastEntryOf)
    {
        (_target, _lastEntryOf, _columns, _values) = (target, lastEntryOf, target.Columns, target.Values);
        target.Squares.Clear();
    }

    /// <summary>The key of the row being written: its family's offset plus its flat index.</summary>
    internal int Key { get; set; }

    /// <summary>Adds a term. Zeros are left out, and a column met twice in a row is merged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, double coefficient)
    {
        if (coefficient == 0)
            return;
        int count = _count;
        ref int last = ref _lastEntryOf[column];
        if ((uint)(last - _rowStart) < (uint)(count - _rowStart) && _columns[last] == column)
        {
            _values[last] += coefficient;
            return;
        }
        if (count == _columns.Length)
            (_columns, _values) = _target.GrowEntries();
        _columns[count] = column;
        _values[count] = coefficient;
        last = count;
        _count = count + 1;
    }

    /// <summary>Adds a term that holds no variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddConstant(double constant) => _constant += constant;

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
            _target.SetRow(_rows++, key, sense, -_constant, _count);
            _rowStart = _count;
        }
        _constant = 0;
    }

    /// <summary>Starts the linear formula inside a square. Squares do not nest.</summary>
    public void BeginSquare()
    {
        (_outerStart, _outerConstant) = (_rowStart, _constant);
        (_rowStart, _constant) = (_count, 0);
    }

    /// <summary>Adds <paramref name="weight"/> times the square of the terms since <see cref="BeginSquare"/>.</summary>
    /// <param name="weight">The factor on the square.</param>
    /// <param name="indicator">The column of a binary variable whose being 0 makes the formula 0, or -1.</param>
    public void EndSquare(double weight, int indicator = -1)
    {
        if (weight != 0)
            _target.Squares.Add(_rows, weight, indicator, _constant, _columns.AsSpan(_rowStart.._count), _values.AsSpan(_rowStart.._count));
        (_count, _rowStart, _constant) = (_rowStart, _outerStart, _outerConstant);
    }

    internal readonly void Finish() => _target.Count = _rows;
}
