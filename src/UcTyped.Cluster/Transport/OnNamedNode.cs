using Orleans.Placement;
using Orleans.Runtime.Placement;

namespace UcTyped.Cluster;

/// <summary>Places a grain on the node whose address is its key.</summary>
[GenerateSerializer]
[Immutable]
internal sealed class OnNamedNode : PlacementStrategy
{
    // The key says where it is.
    public override bool IsUsingGrainDirectory => false;

    internal sealed class Director : IPlacementDirector
    {
        public Task<SiloAddress> OnAddActivation(
            PlacementStrategy strategy,
            PlacementTarget target,
            IPlacementContext context
        )
        {
            var node = SiloAddress.FromParsableString(target.GrainIdentity.Key.ToString());
            return context.GetCompatibleSilos(target).Contains(node)
                ? Task.FromResult(node)
                : throw new SiloUnavailableException($"The node {node} has left.");
        }
    }
}

[AttributeUsage(AttributeTargets.Class)]
internal sealed class OnNamedNodeAttribute() : PlacementAttribute(new OnNamedNode());
