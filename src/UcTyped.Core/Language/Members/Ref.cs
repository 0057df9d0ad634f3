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
    private int[] _groupStarts = [];
    private int[] _groupMembers = [];

    internal Ref(RoutineMember info, Axis from)
        : base(info, [from]) { }

    /// <summary>The element that <paramref name="element"/> refers to.</summary>
    public TTo this[TFrom element] => Axis<TTo>.At(_targets[element.Index]);

    /// <summary>The elements that refer to <paramref name="target"/>.</summary>
    public Group<TFrom> To(TTo target) =>
        new(_groupMembers, _groupStarts[target.Index], _groupStarts[target.Index + 1]);

    /// <summary>
    /// Takes each element's position on <paramref name="to"/>, and sorts the elements into groups by it.
    /// </summary>
    internal void Bind(int[] targets, Axis to)
    {
        _targets = targets;
        _groupStarts = new int[to.Count + 1];
        _groupMembers = new int[_targets.Length];
        if (to.Count == 0)
            return;
        foreach (int target in _targets)
            _groupStarts[target + 1]++;
        for (int i = 0; i < to.Count; i++)
            _groupStarts[i + 1] += _groupStarts[i];
        int[] next = [.. _groupStarts];
        for (int i = 0; i < _targets.Length; i++)
            _groupMembers[next[_targets[i]]++] = i;
    }
}
