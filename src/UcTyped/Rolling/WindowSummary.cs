namespace UcTyped;

/// <summary>How one window of a rolling horizon was solved.</summary>
/// <param name="Start">The 0-based position of its first slot on the whole horizon.</param>
/// <param name="Length">Its slots, look-ahead included.</param>
/// <param name="Kept">How many of them are in the schedule; 0 for a window that failed.</param>
/// <param name="Status">How its own solve ended.</param>
/// <param name="Gap">The gap of its own solve, which says nothing of the whole horizon.</param>
/// <param name="Elapsed">How long its solve took.</param>
public readonly record struct WindowSummary(
    int Start,
    int Length,
    int Kept,
    SolveStatus Status,
    double Gap,
    TimeSpan Elapsed
);
