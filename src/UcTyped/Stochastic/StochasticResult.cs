namespace UcTyped;

/// <summary>One plan for several scenarios, and what comes of it in each.</summary>
/// <typeparam name="TResult">The routine's result.</typeparam>
public sealed class StochasticResult<TResult>
    where TResult : RoutineResult
{
    internal StochasticResult() { }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Whether there is a plan that every scenario accepts.</summary>
    public bool HasSolution => !double.IsNaN(ExpectedCost);

    /// <summary>The mean cost under the plan; NaN when there is none.</summary>
    public double ExpectedCost { get; internal init; }

    /// <summary>The mean cost over the dearest 1 − <see cref="RiskLevel"/> of the probability.</summary>
    public double Cvar { get; internal init; }

    /// <summary>The weight that <see cref="Cvar"/> has in the objective.</summary>
    public double RiskWeight { get; internal init; }

    /// <summary>The level of <see cref="Cvar"/>.</summary>
    public double RiskLevel { get; internal init; }

    /// <summary>What was minimised: the expected cost, or under a risk weight its mixture with the CVaR.</summary>
    public double Objective => ((1 - RiskWeight) * ExpectedCost) + (RiskWeight * Cvar);

    /// <summary>
    /// A proven lower bound on the <see cref="Objective"/> of any plan; negative infinity when none is known.
    /// </summary>
    public double Bound { get; internal init; }

    /// <summary>The distance from objective to bound, relative to the objective or to 1 if that is larger.</summary>
    public double Gap => SolveProgress.RelativeGap(Objective, Bound);

    /// <summary>
    /// The expected cost of the plan that is best for the mean scenario: infinite if some scenario does not accept it,
    /// and NaN unless it was asked for and found.
    /// </summary>
    public double MeanPlanCost { get; internal init; }

    /// <summary>
    /// The expected cost if each scenario had its own best plan; NaN unless it was asked for and found.
    /// </summary>
    public double ForesightCost { get; internal init; }

    /// <summary>In the order in which they were given.</summary>
    public IReadOnlyList<WeightedResult<TResult>> Scenarios { get; internal init; } = [];

    /// <summary>When no plan suits all, rows that would have to give way, each with the name of its scenario.</summary>
    public IReadOnlyList<(string Scenario, Violation Violation)> Conflicts { get; internal init; } = [];

    /// <summary>What is suspicious in the solve. Each scenario's result has the warnings about its own data.</summary>
    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The status and the expected cost.</summary>
    public override string ToString() =>
        HasSolution
            ? FormattableString.Invariant(
                $"{Scenarios.Count} scenarios: {Status}, expected cost {ExpectedCost:G10}, bound {Bound:G10}"
            )
            : $"{Scenarios.Count} scenarios: {Status}, no plan";
}
