using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using UcTyped.Hosting;

namespace UcTyped.Cluster;

/// <summary>
/// Solves batches of scenarios on the nodes of a cluster, as a <see cref="RoutinePool{TRoutine, TResult}"/> does on
/// threads.
/// </summary>
/// <typeparam name="TRoutine">The routine, which the nodes must have too.</typeparam>
/// <typeparam name="TResult">Its generated result, or a base of that.</typeparam>
public sealed class RoutineCluster<TRoutine, TResult>
    where TRoutine : UC
    where TResult : UCResult
{
    private readonly Func<TRoutine> _create;
    private readonly ClusterSettings _settings;
    private readonly ClusterAddress _address;

    /// <summary>Sets the routine and the cluster. Each batch makes its own connection.</summary>
    /// <param name="create">Makes a new routine. Its case and its parameters are sent to the nodes.</param>
    /// <param name="settings">The cluster; null for the local one.</param>
    /// <exception cref="ArgumentException">The settings are wrong.</exception>
    public RoutineCluster(Func<TRoutine> create, ClusterSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(create);
        _create = create;
        _settings = settings ?? new ClusterSettings();
        _address = _settings.Check();
    }

    /// <summary>The options of every solve. A start and a progress callback cannot travel.</summary>
    public SolveOptions SolveOptions
    {
        get;
        init =>
            field = value is { Start: null, Progress: null }
                ? value
                : throw new ArgumentException(
                    "A cluster takes neither a start nor a progress callback.",
                    nameof(SolveOptions)
                );
    } = SolveOptions.Default;

    /// <summary>Told in a sentence of each node that takes part, refuses or goes.</summary>
    public Action<string>? Log { get; init; }

    /// <inheritdoc cref="SolveBatchAsync(IAsyncEnumerable{Scenario}, RoutineResult?, CancellationToken)"/>
    public IAsyncEnumerable<ScenarioOutcome<TResult>> SolveBatchAsync(
        IEnumerable<Scenario> scenarios,
        RoutineResult? fixedAt = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        return SolveBatchAsync(scenarios.ToAsyncEnumerable(), fixedAt, cancellationToken);
    }

    /// <summary>
    /// Yields each scenario's outcome exactly once, as it ends. About two scenarios for each worker are read ahead of
    /// the outcomes taken, so the list may be of any length.
    /// </summary>
    /// <param name="scenarios">
    /// The scenarios. If reading them throws, that exception follows the outcomes of those already read.
    /// </param>
    /// <param name="fixedAt">A result at whose commitment to re-dispatch each scenario; null to commit afresh.</param>
    /// <param name="cancellationToken">Stops the batch, as leaving the loop does.</param>
    /// <exception cref="ClusterException">The cluster cannot be reached, or no node takes the routine.</exception>
    public IAsyncEnumerable<ScenarioOutcome<TResult>> SolveBatchAsync(
        IAsyncEnumerable<Scenario> scenarios,
        RoutineResult? fixedAt = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        return Stream(scenarios, fixedAt, cancellationToken);
    }

    /// <summary>
    /// Makes the result on a routine with the scenario's parameters, so that it verifies and reports as any other.
    /// </summary>
    private static ScenarioOutcome<TResult> OutcomeOf(Errand errand, Reply reply, Routine routine)
    {
        try
        {
            // A wrong scenario fails here too, and then names the rows of the client's own file.
            errand.Scenario.ApplyTo(routine);
            if (reply.Kind != ReplyKind.Solved)
            {
                return new(
                    errand.Index,
                    errand.Scenario,
                    result: null,
                    reply.Kind == ReplyKind.Invalid
                        ? new CaseException([new Problem(reply.Cause)])
                        : new ClusterException(reply.Cause)
                );
            }
            var result = (TResult)routine.NewResult();
            result.Store.Unpack(reply.Result);
            result.Store.KeepSharedState(result);
            return new(errand.Index, errand.Scenario, result, error: null);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new(errand.Index, errand.Scenario, result: null, error);
        }
    }

    private async IAsyncEnumerable<ScenarioOutcome<TResult>> Stream(
        IAsyncEnumerable<Scenario> scenarios,
        RoutineResult? fixedAt,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var baseline = new Baseline(_create());
        IHost? client = null;
        try
        {
            ResultType.Require<TResult>(baseline.Routine, "create");
            var study = Study.Of((UC)baseline.Routine, SolveOptions, fixedAt);
            client = await ConnectAsync(token).ConfigureAwait(false);
            var dispatcher = new Dispatcher(
                client.Services.GetRequiredService<IClusterClient>(),
                node => new NodeLink(_settings, _address, node),
                study,
                _settings.Patience,
                Log ?? (_ => { })
            );
            await foreach ((Errand errand, Reply reply) in dispatcher.RunAsync(scenarios, token).ConfigureAwait(false))
            {
                ScenarioOutcome<TResult> outcome = OutcomeOf(errand, reply, baseline.Routine);
                if (!baseline.TryRestore())
                {
                    baseline.Routine.Dispose();
                    baseline = new Baseline(_create());
                }
                yield return outcome;
            }
        }
        finally
        {
            baseline.Routine.Dispose();
            if (client is not null)
                await OrleansHosts.StopAsync(client, Timing.Refresh).ConfigureAwait(false);
        }
    }

    private async Task<IHost> ConnectAsync(CancellationToken token)
    {
        long began = Stopwatch.GetTimestamp();
        for (int attempt = 0; ; attempt++)
        {
            await RedisLogin.RequireAcceptedAsync(_address, token).ConfigureAwait(false);
            IHost client = OrleansHosts.Client(_settings, _address);
            Task starting = client.StartAsync(token).WaitAsync(Timing.Silence, token);
            await starting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (starting.IsCompletedSuccessfully)
                return client;
            await OrleansHosts.StopAsync(client, TimeSpan.Zero).ConfigureAwait(false);
            token.ThrowIfCancellationRequested();
            if (Stopwatch.GetElapsedTime(began) > _settings.Patience)
            {
                throw new ClusterException(
                    $"no node answers at {_address}: none runs, "
                        + $"or it wants another certificate ({starting.Exception?.GetBaseException().Message})"
                );
            }
            if (attempt == 0)
                Log?.Invoke($"Waiting for a node at {_address}.");
            await Task.Delay(Timing.Refresh, token).ConfigureAwait(false);
        }
    }
}
