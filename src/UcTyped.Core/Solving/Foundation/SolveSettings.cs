namespace UcTyped.Solving;

/// <summary>The options of a solve that concern the solver. <c>SolveOptions</c> documents them.</summary>
internal readonly record struct SolveSettings()
{
    /// <summary>
    /// Below about this size, the whole relaxation is solved sooner than the rounds of a decomposition are.
    /// </summary>
    public const int DefaultEntriesToDecompose = 1_000_000;

    public required double Gap { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    public int Threads { get; init; } = 1;

    public IProgress<SolveProgress>? Progress { get; init; }

    public bool Plain { get; init; }

    public bool ExplainInfeasibility { get; init; }

    /// <summary>The size of relaxation from which decomposing it is faster than solving it.</summary>
    public int EntriesToDecompose { get; init; } = DefaultEntriesToDecompose;
}
