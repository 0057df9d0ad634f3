using UcTyped.Highs;

namespace UcTyped.Benchmarks.Repeating;

/// <summary>Resident memory over many solves.</summary>
internal static class Soak
{
    private const int Stages = 10;

    public static void Report()
    {
        Measure.Header("run", "after warm-up", "highest later", "at the end", "growth");
        Case data = Data.Load(LoadMover.Cases[0]);
        using (var uc = new UC(data))
        {
            UCResult result = uc.Solve();
            var loads = new LoadMover(uc, seed: 3);
            Watch("100,000 re-dispatches", _ =>
            {
                for (int i = 0; i < 100_000 / Stages; i++)
                {
                    loads.Move(uc);
                    uc.SolveFixedInto(result, result);
                }
            });
        }
        int cancelled = 0;
        Watch("5,000 cycles on 4 threads", stage =>
            Task.WaitAll(
                Enumerable
                    .Range(0, 4)
                    .Select(thread =>
                        Task.Factory.StartNew(
                            () =>
                                Interlocked.Add(
                                    ref cancelled,
                                    Cycle(data, new Random((4 * stage) + thread), 5_000 / Stages / 4)
                                ),
                            CancellationToken.None,
                            TaskCreationOptions.LongRunning,
                            TaskScheduler.Default
                        )
                    )
            )
        );
        Console.WriteLine(
            $"\n{cancelled} of the cycles were cancelled; {HighsHandle.LiveCount} HiGHS objects are left."
        );
    }

    private static int Cycle(Case data, Random random, int count) =>
        Enumerable
            .Range(0, count)
            .Count(_ =>
            {
                using var uc = new UC(data);
                using var stop = new CancellationTokenSource(random.Next(400));
                new LoadMover(uc, random.Next()).Move(uc);
                return uc.Solve(new SolveOptions { Gap = 1e-2 }, stop.Token).Status == SolveStatus.Cancelled;
            });

    /// <summary>The first fifth is the warm-up.</summary>
    private static void Watch(string name, Action<int> stage)
    {
        double[] megabytes =
        [
            .. Enumerable
                .Range(0, Stages)
                .Select(i =>
                {
                    stage(i);
                    return Environment.WorkingSet / 1e6;
                }),
        ];
        double warm = megabytes[1];
        double highest = megabytes[2..].Max();
        Measure.Row(name, $"{warm:F0} MB", $"{highest:F0} MB", $"{megabytes[^1]:F0} MB", $"{(highest / warm) - 1:P1}");
    }
}
