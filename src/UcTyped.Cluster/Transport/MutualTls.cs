using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace UcTyped.Cluster;

/// <summary>
/// Who may connect. Nodes are known by address and not by name, so only the certificate's origin counts.
/// </summary>
internal static class MutualTls
{
    public static void Configure(TlsOptions options, ClusterSettings settings)
    {
        options.LocalCertificate = settings.Certificate;
        options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.RemoteCertificateValidation = (certificate, _, _) => IsTrusted(certificate, settings);
        options.OnAuthenticateAsClient = (_, connection) => connection.TargetHost = "uctyped";
    }

    public static bool IsTrusted(X509Certificate2 other, ClusterSettings settings)
    {
        if (settings.Authority is null)
        {
            return other.RawDataMemory.Span.SequenceEqual(settings.Certificate!.RawDataMemory.Span)
                && DateTime.Now <= other.NotAfter;
        }
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(settings.Authority);
        // A stranger's certificate must not make this machine fetch anything.
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(other);
    }
}
