using System.Net;
using System.Security.Cryptography.X509Certificates;

namespace UcTyped.Cluster;

/// <summary>Where a cluster is, and how a node or a client takes part in it.</summary>
public sealed class ClusterSettings
{
    /// <summary>
    /// <c>local</c>, the default, or <c>local:PORT</c> for nodes on this machine. <c>redis://HOST:PORT/NAME</c>, or
    /// <c>rediss://</c> with TLS, for membership in Redis; the port, the name and <c>USER:PASSWORD@</c> are optional.
    /// </summary>
    public string Address { get; init; } = "local";

    /// <summary>The password for Redis, if the address has none.</summary>
    public string? RedisPassword { get; init; }

    /// <summary>For a node, the address that it listens on and others reach it at; loopback by default.</summary>
    public IPAddress Listen { get; init; } = IPAddress.Loopback;

    /// <summary>
    /// For a node, its port for clients. The next one is for other nodes. By default any that are free.
    /// </summary>
    public int? Port { get; init; }

    /// <summary>For a node, the scenarios that it solves at once; one for each processor by default.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>A certificate with its private key. With one, every connection is mutual TLS.</summary>
    public X509Certificate2? Certificate { get; init; }

    /// <summary>
    /// The authority that signed the others' certificates. Without one, they must have the same certificate.
    /// </summary>
    public X509Certificate2? Authority { get; init; }

    /// <summary>
    /// Lets a node listen beyond loopback with no certificate, so that anyone who reaches it can use it.
    /// </summary>
    public bool Insecure { get; init; }

    /// <summary>For a client, how long to wait while there is no node; a minute by default.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(1);

    /// <exception cref="ArgumentException">The settings are wrong, or contradict each other.</exception>
    internal ClusterAddress Check()
    {
        var address = ClusterAddress.Parse(Address, RedisPassword);
        bool isLoopback = IPAddress.IsLoopback(Listen);
        (bool IsWrong, string Cause)[] rules =
        [
            (Workers is < 1 or > 1024, "the number of workers must be from 1 to 1024"),
            (Port is < 1 or >= IPEndPoint.MaxPort, "the port must be from 1 to 65534"),
            (
                Patience <= TimeSpan.Zero || Patience.TotalMilliseconds > int.MaxValue,
                "the patience must be above zero, and at most 24 days"
            ),
            (
                Listen.Equals(IPAddress.Any) || Listen.Equals(IPAddress.IPv6Any),
                "a node must listen on one address, at which the others can reach it"
            ),
            (
                !isLoopback && address.Redis is null,
                "a cluster across machines keeps its membership in Redis: give an address such as redis://HOST"
            ),
            (
                !isLoopback && Certificate is null && !Insecure,
                "beyond loopback a node needs a certificate for mutual TLS, unless it is told to be insecure"
            ),
            (Certificate is { HasPrivateKey: false }, "the certificate lacks its private key"),
            (Certificate is null && Authority is not null, "an authority needs a certificate of one's own too"),
        ];
        return Array.Find(rules, rule => rule.IsWrong).Cause is { } cause
            ? throw new ArgumentException(cause)
            : address;
    }
}
