namespace UcTyped.Highs;

/// <summary>How one run of HiGHS ended.</summary>
internal enum RunStatus
{
    Optimal,
    Infeasible,
    Unbounded,

    /// <summary>A limit was reached, or the run was interrupted.</summary>
    Stopped,

    /// <summary>HiGHS reached no verdict.</summary>
    Failed,
}
