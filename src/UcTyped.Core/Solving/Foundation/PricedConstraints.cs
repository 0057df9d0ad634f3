using System.Reflection;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Solving;

/// <summary>The constraints whose duals outputs read with <c>DualOf</c>, and the outputs that are prices.</summary>
internal static class PricedConstraints
{
    public static RowFamily[] Of(Model model)
    {
        HashSet<string> read = [.. CallsOfOutputs(model).SelectMany(calls => calls)];
        return [.. model.Constraints.Where(constraint => read.Contains(constraint.Info.Key))];
    }

    /// <summary>
    /// The outputs that read duals themselves, and no part of the schedule. One that does both is a payment, and one
    /// that only calls other outputs must agree with those.
    /// </summary>
    public static OutputFamily[] PricesOf(Model model)
    {
        ILookup<string, string> calls = CallsOfOutputs(model);
        HashSet<string> constraints = [.. model.Constraints.Select(constraint => constraint.Info.Key)];
        return
        [
            .. model.Outputs.Where(output => calls[output.Info.Key].Any(constraints.Contains) && !IsPayment(output)),
        ];

        bool IsPayment(OutputFamily output)
        {
            HashSet<string> reached = [output.Info.SourceName];
            model.Info.CodeMap.Reach(reached);
            return reached.Contains("ValueOf");
        }
    }

    /// <summary>By the key of an output, the members that it and those that it overrides call.</summary>
    private static ILookup<string, string> CallsOfOutputs(Model model) =>
        model
            .Info.Lineage.Where(_ => model.HasPrices)
            .SelectMany(routine => routine.Type.GetCustomAttributes<GeneratedMemberAttribute>(inherit: false))
            .Where(member => member.Kind == MemberKind.Output)
            .SelectMany(member => member.Calls, (member, call) => (member.Member, Call: call))
            .ToLookup(use => use.Member, use => use.Call.Replace("base.", "", StringComparison.Ordinal));
}
