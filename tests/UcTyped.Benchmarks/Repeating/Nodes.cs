using System.Diagnostics;
using UcTyped.Cluster;

namespace UcTyped.Benchmarks.Repeating;

/// <summary>
/// Two nodes of one worker, each a process, against a pool of two workers; and what a scenario costs the client.
/// </summary>
internal static class Nodes
{
    private static readonly ClusterSettings Settings = new() { Address = "local:7430" };

    // The first part of a run warms up the runtime in every process, and the rest is measured.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Length = TimeSpan.FromSeconds(10);

    public static void Report()
    {
        Case data = Data.Load(LoadMover.Cases[0]);
        Process[] nodes = [StartNode(), StartNode()];
        try
        {
            Measure.Header("gap", "pool", "cluster", "ratio", "client's processor time", "result");
            foreach (double gap in (double[])[1e-3, 1e-4])
            {
                var options = new SolveOptions { Gap = gap };
                using var pool = new RoutinePool<UC, UCResult>(Create, new() { Workers = 2, SolveOptions = options });
                (double local, _, _) = Throughput(pool.SolveBatchAsync(Scenarios())).GetAwaiter().GetResult();
                var cluster = new RoutineCluster<UC, UCResult>(Create, Settings) { SolveOptions = options };
                (double remote, double milliseconds, int bytes) = Throughput(cluster.SolveBatchAsync(Scenarios()))
                    .GetAwaiter()
                    .GetResult();
                Measure.Row(
                    $"{gap:P2}",
                    $"{local:F1} /s",
                    $"{remote:F1} /s",
                    $"{remote / local:P0}",
                    $"{milliseconds:F2} ms",
                    $"{bytes / 1000} kB"
                );
            }
        }
        finally
        {
            Array.ForEach(nodes, node => node.Kill());
        }

        UC Create() => BuiltInRoutines.Create(data);

        // Every load is moved by up to 2%.
        IEnumerable<Scenario> Scenarios()
        {
            using UC uc = Create();
            var random = new Random(1);
            while (true)
            {
                yield return new Scenario
                {
                    Loads =
                    [
                        .. uc.Loads.Ids.Select(load => new LoadScaling
                        {
                            Load = load,
                            Scale = 0.98 + (0.04 * random.NextDouble()),
                        }),
                    ],
                };
            }
        }
    }

    private static Process StartNode()
    {
        Process node = Tool.Start(
            Tool.Installed ?? Tool.Portable,
            "worker",
            "--workers",
            "1",
            "--cluster",
            Settings.Address
        );
        Measure.Require(
            node.StandardError.ReadLine()?.StartsWith("Ready", StringComparison.Ordinal) == true,
            "the node starts"
        );
        return node;
    }

    private static async Task<(double PerSecond, double Milliseconds, int Bytes)> Throughput(
        IAsyncEnumerable<ScenarioOutcome<UCResult>> outcomes
    )
    {
        var clock = Stopwatch.StartNew();
        (TimeSpan Clock, TimeSpan Processor) began = default;
        int count = 0;
        await foreach (ScenarioOutcome<UCResult> outcome in outcomes)
        {
            Measure.Require(outcome.Result?.Status == SolveStatus.Optimal, "every scenario is solved");
            if (clock.Elapsed < WarmUp || began == default)
            {
                began = (clock.Elapsed, Environment.CpuUsage.TotalTime);
                continue;
            }
            count++;
            TimeSpan measured = clock.Elapsed - began.Clock;
            if (measured > Length)
            {
                return (
                    count / measured.TotalSeconds,
                    (Environment.CpuUsage.TotalTime - began.Processor).TotalMilliseconds / count,
                    outcome.Result!.Store.Pack().Count
                );
            }
        }
        throw new UnreachableException();
    }
}
