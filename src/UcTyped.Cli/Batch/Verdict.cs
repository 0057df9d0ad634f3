namespace UcTyped.Cli;

/// <summary>What became of one scenario of a batch.</summary>
internal enum Verdict
{
    Scheduled,

    /// <summary>It is infeasible, or time ran out before the first schedule.</summary>
    Unscheduled,

    /// <summary>The scenario is wrong.</summary>
    Invalid,

    /// <summary>The solver gave up.</summary>
    Failed,
}
