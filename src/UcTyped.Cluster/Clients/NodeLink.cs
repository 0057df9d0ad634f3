using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace UcTyped.Cluster;

/// <summary>The way to one node.</summary>
internal interface INodeLink : IAsyncDisposable
{
    /// <summary>Connects, unless it has done so.</summary>
    Task<INodeGrain> ReachAsync(CancellationToken token);
}

/// <summary>
/// A client of its own for one node. A client of the whole cluster sends all of a grain's messages through one node of
/// its choice, so a frozen node would silence healthy ones.
/// </summary>
internal sealed class NodeLink(ClusterSettings settings, ClusterAddress cluster, MembershipEntry node) : INodeLink
{
    private IHost? _client;
    private INodeGrain? _grain;

    public async Task<INodeGrain> ReachAsync(CancellationToken token)
    {
        if (_grain is not null)
            return _grain;
        await DisposeAsync().ConfigureAwait(false);
        var gateway = new IPEndPoint(node.SiloAddress.Endpoint.Address, node.ProxyPort);
        // Off the batch's loop, since building a client takes a while.
        _client = await Task.Run(() => OrleansHosts.Client(settings, cluster, gateway), CancellationToken.None)
            .ConfigureAwait(false);
        await _client.StartAsync(token).WaitAsync(Timing.Silence, token).ConfigureAwait(false);
        return _grain = _client
            .Services.GetRequiredService<IClusterClient>()
            .GetGrain<INodeGrain>(node.SiloAddress.ToParsableString());
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _client, null) is { } client)
            await OrleansHosts.StopAsync(client, TimeSpan.Zero).ConfigureAwait(false);
    }
}
