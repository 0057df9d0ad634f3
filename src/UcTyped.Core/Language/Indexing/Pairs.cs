namespace UcTyped;

/// <summary>
/// An axis of some pairs of the elements of two others: those that a table lists, or that a test keeps. A member over
/// it costs only what it holds. An id is the two ids with a slash between them.
/// </summary>
public sealed class Pairs<T, TFirst, TSecond> : Axis<T>
    where T : struct, IIndex
    where TFirst : struct, IIndex
    where TSecond : struct, IIndex
{
    private int[] _firsts = [];
    private int[] _seconds = [];
    private Dictionary<(int First, int Second), int> _positions = [];
    private Groups _byFirst = Groups.None;
    private Groups _bySecond = Groups.None;

    internal Pairs(RoutineMember info, Axis[] parts)
        : base(info) => Parts = parts;

    /// <summary>The two elements of a pair.</summary>
    public (TFirst First, TSecond Second) this[T pair] =>
        (Axis<TFirst>.At(_firsts[pair.Index]), Axis<TSecond>.At(_seconds[pair.Index]));

    /// <summary>The pair of two elements.</summary>
    /// <exception cref="KeyNotFoundException">They are not a pair.</exception>
    public T this[TFirst first, TSecond second] =>
        Find(first, second) ?? throw new KeyNotFoundException($"there is no {Key} '{IdOf(first.Index, second.Index)}'");

    /// <summary>The pair of two elements; null if they are not one.</summary>
    public T? Find(TFirst first, TSecond second) =>
        PositionOf(first.Index, second.Index) is >= 0 and int position ? At(position) : null;

    /// <summary>The pairs that begin with an element.</summary>
    public Group<T> From(TFirst first) => _byFirst.Of<T>(first.Index);

    /// <summary>The pairs that end with an element.</summary>
    public Group<T> To(TSecond second) => _bySecond.Of<T>(second.Index);

    internal override int PositionOf(int first, int second) =>
        _positions.TryGetValue((first, second), out int position) ? position : -1;

    internal bool IsPickedBy(Func<TFirst, TSecond, bool> includes) =>
        Kept(includes).SequenceEqual(_firsts.Zip(_seconds));

    internal void Select(Func<TFirst, TSecond, bool> includes)
    {
        var list = new PairList(table: null);
        list.Items.AddRange(Kept(includes).Select(pair => (pair.First, pair.Second, 0)));
        Bind(list);
    }

    internal void Bind(PairList list)
    {
        _firsts = [.. list.Items.Select(pair => pair.First)];
        _seconds = [.. list.Items.Select(pair => pair.Second)];
        _positions = Enumerable.Range(0, _firsts.Length).ToDictionary(i => (_firsts[i], _seconds[i]));
        Origins = [new AxisMap(Parts[0], _firsts), new AxisMap(Parts[1], _seconds)];
        _byFirst = new Groups(_firsts, Parts[0].Count);
        _bySecond = new Groups(_seconds, Parts[1].Count);
        Bind(list.Table, [.. list.Items.Select(pair => pair.Row)], [.. _firsts.Zip(_seconds, IdOf)]);
    }

    private string IdOf(int first, int second) => $"{Parts[0].Ids[first]}/{Parts[1].Ids[second]}";

    private IEnumerable<(int First, int Second)> Kept(Func<TFirst, TSecond, bool> includes)
    {
        for (int first = 0; first < Parts[0].Count; first++)
        {
            for (int second = 0; second < Parts[1].Count; second++)
            {
                if (includes(Axis<TFirst>.At(first), Axis<TSecond>.At(second)))
                    yield return (first, second);
            }
        }
    }
}
