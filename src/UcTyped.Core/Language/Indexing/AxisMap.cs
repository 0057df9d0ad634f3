namespace UcTyped;

/// <summary>For each element of one axis, the position that it names on another.</summary>
internal sealed record AxisMap(Axis Target, int[] Positions)
{
    public static AxisMap Identity(Axis axis) => new(axis, [.. Enumerable.Range(0, axis.Count)]);

    /// <summary>This map, and then one from its target.</summary>
    public AxisMap Then(AxisMap next) => new(next.Target, Array.ConvertAll(Positions, at => next.Positions[at]));
}
