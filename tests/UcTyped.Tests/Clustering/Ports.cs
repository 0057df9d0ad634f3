using System.Net;
using System.Net.Sockets;

namespace UcTyped.Tests.Clustering;

internal static class Ports
{
    // Below the ports that the system hands out, so that no other test's connection takes one before its server does.
    private static int _last = 20_000 + (20 * Random.Shared.Next(500));

    /// <summary>A free port on loopback, with the next one free too.</summary>
    public static int Pair()
    {
        while (true)
        {
            int port = Interlocked.Add(ref _last, 2);
            if (IsFree(port) && IsFree(port + 1))
                return port;
        }
    }

    private static bool IsFree(int port)
    {
        using var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
