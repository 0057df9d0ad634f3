using System.Runtime.CompilerServices;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>A parameter or a service: data whose readers are noted, so that they follow when it changes.</summary>
public abstract class TrackedMember : IndexedMember
{
    private readonly List<Service> _readers = [];

    private protected TrackedMember(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes)
    {
        Graph = graph;
        graph.Add(this);
    }

    internal DataGraph Graph { get; }

    /// <summary>
    /// Whether the next read must take the slow path: a service is being computed, or this one is stale.
    /// </summary>
    internal bool IsHooked { get; set; }

    internal virtual bool IsStale => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Observe()
    {
        if (IsHooked)
            OnHookedRead();
    }

    private protected virtual void Refresh() { }

    private protected void InvalidateReaders()
    {
        // A reader that is stale will register again when it is next computed.
        for (int i = 0; i < _readers.Count; i++)
            _readers[i].Invalidate();
        _readers.Clear();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void OnHookedRead()
    {
        Refresh();
        if (Graph.Computing is { } reader && !_readers.Contains(reader))
            _readers.Add(reader);
        Graph.Unhook(this);
    }
}
