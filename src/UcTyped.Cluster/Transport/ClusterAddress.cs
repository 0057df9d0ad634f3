using System.Globalization;
using System.Net;
using StackExchange.Redis;

namespace UcTyped.Cluster;

/// <summary>Where the membership is kept: by the first node on a port of this machine, or in Redis.</summary>
internal sealed class ClusterAddress
{
    // Unassigned, and below the ports that systems hand out.
    private const int DefaultLocalPort = 7420;
    private const int DefaultRedisPort = 6379;
    private const string DefaultName = "uctyped";

    public int LocalPort { get; private init; }

    public Uri? Redis { get; private init; }

    /// <summary>Several clusters can share one Redis.</summary>
    public string Name => Redis?.AbsolutePath.Trim('/') is { Length: > 0 } name ? name : DefaultName;

    /// <exception cref="ArgumentException">The text is no address.</exception>
    public static ClusterAddress Parse(string text) =>
        text.Split(':') switch
        {
            ["local"] => new() { LocalPort = DefaultLocalPort },
            ["local", string digits]
                when ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ushort port)
                    && port is > 0 and < IPEndPoint.MaxPort => new() { LocalPort = port },
            ["redis" or "rediss", ..] when Uri.TryCreate(text, UriKind.Absolute, out Uri? uri) && uri.Host.Length > 0 =>
                new() { Redis = uri },
            // The text is not repeated, since it may hold a password.
            _ => throw new ArgumentException("the address of a cluster is local, local:PORT or redis://HOST:PORT/NAME"),
        };

    public ConfigurationOptions RedisOptions()
    {
        string[] login = [.. Redis!.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        return new ConfigurationOptions
        {
            EndPoints = { { Redis.DnsSafeHost, Redis.Port > 0 ? Redis.Port : DefaultRedisPort } },
            Ssl = Redis.Scheme == "rediss",
            User = login is [{ Length: > 0 } user, _] ? user : null,
            Password = login[^1].Length > 0 ? login[^1] : null,
        };
    }

    public override string ToString() =>
        Redis is null
            ? FormattableString.Invariant($"local:{LocalPort}")
            : $"{Redis.Scheme}://{Redis.Authority}/{Name}";
}
