using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Finds the kinds of cost that a routine's objective never adds.</summary>
internal static class CostChecks
{
    public static void ReportUnadded(RoutineClass routine, Findings findings)
    {
        if (ObjectiveOf(routine) is not { } objective)
            return;
        HashSet<string> added = CallGraph.Reach(objective, routine);
        Member[] unadded = [.. routine.All.Where(member => member.IsCost && !added.Contains(member.Key))];

        // An abstract class may leave the adding to its subclasses, so they answer for its costs.
        RoutineClass? parent = routine.Base;
        while (parent is { Symbol.IsAbstract: true })
            parent = parent.Base;
        foreach (Member cost in unadded.Where(cost => parent?.FindByKey(cost.Key) is not { IsCost: true }))
        {
            Location place = cost.Owner == routine ? cost.Location : routine.Symbol.Locations[0];
            findings.Report(
                Rules.CostNotAdded,
                place,
                $"'{cost.Name}'",
                $"add it in '{objective.Name}', or remove IsCost"
            );
        }

        if (Dropped(unadded, added, parent) is { Length: > 0 } dropped)
        {
            findings.Report(
                Rules.CostNotAdded,
                objective.Owner == routine ? objective.Location : routine.Symbol.Locations[0],
                string.Join(", ", dropped.Select(cost => $"'{cost.Name}'")),
                $"'{parent!.Symbol.Name}' does, so add to what the override inherits"
            );
        }
    }

    private static Member? ObjectiveOf(RoutineClass routine) =>
        routine.All.FirstOrDefault(member => member.Kind == MemberKind.Objective);

    /// <summary>The costs that only the parent adds, unless none is kept: that objective is meant to differ.</summary>
    private static Member[] Dropped(Member[] unadded, HashSet<string> added, RoutineClass? parent)
    {
        if (parent is null || ObjectiveOf(parent) is not { } objective)
            return [];
        HashSet<string> before = CallGraph.Reach(objective, parent);
        before.RemoveWhere(key => parent.FindByKey(key) is not { IsCost: true });
        return before.Overlaps(added) ? Array.FindAll(unadded, cost => before.Contains(cost.Key)) : [];
    }
}
