using System.Runtime.CompilerServices;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>Assembled rows, stored row-wise in buffers that are reused from one assembly to the next.</summary>
internal sealed class RowSet
{
    public int Count { get; set; }

    /// <summary>Row r has the entries from Starts[r] up to Starts[r + 1].</summary>
    public int[] Starts { get; private set; } = new int[1];

    public int[] Columns { get; private set; } = [];

    public double[] Values { get; private set; } = [];

    /// <summary>Each row's family offset plus flat index. Keys rise, and stay the same when other rows come and go.</summary>
    public int[] Keys { get; private set; } = [];

    public Sense[] Senses { get; private set; } = [];

    /// <summary>Each row's right-hand side. For an expression, the negated constant.</summary>
    public double[] Rhs { get; private set; } = [];

    public SquareSet Squares { get; } = new();

    public StoredPieces Stored { get; } = new();

    public int EntryCount => Starts[Count];

    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(Starts[row]..Starts[row + 1]);

    public ReadOnlySpan<double> ValuesOf(int row) => Values.AsSpan(Starts[row]..Starts[row + 1]);

    public double Lower(int row) => Senses[row] == Sense.AtMost ? double.NegativeInfinity : Rhs[row];

    public double Upper(int row) => Senses[row] == Sense.AtLeast ? double.PositiveInfinity : Rhs[row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Activity(int row, double[] point)
    {
        (int[] columns, double[] values) = (Columns, Values);
        double sum = 0;
        for (int k = Starts[row], end = Starts[row + 1]; k < end; k++)
            sum += values[k] * point[columns[k]];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetRow(int row, int key, Sense sense, double rhs, int end)
    {
        if (row == Keys.Length)
            GrowRows();
        Keys[row] = key;
        Senses[row] = sense;
        Rhs[row] = rhs;
        Starts[row + 1] = end;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public (int[] Columns, double[] Values) GrowEntries()
    {
        if (Columns.Length >= ModelLimits.MaxEntries)
            throw new ModelException($"The matrix has more than the limit of {ModelLimits.MaxEntries} entries.");
        Columns = Buffers.Grown(Columns);
        Values = Buffers.Grown(Values);
        return (Columns, Values);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowRows()
    {
        Keys = Buffers.Grown(Keys);
        Senses = Buffers.Grown(Senses);
        Rhs = Buffers.Grown(Rhs);
        Starts = Buffers.Resized(Starts, Keys.Length + 1);
    }
}
