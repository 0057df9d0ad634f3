namespace UcTyped;

/// <summary>
/// A column of ids that ties each element of one axis to an element of another, such as each unit to its bus. It cannot
/// be changed.
/// </summary>
public sealed class Ref<TFrom, TTo> : IndexedMember
    where TFrom : struct, IIndex
    where TTo : struct, IIndex
{
    private int[] _targets = [];
    private Groups _groups = Groups.None;

    internal Ref(RoutineMember info, Axis from)
        : base(info, [from]) { }

    /// <summary>The element that <paramref name="element"/> refers to.</summary>
    public TTo this[TFrom element] => Axis<TTo>.At(_targets[element.Index]);

    /// <summary>The elements that refer to <paramref name="target"/>.</summary>
    public Group<TFrom> To(TTo target) => _groups.Of<TFrom>(target.Index);

    internal void Bind(int[] targets, Axis to)
    {
        Map = new AxisMap(to, targets);
        _targets = targets;
        _groups = new Groups(targets, to.Count);
    }
}
