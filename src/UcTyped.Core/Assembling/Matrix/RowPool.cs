using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// The rows of a lazy constraint that are written, out of too many to store. Each keeps the place that it came in.
/// </summary>
internal sealed class RowPool(Combinations all, SingleRow writeRow)
{
    // Up to here, storing every row takes a few hundred MB, and checking them is quicker than writing them again.
    public const int MostStored = 2_000_000;

    // Several times what the largest N-1 benchmark needs. Each place costs a few numbers, used or not.
    private const int MostRows = 1 << 18;

    private readonly Dictionary<long, int> _places = [];

    public int Capacity { get; } = (int)Math.Min(all.Count, MostRows);

    /// <summary>The number of each place's combination.</summary>
    public List<long> Rows { get; } = [];

    public bool IsFull => Rows.Count == Capacity;

    public bool CanHoldAll => Capacity == all.Count;

    public bool Holds(long row) => _places.ContainsKey(row);

    /// <summary>-1 for a row that is not written.</summary>
    public int PlaceOf(long row) => _places.GetValueOrDefault(row, -1);

    /// <summary>False if it is there already, or there is no room.</summary>
    public bool Add(long row)
    {
        if (IsFull || !_places.TryAdd(row, Rows.Count))
            return false;

        Rows.Add(row);
        return true;
    }

    public void Clear()
    {
        Rows.Clear();
        _places.Clear();
    }

    public void Write(ref RowWriter writer)
    {
        Span<int> at = stackalloc int[all.Axes.Length];
        foreach (long row in Rows)
        {
            all.Locate(row, at);
            writer.End(writeRow(ref writer, at));
        }
    }
}
