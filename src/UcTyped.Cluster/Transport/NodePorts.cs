using System.Net;
using System.Net.Sockets;

namespace UcTyped.Cluster;

/// <summary>A node's two ports. The first node of a local cluster has those of its address.</summary>
internal sealed class NodePorts(int forClients, int forNodes, Socket? claim) : IDisposable
{
    public int ForClients => forClients;

    public int ForNodes => forNodes;

    /// <exception cref="SocketException">This machine has no such address.</exception>
    public static NodePorts Choose(ClusterSettings settings, ClusterAddress address)
    {
        if (address.Redis is null && TryClaim(address.LocalPort) is { } claim)
            return new(address.LocalPort, address.LocalPort + 1, claim);
        if (settings.Port is { } port)
            return new(port, port + 1, claim: null);
        using Socket first = Bind(settings.Listen, 0, SocketType.Stream);
        using Socket second = Bind(settings.Listen, 0, SocketType.Stream);
        return new(((IPEndPoint)first.LocalEndPoint!).Port, ((IPEndPoint)second.LocalEndPoint!).Port, claim: null);
    }

    public void Dispose() => claim?.Dispose();

    /// <summary>
    /// Of nodes that start together, only one can hold the UDP port of that number. Nothing is read from it.
    /// </summary>
    private static Socket? TryClaim(int port)
    {
        try
        {
            return Bind(IPAddress.Loopback, port, SocketType.Dgram);
        }
        catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            return null;
        }
    }

    private static Socket Bind(IPAddress address, int port, SocketType type)
    {
        var socket = new Socket(address.AddressFamily, type, ProtocolType.Unspecified);
        try
        {
            socket.Bind(new IPEndPoint(address, port));
            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
