using UcTyped.Hosting;
using UcTyped.Rolling;

namespace UcTyped;

/// <summary>
/// Solves a long horizon in overlapping windows, and stitches one result from them. Each window starts from the status,
/// hours in state, output and state of charge that the slots before it left.
/// </summary>
/// <typeparam name="TRoutine">The routine.</typeparam>
/// <typeparam name="TResult">Its generated result, or a base of that.</typeparam>
public sealed class RollingHorizon<TRoutine, TResult>
    where TRoutine : UC
    where TResult : UCResult
{
    private readonly Func<Case, TRoutine> _create;

    /// <summary>Sets the shape of the windows.</summary>
    /// <param name="create">
    /// Makes a new routine over the case it is given, which for a window has only that window's slots.
    /// </param>
    /// <param name="step">The slots that each window settles.</param>
    /// <param name="lookAhead">The further slots that each window solves, and the next one solves again.</param>
    public RollingHorizon(Func<Case, TRoutine> create, int step, int lookAhead)
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentOutOfRangeException.ThrowIfLessThan(step, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(lookAhead);
        _create = create;
        Step = step;
        LookAhead = lookAhead;
    }

    /// <summary>
    /// The slots that each window settles. The first window that reaches the horizon's end settles all of its slots.
    /// </summary>
    public int Step { get; }

    /// <summary>
    /// The further slots that each window solves. A window is lengthened to see an outage that a start in it would run
    /// into.
    /// </summary>
    public int LookAhead { get; }

    /// <summary>
    /// How many earlier windows an infeasible window may reopen, one at a time, to be solved together with them; none
    /// by default.
    /// </summary>
    public int Backtrack
    {
        get;
        init =>
            field =
                value >= 0
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Backtrack),
                        value,
                        "The number of windows must be zero or more."
                    );
    }

    /// <summary>
    /// Called before each window is solved, once its parameters and built-in state are set: the place to carry a
    /// subclass's own state. A window that is tried again is prepared again, so work from the argument and keep no
    /// running totals.
    /// </summary>
    public Action<WindowSetup<TRoutine, TResult>>? Prepare { get; init; }

    /// <summary>
    /// A folder in which each window is saved as it is solved. A later run reads those whose data, state, formulation
    /// and options are the same, and so goes on where this one stopped. Null, the default, saves nothing.
    /// </summary>
    public string? Checkpoint { get; init; }

    /// <summary>Told of each window that has been solved, with or without success.</summary>
    public IProgress<WindowSummary>? Progress { get; init; }

    /// <summary>Solves all the slots of a case.</summary>
    /// <param name="data">The case.</param>
    /// <param name="options">The gap, the time limit and more, for each window; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the run. The slots settled by then are in the result.</param>
    /// <exception cref="CaseException">The data is wrong.</exception>
    public RollingResult<TResult> Solve(
        Case data,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        using TRoutine whole = _create(data);
        return Solve(whole, options, cancellationToken);
    }

    /// <summary>
    /// Solves all the slots of a routine, with its parameters as they are now. Each window gets its part of them.
    /// </summary>
    /// <param name="whole">
    /// A routine over the whole horizon, of the class that the factory makes. It is neither changed nor handed to the
    /// solver.
    /// </param>
    /// <param name="options">The gap, the time limit and more, for each window; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the run. The slots settled by then are in the result.</param>
    /// <exception cref="CaseException">The data is wrong.</exception>
    public RollingResult<TResult> Solve(
        TRoutine whole,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(whole);
        using UsageGuard.Lease lease = whole.Model.Graph.Guard.Enter();
        whole.RequireValidData();
        TResult schedule = ResultType.Require<TResult>(whole, nameof(whole));
        return new RollingRun<TRoutine, TResult>(this, _create, whole, schedule).Solve(
            options ?? SolveOptions.Default,
            cancellationToken
        );
    }
}
