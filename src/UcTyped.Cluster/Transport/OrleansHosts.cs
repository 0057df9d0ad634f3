using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Serialization;

namespace UcTyped.Cluster;

/// <summary>Sets Orleans up, in a host of its own, so that it shares nothing with the application's.</summary>
internal static class OrleansHosts
{
    // A case travels as one message.
    private const int LargestMessage = 1 << 30;

    public static IHost Silo(
        ClusterSettings settings,
        ClusterAddress address,
        NodePorts ports,
        Action<IServiceCollection> addServices
    ) =>
        Builder(address)
            .UseOrleans(silo =>
            {
                if (address.Redis is null)
                    silo.UseDevelopmentClustering(new IPEndPoint(IPAddress.Loopback, address.LocalPort + 1));
                else
                    silo.UseRedisClustering(options => options.ConfigurationOptions = address.RedisOptions());
                if (settings.Certificate is not null)
                    silo.UseTls(options => MutualTls.Configure(options, settings));
                silo.ConfigureEndpoints(
                    address.Redis is null ? IPAddress.Loopback : settings.Listen,
                    ports.ForNodes,
                    ports.ForClients
                );
                silo.Configure<SiloMessagingOptions>(SetLimits);
                silo.Configure<ClusterMembershipOptions>(options =>
                {
                    options.ProbeTimeout = Timing.Probe;
                    options.IAmAliveTablePublishTimeout = Timing.Heartbeat;
                });
                silo.Services.AddPlacementDirector<OnNamedNode, OnNamedNode.Director>();
            })
            .ConfigureServices(addServices)
            .Build();

    /// <summary>A client of the whole cluster, or of only the node at a gateway.</summary>
    public static IHost Client(ClusterSettings settings, ClusterAddress address, IPEndPoint? gateway = null) =>
        Builder(address)
            .UseOrleansClient(client =>
            {
                if (gateway is not null || address.Redis is null)
                    client.UseStaticClustering(gateway ?? new IPEndPoint(IPAddress.Loopback, address.LocalPort));
                else
                    client.UseRedisClustering(options => options.ConfigurationOptions = address.RedisOptions());
                if (settings.Certificate is not null)
                    client.UseTls(options => MutualTls.Configure(options, settings));
                client.Configure<ClientMessagingOptions>(SetLimits);
                client.Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = Timing.Refresh);
                client.UseConnectionRetryFilter((_, _) => Task.FromResult(false));
            })
            .Build();

    /// <summary>Stops a host that may have failed to start, or lost its peers.</summary>
    public static async Task StopAsync(IHost host, TimeSpan patience)
    {
        using var limit = new CancellationTokenSource(patience);
        await Task.Run(async () =>
            {
                await host.StopAsync(limit.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                await ((IAsyncDisposable)host).DisposeAsync().ConfigureAwait(false);
            })
            .WaitAsync(patience + Timing.Reply)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static IHostBuilder Builder(ClusterAddress address) =>
        new HostBuilder().ConfigureServices(services =>
        {
            services.AddSingleton<IHostLifetime, NoSignals>();
            services.AddSerializer(serializer => serializer.AddAssembly(typeof(OrleansHosts).Assembly));
            services.Configure<ClusterOptions>(options => options.ClusterId = options.ServiceId = address.Name);
        });

    private static void SetLimits(MessagingOptions options)
    {
        options.ResponseTimeout = Timing.Reply;
        options.MaxMessageBodySize = LargestMessage;
    }

    /// <summary>Ctrl+C is the application's to handle.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
