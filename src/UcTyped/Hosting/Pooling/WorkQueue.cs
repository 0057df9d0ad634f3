using System.Diagnostics.CodeAnalysis;

namespace UcTyped.Hosting;

/// <summary>
/// The calls between callers, who never block, and workers, who do. A call holds one of a fixed number of places until
/// it ends.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "Neither field holds a wait handle or a timer, "
        + "and callers may still use them after the queue is closed."
)]
internal sealed class WorkQueue(int capacity, PoolTelemetry telemetry)
{
    private readonly SemaphoreSlim _places = new(capacity);
    private readonly CancellationTokenSource _closing = new();

    // A list rather than a channel, so that a cancelled call leaves at once and frees its place.
    private readonly LinkedList<Job> _jobs = [];

    public int Pending => capacity - _places.CurrentCount;

    public bool IsClosed => _closing.IsCancellationRequested;

    public Task<T> SubmitAsync<T>(Work<T> work, CancellationToken caller)
    {
        RequireOpen();
        return Follow(work, hasPlace: false, caller);
    }

    /// <summary>Null when there is no place.</summary>
    public Task<T>? TrySubmit<T>(Work<T> work, CancellationToken caller)
    {
        RequireOpen();
        if (_places.Wait(0, CancellationToken.None))
            return Follow(work, hasPlace: true, caller);
        telemetry.Refused(work.Operation, work.Scenario);
        return null;
    }

    /// <summary>Blocks until there is a job; null once the queue is closed.</summary>
    public Job? Take()
    {
        Job job;
        lock (_jobs)
        {
            while (_jobs.Count == 0 && !IsClosed)
                Monitor.Wait(_jobs);
            if (IsClosed)
                return null;
            job = _jobs.First!.Value;
            _jobs.RemoveFirst();
        }
        telemetry.Queued(-1);
        return job;
    }

    /// <summary>
    /// The place is freed first, so that a caller who has an answer is never refused on account of that same call.
    /// </summary>
    public void Finish(Job job)
    {
        _places.Release();
        job.Complete();
    }

    public void Close()
    {
        try
        {
            _closing.Cancel();
        }
        finally
        {
            lock (_jobs)
                Monitor.PulseAll(_jobs);
        }
    }

    private async Task<T> Follow<T>(Work<T> work, bool hasPlace, CancellationToken caller)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(caller, _closing.Token);
        try
        {
            if (!hasPlace)
                await _places.WaitAsync(stop.Token).ConfigureAwait(false);
            var job = new Job<T>(work, stop.Token);
            LinkedListNode<Job> node = Add(job);
            using CancellationTokenRegistration leaving = stop.Token.Register(() => Withdraw(node));
            return await job.Task.ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            caller.ThrowIfCancellationRequested();
            throw Closed();
        }
    }

    private LinkedListNode<Job> Add(Job job)
    {
        telemetry.Queued(1);
        lock (_jobs)
        {
            Monitor.Pulse(_jobs);
            return _jobs.AddLast(job);
        }
    }

    private void Withdraw(LinkedListNode<Job> node)
    {
        lock (_jobs)
        {
            if (node.List is null)
                return;
            _jobs.Remove(node);
        }
        telemetry.Queued(-1);
        Finish(node.Value);
    }

    private void RequireOpen()
    {
        if (IsClosed)
            throw Closed();
    }

    private static ObjectDisposedException Closed() => new("RoutinePool");
}
