using System.Runtime.CompilerServices;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>Assembled rows, stored row-wise in buffers that are reused from one assembly to the next.</summary>
internal sealed class RowSet
{
    public int Count { get; set; }

    /// <summary>Rises each time the rows are written.</summary>
    public int Version { get; set; }

    /// <summary>Rises with <see cref="Version"/>, unless only limits have changed.</summary>
    public int CoefficientsVersion { get; private set; }

    /// <summary>Row r has the entries from Starts[r] up to Starts[r + 1].</summary>
    public int[] Starts { get; private set; } = new int[1];

    public int[] Columns { get; private set; } = [];

    public double[] Values { get; private set; } = [];

    /// <summary>
    /// Each row's family offset plus flat index. Keys rise, and stay the same when other rows come and go.
    /// </summary>
    public int[] Keys { get; private set; } = [];

    public Sense[] Senses { get; private set; } = [];

    /// <summary>
    /// Each row's right-hand side, or the lower end of its range. For an expression, the negated constant.
    /// </summary>
    public double[] Rhs { get; private set; } = [];

    /// <summary>The upper end of each range. It is only as long as the last range needs.</summary>
    public double[] Tops { get; private set; } = [];

    public InnerTerms Inner { get; } = new();

    public SquareSet Squares { get; } = new();

    public StoredPieces Stored { get; } = new();

    /// <summary>Null for the rows that are solved.</summary>
    public CostTrial? Trial { get; init; }

    public int EntryCount => Starts[Count];

    /// <summary>The number of terms that are not entries.</summary>
    public int TermsApart => Squares.Count + Inner.Count;

    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(Starts[row]..Starts[row + 1]);

    public ReadOnlySpan<double> ValuesOf(int row) => Values.AsSpan(Starts[row]..Starts[row + 1]);

    public double Lower(int row) => Senses[row] == Sense.AtMost ? double.NegativeInfinity : Rhs[row];

    public double Upper(int row) =>
        Senses[row] switch
        {
            Sense.AtLeast => double.PositiveInfinity,
            Sense.Between => Tops[row],
            _ => Rhs[row],
        };

    /// <summary>The value of an objective, squares and inner terms included; 0 if there is none.</summary>
    public double TotalAt(double[] point)
    {
        point = Inner.Extend(point);
        double total = Count == 0 ? 0 : Activity(0, point) - Rhs[0];
        for (int term = 0; term < Squares.Count; term++)
            total += Squares.Value(term, point);
        return total;
    }

    public void SetTop(int row, double top)
    {
        Tops = Buffers.AtLeast(Tops, row + 1);
        Tops[row] = top;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Activity(int row, double[] point)
    {
        int[] columns = Columns;
        double[] values = Values;
        double sum = 0;
        for (int k = Starts[row], end = Starts[row + 1]; k < end; k++)
            sum += values[k] * point[columns[k]];
        return sum;
    }

    /// <summary>Adds a row that no generated code writes.</summary>
    public void Append(int key, Sense sense, double rhs, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        ReserveRows(Count + 1);
        while (EntryCount + columns.Length > Columns.Length)
            GrowEntries();
        columns.CopyTo(Columns.AsSpan(EntryCount));
        values.CopyTo(Values.AsSpan(EntryCount));
        Keys[Count] = key;
        Senses[Count] = sense;
        Rhs[Count] = rhs;
        Starts[Count + 1] = EntryCount + columns.Length;
        Count++;
    }

    /// <summary>Adds a row with the key and the limits of another's, measured in a unit.</summary>
    public void AppendLike(
        RowSet other,
        int row,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values,
        double unit = 1
    )
    {
        if (other.Senses[row] == Sense.Between)
            SetTop(Count, other.Tops[row] / unit);
        Append(other.Keys[row], other.Senses[row], other.Rhs[row] / unit, columns, values);
    }

    public void Clear()
    {
        Count = 0;
        Squares.Clear();
        Inner.Clear();
    }

    public void NoteChange(bool isOfLimitsOnly)
    {
        Version++;
        CoefficientsVersion += isOfLimitsOnly ? 0 : 1;
    }

    /// <summary>Replaces as many rows as <paramref name="source"/> has, if they have as many entries.</summary>
    public bool TryOverwrite(int firstRow, RowSet source)
    {
        int count = source.Count;
        int firstEntry = Starts[firstRow];
        int entries = Starts[firstRow + count] - firstEntry;
        if (entries != source.EntryCount)
            return false;
        bool isSame = Overwrite(source.Keys.AsSpan(0, count), Keys.AsSpan(firstRow));
        isSame &= Overwrite(source.Senses.AsSpan(0, count), Senses.AsSpan(firstRow));
        isSame &= Overwrite(source.Columns.AsSpan(0, entries), Columns.AsSpan(firstEntry));
        isSame &= Overwrite(source.Values.AsSpan(0, entries), Values.AsSpan(firstEntry));
        for (int row = 1; row < count; row++)
        {
            isSame &= Starts[firstRow + row] == firstEntry + source.Starts[row];
            Starts[firstRow + row] = firstEntry + source.Starts[row];
        }
        bool hasSameLimits = Overwrite(source.Rhs.AsSpan(0, count), Rhs.AsSpan(firstRow));
        for (int row = 0; row < Math.Min(count, source.Tops.Length); row++)
        {
            SetTop(firstRow + row, source.Tops[row]);
            hasSameLimits = false;
        }
        if (!isSame || !hasSameLimits)
            NoteChange(isOfLimitsOnly: isSame);
        return true;
    }

    public void GrowEntries()
    {
        if (Columns.Length >= ModelLimits.MaxEntries)
            throw new ModelException($"The matrix has more than the limit of {ModelLimits.MaxEntries} entries.");
        Columns = Buffers.Grown(Columns);
        Values = Buffers.Grown(Values);
    }

    public void ReserveRows(int count)
    {
        if (count <= Keys.Length)
            return;
        int[] keys = Buffers.AtLeast(Keys, count);
        Keys = keys;
        Senses = Buffers.Resized(Senses, keys.Length);
        Rhs = Buffers.Resized(Rhs, keys.Length);
        Starts = Buffers.Resized(Starts, keys.Length + 1);
    }

    /// <summary>True if the target already held the same.</summary>
    private static bool Overwrite<T>(ReadOnlySpan<T> source, Span<T> target)
        where T : unmanaged
    {
        bool isSame = Buffers.SameBits(source, target[..source.Length]);
        if (!isSame)
            source.CopyTo(target);
        return isSame;
    }
}
