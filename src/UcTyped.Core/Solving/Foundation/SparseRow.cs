using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>A reused accumulator for one sparse row.</summary>
internal sealed class SparseRow
{
    /// <summary>HiGHS drops entries up to this size. Dropping them first keeps both sides' matrices the same.</summary>
    private const double Negligible = 1e-9;

    private int[] _columns = [];
    private double[] _values = [];
    private int[] _entryOf = [];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Columns => _columns.AsSpan(0, Count);

    public ReadOnlySpan<double> Values => _values.AsSpan(0, Count);

    public void Clear() => Count = 0;

    public void Add(int column, double value)
    {
        if (column >= _entryOf.Length)
            _entryOf = Buffers.AtLeast(_entryOf, column + 1);
        int entry = _entryOf[column];
        if (entry < Count && _columns[entry] == column)
        {
            _values[entry] += value;
            return;
        }
        if (Count == _columns.Length)
        {
            _columns = Buffers.Grown(_columns);
            _values = Buffers.Grown(_values);
        }
        _columns[Count] = column;
        _values[Count] = value;
        _entryOf[column] = Count;
        Count++;
    }

    public void Add(double scale, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        for (int k = 0; k < columns.Length; k++)
            Add(columns[k], scale * values[k]);
    }

    public void DropNegligible()
    {
        int kept = 0;
        for (int k = 0; k < Count; k++)
        {
            if (Math.Abs(_values[k]) <= Negligible)
                continue;
            _columns[kept] = _columns[k];
            _values[kept] = _values[k];
            _entryOf[_columns[k]] = kept;
            kept++;
        }
        Count = kept;
    }
}
