namespace UcTyped.Stochastic;

/// <summary>All the warnings of a stochastic commitment, as its files and the tool show them.</summary>
internal static class PlanWarnings
{
    /// <summary>The plan's own, and then each of the scenarios' once, with who has it unless all do.</summary>
    public static Problem[] Of<TResult>(StochasticResult<TResult> plan)
        where TResult : RoutineResult
    {
        IEnumerable<Problem> ofScenarios =
            from scenario in plan.Scenarios
            from warning in scenario.Result.Warnings.Distinct()
            group scenario.Name by warning into names
            select names.Count() == plan.Scenarios.Count ? names.Key : Named(names.Key, [.. names]);
        return [.. plan.Warnings, .. ofScenarios];
    }

    private static Problem Named(Problem warning, string[] names)
    {
        string others = names.Length > 1 ? FormattableString.Invariant($" and {names.Length - 1:N0} more") : "";
        return warning with { Cause = $"scenario '{names[0]}'{others}: {warning.Cause}" };
    }
}
