namespace UcTyped.Benchmarks.Repeating;

/// <summary>The throughput of a pool with two workers against one, re-committing to a 0.1% gap.</summary>
internal static class Workers
{
    private static readonly SolveOptions Options = new() { Gap = 1e-3 };

    public static void Report()
    {
        Measure.Header("case", "one worker", "two workers", "ratio");
        foreach (string file in LoadMover.Cases)
        {
            Case data = Data.Load(file);
            int count = (int)(3 * Throughput(data, 2, 40)) + 20;
            double one = Throughput(data, 1, count);
            double two = Throughput(data, 2, count);
            Measure.Row(Path.GetFileName(file), $"{one:F1} /s", $"{two:F1} /s", $"{two / one:F2}");
        }
    }

    private static double Throughput(Case data, int workers, int count)
    {
        using var pool = new RoutinePool<UC, UCResult>(
            () => BuiltInRoutines.Create(data),
            new RoutinePoolOptions { Workers = workers, QueueLimit = count }
        );
        SolveAll(4 * workers);
        return count / Measure.Seconds(() => SolveAll(count));

        void SolveAll(int scenarios) =>
            Task.WaitAll(
                Enumerable
                    .Range(0, scenarios)
                    .Select(seed =>
                        pool.RunAsync(
                            (uc, stop) =>
                            {
                                new LoadMover(uc, seed).Move(uc);
                                Measure.Require(
                                    uc.Solve(Options, stop).Status == SolveStatus.Optimal,
                                    "every scenario is solved"
                                );
                                return seed;
                            }
                        )
                    )
            );
    }
}
