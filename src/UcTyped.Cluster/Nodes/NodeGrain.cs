using Orleans.Concurrency;

namespace UcTyped.Cluster;

/// <summary>The door to a node. All work is behind it, on threads that are not Orleans's.</summary>
[OnNamedNode]
[Reentrant]
internal sealed class NodeGrain(Workbench workbench) : Grain, INodeGrain
{
    public Task<Reply> Open(Study study) => Task.Run(() => workbench.OpenAsync(study));

    public Task<Reply> Solve(string study, Guid ticket, string scenario) =>
        Task.Run(() => workbench.SolveAsync(study, ticket, scenario));

    public Task<Reply> Fetch(Guid ticket, int offset) => Task.FromResult(workbench.Fetch(ticket, offset));

    public Task Cancel(Guid[] tickets) => Task.Run(() => workbench.Cancel(tickets));
}
