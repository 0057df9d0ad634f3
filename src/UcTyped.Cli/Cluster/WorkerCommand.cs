using System.CommandLine;
using System.Net;
using UcTyped.Cluster;

namespace UcTyped.Cli;

/// <summary><c>uctyped worker</c>: a node of a cluster, until Ctrl+C.</summary>
internal sealed class WorkerCommand
{
    private readonly Command _command = new("worker", "Run a node that solves scenarios for 'batch --cluster'.");
    private readonly ClusterOptions _cluster;
    private readonly AssemblyOption _assembly;
    private readonly Option<double?> _workers = BatchCommand.WorkersOption();
    private readonly Option<string?> _listen = new("--listen")
    {
        HelpName = "IP",
        Description = "The address at which others reach this node. By default loopback.",
    };
    private readonly Option<double?> _port = Numbers.Option(
        "--port",
        "N",
        "The port for clients; the next is for nodes. By default any that are free.",
        "a port from 1 to 65534",
        port => double.IsInteger(port) && port is >= 1 and < IPEndPoint.MaxPort
    );
    private readonly Option<bool> _insecure = new("--insecure")
    {
        Description = "Listen beyond loopback with no certificate: anyone who reaches the node can use it.",
    };

    private WorkerCommand()
    {
        _cluster = new ClusterOptions(_command);
        _assembly = new AssemblyOption(_command);
        foreach (Option option in (Option[])[_workers, _listen, _port, _insecure])
            _command.Add(option);
        _command.SetAction(Run);
    }

    public static Command Create() => new WorkerCommand()._command;

    private int Run(ParseResult parsed)
    {
        IPAddress? listen = IPAddress.Loopback;
        if (parsed.GetValue(_listen) is { } text && !IPAddress.TryParse(text, out listen))
            throw new UsageException($"{_listen.Name} takes an IP address of this machine, not '{text}'");
        ClusterSettings settings = _cluster.Read(
            parsed,
            new()
            {
                Listen = listen,
                Port = (int?)parsed.GetValue(_port),
                Workers = (int?)parsed.GetValue(_workers) ?? Environment.ProcessorCount,
                Insecure = parsed.GetValue(_insecure),
            }
        );
        var routines = _assembly
            .All(parsed)
            .DistinctBy(routine => routine.Name)
            .ToDictionary(routine => routine.Name, routine => routine.Create);

        using var interrupt = new Interrupt(_ => Terminal.Note("Leaving the cluster."));
        using (NativeOutput.Mute())
            new Node(settings, routines, Terminal.Note).RunAsync(interrupt.Token).GetAwaiter().GetResult();
        return ExitCode.Success;
    }
}
