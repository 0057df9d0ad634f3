using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scaling;

/// <summary>A copy of all of a set of rows but its limits, to tell whether an edit changed more than those.</summary>
internal sealed class CoefficientRecord
{
    private int[] _keys = [];
    private Sense[] _senses = [];
    private int[] _starts = [];
    private int[] _columns = [];
    private double[] _values = [];

    public void Take(RowSet rows)
    {
        _keys = rows.Keys[..rows.Count];
        _senses = rows.Senses[..rows.Count];
        _starts = rows.Starts[..(rows.Count + 1)];
        _columns = rows.Columns[..rows.EntryCount];
        _values = rows.Values[..rows.EntryCount];
    }

    /// <summary>False before the first <see cref="Take"/>.</summary>
    public bool Match(RowSet rows) =>
        rows.Starts.AsSpan(0, rows.Count + 1).SequenceEqual(_starts)
        && rows.Keys.AsSpan(0, rows.Count).SequenceEqual(_keys)
        && Buffers.SameBits<Sense>(rows.Senses.AsSpan(0, rows.Count), _senses)
        && rows.Columns.AsSpan(0, rows.EntryCount).SequenceEqual(_columns)
        && Buffers.SameBits<double>(rows.Values.AsSpan(0, rows.EntryCount), _values);
}
