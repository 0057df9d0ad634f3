using System.Diagnostics;

namespace UcTyped.Cluster;

/// <summary>One node as a batch sees it. Only the batch's loop changes it.</summary>
internal sealed class RemoteNode(SiloAddress address, INodeGrain grain, Study study) : IDisposable
{
    // Short against any solve, and long enough not to spin while a connection is down.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource _gone = new();

    public SiloAddress Address => address;

    /// <summary>0 until it has opened the study.</summary>
    public int Workers { get; set; }

    public string? Refusal { get; set; }

    public List<Errand> Errands { get; } = [];

    /// <summary>Sends only what the node lacks. Null if it has gone.</summary>
    public async Task<Reply?> OpenAsync()
    {
        Study bare = study with { Case = null, Parameters = null, FixedAt = null };
        Study next = bare;
        while (true)
        {
            Reply? reply = await AskAsync(() =>
                {
                    Study sent = next;
                    next = bare;
                    return grain.Open(sent);
                })
                .ConfigureAwait(false);
            if (reply?.Kind is not (ReplyKind.NeedsCase or ReplyKind.NeedsParameters))
                return reply;
            next = reply.Kind == ReplyKind.NeedsCase ? study : study with { Case = null };
        }
    }

    /// <summary>Null if the node has gone.</summary>
    public Task<Reply?> SolveAsync(Errand errand) => AskAsync(() => grain.Solve(study.Key, errand.Ticket, errand.Text));

    /// <summary>Frees its workers now, rather than when their leases end.</summary>
    public Task CancelErrandsAsync() =>
        Errands.Count == 0
            ? Task.CompletedTask
            : grain.Cancel([.. Errands.Select(errand => errand.Ticket)]).WaitAsync(Timing.Hold);

    /// <summary>Ends every question to it.</summary>
    public void Dispose() => _gone.Cancel();

    private async Task<Reply?> AskAsync(Func<Task<Reply>> ask)
    {
        long? silentSince = null;
        while (
            !_gone.IsCancellationRequested
            && !(silentSince is { } since && Stopwatch.GetElapsedTime(since) > Timing.Silence)
        )
        {
            try
            {
                Reply reply = await ask().WaitAsync(_gone.Token).ConfigureAwait(false);
                if (reply.Kind != ReplyKind.Working)
                    return reply;
                silentSince = null;
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // A node puts its own failures in its reply, so this is the way to it.
                silentSince ??= Stopwatch.GetTimestamp();
                await Task.Delay(Pause, _gone.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        return null;
    }
}
