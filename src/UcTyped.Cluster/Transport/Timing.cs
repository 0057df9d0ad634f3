namespace UcTyped.Cluster;

/// <summary>The periods by which faults are noticed. Each is longer than those it relies on.</summary>
internal static class Timing
{
    /// <summary>Between readings of the membership, so about the time until a new node gets work.</summary>
    public static readonly TimeSpan Refresh = TimeSpan.FromSeconds(1);

    /// <summary>A node holds a question this long for its answer, and then says that it is still at work.</summary>
    public static readonly TimeSpan Hold = TimeSpan.FromSeconds(2);

    /// <summary>Nodes declare one of them dead that misses three probes, each of this length.</summary>
    public static readonly TimeSpan Probe = TimeSpan.FromSeconds(3);

    /// <summary>
    /// A node notes in the table that it lives. A new node waits for a dead one until it has missed three.
    /// </summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(4);

    /// <summary>
    /// A question is asked again after this long. An answer can be lost with its connection.
    /// </summary>
    public static readonly TimeSpan Reply = TimeSpan.FromSeconds(6);

    /// <summary>
    /// A client gives up a node that has been silent this long, even if no other is left to declare it dead.
    /// </summary>
    public static readonly TimeSpan Silence = TimeSpan.FromSeconds(20);

    /// <summary>A node drops a scenario that nobody has asked about for this long, since its client is gone.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(30);
}
