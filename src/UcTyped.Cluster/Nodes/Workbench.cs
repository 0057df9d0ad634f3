using System.Diagnostics;

namespace UcTyped.Cluster;

/// <summary>
/// What a node is working on. It outlives the node's membership, so a node that joins again is still warm.
/// </summary>
internal sealed class Workbench(IReadOnlyDictionary<string, Func<Case, UC>> routines, int workers, Action<string> log)
    : IAsyncDisposable
{
    private readonly Lock _gate = new();
    private readonly Shelf _shelf = new(routines, workers, log);
    private readonly Dictionary<Guid, Job> _jobs = [];

    // Each study has a pool of its own, and together they must not run more than the node's workers.
    private readonly SemaphoreSlim _turns = new(workers);

    public async Task<Reply> OpenAsync(Study study)
    {
        Task opening;
        lock (_gate)
        {
            if (
                _shelf.Find(study.Key) is null
                && _shelf.Add(study, key => _jobs.Values.Any(job => job.Study == key)) is { } lack
            )
            {
                return lack;
            }
            opening = _shelf.Find(study.Key)!;
        }
        await opening.WaitAsync(Timing.Hold).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return opening.IsCompletedSuccessfully ? new(ReplyKind.Ready, Workers: workers)
            : opening.Exception is { } refusal ? new(ReplyKind.Refused, refusal.InnerException!.Message)
            : new(ReplyKind.Working);
    }

    public async Task<Reply> SolveAsync(string study, Guid ticket, string scenario)
    {
        Job? job;
        lock (_gate)
        {
            if (!_jobs.TryGetValue(ticket, out job))
            {
                if (_shelf.Find(study) is not { IsCompletedSuccessfully: true } open)
                    return new(ReplyKind.Dropped);
                var stop = new CancellationTokenSource();
                _jobs[ticket] = job = new Job(study, RunAsync(open.Result, scenario, stop.Token), stop);
            }
            job.AskedAt = Stopwatch.GetTimestamp();
        }
        await ((Task)job.Reply).WaitAsync(Timing.Hold).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!job.Reply.IsCompleted)
            return new(ReplyKind.Working);
        lock (_gate)
            _jobs.Remove(ticket);
        return job.Reply.Result;
    }

    public void Cancel(Guid[] tickets) => CancelWhere((ticket, _) => tickets.Contains(ticket));

    public void CancelAbandoned() => CancelWhere((_, job) => Stopwatch.GetElapsedTime(job.AskedAt) > Timing.Lease);

    public void CancelAll() => CancelWhere((_, _) => true);

    public async ValueTask DisposeAsync()
    {
        CancelAll();
        Task closing;
        lock (_gate)
            closing = _shelf.CloseAllAsync();
        await closing.ConfigureAwait(false);
    }

    private void CancelWhere(Func<Guid, Job, bool> isMeant)
    {
        lock (_gate)
        {
            foreach ((Guid ticket, Job job) in _jobs.Where(pair => isMeant(pair.Key, pair.Value)).ToArray())
            {
                _jobs.Remove(ticket);
                _ = job.Stop.CancelAsync();
            }
        }
    }

    private async Task<Reply> RunAsync(OpenStudy study, string text, CancellationToken token)
    {
        try
        {
            // Not under the caller's lock.
            await Task.Yield();
            var scenario = Scenario.Parse(text);
            UCResult result;
            await _turns.WaitAsync(token).ConfigureAwait(false);
            try
            {
                result = await study.SolveAsync(scenario, token).ConfigureAwait(false);
            }
            finally
            {
                _turns.Release();
            }
            return new(ReplyKind.Solved, Result: result.Store.Pack());
        }
        catch (Exception error)
        {
            return token.IsCancellationRequested
                ? new(ReplyKind.Dropped)
                : new(error is CaseException or ModelException ? ReplyKind.Invalid : ReplyKind.Failed, error.Message);
        }
    }

    private sealed record Job(string Study, Task<Reply> Reply, CancellationTokenSource Stop)
    {
        public long AskedAt { get; set; }
    }
}
