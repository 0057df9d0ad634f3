namespace UcTyped.Solving.Reduction;

/// <summary>
/// The LU factors of the square part that an elimination pivoted on, ordered so that independent blocks, such as slots,
/// can be solved alone.
/// </summary>
internal sealed class BlockLu
{
    private readonly double[] _reciprocals;
    private readonly int[] _upperStarts;
    private readonly int[] _lowerStarts;
    private readonly Entry[] _upper;
    private readonly Entry[] _lower;

    public BlockLu(List<Pivot> pivots, int rowCount, int columnCount)
    {
        int[] roots = Blocks(
            pivots,
            Positions(pivots, rowCount, pivot => pivot.Row),
            Positions(pivots, columnCount, pivot => pivot.Column)
        );
        long[] order = [.. roots.Select((root, position) => ((long)root << 32) + position)];
        Array.Sort(order);
        List<Pivot> sorted = [.. order.Select(key => pivots[(int)key])];
        Rows = [.. sorted.Select(pivot => pivot.Row)];
        Columns = [.. sorted.Select(pivot => pivot.Column)];
        _reciprocals = [.. sorted.Select(pivot => 1 / pivot.Value)];
        PositionOfColumn = Positions(sorted, columnCount, pivot => pivot.Column);
        (_upperStarts, _upper) = Pack(sorted, pivot => pivot.Rest, PositionOfColumn);
        (_lowerStarts, _lower) = Pack(
            sorted,
            pivot => pivot.Multiples,
            Positions(sorted, rowCount, pivot => pivot.Row)
        );

        BlockOf = new Range[Size];
        for (int start = 0, end = 0; start < Size; start = end)
        {
            while (end < Size && order[end] >> 32 == order[start] >> 32)
                end++;
            BlockOf.AsSpan(start..end).Fill(start..end);
        }
    }

    public int Size => Rows.Length;

    /// <summary>The pivot row at each position.</summary>
    public int[] Rows { get; }

    /// <summary>The pivot column at each position.</summary>
    public int[] Columns { get; }

    /// <summary>Each column's position, or -1.</summary>
    public int[] PositionOfColumn { get; }

    /// <summary>The positions of each position's block.</summary>
    public Range[] BlockOf { get; }

    /// <summary>Turns right-hand sides by row into values by column, in place.</summary>
    public void Solve(double[] vector)
    {
        for (int k = 0; k < Size; k++)
        {
            double value = vector[k];
            for (int e = _lowerStarts[k]; e < _lowerStarts[k + 1]; e++)
                vector[_lower[e].Index] -= _lower[e].Value * value;
        }
        for (int k = Size - 1; k >= 0; k--)
        {
            double value = vector[k];
            for (int e = _upperStarts[k]; e < _upperStarts[k + 1]; e++)
                value -= _upper[e].Value * vector[_upper[e].Index];
            vector[k] = value * _reciprocals[k];
        }
    }

    /// <summary>
    /// Turns coefficients by column into the multiples of the rows that add up to them, in place, over whole blocks.
    /// </summary>
    public void SolveTransposed(double[] vector, int start, int end)
    {
        for (int k = start; k < end; k++)
        {
            if (vector[k] == 0)
                continue;
            double value = vector[k] *= _reciprocals[k];
            for (int e = _upperStarts[k]; e < _upperStarts[k + 1]; e++)
                vector[_upper[e].Index] -= _upper[e].Value * value;
        }
        for (int k = end - 1; k >= start; k--)
        {
            double value = vector[k];
            for (int e = _lowerStarts[k]; e < _lowerStarts[k + 1]; e++)
                value -= _lower[e].Value * vector[_lower[e].Index];
            vector[k] = value;
        }
    }

    private static int[] Positions(List<Pivot> pivots, int count, Func<Pivot, int> index)
    {
        int[] positions = new int[count];
        Array.Fill(positions, -1);
        for (int k = 0; k < pivots.Count; k++)
            positions[index(pivots[k])] = k;
        return positions;
    }

    /// <summary>A label for each pivot, shared by those that the factors connect.</summary>
    private static int[] Blocks(List<Pivot> pivots, int[] positionOfRow, int[] positionOfColumn)
    {
        int[] parents = [.. Enumerable.Range(0, pivots.Count)];
        for (int k = 0; k < pivots.Count; k++)
        {
            foreach (Entry entry in pivots[k].Rest)
                Join(k, positionOfColumn[entry.Index]);
            foreach (Entry entry in pivots[k].Multiples)
                Join(k, positionOfRow[entry.Index]);
        }
        return [.. Enumerable.Range(0, pivots.Count).Select(Root)];

        void Join(int first, int second)
        {
            if (second >= 0)
                parents[Root(first)] = Root(second);
        }

        int Root(int k)
        {
            while (parents[k] != k)
                k = parents[k] = parents[parents[k]];
            return k;
        }
    }

    private static (int[] Starts, Entry[] Entries) Pack(
        List<Pivot> pivots,
        Func<Pivot, List<Entry>> part,
        int[] positions
    )
    {
        int[] starts = new int[pivots.Count + 1];
        List<Entry> entries = [];
        for (int k = 0; k < pivots.Count; k++)
        {
            foreach ((int index, double value) in part(pivots[k]))
            {
                if (positions[index] >= 0)
                    entries.Add(new Entry(positions[index], value));
            }
            starts[k + 1] = entries.Count;
        }
        return (starts, [.. entries]);
    }
}
