using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using UcTyped.CompilerServices;
using UcTyped.Hosting;

namespace UcTyped;

/// <summary>
/// A fixed number of warm routines, each on a thread of its own, that any number of callers share. Every call starts
/// from the parameters and the fields as the factory left them.
/// </summary>
/// <typeparam name="TRoutine">The routine.</typeparam>
/// <typeparam name="TResult">Its generated result, or a base of that.</typeparam>
public sealed partial class RoutinePool<TRoutine, TResult> : IAsyncDisposable, IDisposable
    where TRoutine : Routine
    where TResult : RoutineResult
{
    private readonly WorkQueue _queue;
    private readonly Worker[] _workers;
    private readonly PoolTelemetry _telemetry;

    /// <summary>Makes the routines, so that wrong data shows at once, and starts their threads.</summary>
    /// <param name="create">
    /// Makes a new routine. It is called again, on a worker's thread, to replace one that cannot be restored.
    /// </param>
    /// <param name="options">The size and the solve options; null for the defaults.</param>
    /// <param name="logger">Told of every call's end.</param>
    /// <param name="meterFactory">
    /// Makes the meter <c>UcTyped</c>; without one, a shared meter of that name is used.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The factory gives no new routine, or its result is not a <typeparamref name="TResult"/>.
    /// </exception>
    public RoutinePool(
        Func<TRoutine> create,
        RoutinePoolOptions? options = null,
        ILogger? logger = null,
        IMeterFactory? meterFactory = null
    )
    {
        ArgumentNullException.ThrowIfNull(create);
        Options = options ?? new RoutinePoolOptions();
        List<Routine> routines = [];
        try
        {
            while (routines.Count < Options.Workers)
            {
                routines.Add(
                    create() is { } routine && !routines.Contains(routine)
                        ? routine
                        : throw new ArgumentException(
                            "The factory must return a new routine each time.",
                            nameof(create)
                        )
                );
            }
            // Such a routine's constructor could not check its data.
            if (routines[0].RoutineInfo.CodeMap.StateRead.HasFlag(CodeTraits.ReadsUnset))
                routines.ForEach(routine => routine.RequireValidData());
            ResultType.Require<TResult>(routines[0], nameof(create));
            _telemetry = new PoolTelemetry(routines[0].RoutineInfo.Name, logger ?? NullLogger.Instance, meterFactory);
        }
        catch
        {
            routines.ForEach(routine => routine.Dispose());
            throw;
        }
        _queue = new WorkQueue(Options.Workers + Options.QueueLimit, _telemetry);
        _workers = [.. routines.Select(routine => Worker.Start(routine, create, _queue, _telemetry))];
    }

    /// <summary>The options that the pool was made with.</summary>
    public RoutinePoolOptions Options { get; }

    /// <summary>The calls that are running or queued. The pool is full at <c>Workers + QueueLimit</c>.</summary>
    public int Pending => _queue.Pending;

    /// <summary>Solves a scenario. If the pool is full, waits for room without holding a thread.</summary>
    /// <param name="scenario">The changes; null for none.</param>
    /// <param name="cancellationToken">Leaves the queue or stops the solve, and cancels the task.</param>
    /// <returns>The result. The task fails with a <see cref="CaseException"/> if the scenario is wrong.</returns>
    public Task<TResult> SolveAsync(Scenario? scenario = null, CancellationToken cancellationToken = default) =>
        _queue.SubmitAsync(Solving(scenario, fixedAt: null), cancellationToken);

    /// <summary>As <see cref="SolveAsync"/>, but refuses if the pool is full.</summary>
    /// <returns>Whether the call was accepted.</returns>
    public bool TrySolve(
        Scenario? scenario,
        [NotNullWhen(true)] out Task<TResult>? result,
        CancellationToken cancellationToken = default
    ) => (result = _queue.TrySubmit(Solving(scenario, fixedAt: null), cancellationToken)) is not null;

    /// <summary>
    /// Re-dispatches a scenario, with prices, at the commitment of an earlier result. If the pool is full, waits for
    /// room.
    /// </summary>
    /// <param name="fixedAt">A result of this class of routine, over the same ids.</param>
    /// <param name="scenario">The changes; null for none.</param>
    /// <param name="cancellationToken">Leaves the queue or stops the solve, and cancels the task.</param>
    public Task<TResult> SolveFixedAsync(
        RoutineResult fixedAt,
        Scenario? scenario = null,
        CancellationToken cancellationToken = default
    ) => _queue.SubmitAsync(Solving(scenario, RequireSolution(fixedAt)), cancellationToken);

    /// <summary>As <see cref="SolveFixedAsync"/>, but refuses if the pool is full.</summary>
    /// <returns>Whether the call was accepted.</returns>
    public bool TrySolveFixed(
        RoutineResult fixedAt,
        Scenario? scenario,
        [NotNullWhen(true)] out Task<TResult>? result,
        CancellationToken cancellationToken = default
    ) => (result = _queue.TrySubmit(Solving(scenario, RequireSolution(fixedAt)), cancellationToken)) is not null;

    /// <summary>
    /// Lends a routine to your own code, on a worker's thread, and undoes its edits afterwards. If the pool is full,
    /// waits for room.
    /// </summary>
    /// <param name="work">
    /// Edits and solves. It must pass the token on, be synchronous, and not keep the routine.
    /// </param>
    /// <param name="cancellationToken">
    /// Leaves the queue, or signals the token that <paramref name="work"/> was given.
    /// </param>
    public Task<T> RunAsync<T>(
        Func<TRoutine, CancellationToken, T> work,
        CancellationToken cancellationToken = default
    ) => _queue.SubmitAsync(Running(work), cancellationToken);

    /// <summary>As <see cref="RunAsync"/>, but refuses if the pool is full.</summary>
    /// <returns>Whether the call was accepted.</returns>
    public bool TryRun<T>(
        Func<TRoutine, CancellationToken, T> work,
        [NotNullWhen(true)] out Task<T>? result,
        CancellationToken cancellationToken = default
    ) => (result = _queue.TrySubmit(Running(work), cancellationToken)) is not null;

    /// <summary>
    /// Stops the solves, and waits until the threads have freed their routines. Unfinished calls fail with
    /// <see cref="ObjectDisposedException"/>; results stay usable.
    /// </summary>
    public ValueTask DisposeAsync() => new(Stop());

    /// <inheritdoc cref="DisposeAsync"/>
    public void Dispose() => Stop().GetAwaiter().GetResult();

    private Task Stop()
    {
        _queue.Close();
        // Work that disposes its own pool cannot wait for itself.
        return Task.WhenAll(_workers.Where(worker => !worker.IsCurrentThread).Select(worker => worker.Ended));
    }

    private Work<TResult> Solving(Scenario? scenario, RoutineResult? fixedAt) =>
        new(fixedAt is null ? "solve" : "solve_fixed", scenario?.Name, (routine, token) =>
        {
            scenario?.ApplyTo(routine);
            SolveOptions? options = scenario?.ToOptions(Options.SolveOptions) ?? Options.SolveOptions;
            RoutineResult result = fixedAt is null
                ? routine.Solve(options, token)
                : routine.SolveFixed(fixedAt, options, token);
            token.ThrowIfCancellationRequested();
            return (TResult)result;
        });

    private static Work<T> Running<T>(Func<TRoutine, CancellationToken, T> work)
    {
        ArgumentNullException.ThrowIfNull(work);
        // An async body would still hold the routine when the next caller gets it.
        bool isAsync =
            typeof(Task).IsAssignableFrom(typeof(T))
            || typeof(T) == typeof(ValueTask)
            || (typeof(T).IsGenericType && typeof(T).GetGenericTypeDefinition() == typeof(ValueTask<>));
        return isAsync
            ? throw new ArgumentException(
                "The work must be synchronous: the routine goes to the next caller when it returns.",
                nameof(work)
            )
            : new(Job.RunOperation, Scenario: null, (routine, token) => work((TRoutine)routine, token));
    }

    private static RoutineResult RequireSolution(RoutineResult fixedAt)
    {
        ArgumentNullException.ThrowIfNull(fixedAt);
        return fixedAt.HasSolution
            ? fixedAt
            : throw new ArgumentException(
                $"The result has no commitment to hold: its status is {fixedAt.Status}.",
                nameof(fixedAt)
            );
    }
}
