using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace UcTyped.Cluster;

/// <summary>
/// One batch. A node gets a scenario whenever it has room, so a faster one takes more. All state belongs to one loop,
/// to which whatever ends in the background posts its next step.
/// </summary>
internal sealed class Dispatcher(
    IGrainFactory grains,
    Func<MembershipEntry, INodeLink> linkTo,
    Study study,
    TimeSpan patience,
    Action<string> log
)
{
    // The first loss may be a neighbour's doing, and the second bad luck.
    private const int MostLosses = 3;

    private readonly Channel<Action> _steps = Channel.CreateUnbounded<Action>(new() { SingleReader = true });
    private readonly Dictionary<SiloAddress, RemoteNode> _nodes = [];
    private readonly Queue<Errand> _fresh = [];

    // Scenarios whose node was lost. They go last and alone, so that one that kills nodes takes nothing with it.
    private readonly Queue<Errand> _suspects = [];
    private readonly Queue<(Errand, Reply)> _ended = [];
    private readonly List<Task> _closing = [];
    private long _servedAt = Stopwatch.GetTimestamp();

    private bool HasWork =>
        _fresh.Count > 0 || _suspects.Count > 0 || _nodes.Values.Any(node => node.Errands.Count > 0);

    /// <summary>Yields each scenario exactly once, with a result or a failure.</summary>
    /// <exception cref="ClusterException">No node takes the study.</exception>
    public async IAsyncEnumerable<(Errand Errand, Reply Reply)> RunAsync(
        IAsyncEnumerable<Scenario> scenarios,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(token);
        Task watching = WatchMembershipAsync(stop.Token);
        IAsyncEnumerator<Scenario> source = scenarios.GetAsyncEnumerator(stop.Token);
        Task<bool>? reading = null;
        int index = 0;
        try
        {
            while (true)
            {
                token.ThrowIfCancellationRequested();
                // One scenario stands ready, so that suspects wait for as long as the source has more at hand.
                while (
                    _fresh.Count == 0 && (reading ??= Read(source)) is { IsCompletedSuccessfully: true, Result: true }
                )
                {
                    _fresh.Enqueue(
                        new Errand(
                            index++,
                            source.Current ?? throw new ArgumentException("A scenario is null.", nameof(scenarios))
                        )
                    );
                    reading = null;
                    HandOutFresh();
                }
                if (_fresh.Count == 0)
                    HandOutSuspects();
                while (_ended.TryDequeue(out (Errand, Reply) outcome))
                    yield return outcome;
                if (
                    reading is { IsCompleted: true } and not { IsCompletedSuccessfully: true, Result: true }
                    && !HasWork
                )
                {
                    break;
                }
                Action step = await _steps.Reader.ReadAsync(token).ConfigureAwait(false);
                step();
                HandOutFresh();
            }
            // If reading failed, that follows the outcomes of what was read.
            await reading.ConfigureAwait(false);
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            Array.ForEach([.. _nodes.Values], Close);
            await Task.WhenAll([watching, reading ?? Task.CompletedTask, .. _closing])
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await source.DisposeAsync().ConfigureAwait(false);
        }
    }

    private Task<bool> Read(IAsyncEnumerator<Scenario> source)
    {
        Task<bool> reading = Advance();
        if (!reading.IsCompleted)
            Then(reading, () => { });
        return reading;

        async Task<bool> Advance() => await source.MoveNextAsync().ConfigureAwait(false);
    }

    private void Then(Task task, Action step) =>
        task.ContinueWith(
            _ => _steps.Writer.TryWrite(step),
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default
        );

    private void HandOutFresh()
    {
        // Two for each worker, so that the next is there when a solve ends. Idle workers come first.
        while (
            _fresh.Count > 0
            && _nodes.Values.Where(HasRoom).MinBy(node => (double)node.Errands.Count / node.Workers) is { } node
        )
        {
            Send(node, _fresh.Dequeue());
        }

        static bool HasRoom(RemoteNode node) =>
            node.Errands.Count < 2 * node.Workers && node.Errands is not [{ Losses: > 0 }];
    }

    private void HandOutSuspects()
    {
        while (
            _suspects.Count > 0
            && _nodes.Values.FirstOrDefault(node => node.Workers > 0 && node.Errands.Count == 0) is { } idle
        )
        {
            Send(idle, _suspects.Dequeue());
        }
    }

    private void Send(RemoteNode node, Errand errand)
    {
        node.Errands.Add(errand);
        Task<Reply?> solving = node.SolveAsync(errand);
        Then(solving, () => Receive(node, errand, solving.Result));
    }

    private void Receive(RemoteNode node, Errand errand, Reply? reply)
    {
        // The answer of a node that was given up is late: another has the scenario now.
        if (!node.Errands.Contains(errand))
            return;
        if (reply is null or { Kind: ReplyKind.Dropped })
        {
            GiveUp(node, isLost: reply is null);
            return;
        }
        node.Errands.Remove(errand);
        _ended.Enqueue((errand, reply));
    }

    private void GiveUp(RemoteNode node, bool isLost)
    {
        if (_nodes.GetValueOrDefault(node.Address) != node)
            return;
        _nodes.Remove(node.Address);
        Close(node);
        if (node.Workers > 0)
            log($"Node {node.Address.Endpoint} has gone; its scenarios are solved again.");
        foreach (Errand errand in node.Errands)
        {
            errand.Losses += isLost ? 1 : 0;
            if (errand.Losses == MostLosses)
            {
                _ended.Enqueue(
                    (
                        errand,
                        new Reply(
                            ReplyKind.Failed,
                            $"the node that had this scenario was lost {MostLosses} times, so it is not tried again"
                        )
                    )
                );
            }
            else
            {
                (errand.Losses > 0 ? _suspects : _fresh).Enqueue(errand);
            }
        }
        node.Errands.Clear();
    }

    private void Close(RemoteNode node)
    {
        _closing.RemoveAll(closing => closing.IsCompleted);
        _closing.Add(node.DisposeAsync().AsTask());
    }

    private async Task WatchMembershipAsync(CancellationToken token)
    {
        while (!token.IsCancellationRequested)
        {
            Task<MembershipEntry[]> asking = Task.Run(
                () => grains.GetGrain<IManagementGrain>(0).GetDetailedHosts(onlyActive: true),
                token
            );
            await ((Task)asking).WaitAsync(token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            // While the membership cannot be read, the nodes that are known work on.
            MembershipEntry[]? active = asking.IsCompletedSuccessfully ? asking.Result : null;
            // A consumer that is slow to take outcomes must not have these pile up.
            var followed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            _steps.Writer.TryWrite(() =>
            {
                followed.SetResult();
                Follow(active);
            });
            await Task.WhenAll(followed.Task, Task.Delay(Timing.Refresh, token))
                .WaitAsync(token)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void Follow(MembershipEntry[]? active)
    {
        if (_nodes.Values.Any(node => node.Refusal is null))
            _servedAt = Stopwatch.GetTimestamp();
        foreach (
            SiloAddress gone in _nodes.Keys.Except(active?.Select(entry => entry.SiloAddress) ?? _nodes.Keys).ToArray()
        )
        {
            GiveUp(_nodes[gone], isLost: true);
        }
        foreach (MembershipEntry entry in active?.Where(entry => !_nodes.ContainsKey(entry.SiloAddress)) ?? [])
        {
            RemoteNode node = _nodes[entry.SiloAddress] = new RemoteNode(entry.SiloAddress, linkTo(entry), study);
            Task<Reply?> opening = node.OpenAsync();
            Then(opening, () => Opened(node, opening.Result));
        }
        if (
            _nodes.Values.All(node => node.Refusal is not null)
            && HasWork
            && Stopwatch.GetElapsedTime(_servedAt) > patience
        )
        {
            throw new ClusterException(
                FormattableString.Invariant(
                    $"the cluster has had no node for this batch for {patience.TotalSeconds:0} s"
                )
            );
        }
    }

    private void Opened(RemoteNode node, Reply? reply)
    {
        if (reply is null)
        {
            GiveUp(node, isLost: true);
        }
        else if (reply.Kind == ReplyKind.Ready)
        {
            node.Workers = reply.Workers;
            log(
                FormattableString.Invariant($"Node {node.Address.Endpoint} takes part, with workers: {reply.Workers}.")
            );
        }
        else
        {
            node.Refusal = $"{node.Address.Endpoint} refuses the batch: {reply.Cause}";
            if (_nodes.Values.All(other => other.Refusal is not null))
                throw new ClusterException(string.Join("; ", _nodes.Values.Select(other => $"node {other.Refusal}")));
            log($"Node {node.Refusal}.");
        }
    }
}
