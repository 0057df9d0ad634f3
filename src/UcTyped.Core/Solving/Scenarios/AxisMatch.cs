using UcTyped.Binding;

namespace UcTyped.Solving.Scenarios;

/// <summary>Finds which element of one scenario's axis is which of another's.</summary>
internal static class AxisMatch
{
    /// <summary>For each element of an axis, its position on the other; null if they do not pair off.</summary>
    public static int[]? Find(Model model, Axis axis, Model otherModel, Axis other)
    {
        if (axis.Count != other.Count)
            return null;
        string[] ties = TiesOf(model, axis, out int references);
        string[] otherTies = TiesOf(otherModel, other, out _);
        int[] byId = [.. axis.Ids.Select(other.IndexOf)];
        bool haveSameIds = !byId.Contains(-1);
        if (haveSameIds && ties.SequenceEqual(byId.Select(position => otherTies[position])))
            return byId;

        // An id may be only a row's number, or hold a number that differs, as a cost point's holds its output. Such an
        // element is known by what it refers to, unless others refer to it by that id.
        if (references > 0 && !IsReferredTo(model, axis) && ByTies(ties, otherTies) is { } byTies)
            return byTies;

        // A unit may stand at another bus. But a line that is turned round would cancel its twin.
        return haveSameIds && references == 1 ? byId : null;
    }

    private static bool IsReferredTo(Model model, Axis axis) =>
        model
            .Axes.Values.SelectMany(other => other.Origins)
            .Concat(model.Members.Values.Select(member => member.Map))
            .Any(map => map is { Positions.Length: > 0 } && map.Target == axis);

    /// <summary>Elements that refer to the same are paired in their order.</summary>
    private static int[]? ByTies(string[] ties, string[] otherTies)
    {
        int[] order = InOrder(ties);
        int[] otherOrder = InOrder(otherTies);
        int[] positions = new int[ties.Length];
        foreach ((int position, int twin) in order.Zip(otherOrder))
        {
            if (ties[position] != otherTies[twin])
                return null;
            positions[position] = twin;
        }
        return positions;

        static int[] InOrder(string[] texts) =>
            [.. Enumerable.Range(0, texts.Length).OrderBy(i => texts[i], StringComparer.Ordinal)];
    }

    /// <summary>For each element, the ids that it refers to, as one text.</summary>
    private static string[] TiesOf(Model model, Axis axis, out int references)
    {
        Table? table = axis.Table;
        int[] columns =
        [
            .. from member in model.Members.Values
            where table is not null && member.AxisArray is [Axis only] && only == axis && IsReference(member)
            let source = ((ParamAttribute)member.Info.Declaration).Source?.Split('.', 2)
            where source is [string name, _] && name.Equals(table!.Name, StringComparison.OrdinalIgnoreCase)
            select table!.IndexOf(source![1]),
        ];
        references = columns.Length;
        return Array.ConvertAll(axis.Rows, row => string.Join('\n', columns.Select(column => table![row, column].Id)));
    }

    private static bool IsReference(IndexedMember member) =>
        member.GetType() is { IsGenericType: true } type
        && (
            type.GetGenericTypeDefinition() == typeof(Ref<,>)
            || type.GetGenericTypeDefinition() == typeof(OptionalRef<,>)
        );
}
