using System.Reflection;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Solving;

/// <summary>The constraints whose duals are prices: those that an output reads with <c>DualOf</c>.</summary>
internal static class PricedConstraints
{
    public static RowFamily[] Of(Model model)
    {
        if (!model.HasPrices)
            return [];
        HashSet<string> read = [];
        for (RoutineInfo? routine = model.Info; routine is not null; routine = routine.Base)
        {
            foreach (
                GeneratedMemberAttribute member in routine.Type.GetCustomAttributes<GeneratedMemberAttribute>(
                    inherit: false
                )
            )
            {
                if (member.Kind == MemberKind.Output)
                    read.UnionWith(member.Calls.Select(call => call.Replace("base.", "", StringComparison.Ordinal)));
            }
        }
        return [.. model.Constraints.Where(constraint => read.Contains(constraint.Info.Key))];
    }
}
