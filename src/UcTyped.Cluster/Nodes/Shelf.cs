namespace UcTyped.Cluster;

/// <summary>
/// The studies that a node has, with their cases. Those least lately used make room. Its owner does the locking.
/// </summary>
internal sealed class Shelf(IReadOnlyDictionary<string, Func<Case, UC>> routines, int workers, Action<string> log)
{
    // Each holds a routine and a solver for every worker. A few let clients take turns without sending anything again.
    private const int MostStudies = 4;

    private readonly OrderedDictionary<string, Entry> _entries = [];

    /// <summary>The study, which may still be opening; null if the node lacks it.</summary>
    public Task<OpenStudy>? Find(string key)
    {
        if (!_entries.Remove(key, out Entry? entry))
            return null;
        _entries.Add(key, entry);
        return entry.Opening;
    }

    /// <summary>Starts to open a study, or says why it cannot.</summary>
    public Reply? Add(Study study, Func<string, bool> isInUse)
    {
        if (study.Version != Study.OwnVersion)
            return new(ReplyKind.Refused, $"it has UcTyped {Study.OwnVersion}, and the client {study.Version}");
        if (!routines.TryGetValue(study.Routine, out Func<Case, UC>? create))
        {
            return new(
                ReplyKind.Refused,
                $"it lacks the routine {study.Routine}, and has {string.Join(", ", routines.Keys)}"
            );
        }
        Lazy<Case>? data = _entries.Values.FirstOrDefault(entry => entry.CaseKey == study.CaseKey)?.Case;
        if (data is null && study.Case is null)
            return new(ReplyKind.NeedsCase);
        if (study.Parameters is null)
            return new(ReplyKind.NeedsParameters);

        data ??= new(() => Read(study));
        foreach (string unused in _entries.Keys.SkipLast(MostStudies - 1).Where(key => !isInUse(key)).ToArray())
            _ = CloseAsync(unused);
        Task<OpenStudy> opening = Task.Factory.StartNew(
            () => new OpenStudy(study with { Case = null }, data.Value, create, workers),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        _entries.Add(study.Key, new Entry(study.CaseKey, data, opening));
        return null;
    }

    public Task CloseAllAsync() => Task.WhenAll(_entries.Keys.ToArray().Select(CloseAsync));

    private async Task CloseAsync(string key)
    {
        _entries.Remove(key, out Entry? entry);
        await ((Task)entry!.Opening).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (entry.Opening.IsCompletedSuccessfully)
            await entry.Opening.Result.DisposeAsync().ConfigureAwait(false);
    }

    private Case Read(Study study)
    {
        log(FormattableString.Invariant($"Received a case of {study.Case!.Length:N0} bytes."));
        using var content = new MemoryStream(study.Case!);
        var data = Case.Load(content, "case.json");
        return study.SlotHours is { } hours ? data.WithSlotHours(hours) : data;
    }

    private sealed record Entry(string CaseKey, Lazy<Case> Case, Task<OpenStudy> Opening);
}
