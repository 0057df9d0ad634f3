using System.Diagnostics.CodeAnalysis;

namespace UcTyped;

/// <summary>The outcome of a rolling horizon.</summary>
/// <typeparam name="TResult">The routine's result.</typeparam>
public sealed class RollingResult<TResult>
    where TResult : UCResult
{
    internal RollingResult(TResult? settled, TResult? failedWindow, IReadOnlyList<WindowSummary> windows)
    {
        Settled = settled;
        FailedWindow = failedWindow;
        Windows = windows;
    }

    /// <summary>Whether every window found a schedule.</summary>
    [MemberNotNullWhen(false, nameof(FailedWindow))]
    public bool IsComplete => FailedWindow is null;

    /// <summary>
    /// The stitched result over the whole horizon, with its true cost and each slot's prices from the window that
    /// settled it. It has no bound and is never <see cref="SolveStatus.Optimal"/>: the status is
    /// <see cref="SolveStatus.Feasible"/> if it passes <see cref="RoutineResult.Verify"/>, and otherwise
    /// <see cref="SolveStatus.Infeasible"/> with what it breaks in <see cref="RoutineResult.Conflicts"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The run is not complete.</exception>
    public TResult Schedule =>
        IsComplete
            ? Settled!
            : throw new InvalidOperationException(
                $"There is no schedule for the whole horizon: {Failure(FailedWindow)}."
            );

    /// <summary>
    /// The stitched result over the slots before the window that failed, or over all of them; null if the first window
    /// failed.
    /// </summary>
    public TResult? Settled { get; }

    /// <summary>
    /// The result of the window that was infeasible, ran out of time without a schedule, or was cancelled. Its being
    /// infeasible does not prove the horizon so.
    /// </summary>
    public TResult? FailedWindow { get; }

    /// <summary>The windows that make up <see cref="Settled"/>, then the one that failed.</summary>
    public IReadOnlyList<WindowSummary> Windows { get; }

    /// <summary>The schedule's status and cost, or where and why the run stopped.</summary>
    public override string ToString() =>
        IsComplete ? $"{Settled}, in {Windows.Count} windows{Breach(Settled!)}" : Failure(FailedWindow);

    private static string Breach(TResult schedule) =>
        schedule.Conflicts.Count > 0
            ? $": the stitched schedule breaks {schedule.Conflicts[0]}; its warnings say why"
            : "";

    private static string Failure(TResult window) =>
        $"the window from {window.Slots.Label(0)} to "
        + $"{window.Slots.Label(window.Slots.Count - 1)} ended as {window.Status}"
        + (window.Conflicts.Count > 0 ? $" ({window.Conflicts[0]})" : "");
}
