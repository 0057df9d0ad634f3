using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// The parameters and services of one routine. Dependencies are learnt by watching what a service reads, so they are
/// exact through overrides, helper methods and other assemblies.
/// </summary>
internal sealed class DataGraph
{
    private readonly List<TrackedMember> _members = [];
    private readonly List<TrackedMember> _unhooked = [];

    public UsageGuard Guard { get; } = new();

    public Service? Computing { get; private set; }

    /// <summary>How often the routine has said that everything is stale.</summary>
    public int Invalidations { get; private set; }

    public void Add(TrackedMember member)
    {
        _members.Add(member);
        member.IsHooked |= Computing is not null;
    }

    /// <summary>
    /// Credits later reads to <paramref name="service"/>, and returns the service that had them until now.
    /// </summary>
    public Service? Watch(Service? service)
    {
        Service? previous = Computing;
        Computing = service;
        // Between two services, only what has been read meanwhile needs its hook again.
        foreach (TrackedMember member in previous is null || service is null ? _members : _unhooked)
            member.IsHooked = service is not null || member.IsStale;
        _unhooked.Clear();
        return previous;
    }

    /// <summary>Lets further reads of a member take the fast path, until another service is watched.</summary>
    public void Unhook(TrackedMember member)
    {
        member.IsHooked = false;
        if (Computing is not null)
            _unhooked.Add(member);
    }

    /// <summary>Forgets every member, before the routine is bound again.</summary>
    public void Clear() => _members.Clear();

    public void InvalidateStateReaders()
    {
        foreach (TrackedMember member in _members)
        {
            if (member is Service { ReadsState: true } service)
                service.Invalidate();
        }
    }

    public void InvalidateAll()
    {
        Invalidations++;
        InvalidateServices();
    }

    public void InvalidateServices()
    {
        foreach (TrackedMember member in _members)
            (member as Service)?.Invalidate();
    }
}
