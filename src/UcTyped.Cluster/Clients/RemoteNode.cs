using System.Diagnostics;

namespace UcTyped.Cluster;

/// <summary>One node as a batch sees it. Only the batch's loop changes it.</summary>
internal sealed class RemoteNode(SiloAddress address, INodeLink link, Study study) : IAsyncDisposable
{
    // Short against any solve, and long enough not to spin while a connection is down.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource _gone = new();

    // Large results come one after another, so that no question waits behind more than one piece.
    private readonly SemaphoreSlim _download = new(1);
    private Task _opening = Task.CompletedTask;
    private long _heardAt = Stopwatch.GetTimestamp();

    public SiloAddress Address => address;

    /// <summary>0 until it has opened the study.</summary>
    public int Workers { get; set; }

    public string? Refusal { get; set; }

    public List<Errand> Errands { get; } = [];

    /// <summary>Connects, and sends only what the node lacks. Null if it has gone.</summary>
    public Task<Reply?> OpenAsync()
    {
        Task<Reply?> opening = SendStudyAsync();
        _opening = opening;
        return opening;
    }

    /// <summary>Null if the node has gone.</summary>
    public async Task<Reply?> SolveAsync(Errand errand)
    {
        Reply? reply = await AskForResultAsync(errand).ConfigureAwait(false);
        while (reply is { Kind: ReplyKind.Solved } && reply.Result.Count < reply.Length)
        {
            // Asking while it waits for its turn keeps the node from dropping the result.
            bool hasTurn = await _download.WaitAsync(Timing.Hold).ConfigureAwait(false);
            reply = await (hasTurn ? DownloadAsync(errand, reply) : AskForResultAsync(errand)).ConfigureAwait(false);
        }
        if (reply is not null)
            _ = ForgetAsync([errand.Ticket]);
        return reply;
    }

    /// <summary>Ends every question to it, and frees its workers now rather than when their leases end.</summary>
    public async ValueTask DisposeAsync()
    {
        Guid[] tickets = [.. Errands.Select(errand => errand.Ticket)];
        await _gone.CancelAsync().ConfigureAwait(false);
        await _opening.ConfigureAwait(false);
        if (tickets.Length > 0)
            await ForgetAsync(tickets).ConfigureAwait(false);
        await link.DisposeAsync().ConfigureAwait(false);
    }

    private async Task<Reply?> SendStudyAsync()
    {
        Study bare = study with { Case = null, Parameters = null, FixedAt = null };
        Study next = bare;
        while (true)
        {
            Reply? reply = await AskAsync(grain =>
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

    private Task<Reply?> AskForResultAsync(Errand errand) =>
        AskAsync(grain => grain.Solve(study.Key, errand.Ticket, errand.Text));

    /// <summary>Ends the turn that its caller took.</summary>
    private async Task<Reply?> DownloadAsync(Errand errand, Reply solved)
    {
        try
        {
            byte[] whole = new byte[solved.Length];
            int offset = 0;
            while (offset < whole.Length)
            {
                Reply? piece = await AskAsync(grain => grain.Fetch(errand.Ticket, offset)).ConfigureAwait(false);
                if (piece is not { Kind: ReplyKind.Solved })
                    return piece;
                piece.Result.CopyTo(whole, offset);
                offset += piece.Result.Count;
            }
            return solved with { Result = whole };
        }
        finally
        {
            _download.Release();
        }
    }

    /// <summary>If the node does not hear it, the leases end a little later.</summary>
    private async Task ForgetAsync(Guid[] tickets)
    {
        await Send().WaitAsync(Timing.Hold).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        async Task Send() =>
            await (await link.ReachAsync(_gone.Token).ConfigureAwait(false)).Cancel(tickets).ConfigureAwait(false);
    }

    private async Task<Reply?> AskAsync(Func<INodeGrain, Task<Reply>> ask)
    {
        long? failingSince = null;
        while (!_gone.IsCancellationRequested && !IsSilent(failingSince))
        {
            try
            {
                INodeGrain grain = await link.ReachAsync(_gone.Token).ConfigureAwait(false);
                Reply reply = await ask(grain).WaitAsync(_gone.Token).ConfigureAwait(false);
                Volatile.Write(ref _heardAt, Stopwatch.GetTimestamp());
                if (reply.Kind != ReplyKind.Working)
                    return reply;
                failingSince = null;
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // A node puts its own failures in its reply, so this is the way to it.
                failingSince ??= Stopwatch.GetTimestamp();
                await Task.Delay(Pause, _gone.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        return null;
    }

    /// <summary>A node that answers other questions is only slow.</summary>
    private bool IsSilent(long? failingSince) =>
        failingSince is { } since
        && Stopwatch.GetElapsedTime(Math.Max(since, Volatile.Read(ref _heardAt))) > Timing.Silence;
}
