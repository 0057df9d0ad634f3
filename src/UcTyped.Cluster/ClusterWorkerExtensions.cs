using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace UcTyped.Cluster;

/// <summary>Makes an application a node of a cluster.</summary>
public static partial class ClusterWorkerExtensions
{
    /// <summary>
    /// Has the host solve a routine for a cluster's clients while it runs. Further calls add routines to the same node.
    /// </summary>
    /// <typeparam name="TRoutine">The very class that clients solve.</typeparam>
    /// <param name="services">The host's services.</param>
    /// <param name="create">
    /// Makes a new routine over a client's case. Its parameters are then set to the client's.
    /// </param>
    /// <param name="settings">
    /// The cluster and the node; null for those of another call, or else a local cluster.
    /// </param>
    /// <exception cref="ArgumentException">The settings are wrong.</exception>
    public static IServiceCollection AddClusterWorker<TRoutine>(
        this IServiceCollection services,
        Func<Case, TRoutine> create,
        ClusterSettings? settings = null
    )
        where TRoutine : UC
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(create);
        settings?.Check();
        return services
            .AddSingleton(new Offer(typeof(TRoutine).Name, create, settings))
            .AddHostedService<NodeService>();
    }

    private sealed record Offer(string Name, Func<Case, UC> Create, ClusterSettings? Settings);

    private sealed partial class NodeService(IEnumerable<Offer> offers, ILoggerFactory loggers) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken)
        {
            ILogger logger = loggers.CreateLogger("UcTyped.Cluster");
            ClusterSettings settings = offers.Select(offer => offer.Settings).LastOrDefault(given => given is not null)
                ?? new();
            return new Node(settings, offers.ToDictionary(offer => offer.Name, offer => offer.Create), message =>
                Log(logger, message)
            ).RunAsync(stoppingToken);
        }

        [LoggerMessage(1, LogLevel.Information, "{Message}")]
        private static partial void Log(ILogger logger, string message);
    }
}
