namespace UcTyped;

/// <summary>
/// A <see cref="Ref{TFrom, TTo}"/> whose cells may be blank, such as the reservoir that each one drains into.
/// </summary>
public sealed class OptionalRef<TFrom, TTo> : IndexedMember
    where TFrom : struct, IIndex
    where TTo : struct, IIndex
{
    private int[] _targets = [];
    private Groups _groups = Groups.None;

    internal OptionalRef(RoutineMember info, Axis from)
        : base(info, [from]) { }

    /// <summary>The element that <paramref name="element"/> refers to; null if its cell is blank.</summary>
    public TTo? this[TFrom element] => _targets[element.Index] is >= 0 and int target ? Axis<TTo>.At(target) : null;

    /// <summary>The elements that refer to <paramref name="target"/>.</summary>
    public Group<TFrom> To(TTo target) => _groups.Of<TFrom>(target.Index);

    internal void Bind(int[] targets, Axis to)
    {
        _targets = targets;
        _groups = new Groups(targets, to.Count);
    }
}
