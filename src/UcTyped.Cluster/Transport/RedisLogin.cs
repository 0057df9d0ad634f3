using StackExchange.Redis;

namespace UcTyped.Cluster;

/// <summary>Tries the password before Orleans does, which would bury a refusal under its own retries.</summary>
internal static class RedisLogin
{
    /// <summary>Returns quietly if Redis is not there, since it may yet come.</summary>
    /// <exception cref="ClusterException">Redis refuses the login.</exception>
    public static async Task RequireAcceptedAsync(ClusterAddress address, CancellationToken token)
    {
        if (address.Redis is null)
            return;
        ConfigurationOptions options = address.RedisOptions();
        options.ConnectRetry = 1;
        try
        {
            using ConnectionMultiplexer redis = await ConnectionMultiplexer
                .ConnectAsync(options)
                .WaitAsync(token)
                .ConfigureAwait(false);
        }
        catch (RedisConnectionException refusal)
            when (refusal.FailureType == ConnectionFailureType.AuthenticationFailure)
        {
            throw new ClusterException(
                options.Password is null
                    ? $"Redis wants a password, and none was given for {address}"
                    : $"Redis refuses the password{(options.User is null ? "" : " or the user")} given for {address}"
            );
        }
        catch (RedisException)
        {
            // Whoever connects next reports it.
        }
    }
}
