using System.Runtime.CompilerServices;

namespace UcTyped;

public sealed partial class RoutinePool<TRoutine, TResult>
{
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
    /// Solves scenarios on all workers and yields each outcome as it ends. One that fails does not stop the rest. At
    /// most two scenarios for each worker are read ahead of the outcomes taken, so the list may be of any length.
    /// </summary>
    /// <param name="scenarios">
    /// The scenarios. If reading them throws, that exception follows the outcomes of those already read.
    /// </param>
    /// <param name="fixedAt">A result at whose commitment to re-dispatch each scenario; null to commit afresh.</param>
    /// <param name="cancellationToken">Stops the batch, as leaving the loop does.</param>
    public IAsyncEnumerable<ScenarioOutcome<TResult>> SolveBatchAsync(
        IAsyncEnumerable<Scenario> scenarios,
        RoutineResult? fixedAt = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        return Stream(scenarios, fixedAt is null ? null : RequireSolution(fixedAt), cancellationToken);
    }

    private async IAsyncEnumerable<ScenarioOutcome<TResult>> Stream(
        IAsyncEnumerable<Scenario> scenarios,
        RoutineResult? fixedAt,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        IAsyncEnumerator<Scenario> source = scenarios.GetAsyncEnumerator(stop.Token);
        List<Task> running = [];
        Task<bool>? reading = null;
        try
        {
            int index = 0;
            while (true)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (reading is null && running.Count < 2 * _workers.Length)
                    reading = Advance(source);
                if (reading is { IsCompletedSuccessfully: true, Result: true })
                {
                    running.Add(Attempt(index++, source.Current, fixedAt, stop.Token));
                    reading = null;
                    continue;
                }
                // A source that is slow to give the next scenario must not hold back outcomes.
                Task[] awaited = reading is { IsCompleted: false } ? [.. running, reading] : [.. running];
                if (reading is { IsCompletedSuccessfully: true, Result: true })
                    continue;
                if (awaited.Length == 0)
                    break;
                if (await Task.WhenAny(awaited).ConfigureAwait(false) is Task<ScenarioOutcome<TResult>> ended)
                {
                    running.Remove(ended);
                    yield return await ended.ConfigureAwait(false);
                }
            }
            await reading!.ConfigureAwait(false);
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await Task.WhenAll([.. running, reading ?? Task.CompletedTask])
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await source.DisposeAsync().ConfigureAwait(false);
        }
    }

    private static async Task<bool> Advance(IAsyncEnumerator<Scenario> source) =>
        await source.MoveNextAsync().ConfigureAwait(false);

    private async Task<ScenarioOutcome<TResult>> Attempt(
        int index,
        Scenario scenario,
        RoutineResult? fixedAt,
        CancellationToken token
    )
    {
        try
        {
            ArgumentNullException.ThrowIfNull(scenario);
            return new(
                index,
                scenario,
                await _queue.SubmitAsync(Solving(scenario, fixedAt), token).ConfigureAwait(false),
                error: null
            );
        }
        catch (Exception error) when (!token.IsCancellationRequested && !_queue.IsClosed)
        {
            return new(index, scenario, result: null, error);
        }
    }
}
