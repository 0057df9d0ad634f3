namespace UcTyped.Cluster;

/// <summary>A node, by its address. Any call may be repeated, and does its work once.</summary>
internal interface INodeGrain : IGrainWithStringKey
{
    /// <summary>Has the node make warm routines for a study.</summary>
    // Long enough to send a large case.
    [ResponseTimeout("00:02:00")]
    Task<Reply> Open(Study study);

    /// <summary>Starts a scenario if its ticket is new, and waits a while for the result.</summary>
    Task<Reply> Solve(string study, Guid ticket, string scenario);

    Task Cancel(Guid[] tickets);
}
