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

    /// <summary>A piece of a result that did not come with its reply.</summary>
    // As long as a node may be silent.
    [ResponseTimeout("00:00:20")]
    Task<Reply> Fetch(Guid ticket, int offset);

    /// <summary>Stops these scenarios, or forgets their results. Until then a result can be asked for again.</summary>
    Task Cancel(Guid[] tickets);
}
