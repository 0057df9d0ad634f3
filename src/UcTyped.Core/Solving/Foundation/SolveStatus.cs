namespace UcTyped;

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>The solution is within the gap asked for.</summary>
    Optimal,

    /// <summary>Time ran out. There may be a solution.</summary>
    TimeLimit,

    /// <summary>The solve was cancelled. There may be a solution.</summary>
    Cancelled,

    /// <summary>No solution exists.</summary>
    Infeasible,

    /// <summary>The cost can be made as low as one likes.</summary>
    Unbounded,

    /// <summary>
    /// The solution meets every row, but is not proven within the gap: it was stitched from the windows of a rolling
    /// horizon, or the model is numerically too hard.
    /// </summary>
    Feasible,
}
