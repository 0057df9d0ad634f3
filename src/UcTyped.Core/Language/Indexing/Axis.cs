using System.Collections;
using System.Runtime.CompilerServices;

namespace UcTyped;

/// <summary>An ordered set of ids. It does not change once its routine is constructed.</summary>
public abstract class Axis
{
    private string[] _ids = [];
    private Dictionary<string, int> _positions = [];

    private protected Axis(RoutineMember info, Type indexType)
    {
        Info = info;
        IndexType = indexType;
        Key = ((AxisAttribute)info.Declaration).Key ?? indexType.Name.ToLowerInvariant();
    }

    /// <summary>The axis's reference entry.</summary>
    public RoutineMember Info { get; }

    /// <summary>The number of elements.</summary>
    public int Count { get; private set; }

    /// <summary>The ids, in order.</summary>
    public IReadOnlyList<string> Ids { get; private set; } = [];

    /// <summary>What one element is called, and the column by which other tables refer to it.</summary>
    internal string Key { get; }

    internal Type IndexType { get; }

    internal bool IsBound { get; private set; }

    /// <summary>Whether the user's code decides its elements, or those of an axis that it is made from.</summary>
    internal bool IsComputed { get; init; }

    /// <summary>For an axis of pairs, the two axes that they are of.</summary>
    internal Axis[] Parts { get; private protected init; } = [];

    /// <summary>For a subset, the map to its parent; for pairs, those to their two axes.</summary>
    internal AxisMap[] Origins { get; private protected set; } = [];

    /// <summary>The axes of single elements that it is made from, or else itself.</summary>
    internal IEnumerable<Axis> Leaves => Parts.Length == 0 ? [this] : Parts.SelectMany(part => part.Leaves);

    internal Table? Table { get; private set; }

    /// <summary>Each element's row in <see cref="Table"/>, if there is one.</summary>
    internal int[] Rows { get; private set; } = [];

    /// <summary>The position of an id, or -1.</summary>
    public int IndexOf(string id) =>
        _positions.TryGetValue(id, out int position) || _positions.TryGetValue(Cell.NormalizeId(id), out position)
            ? position
            : -1;

    internal int Require(string id) =>
        IndexOf(id) is >= 0 and int position ? position : throw new KeyNotFoundException(NotFound(id));

    internal string NotFound(string id) => $"there is no {Key} '{id}'{Spelling.Suggest(id, _ids)}";

    /// <summary>An element for messages. A bare number would not say what it counts.</summary>
    internal string Label(int position) =>
        _ids[position].AsSpan().ContainsAnyExceptInRange('0', '9') ? _ids[position] : $"{Key} {_ids[position]}";

    /// <summary>For an axis of pairs, the position of the pair of these positions, or -1.</summary>
    internal virtual int PositionOf(int first, int second) => -1;

    /// <summary>Takes ids that come from no table.</summary>
    internal void BindIds(string[] ids)
    {
        HashSet<string> seen = [];
        foreach (string id in ids)
        {
            if (string.IsNullOrWhiteSpace(id))
                throw new ModelException($"An id of {Info.MemberName} is blank.");
            if (!seen.Add(id))
                throw new ModelException($"The id '{id}' of {Info.MemberName} is repeated.");
        }
        Bind(null, new int[ids.Length], ids);
    }

    internal void Bind(Table? table, int[] rows, string[] ids)
    {
        Table = table;
        Rows = rows;
        _ids = ids;
        Ids = ids.AsReadOnly();
        Count = ids.Length;
        IsBound = true;
        var positions = new Dictionary<string, int>(ids.Length);
        for (int i = 0; i < ids.Length; i++)
            positions.TryAdd(ids[i], i);
        _positions = positions;
    }
}

/// <summary>An axis whose elements are indices of type <typeparamref name="T"/>.</summary>
public class Axis<T> : Axis, IReadOnlyList<T>
    where T : struct, IIndex
{
    internal Axis(RoutineMember info)
        : base(info, typeof(T)) { }

    /// <summary>The element at a position.</summary>
    public T this[int index] =>
        (uint)index < (uint)Count ? At(index) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>The element with an id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public T this[string id] => At(Require(id));

    /// <summary>The first element.</summary>
    public T First => this[0];

    /// <summary>The last element.</summary>
    public T Last => this[Count - 1];

    /// <summary>An element's id.</summary>
    public string IdOf(T element) => Ids[element.Index];

    /// <summary>
    /// The <paramref name="length"/> elements that end at <paramref name="last"/>, or as many of them as the axis has.
    /// </summary>
    public Window<T> Window(T last, int length) => Between(last.Index - Math.Max(length, 0) + 1, last.Index);

    /// <summary>The elements from one position to another, both included, or as many of them as the axis has.</summary>
    public Window<T> Between(int first, int last) => new(Math.Max(first, 0), Math.Min(last, Count - 1) + 1);

    /// <summary>
    /// The elements that pass a test. As the source of a <c>Sum</c> it becomes an <c>if</c> in the loop.
    /// </summary>
    public IEnumerable<T> Where(Func<T, bool> predicate) => Enumerable.Where(this, predicate);

    /// <summary>Enumerates without allocating.</summary>
    public Window<T>.Enumerator GetEnumerator() => new(0, Count);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static T At(int position) => Unsafe.BitCast<int, T>(position);
}
