namespace UcTyped.Benchmarks.Gap;

/// <summary>How soon a first schedule comes, and what a second thread gains, on the way to a gap of 0.5%.</summary>
internal static class Sooner
{
    private static readonly SolveOptions Options = new() { Gap = 0.005, TimeLimit = TimeSpan.FromMinutes(5) };

    public static void ReportFirstSchedule()
    {
        TimeToGap.WarmUp();
        Measure.Header("case", "within 3% of the final cost", "to 0.5%", "share");
        foreach (
            string file in Data.Chosen(Data.FilesIn("pglib-uc"))
                .Where(file => file.Contains("ferc", StringComparison.Ordinal))
        )
        {
            var reports = new Reports();
            (double seconds, UCResult result) = TimeToGap.Solve(Data.Load(file), Options with { Progress = reports });
            double first =
                seconds
                - (
                    result.Elapsed - reports.First(report => report.Objective <= 1.03 * result.Objective).Elapsed
                ).TotalSeconds;
            Measure.Row(Path.GetFileName(file), $"{first:F2} s", $"{seconds:F2} s", $"{first / seconds:P0}");
        }
    }

    public static void ReportThreads()
    {
        TimeToGap.WarmUp();
        Measure.Header("case", "one thread", "two", "ratio");
        foreach (
            string file in Data.Chosen(Data.FilesIn("pglib-uc"))
                .Where(file => file.Contains("rts", StringComparison.Ordinal))
        )
        {
            double one = TimeToGap.Solve(Data.Load(file), Options).Seconds;
            double two = TimeToGap.Solve(Data.Load(file), Options with { Threads = 2 }).Seconds;
            Measure.Row(Path.GetFileName(file), $"{one:F2} s", $"{two:F2} s", $"{one / two:F2}");
        }
    }

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
