using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Clustering.Redis;

namespace UcTyped.Cluster;

/// <summary>
/// Keeps a node in its cluster. One that was declared dead, or that Redis has forgotten, joins again.
/// </summary>
internal sealed class Node(
    ClusterSettings settings,
    IReadOnlyDictionary<string, Func<Case, UC>> routines,
    Action<string> log
)
{
    // Joining waits for any node that is dead, but not yet known to be.
    private static readonly TimeSpan LongestJoin = TimeSpan.FromMinutes(3);

    private readonly ClusterAddress _address = settings.Check();

    /// <summary>Serves until it is cancelled.</summary>
    /// <exception cref="ClusterException">The node cannot join in the first place.</exception>
    public async Task RunAsync(CancellationToken token)
    {
        var workbench = new Workbench(routines, settings.Workers, log);
        await using (workbench.ConfigureAwait(false))
        {
            bool hasJoined = false;
            while (!token.IsCancellationRequested)
            {
                try
                {
                    await ServeAsync(workbench, () => hasJoined = true, token).ConfigureAwait(false);
                }
                catch (Exception error)
                {
                    if (token.IsCancellationRequested)
                        return;
                    string cause =
                        error is ClusterException
                            ? error.Message
                            : $"cannot join the cluster at {_address}: {error.GetBaseException().Message}";
                    if (!hasJoined)
                        throw new ClusterException(cause);
                    log($"Still trying, but {cause}");
                    await Task.Delay(Timing.Probe, token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }
            }
        }
    }

    private async Task ServeAsync(Workbench workbench, Action onJoined, CancellationToken token)
    {
        await RedisLogin.RequireAcceptedAsync(_address, token).ConfigureAwait(false);
        using var ports = NodePorts.Choose(settings, _address);
        var expulsion = new Expulsion();
        IHost host = OrleansHosts.Silo(settings, _address, ports, services =>
            services.AddSingleton(workbench).AddSingleton<IFatalErrorHandler>(expulsion)
        );
        try
        {
            await host.StartAsync(token).WaitAsync(LongestJoin, token).ConfigureAwait(false);
            onJoined();
            SiloAddress own = host.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress;
            log(
                FormattableString.Invariant(
                    $"Ready: node {own.Endpoint} of {_address}, with workers: {settings.Workers}."
                )
            );
            IMembershipTable table = host.Services.GetRequiredService<IMembershipTable>();
            long confirmedAt = Stopwatch.GetTimestamp();
            while (!expulsion.HasHappened)
            {
                await Task.Delay(Timing.Refresh, token).ConfigureAwait(false);
                workbench.CancelAbandoned();
                bool? isListed = await IsListedAsync(table, own).ConfigureAwait(false);
                confirmedAt = isListed == true ? Stopwatch.GetTimestamp() : confirmedAt;
                // Redis may come back as it was, but a local cluster's table has died with its first node.
                if (
                    isListed == false
                    || (_address.Redis is null && Stopwatch.GetElapsedTime(confirmedAt) > Timing.Probe)
                )
                {
                    break;
                }
            }
            log("The cluster no longer lists this node, so it joins again.");
        }
        finally
        {
            workbench.CancelAll();
            await OrleansHosts
                .StopAsync(host, token.IsCancellationRequested ? Timing.Probe : TimeSpan.Zero)
                .ConfigureAwait(false);
        }
    }

    /// <summary>Null while the table cannot be read.</summary>
    private static async Task<bool?> IsListedAsync(IMembershipTable table, SiloAddress own)
    {
        try
        {
            MembershipTableData data = await table.ReadRowAsync(own).ConfigureAwait(false);
            return data.Members.Any(row => row.Item1.Status == SiloStatus.Active);
        }
        catch (RedisClusteringException)
        {
            // Redis answers, but has lost the table.
            return false;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>Orleans would end the whole process, which may be an application with other work.</summary>
    private sealed class Expulsion : IFatalErrorHandler
    {
        private volatile bool _hasHappened;

        public bool HasHappened => _hasHappened;

        public bool IsUnexpected(Exception exception) => true;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            _hasHappened = true;
    }
}
