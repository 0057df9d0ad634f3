namespace UcTyped.Binding;

/// <summary>Names the columns of a table that hold a member's ids.</summary>
internal static class KeyColumns
{
    public const string DefaultId = "idx";

    /// <summary>
    /// The axis that each of a member's key columns holds ids of. A pair is given by its parts, or by its own id.
    /// </summary>
    public static Axis[] AxesOf(IndexedMember member, Table table)
    {
        Axis[] axes = member.AxisArray;
        if (((ParamAttribute)member.Info.Declaration).Keys is not { } declared)
            return [.. axes.SelectMany(axis => table.IndexOf(axis.Key) >= 0 ? [axis] : axis.Leaves)];
        return declared.Split(',').Length == axes.Length ? axes : [.. axes.SelectMany(axis => axis.Leaves)];
    }

    /// <summary>One column for each of <see cref="AxesOf"/>.</summary>
    public static string[] Of(IndexedMember member, Table table) =>
        Of(member.Info, AxesOf(member, table), ((ParamAttribute)member.Info.Declaration).Keys, table);

    /// <summary>The declared columns, or else the usual ones for these axes.</summary>
    public static string[] Of(RoutineMember member, Axis[] axes, string? declared, Table table)
    {
        if (declared is null)
            return [.. axes.Select((axis, i) => IsShared(axes, axis) ? Numbered(table, axes, i) : Single(table, axis))];
        string[] keys = declared.Split(',', StringSplitOptions.TrimEntries);
        return keys.Length == axes.Length
            ? keys
            : throw new ModelException($"{member.MemberName} has {axes.Length} axes but {keys.Length} keys.");
    }

    /// <summary>Whether another of the axes has the same key, so that one column cannot serve both.</summary>
    public static bool IsShared(Axis[] axes, Axis axis) => axes.Count(other => HaveOneKey(axis, other)) > 1;

    private static bool HaveOneKey(Axis first, Axis second) =>
        first.Key.Equals(second.Key, StringComparison.OrdinalIgnoreCase);

    /// <summary>gen1 and gen2, as a line has bus1 and bus2; the first may go without its number.</summary>
    private static string Numbered(Table table, Axis[] axes, int position)
    {
        Axis axis = axes[position];
        int number = axes.Take(position + 1).Count(other => HaveOneKey(axis, other));
        string numbered = $"{axis.Key}{number}";
        bool isBare = number == 1 && table.IndexOf(numbered) < 0 && table.IndexOf(axis.Key) >= 0;
        return isBare ? axis.Key : numbered;
    }

    /// <summary>A table that the axis was gathered from holds the ids as its own.</summary>
    private static string Single(Table table, Axis axis)
    {
        if (table.IndexOf(axis.Key) >= 0 || axis.Table is null || table.RowCount == 0 || table.IndexOf(DefaultId) < 0)
            return axis.Key;
        RowOrigin first = table.OriginOf(0);
        bool isPart = axis
            .Rows.Select(row => axis.Table.OriginOf(row))
            .Any(origin => origin.Table == first.Table && origin.Row == first.Row);
        return isPart ? DefaultId : axis.Key;
    }
}
