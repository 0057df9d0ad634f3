namespace UcTyped.Benchmarks.Gap;

/// <summary>UnitCommitment.jl's N-1 benchmark, and RTS-GMLC.</summary>
internal static class Security
{
    private const double Gap = 0.001;

    // The baseline is stopped at this many times our own time.
    private const double MostRatio = 10;

    public static void ReportAgainstBaseline()
    {
        TimeToGap.WarmUp();
        Measure.Header("case", "UcTyped", "its gap", "baseline", "ratio");
        foreach (
            string name in Data.Chosen(["57", "89pegase", "118", "300", "1354pegase", "1888rte", "2383wp", "3375wp"])
        )
        {
            (double ours, UCResult result) = TimeToGap.Solve(Data.Load(FileOf(name)), new SolveOptions { Gap = Gap });
            using UC uc = BuiltInRoutines.Create(Data.Load(FileOf(name)));
            (double theirs, double cost) = new SecurityBaseline(uc).Solve(Gap, MostRatio * ours);
            Measure.Require(!(cost < result.Bound * (1 - 1e-6)), "the bound is below the baseline's cost");
            string more = double.IsNaN(cost) ? "> " : "";
            Measure.Row(
                $"case{name}",
                $"{ours:F2} s",
                $"{result.Gap:P3}",
                $"{more}{theirs:F1} s",
                $"{more}{theirs / ours:F1}"
            );
        }
    }

    public static void ReportLargest()
    {
        TimeToGap.Alone([FileOf("6515rte")], new SolveOptions { Gap = Gap, TimeLimit = TimeSpan.FromMinutes(20) });
        TimeToGap.Alone([FileOf("13659pegase")], new SolveOptions { Gap = 0.01, TimeLimit = TimeSpan.FromMinutes(20) });
    }

    public static void ReportYear()
    {
        string folder = Data.PathOf("rts-gmlc");
        Measure.Header("RTS-GMLC", "time", "gap");
        foreach (int month in (int[])[2, 5, 8, 11])
        {
            var day = new DateOnly(2020, month, 20);
            (double seconds, UCResult result) = TimeToGap.Solve(
                Case.LoadRtsGmlc(folder, day),
                new SolveOptions { Gap = 0.005, TimeLimit = TimeSpan.FromMinutes(1) }
            );
            Measure.Row($"{day:yyyy-MM-dd}", $"{seconds:F1} s", $"{result.Gap:P2}");
        }
        var horizon = new RollingHorizon<UC, UCResult>(data => BuiltInRoutines.Create(data), step: 24, lookAhead: 0);
        RollingResult<UCResult> year = null!;
        double total = Measure.Seconds(() =>
            year = horizon.Solve(
                Case.LoadRtsGmlc(folder, new DateOnly(2020, 1, 1), days: 366),
                new SolveOptions { Gap = 0.01 }
            )
        );
        Measure.Require(
            year.IsComplete && year.Schedule.Status == SolveStatus.Feasible,
            $"the year has a schedule ({year})"
        );
        Measure.Row("2020, day by day", $"{total:F0} s", $"at most {year.Windows.Max(window => window.Gap):P2}");
    }

    private static string FileOf(string name) => $"ucjl/case{name}_2017-02-01.json.gz";
}
