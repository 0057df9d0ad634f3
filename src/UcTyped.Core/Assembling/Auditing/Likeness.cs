using UcTyped.Binding;

namespace UcTyped.Auditing;

/// <summary>
/// Sorts the values of a member into a few groups that can each be tried at once. What shadows a value is other data
/// of its element, so elements that have the same kinds of data go together.
/// </summary>
internal static class Likeness
{
    // Each group costs one writing of the rows that read it.
    private const int MostGroups = 16;

    public static IEnumerable<int[]> Groups(Model model, IndexedMember member, int[] flats)
    {
        if (member.AxisArray.Length == 0)
            return [flats];

        IGrouping<int, int>[] byElement = [.. flats.GroupBy(flat => member.PositionOn(0, flat))];
        if (byElement.Length <= MostGroups)
            return byElement.Select(element => element.ToArray());

        int[] kinds = KindsOf(model, member.AxisArray[0]);
        return byElement
            .GroupBy(element => kinds[element.Key], (_, alike) => alike.SelectMany(element => element))
            .Select((group, number) => (Flats: group, Number: Math.Min(number, MostGroups - 1)))
            .GroupBy(group => group.Number, (_, merged) => merged.SelectMany(group => group.Flats).ToArray());
    }

    /// <summary>For each element, a hash of the optional values that it has and of the tables that name it.</summary>
    private static int[] KindsOf(Model model, Axis axis)
    {
        int[] kinds = new int[axis.Count];
        foreach (Parameter optional in model.Parameters.Where(other => other.IsOptional && other.Size > 0))
        {
            if (optional.AxisArray.FirstOrDefault() != axis)
                continue;

            int length = optional.Size / axis.Count;
            for (int element = 0; element < kinds.Length; element++)
            {
                bool hasGaps = optional.Data.AsSpan(element * length, length).Contains(double.NaN);
                kinds[element] = HashCode.Combine(kinds[element], hasGaps);
            }
        }
        foreach (IndexedMember reference in model.Members.Values)
        {
            foreach (int element in reference.Map?.Target == axis ? reference.Map.Positions.Distinct() : [])
                kinds[element] = HashCode.Combine(kinds[element], reference.Info.Key);
        }
        return kinds;
    }
}
