namespace UcTyped.Benchmarks.Repeating;

/// <summary>A routine that is edited and solved again, against a fresh one given the same loads.</summary>
internal static class Repeats
{
    public static void ReportRedispatch()
    {
        Measure.Header(
            "case",
            "again",
            "allocated",
            "outside HiGHS",
            "fresh",
            "fresh / again",
            "fresh, plain",
            "plain / again"
        );
        foreach (string file in LoadMover.Cases)
        {
            Case data = Data.Load(file);
            using UC uc = BuiltInRoutines.Create(data);
            UCResult day = uc.Solve();
            UCResult reused = uc.SolveFixed(day);
            var loads = new LoadMover(uc, seed: 1);
            double inside = 0;
            Measure.WarmUp(Again);
            Measure.WarmUp(() => Fresh(null));

            const int Count = 1000;
            inside = 0;
            Action again = Again;
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            double warm = 0;
            for (int i = 0; i < Count; i++)
                warm += Measure.Seconds(again) / Count;
            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
            double outside = 1 - (inside / Count / warm);
            double fresh = MeanFresh(null);
            double plain = MeanFresh(new SolveOptions { Plain = true });
            Measure.Row(
                Path.GetFileName(file),
                $"{1e3 * warm:F3} ms",
                $"{allocated} B",
                $"{outside:P0}",
                $"{1e3 * fresh:F1} ms",
                $"{fresh / warm:F1}",
                $"{1e3 * plain:F1} ms",
                $"{plain / warm:F0}"
            );

            void Again()
            {
                loads.Move(uc);
                uc.SolveFixedInto(reused, day);
                Measure.Require(reused.HasDuals, "the dispatch is priced");
                inside += reused.Store.SolverTime.TotalSeconds;
            }

            void Fresh(SolveOptions? options)
            {
                using UC other = BuiltInRoutines.Create(data);
                loads.Repeat(other);
                Measure.Require(
                    Math.Abs((other.SolveFixed(day, options).Objective / reused.Objective) - 1) < 1e-6,
                    "a fresh routine finds the same cost"
                );
            }

            double MeanFresh(SolveOptions? options) =>
                Enumerable
                    .Range(0, 20)
                    .Average(_ =>
                    {
                        Again();
                        return Measure.Seconds(() => Fresh(options));
                    });
        }
    }

    public static void ReportRecommit()
    {
        const int Count = 10;
        var options = new SolveOptions { Gap = 1e-3 };
        Measure.Header("case", "again", "fresh, plain", "plain / again");
        foreach (string file in LoadMover.Cases)
        {
            Case data = Data.Load(file);
            using UC uc = BuiltInRoutines.Create(data);
            var loads = new LoadMover(uc, seed: 2);
            Measure.WarmUp(() => Again());
            double warm = 0;
            double plain = 0;
            for (int i = 0; i < Count; i++)
            {
                double again = 0;
                double fresh = 0;
                warm += Measure.Seconds(() => again = Again()) / Count;
                plain += Measure.Seconds(() => fresh = Fresh()) / Count;
                Measure.Require(
                    Math.Abs(again - fresh) <= options.Gap * Math.Max(again, fresh),
                    "the two costs are within the gap"
                );
            }
            Measure.Row(Path.GetFileName(file), $"{1e3 * warm:F1} ms", $"{1e3 * plain:F0} ms", $"{plain / warm:F1}");

            double Again()
            {
                loads.Move(uc);
                return uc.Solve(options).Objective;
            }

            double Fresh()
            {
                using UC other = BuiltInRoutines.Create(data);
                loads.Repeat(other);
                return other.Solve(options with { Plain = true }).Objective;
            }
        }
    }
}
