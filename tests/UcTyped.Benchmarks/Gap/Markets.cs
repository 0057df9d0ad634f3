namespace UcTyped.Benchmarks.Gap;

/// <summary>Stochastic commitment and convex-hull prices on days of RTS-GMLC.</summary>
internal static class Markets
{
    // The baseline is stopped at this many times our own time.
    private const double MostRatio = 6;

    // The baseline finds no plan for this many, so it is not given more.
    private const int MostForBaseline = 20;

    public static void ReportScenarios()
    {
        TimeToGap.WarmUp();
        Case day = Day(month: 8);
        var commitment = new StochasticCommitment<UC, UCResult>(data => BuiltInRoutines.Create(data));
        var options = new SolveOptions { Gap = 0.01, TimeLimit = TimeSpan.FromMinutes(2) };
        Measure.Header("scenarios", "UcTyped", "its gap", "peak memory", "whole model, plain", "its gap", "ratio");
        foreach (int count in Data.Chosen(["5", "20", "50"]).Select(int.Parse))
        {
            Scenario[] scenarios = ForecastErrors(day, count);
            StochasticResult<UCResult> ours = null!;
            long peak = Measure.PeakMemory(() => ours = commitment.Solve(day, scenarios, options));
            Measure.Require(ours.Scenarios.All(scenario => scenario.Result.Verify().Passed), "every scenario verifies");
            string[] own = [$"{count}", $"{ours.Elapsed.TotalSeconds:F1} s", $"{ours.Gap:P2}", $"{peak / 1e6:N0} MB"];
            if (count > MostForBaseline)
            {
                Measure.Row(own);
                continue;
            }
            TimeSpan limit = MostRatio * ours.Elapsed;
            StochasticResult<UCResult> plain = commitment.Solve(
                day,
                scenarios,
                options with
                {
                    Plain = true,
                    TimeLimit = limit,
                }
            );
            Measure.Require(!(plain.Objective < ours.Bound * (1 - 1e-6)), "the bound is below the baseline's cost");
            string more = plain.Status == SolveStatus.Optimal ? "" : "> ";
            double theirs = Math.Min(plain.Elapsed.TotalSeconds, limit.TotalSeconds);
            Measure.Row([
                .. own,
                $"{more}{theirs:F0} s",
                plain.HasSolution ? $"{plain.Gap:P2}" : "no plan",
                $"{more}{theirs / ours.Elapsed.TotalSeconds:F1}",
            ]);
        }
    }

    public static void ReportHull()
    {
        TimeToGap.WarmUp();
        Measure.Header("RTS-GMLC", "solve", "hull prices", "their gap", "ratio");
        foreach (int month in (int[])[5, 8, 11])
        {
            using UC uc = BuiltInRoutines.Create(Day(month));
            UCResult solved = uc.Solve(new SolveOptions { Gap = 0.01 });
            UCResult priced = uc.SolveFixed(
                solved,
                new SolveOptions { Prices = PriceKind.ConvexHull, TimeLimit = TimeSpan.FromMinutes(1) }
            );
            Measure.Row(
                uc.Slots.Ids[0],
                $"{solved.Elapsed.TotalSeconds:F1} s",
                $"{priced.Elapsed.TotalSeconds:F1} s",
                $"{priced.HullGap:P4}",
                $"{priced.Elapsed / solved.Elapsed:F1}"
            );
        }
    }

    private static Case Day(int month) => Case.LoadRtsGmlc(Data.PathOf("rts-gmlc"), new DateOnly(2020, month, 20));

    /// <summary>
    /// Load errors that persist from hour to hour, with a standard deviation of 3%, as day-ahead forecasts have.
    /// </summary>
    private static Scenario[] ForecastErrors(Case day, int count)
    {
        const double Deviation = 0.03;
        const double Persistence = 0.9;
        using UC uc = BuiltInRoutines.Create(day);
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => new Scenario { Loads = [.. Errors()] })];

        IEnumerable<LoadScaling> Errors()
        {
            double error = Normal();
            foreach (string slot in uc.Slots.Ids)
            {
                yield return new LoadScaling
                {
                    From = slot,
                    To = slot,
                    Scale = 1 + (Deviation * error),
                };
                error = (Persistence * error) + (Math.Sqrt(1 - (Persistence * Persistence)) * Normal());
            }
        }

        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
    }
}
