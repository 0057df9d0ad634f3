namespace UcTyped;

/// <summary>Where a solve stands.</summary>
/// <param name="Step">What it is doing, in a word or two.</param>
/// <param name="Elapsed">The time since it began.</param>
/// <param name="Objective">The cost of the best solution so far, or NaN.</param>
/// <param name="Bound">The proven lower bound so far, or negative infinity.</param>
public readonly record struct SolveProgress(string Step, TimeSpan Elapsed, double Objective, double Bound)
{
    /// <summary>The relative distance between cost and bound; NaN until there is a solution.</summary>
    public double Gap => RelativeGap(Objective, Bound);

    /// <summary>
    /// Relative to the cost, or to 1 where the cost is smaller, so that a cost of zero can be proven too.
    /// </summary>
    internal static double RelativeGap(double objective, double bound) =>
        Math.Max(objective - bound, 0) / Math.Max(Math.Abs(objective), 1);
}
