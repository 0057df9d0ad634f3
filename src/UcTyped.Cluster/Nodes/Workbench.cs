using System.Diagnostics;

namespace UcTyped.Cluster;

/// <summary>
/// What a node is working on. It outlives the node's membership, so a node that joins again is still warm.
/// </summary>
internal sealed class Workbench(IReadOnlyDictionary<string, Func<Case, UC>> routines, int workers, Action<string> log)
    : IAsyncDisposable
{
    // A link of 0.2 Mbit/s carries this before a client gives the node up, and a fast one needs few round trips.
    private const int LargestPiece = 1 << 19;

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
        Reply reply = job.Reply.Result;
        lock (_gate)
        {
            if (reply.Kind == ReplyKind.Dropped)
                _jobs.Remove(ticket);
            // Asked again, the link is slow or broken, and a second copy would only add to what waits on it.
            bool isSentAlong = !job.IsAnswered && reply.Length <= LargestPiece;
            job.IsAnswered = true;
            return isSentAlong ? reply : reply with { Result = default };
        }
    }

    public Reply Fetch(Guid ticket, int offset)
    {
        lock (_gate)
        {
            if (_jobs.GetValueOrDefault(ticket) is not { Reply.IsCompleted: true } job)
                return new(ReplyKind.Dropped);
            job.AskedAt = Stopwatch.GetTimestamp();
            Reply whole = job.Reply.Result;
            return whole with { Result = whole.Result.Slice(offset, Math.Min(LargestPiece, whole.Length - offset)) };
        }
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
            ArraySegment<byte> packed = result.Store.Pack();
            return new(ReplyKind.Solved, Result: packed, Length: packed.Count);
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

        public bool IsAnswered { get; set; }
    }
}
