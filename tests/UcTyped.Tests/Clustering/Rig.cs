using System.Diagnostics;
using System.Text.Json.Nodes;
using UcTyped.Tests.Cli;
using UcTyped.Tests.Markets;

namespace UcTyped.Tests.Clustering;

/// <summary>A Redis of its own on loopback, nodes and batches, each a process.</summary>
internal sealed class Rig : IDisposable
{
    private static readonly string[] OwnRoutine = ["--assembly", typeof(TrapUC).Assembly.Location];

    private readonly TempFolder _folder = new();
    private readonly List<ChildProcess> _processes = [];
    private readonly int _port = Ports.Pair();
    private readonly string _redisPassword;
    private double[] _loads = [];

    public Rig(string redisPassword = "")
    {
        _redisPassword = redisPassword;
        bool hasRedis = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, "redis-server")));
        Skip.IfNot(
            hasRedis && !OperatingSystem.IsWindows(),
            "The tests of faults need redis-server on the PATH, and signals."
        );
        Peak.Build().Save(_folder.PathOf("case.json"));
        Redis = StartRedis();
    }

    public ChildProcess Redis { get; }

    public JsonNode[] Journal => [.. File.ReadLines(_folder.PathOf("out.jsonl")).Select(line => JsonNode.Parse(line)!)];

    /// <summary>The port of a local cluster to use in place of Redis.</summary>
    public int? LocalPort { get; init; }

    /// <summary>What nodes and batches are given from now on.</summary>
    public string? PasswordVariable { get; set; }

    public string? PasswordInFile { get; set; }

    private string[] Cluster =>
        [
            "--cluster",
            LocalPort is { } port ? $"local:{port}" : $"redis://127.0.0.1:{_port}/test",
            .. PasswordInFile is null
                ? []
                : (string[])["--redis-password-file", _folder.Write("password", PasswordInFile + "\n")],
        ];

    /// <summary>It keeps nothing on disk, so a new one knows no node.</summary>
    public ChildProcess StartRedis()
    {
        ChildProcess redis = Keep(
            new ProcessStartInfo(
                "sh",
                [
                    "-c",
                    $"exec redis-server --bind 127.0.0.1 --port {_port} --save '' --requirepass '{_redisPassword}' >&2",
                ]
            )
            {
                WorkingDirectory = _folder.Root,
            }
        );
        redis.AwaitError("Ready to accept");
        return redis;
    }

    public ChildProcess StartNode() =>
        Keep(ToolProcess.StartInfo(["worker", "--workers", "1", .. Cluster, .. OwnRoutine]));

    public ChildProcess[] StartNodes(int count)
    {
        ChildProcess[] nodes = [.. Enumerable.Range(0, count).Select(_ => StartNode())];
        Array.ForEach(nodes, node => node.AwaitError("Ready"));
        return nodes;
    }

    /// <summary>Scenarios with loads from 1.2 up, each taking a node some seconds.</summary>
    public ChildProcess StartBatch(int count, double seconds, int deadly = -1)
    {
        _loads = [.. Enumerable.Range(0, count).Select(i => 1.2 + (0.8 * i / count))];
        IEnumerable<Scenario> scenarios = _loads.Select(
            (load, i) =>
                Peak.Scaled(load) with
                {
                    Edits =
                    [
                        new() { Parameter = "seconds", Value = seconds },
                        new() { Parameter = "isDeadly", Value = i == deadly ? 1 : 0 },
                    ],
                }
        );
        string file = _folder.Write(
            "scenarios.json",
            $"[{string.Join(',', scenarios.Select(scenario => scenario.ToJson()))}]"
        );
        return Keep(
            ToolProcess.StartInfo([
                "batch",
                _folder.PathOf("case.json"),
                file,
                "-o",
                _folder.PathOf("out.jsonl"),
                "--routine",
                nameof(TrapUC),
                .. Cluster,
                .. OwnRoutine,
            ])
        );
    }

    public void AwaitResults(int count) =>
        Assert.True(
            SpinWait.SpinUntil(
                () =>
                    File.Exists(_folder.PathOf("out.jsonl"))
                    && File.ReadLines(_folder.PathOf("out.jsonl")).Count() >= count,
                TimeSpan.FromMinutes(2)
            )
        );

    /// <summary>
    /// Each scenario is in the journal once, with its cost by hand: A at its limit, and B for the rest.
    /// </summary>
    public void AssertJournal(int deadly = -1)
    {
        JsonNode[] lines = Journal;
        Assert.Equal(Enumerable.Range(0, _loads.Length), lines.Select(line => (int)line["index"]!));
        foreach ((int i, double load) in _loads.Index().Where(scenario => scenario.Index != deadly))
            Assert.Equal(20 + 30 + (70 * (load - 1)), (double?)lines[i]["result"]?["objective"] ?? double.NaN, 1e-2);
    }

    public void Dispose()
    {
        _processes.ForEach(process => process.Dispose());
        _folder.Dispose();
    }

    private ChildProcess Keep(ProcessStartInfo start)
    {
        start.Environment["UCTYPED_REDIS_PASSWORD"] = PasswordVariable;
        _processes.Add(new ChildProcess(start));
        return _processes[^1];
    }
}
