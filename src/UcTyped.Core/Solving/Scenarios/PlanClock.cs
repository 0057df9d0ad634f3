using System.Diagnostics;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// The time limit and the cancellation of one stochastic commitment. With many scenarios, reading and building them
/// takes as long as the search, so all share this clock.
/// </summary>
internal sealed class PlanClock(TimeSpan? limit, CancellationToken cancellationToken)
{
    public long Began { get; } = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellationToken;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Began);

    public TimeSpan? TimeLeft => limit - Elapsed is { } left ? (left > TimeSpan.Zero ? left : TimeSpan.Zero) : null;

    public bool IsStopped => cancellationToken.IsCancellationRequested || TimeLeft == TimeSpan.Zero;

    /// <summary>Why it has stopped.</summary>
    public SolveStatus Status =>
        cancellationToken.IsCancellationRequested ? SolveStatus.Cancelled : SolveStatus.TimeLimit;

    /// <summary>For work that is of no use in part.</summary>
    /// <exception cref="OperationCanceledException">It has stopped.</exception>
    public void ThrowIfStopped()
    {
        if (IsStopped)
            throw new OperationCanceledException();
    }
}
