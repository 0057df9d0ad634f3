namespace UcTyped.Solving;

/// <summary>The options of a solve that concern the solver. <c>SolveOptions</c> documents them.</summary>
internal readonly record struct SolveSettings()
{
    public required double Gap { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    public int Threads { get; init; } = 1;

    public IProgress<SolveProgress>? Progress { get; init; }

    public PriceKind Prices { get; init; }

    public bool Plain { get; init; }

    public bool ExplainInfeasibility { get; init; }

    /// <summary>For tests: has a small model take the steps that only a large one repays.</summary>
    public bool TakesEveryStep { get; init; }
}
