namespace UcTyped.Benchmarks.Gap;

/// <summary>
/// The time to a proven gap on one thread, against the plain model in HiGHS with its default options.
/// </summary>
internal static class TimeToGap
{
    private const double BaselineSeconds = 300;

    /// <summary>
    /// To shorten a run: a baseline is stopped at this many times our own time, and its ratio is then a lower bound.
    /// </summary>
    private static readonly double MostRatio = double.TryParse(
        Environment.GetEnvironmentVariable("UCTYPED_BENCHMARK_MOST_RATIO"),
        out double ratio
    )
        ? ratio
        : double.PositiveInfinity;

    public static void ReportPglib() =>
        Compare(Data.Chosen(Data.FilesIn("pglib-uc")), data => new PglibReference(data));

    public static void ReportNetworks() =>
        Compare(
            [
                "matpower/case_ACTIVSg200.m",
                "matpower/pglib_opf_case73_ieee_rts.m",
                "matpower/pglib_opf_case118_ieee.m",
                "composed/kazarlis100.json",
            ],
            data => new UC(data)
        );

    public static void ReportWorkbooks() =>
        Alone(
            Data.FilesIn("ams-1.0")
                .Concat(Data.FilesIn("ams-1.3"))
                .Where(file => file.EndsWith(".xlsx", StringComparison.Ordinal)),
            new SolveOptions()
        );

    public static void ReportLarge() =>
        Alone(
            ["matpower/pglib_opf_case1354_pegase.m", "matpower/case_ACTIVSg2000.m", "pglib-uc/ferc_2015-01-01_lw.json"],
            new SolveOptions { Gap = 0.01, TimeLimit = TimeSpan.FromMinutes(10) }
        );

    public static void Alone(IEnumerable<string> files, SolveOptions options)
    {
        WarmUp();
        Measure.Header("case", "time", "cost", "gap", "peak memory");
        foreach (string file in files)
        {
            double seconds = 0;
            UCResult result = null!;
            long peak = Measure.PeakMemory(() => (seconds, result) = Solve(Data.Load(file), options));
            Measure.Row(file, $"{seconds:F2} s", $"{result.Objective:N1}", $"{result.Gap:P3}", $"{peak / 1e6:N0} MB");
        }
    }

    private static void Compare(IEnumerable<string> files, Func<Case, Routine> baseline)
    {
        var options = new SolveOptions { Gap = 0.005, TimeLimit = TimeSpan.FromSeconds(BaselineSeconds) };
        WarmUp();
        Measure.Header("case", "UcTyped", "its gap", "baseline", "its gap", "ratio");
        List<double> ratios = [];
        foreach (string file in files)
        {
            Case data = Data.Load(file);
            (double ours, UCResult result) = Solve(data, options);
            double limit = Math.Min(BaselineSeconds, MostRatio * ours);
            (double theirs, SolveProgress plain) = SolveBaseline(
                baseline(data),
                options with
                {
                    Plain = true,
                    TimeLimit = TimeSpan.FromSeconds(limit),
                }
            );
            Measure.Require(
                !(plain.Objective < result.Bound * (1 - 1e-6)) && !(result.Objective < plain.Bound * (1 - 1e-6)),
                "each bound is below the other's cost"
            );
            bool isProven = plain.Gap <= options.Gap;
            theirs = isProven ? theirs : limit;
            ratios.Add(theirs / ours);
            Measure.Row(
                Path.GetFileName(file),
                $"{ours:F2} s",
                $"{result.Gap:P2}",
                $"{(isProven ? "" : "> ")}{theirs:F2} s",
                double.IsNaN(plain.Gap) ? "no schedule" : $"{plain.Gap:P2}",
                $"{ratios[^1]:F1}"
            );
        }
        Console.WriteLine($"\nGeometric mean of the ratios: {Math.Exp(ratios.Average(Math.Log)):F1}");
    }

    public static void WarmUp()
    {
        Case[] cases =
        [
            Data.Load("pglib-uc/egret_case_1.json"),
            Data.Load("composed/mesh1.json"),
            Data.Load("composed/kazarlis100.json"),
        ];
        Measure.WarmUp(() => Array.ForEach(cases, data => Solve(data, new SolveOptions { Gap = 0.005 })), 3);
    }

    /// <summary>Counts everything after reading: binding, assembly, search and prices.</summary>
    public static (double Seconds, UCResult Result) Solve(Case data, SolveOptions options)
    {
        UCResult result = null!;
        double seconds = Measure.Seconds(() =>
        {
            using UC uc = BuiltInRoutines.Create(data);
            result = uc.Solve(options);
        });
        Measure.Require(!result.HasSolution || result.Verify().Passed, "the schedule verifies");
        return (seconds, result);
    }

    /// <summary>Counts the search only, and skips the pricing.</summary>
    private static (double Seconds, SolveProgress End) SolveBaseline(Routine routine, SolveOptions options)
    {
        using (routine)
        {
            using var watcher = new PricingWatcher();
            RoutineResult result = routine.Solve(options with { Progress = watcher }, watcher.Stop.Token);
            SolveProgress end = watcher.Reached
                ?? new SolveProgress("", result.Elapsed, result.Objective, result.Bound);
            return (end.Elapsed.TotalSeconds, end);
        }
    }

    private sealed class PricingWatcher : IProgress<SolveProgress>, IDisposable
    {
        public CancellationTokenSource Stop { get; } = new();

        public SolveProgress? Reached { get; private set; }

        public void Report(SolveProgress value)
        {
            if (value.Step != "pricing")
                return;
            Reached ??= value;
            Stop.Cancel();
        }

        public void Dispose() => Stop.Dispose();
    }
}
