using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UcTyped.Matrix;

namespace UcTyped.CompilerServices;

/// <summary>
/// Appends rows to reused buffers. Generated code adds the terms of "left − right", then ends the row.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct RowWriter
{
    private readonly RowSet _target;
    private readonly ColumnMarks _marks;

    // The first items of the target's arrays. There is always room for one more entry, and for the rest of the family's
    // rows, so one comparison stands for the bounds checks of all the arrays.
    private ref int _columns;
    private ref double _values;
    private ref int _ends;
    private ref int _keys;
    private ref Sense _senses;
    private ref double _rhs;

    private nint _count;
    private nint _capacity;
    private nint _rowStart;
    private nint _rows;
    private readonly int _endKey;
    private double _rowRhs;
    private (double Low, double High) _rangeEnds;

    // While a formula is being stored, its latest piece.
    private int _piece = NotStoring;

    /// <summary>
    /// Makes room for the rows of a family after those that the target has, and starts at its first key.
    /// </summary>
    internal RowWriter(RowSet target, RowFamily family, ColumnMarks marks)
    {
        _target = target;
        _marks = marks;
        target.Inner.FirstColumn = marks.ColumnCount;
        Key = family.Offset;
        _endKey = family.Offset + family.Size;
        _rows = target.Count;
        _rowStart = _count = target.EntryCount;
        target.Stored.KeepOnly(key: -1);
        target.ReserveRows(target.Count + family.Size);
        _ends = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(target.Starts), 1);
        _keys = ref MemoryMarshal.GetArrayDataReference(target.Keys);
        _senses = ref MemoryMarshal.GetArrayDataReference(target.Senses);
        _rhs = ref MemoryMarshal.GetArrayDataReference(target.Rhs);
        MakeRoomForEntry();
    }

    /// <summary>The key of the row being written: its family's offset plus its flat index.</summary>
    internal int Key { get; private set; }

    /// <summary>Whether a kind of cost must write nothing, because a result is measuring its share.</summary>
    public readonly bool LeavesOut(string cost) => _target.Trial?.LeavesOut(cost) == true;

    /// <summary>Adds a term, unless it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double coefficient, int column)
    {
        if (coefficient == 0)
            return;
        nint count = _count;
        Unsafe.Add(ref _columns, count) = column;
        Unsafe.Add(ref _values, count) = coefficient;
        // Growing afterwards means that no value has to be kept across the call.
        if ((_count = count + 1) == _capacity)
            MakeRoomForEntry();
    }

    /// <summary>Adds a term that holds no variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddConstant(double constant) => _rowRhs -= constant;

    /// <summary>
    /// Adds up the entries of any column that the row has more than once. The generator leaves this out where none can
    /// be.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MergeRepeats()
    {
        if (RepeatedColumns.MayOccur(ref Unsafe.Add(ref _columns, _rowStart), _count - _rowStart))
            Merge();
    }

    /// <summary>
    /// Ends the row, or with <see cref="Sense.None"/> and no terms skips these indices. An expression or an objective
    /// ends as <see cref="Sense.Equal"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(Sense sense)
    {
        int key = Key;
        Key = key + 1;
        if (sense == Sense.None)
            return;
        if (key >= _endKey)
            ThrowTooManyRows();
        if (sense == Sense.Between)
            sense = PlaceRange();
        nint row = _rows;
        Unsafe.Add(ref _keys, row) = key;
        Unsafe.Add(ref _senses, row) = sense;
        Unsafe.Add(ref _rhs, row) = _rowRhs;
        Unsafe.Add(ref _ends, row) = (int)(_rowStart = _count);
        _rows = row + 1;
        _rowRhs = 0;
    }

    internal readonly void Finish() => _target.Count = (int)_rows;

    [DoesNotReturn]
    private static void ThrowTooManyRows() =>
        throw new InvalidOperationException("A member wrote more rows than it has indices.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Merge() =>
        _count =
            _rowStart
            + RepeatedColumns.Merge(
                ref Unsafe.Add(ref _columns, _rowStart),
                ref Unsafe.Add(ref _values, _rowStart),
                (int)(_count - _rowStart),
                _marks.LastEntryOf
            );

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoomForEntry()
    {
        if (_count == _target.Columns.Length)
            _target.GrowEntries();
        _columns = ref MemoryMarshal.GetArrayDataReference(_target.Columns);
        _values = ref MemoryMarshal.GetArrayDataReference(_target.Values);
        _capacity = _target.Columns.Length;
    }
}
