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

    private string? _password;

    public int LocalPort { get; private init; }

    public Uri? Redis { get; private init; }

    /// <summary>Several clusters can share one Redis.</summary>
    public string Name => Redis?.AbsolutePath.Trim('/') is { Length: > 0 } name ? name : DefaultName;

    /// <exception cref="ArgumentException">The text is no address.</exception>
    public static ClusterAddress Parse(string text, string? password) =>
        text.Split(':') switch
        {
            ["local"] => new() { LocalPort = DefaultLocalPort },
            ["local", string digits]
                when ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ushort port)
                    && port is > 0 and < IPEndPoint.MaxPort => new() { LocalPort = port },
            ["redis" or "rediss", ..] when Uri.TryCreate(text, UriKind.Absolute, out Uri? uri) && uri.Host.Length > 0 =>
                new() { Redis = uri, _password = password },
            // The text is not repeated, since it may hold a password.
            _ => throw new ArgumentException("the address of a cluster is local, local:PORT or redis://HOST:PORT/NAME"),
        };

    public ConfigurationOptions RedisOptions()
    {
        string[] login = [.. Redis!.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        // A lone word before the @ is the password, unless that is given apart.
        (string? user, string? password) = login switch
        {
            [string name, { Length: > 0 } word] => (name, word),
            [string name, _] => (name, _password),
            _ => string.IsNullOrEmpty(_password) ? (null, login[0]) : (login[0], _password),
        };
        return new ConfigurationOptions
        {
            EndPoints = { { Redis.DnsSafeHost, Redis.Port > 0 ? Redis.Port : DefaultRedisPort } },
            Ssl = Redis.Scheme == "rediss",
            User = string.IsNullOrEmpty(user) ? null : user,
            Password = string.IsNullOrEmpty(password) ? null : password,
        };
    }

    public override string ToString() =>
        Redis is null
            ? FormattableString.Invariant($"local:{LocalPort}")
            : $"{Redis.Scheme}://{Redis.Authority}/{Name}";
}
