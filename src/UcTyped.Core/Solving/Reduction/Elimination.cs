namespace UcTyped.Solving.Reduction;

internal readonly record struct Entry(int Index, double Value);

/// <summary>
/// One step of Gaussian elimination: the rest of the pivot's row, by column, and the multiples of it taken from other
/// rows, by row.
/// </summary>
internal sealed record Pivot(int Row, int Column, double Value, List<Entry> Rest, List<Entry> Multiples);

/// <summary>
/// Sparse Gaussian elimination of a rectangular matrix, sparsest column first. Rows and columns that find no pivot are
/// left over.
/// </summary>
internal sealed class Elimination
{
    // A pivot is at least this share of its column's largest entry, and not mere rounding of what the column once held.
    private const double Threshold = 0.5;
    private const double Noise = 1e-10;

    private readonly List<Entry>?[] _rows;
    private readonly List<int>?[] _rowsOf;
    private readonly double[] _scale;
    private readonly int[] _entryOf;
    private readonly PriorityQueue<int, long> _queue = new();
    private readonly Queue<int> _singletons = new();
    private readonly List<Pivot> _pivots = [];

    private Elimination(List<Entry>[] rows, int columnCount)
    {
        _rows = rows;
        _rowsOf = new List<int>?[columnCount];
        _scale = new double[columnCount];
        _entryOf = new int[columnCount];
        for (int row = 0; row < rows.Length; row++)
        {
            foreach ((int column, double value) in rows[row])
            {
                (_rowsOf[column] ??= []).Add(row);
                _scale[column] = Math.Max(_scale[column], Math.Abs(value));
            }
            if (rows[row].Count == 1)
                _singletons.Enqueue(row);
        }
    }

    /// <summary>Consumes the rows, and returns the pivots in order.</summary>
    public static List<Pivot> Run(List<Entry>[] rows, int columnCount) => new Elimination(rows, columnCount).Run();

    private static int Find(List<Entry> entries, int column)
    {
        int k = 0;
        while (entries[k].Index != column)
            k++;
        return k;
    }

    private List<Pivot> Run()
    {
        // A row with one entry causes no fill and no growth, whatever its size.
        while (_singletons.TryDequeue(out int row))
        {
            if (_rows[row] is [{ } only] && Math.Abs(only.Value) > Tolerance.SmallestDivisor * _scale[only.Index])
                Eliminate(row, only.Index, isQueued: false);
        }
        for (int column = 0; column < _rowsOf.Length; column++)
            Enqueue(column);
        while (_queue.TryDequeue(out int column, out long priority))
        {
            if (_rowsOf[column] is not null && priority == Priority(column) && ChooseRow(column) is >= 0 and int row)
                Eliminate(row, column, isQueued: true);
        }
        return _pivots;
    }

    private long Priority(int column) => ((long)_rowsOf[column]!.Count << 32) + column;

    private void Enqueue(int column)
    {
        if (_rowsOf[column] is not null)
            _queue.Enqueue(column, Priority(column));
    }

    private double ValueAt(int row, int column) => _rows[row]![Find(_rows[row]!, column)].Value;

    private int ChooseRow(int column)
    {
        double largest = 0;
        foreach (int row in _rowsOf[column]!)
            largest = Math.Max(largest, Math.Abs(ValueAt(row, column)));
        if (largest <= Noise * _scale[column])
            return -1;
        int best = -1;
        foreach (int row in _rowsOf[column]!)
        {
            if (
                Math.Abs(ValueAt(row, column)) >= Threshold * largest
                && (best < 0 || _rows[row]!.Count < _rows[best]!.Count)
            )
            {
                best = row;
            }
        }
        return best;
    }

    private void Eliminate(int pivotRow, int column, bool isQueued)
    {
        List<Entry> rest = _rows[pivotRow]!;
        var pivot = new Pivot(pivotRow, column, Take(rest, column), rest, []);
        foreach (int row in _rowsOf[column]!)
        {
            if (row == pivotRow)
                continue;
            double multiple = Take(_rows[row]!, column) / pivot.Value;
            pivot.Multiples.Add(new Entry(row, multiple));
            Subtract(row, multiple, rest);
            if (!isQueued && _rows[row]!.Count == 1)
                _singletons.Enqueue(row);
        }
        _rows[pivotRow] = null;
        _rowsOf[column] = null;
        foreach (Entry entry in rest)
        {
            _rowsOf[entry.Index]!.Remove(pivotRow);
            Enqueue(entry.Index);
        }
        _pivots.Add(pivot);

        static double Take(List<Entry> entries, int column)
        {
            int k = Find(entries, column);
            double value = entries[k].Value;
            entries[k] = entries[^1];
            entries.RemoveAt(entries.Count - 1);
            return value;
        }
    }

    private void Subtract(int row, double multiple, List<Entry> rest)
    {
        List<Entry> entries = _rows[row]!;
        for (int k = 0; rest.Count > 0 && k < entries.Count; k++)
            _entryOf[entries[k].Index] = k;
        foreach ((int column, double value) in rest)
        {
            int k = _entryOf[column];
            if (k < entries.Count && entries[k].Index == column)
            {
                entries[k] = new Entry(column, entries[k].Value - (multiple * value));
                continue;
            }
            entries.Add(new Entry(column, -multiple * value));
            _rowsOf[column]!.Add(row);
        }
    }
}
