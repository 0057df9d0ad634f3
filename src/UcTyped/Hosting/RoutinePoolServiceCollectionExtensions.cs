using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace UcTyped;

/// <summary>Registers pools of routines.</summary>
public static class RoutinePoolServiceCollectionExtensions
{
    /// <summary>
    /// Adds a singleton <see cref="RoutinePool{TRoutine, TResult}"/> that uses the application's logging and metrics.
    /// It is made when first asked for, and disposed with the container.
    /// </summary>
    /// <param name="services">The services.</param>
    /// <param name="create">Makes a new routine, for each worker. Load the case once, outside it.</param>
    /// <param name="options">The size and the solve options; null for the defaults.</param>
    /// <param name="serviceKey">A key, to have several pools of one routine, such as one for each case.</param>
    public static IServiceCollection AddRoutinePool<TRoutine, TResult>(
        this IServiceCollection services,
        Func<IServiceProvider, TRoutine> create,
        RoutinePoolOptions? options = null,
        object? serviceKey = null
    )
        where TRoutine : Routine
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(create);
        return serviceKey is null
            ? services.AddSingleton(Make)
            : services.AddKeyedSingleton(serviceKey, (provider, _) => Make(provider));

        RoutinePool<TRoutine, TResult> Make(IServiceProvider provider) =>
            new(
                () => create(provider),
                options,
                provider.GetService<ILoggerFactory>()?.CreateLogger("UcTyped.RoutinePool"),
                provider.GetService<IMeterFactory>()
            );
    }
}
