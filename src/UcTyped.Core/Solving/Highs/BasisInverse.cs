using System.Numerics;
using UcTyped.Matrix;

namespace UcTyped.Highs;

/// <summary>The dense inverse of a small basis, kept through the exchange of its columns.</summary>
internal sealed class BasisInverse
{
    private double[] _entries = [];
    private int _size;

    /// <summary>Starts as the inverse of the rows' own columns, which are −1 times the identity.</summary>
    public void Reset(int size)
    {
        _size = size;
        _entries = Buffers.AtLeast(_entries, size * size);
        Array.Clear(_entries, 0, size * size);
        for (int i = 0; i < size; i++)
            _entries[(i * size) + i] = -1;
    }

    public Span<double> Row(int place) => _entries.AsSpan(place * _size, _size);

    /// <summary>Writes the inverse times a sparse column.</summary>
    public void Solve(ReadOnlySpan<int> rows, ReadOnlySpan<double> values, double[] result)
    {
        for (int place = 0; place < _size; place++)
        {
            double sum = 0;
            for (int k = 0; k < rows.Length; k++)
                sum += _entries[(place * _size) + rows[k]] * values[k];
            result[place] = sum;
        }
    }

    public double Dot(int place, ReadOnlySpan<double> dense)
    {
        ReadOnlySpan<double> row = Row(place);
        Vector<double> sums = Vector<double>.Zero;
        int i = 0;
        for (; i <= row.Length - Vector<double>.Count; i += Vector<double>.Count)
            sums += new Vector<double>(row[i..]) * new Vector<double>(dense[i..]);
        double sum = Vector.Sum(sums);
        for (; i < row.Length; i++)
            sum += row[i] * dense[i];
        return sum;
    }

    /// <summary>Adds a multiple of one of its rows to a dense vector.</summary>
    public void AddRowTo(Span<double> target, int place, double multiple)
    {
        ReadOnlySpan<double> row = Row(place);
        int i = 0;
        for (; i <= row.Length - Vector<double>.Count; i += Vector<double>.Count)
            (new Vector<double>(target[i..]) + (multiple * new Vector<double>(row[i..]))).CopyTo(target[i..]);
        for (; i < row.Length; i++)
            target[i] += multiple * row[i];
    }

    /// <summary>Puts a column, given as <see cref="Solve"/> wrote it, in a place of the basis.</summary>
    public void Exchange(int place, double[] solved)
    {
        foreach (ref double entry in Row(place))
            entry /= solved[place];
        for (int other = 0; other < _size; other++)
        {
            if (other != place && solved[other] != 0)
                AddRowTo(Row(other), place, -solved[other]);
        }
    }
}
