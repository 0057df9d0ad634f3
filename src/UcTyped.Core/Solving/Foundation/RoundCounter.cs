namespace UcTyped.Solving;

/// <summary>
/// Ends a loop of MIP runs that has stopped closing the gap, so that a solve with no time limit ends too.
/// </summary>
internal sealed class RoundCounter(SolveRun run)
{
    // Each such round tightens HiGHS's own gap fourfold, and four of those reach its tolerances.
    private const int MostIdleRounds = 4;

    // New tangents close the gap by far more than this until tolerances stop them. It also bounds the number of rounds.
    private const double LeastProgress = 0.99;

    private double _smallestGap = double.PositiveInfinity;

    /// <summary>The rounds so far that neither narrowed the gap nor learnt of a constraint.</summary>
    public int IdleRounds { get; private set; }

    /// <summary>Counts a round. False if there should be no more.</summary>
    /// <param name="foundConstraints">Whether it found lazy rows, of which there are only so many.</param>
    public bool TryAnother(bool foundConstraints)
    {
        double gap = SolveProgress.RelativeGap(run.Objective, run.Bound);
        if (gap < LeastProgress * _smallestGap)
            _smallestGap = gap;
        else if (!foundConstraints)
            IdleRounds++;
        return IdleRounds <= MostIdleRounds;
    }
}
