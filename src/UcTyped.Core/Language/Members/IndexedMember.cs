using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace UcTyped;

/// <summary>A member of one routine instance that has a value for each combination of up to five indices.</summary>
public abstract class IndexedMember
{
    private int _secondCount;
    private int _thirdCount;

    private protected IndexedMember(RoutineMember info, Axis[] axes)
    {
        Info = info;
        AxisArray = axes;
    }

    /// <summary>The member's reference entry.</summary>
    public RoutineMember Info { get; }

    /// <summary>Its axes. Flat lists of values run through the last axis fastest.</summary>
    public IReadOnlyList<Axis> Axes => AxisArray.AsReadOnly();

    internal Axis[] AxisArray { get; }

    internal int Size { get; private set; }

    /// <summary>Where its values start among those of its kind: for a variable, its first column.</summary>
    internal int Offset { get; set; }

    /// <summary>For a column of references with no blanks, what its elements name.</summary>
    internal AxisMap? Map { get; private protected set; }

    /// <summary>The same member, for another place in a larger model.</summary>
    internal IndexedMember Copy() => (IndexedMember)MemberwiseClone();

    /// <summary>Takes its size from the axes, once they are bound.</summary>
    internal void Measure()
    {
        double size = 1;
        foreach (Axis axis in AxisArray)
            size *= axis.Count;
        size = PlacesFor(size);
        ModelLimits.Require(size, Info.Name);
        Size = (int)size;
        _secondCount = AxisArray.Length > 1 ? AxisArray[1].Count : 0;
        _thirdCount = AxisArray.Length > 2 ? AxisArray[2].Count : 0;
    }

    // The first index needs no check here: outside its axis, the flat position is outside the member.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Flat(int first, int second)
    {
        if ((uint)second >= (uint)_secondCount)
            ThrowOutsideAxis();
        return (first * _secondCount) + second;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Flat(int first, int second, int third)
    {
        if ((uint)third >= (uint)_thirdCount)
            ThrowOutsideAxis();
        return (Flat(first, second) * _thirdCount) + third;
    }

    internal int Flat(int first, int second, int third, int fourth) =>
        Extend(Flat(first, second, third), axis: 3, fourth);

    internal int Flat(int first, int second, int third, int fourth, int fifth) =>
        Extend(Flat(first, second, third, fourth), axis: 4, fifth);

    internal int Flat(ReadOnlySpan<string> ids)
    {
        if (ids.Length != AxisArray.Length)
            throw new ArgumentException($"{Info.Name} takes {AxisArray.Length} ids, not {ids.Length}.", nameof(ids));
        int flat = 0;
        for (int i = 0; i < ids.Length; i++)
            flat = (flat * AxisArray[i].Count) + AxisArray[i].Require(ids[i]);
        return flat;
    }

    internal virtual int PositionOn(int axis, int flat)
    {
        for (int i = AxisArray.Length - 1; i > axis; i--)
            flat /= AxisArray[i].Count;
        return flat % AxisArray[axis].Count;
    }

    /// <summary>How far apart the flat positions of two neighbours on one of its axes are.</summary>
    internal int StrideOf(int axis)
    {
        int stride = 1;
        for (int i = axis + 1; i < AxisArray.Length; i++)
            stride *= AxisArray[i].Count;
        return stride;
    }

    internal string[] IdsAt(int flat) => [.. AxisArray.Select((axis, i) => axis.Ids[PositionOn(i, flat)])];

    /// <summary>One element for messages, such as <c>pb[bus 1, T2]</c>.</summary>
    internal string Label(int flat) => Label(PositionsOf(flat));

    internal string Label(int[] at) =>
        at.Length == 0
            ? Info.Name
            : $"{Info.Name}[{string.Join(", ", AxisArray.Select((axis, i) => axis.Label(at[i])))}]";

    internal int[] PositionsOf(int flat) => [.. AxisArray.Select((_, axis) => PositionOn(axis, flat))];

    internal string[] IdsAt(int[] at) => [.. AxisArray.Select((axis, i) => axis.Ids[at[i]])];

    /// <summary>The number of places that it takes, given the number of combinations of its indices.</summary>
    private protected virtual double PlacesFor(double combinations) => combinations;

    [DoesNotReturn]
    private protected void ThrowOutsideAxis() =>
        throw new ArgumentOutOfRangeException(null, $"An index of {Info.Name} is outside its axis.");

    private int Extend(int flat, int axis, int position)
    {
        int count = AxisArray[axis].Count;
        if ((uint)position >= (uint)count)
            ThrowOutsideAxis();
        return (flat * count) + position;
    }
}
