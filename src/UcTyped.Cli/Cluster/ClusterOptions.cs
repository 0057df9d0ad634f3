using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using UcTyped.Cluster;

namespace UcTyped.Cli;

/// <summary>The options by which a node or a batch finds its cluster, and proves who it is.</summary>
internal sealed class ClusterOptions
{
    // Not options, since other users can read a command line.
    private const string PasswordVariable = "UCTYPED_CERTIFICATE_PASSWORD";
    private const string RedisPasswordVariable = "UCTYPED_REDIS_PASSWORD";

    private readonly Option<string?> _address = new("--cluster")
    {
        HelpName = "ADDRESS",
        Description = "local or local:PORT for nodes on this machine; redis://HOST:PORT/NAME across machines.",
    };
    private readonly Option<string?> _certificate = new("--certificate")
    {
        HelpName = "FILE",
        Description =
            $"A certificate and its key for mutual TLS, as PEM or PKCS #12. Any password is in {PasswordVariable}.",
    };
    private readonly Option<string?> _authority = new("--authority")
    {
        HelpName = "FILE",
        Description = "The certificate that signed the others'. Without it, all must have the same one.",
    };
    private readonly Option<string?> _redisPassword = new("--redis-password-file")
    {
        HelpName = "FILE",
        Description = $"A file that holds the password for Redis. By default it is in {RedisPasswordVariable}.",
    };

    public ClusterOptions(Command command)
    {
        foreach (Option option in (Option[])[_address, _certificate, _authority, _redisPassword])
            command.Add(option);
    }

    public string?[] Inputs(ParseResult parsed) =>
        [parsed.GetValue(_certificate), parsed.GetValue(_authority), parsed.GetValue(_redisPassword)];

    public bool HasAddress(ParseResult parsed) => parsed.GetValue(_address) is not null;

    /// <param name="parsed">The command line.</param>
    /// <param name="own">The settings that only a node, or only a client, has.</param>
    public ClusterSettings Read(ParseResult parsed, ClusterSettings own)
    {
        var settings = new ClusterSettings
        {
            Address = parsed.GetValue(_address) ?? own.Address,
            RedisPassword = Load(parsed, _redisPassword, ReadPassword)
                ?? Environment.GetEnvironmentVariable(RedisPasswordVariable),
            Certificate = Load(parsed, _certificate, LoadWithKey),
            Authority = Load(parsed, _authority, X509CertificateLoader.LoadCertificateFromFile),
            Listen = own.Listen,
            Port = own.Port,
            Workers = own.Workers,
            Insecure = own.Insecure,
            Patience = own.Patience,
        };
        try
        {
            settings.Check();
            return settings;
        }
        catch (ArgumentException wrong)
        {
            throw new UsageException(wrong.Message);
        }
    }

    private static T? Load<T>(ParseResult parsed, Option<string?> option, Func<string, T> load)
        where T : class
    {
        try
        {
            return parsed.GetValue(option) is { } path ? load(path) : null;
        }
        catch (Exception error)
            when (error is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"{option.Name}: cannot read '{parsed.GetValue(option)}': {error.Message}");
        }
    }

    private static string ReadPassword(string path) =>
        File.ReadLines(path).FirstOrDefault() is { Length: > 0 } password
            ? password
            : throw new IOException("its first line is empty");

    private static X509Certificate2 LoadWithKey(string path)
    {
        string? password = Environment.GetEnvironmentVariable(PasswordVariable);
        if (!File.ReadAllText(path).Contains("-----BEGIN", StringComparison.Ordinal))
            return X509CertificateLoader.LoadPkcs12FromFile(path, password);
        using X509Certificate2 read = password is null
            ? X509Certificate2.CreateFromPemFile(path)
            : X509Certificate2.CreateFromEncryptedPemFile(path, password);
        // TLS on Windows cannot use a key that came straight from PEM.
        return X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), password: null);
    }
}
