namespace UcTyped;

/// <summary>
/// An axis made of some elements of another. They keep their ids, and parameters can bind the parent's table.
/// </summary>
public sealed class Subset<T, TParent> : Axis<T>
    where T : struct, IIndex
    where TParent : struct, IIndex
{
    private TParent[] _parents = [];

    internal Subset(RoutineMember info)
        : base(info) { }

    /// <summary>The same element on the parent axis.</summary>
    public TParent this[T element] => _parents[element.Index];

    internal bool IsPickedBy(Axis<TParent> parent, Func<TParent, bool> includes) =>
        parent.Where(includes).SequenceEqual(_parents);

    internal void Select(Axis<TParent> parent, Func<TParent, bool> includes)
    {
        _parents = [.. parent.Where(includes)];
        Origins = [new AxisMap(parent, Array.ConvertAll(_parents, element => element.Index))];
        Bind(
            parent.Table,
            Array.ConvertAll(_parents, element => parent.Rows[element.Index]),
            Array.ConvertAll(_parents, parent.IdOf)
        );
    }

    /// <summary>The element that stands for one of the parent axis; null if the subset leaves that out.</summary>
    public T? Find(TParent parent) =>
        _parents.AsSpan().BinarySearch(new Place(parent.Index)) is >= 0 and int found ? At(found) : null;

    private readonly struct Place(int index) : IComparable<TParent>
    {
        public int CompareTo(TParent other) => index.CompareTo(other.Index);
    }
}
