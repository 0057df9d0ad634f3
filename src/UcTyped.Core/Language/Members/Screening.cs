namespace UcTyped;

/// <summary>
/// The rows of a lazy constraint that a solution may break. A screen reads the solution with <c>ValueOf</c>. While any
/// row is broken it must name one that is, and the more that it names near their limits, the fewer rounds a solve
/// takes.
/// </summary>
public sealed class Screening
{
    private readonly Combinations _rows;

    internal Screening(Combinations rows) => _rows = rows;

    /// <summary>
    /// Whether the solution is about to be priced. The screen should then also name every row that is met exactly, or
    /// one of those that are the same: such a row can set a price that is not unique.
    /// </summary>
    public bool NeedsEveryMetRow { get; internal init; }

    internal HashSet<long> Named { get; } = [];

    /// <summary>Names one row, by the indices of the constraint.</summary>
    public void Add<T1>(T1 first)
        where T1 : struct, IIndex => Add([Position(0, first)]);

    /// <summary>Names one row, by the indices of the constraint.</summary>
    public void Add<T1, T2>(T1 first, T2 second)
        where T1 : struct, IIndex
        where T2 : struct, IIndex => Add([Position(0, first), Position(1, second)]);

    /// <summary>Names one row, by the indices of the constraint.</summary>
    public void Add<T1, T2, T3>(T1 first, T2 second, T3 third)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex => Add([Position(0, first), Position(1, second), Position(2, third)]);

    /// <summary>Names one row, by the indices of the constraint.</summary>
    public void Add<T1, T2, T3, T4>(T1 first, T2 second, T3 third, T4 fourth)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex =>
        Add([Position(0, first), Position(1, second), Position(2, third), Position(3, fourth)]);

    /// <summary>Names one row, by the indices of the constraint.</summary>
    public void Add<T1, T2, T3, T4, T5>(T1 first, T2 second, T3 third, T4 fourth, T5 fifth)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
        where T5 : struct, IIndex =>
        Add([Position(0, first), Position(1, second), Position(2, third), Position(3, fourth), Position(4, fifth)]);

    private void Add(ReadOnlySpan<int> at)
    {
        if (at.Length != _rows.Axes.Length)
            throw new ArgumentException($"The constraint has {_rows.Axes.Length} indices, not {at.Length}.");
        Named.Add(_rows.NumberOf(at));
    }

    private int Position<T>(int axis, T index)
        where T : struct, IIndex =>
        _rows.Axes.ElementAtOrDefault(axis) is Axis<T>
            ? index.Index
            : throw new ArgumentException($"Index {axis + 1} of the constraint is not a {typeof(T).Name}.");
}
