using UcTyped.Highs;
using UcTyped.Solving;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;
using UcTyped.Solving.Scaling;

namespace UcTyped.Benchmarks.Gap;

/// <summary>
/// UnitCommitment.jl's method on HiGHS: solve the MIP in shift factors, add the five worst violated limits of each
/// slot, and solve again, first at a gap of 5% and then at the target. The routine's cuts stand in for that package's
/// tight rows.
/// </summary>
internal sealed class SecurityBaseline(UC uc)
{
    private const double FirstGap = 0.05;
    private const int LimitsForEachSlot = 5;

    private readonly ScaledMatrix _matrix = new(uc.Assembler);
    private readonly List<int> _limits = [];

    /// <summary>The seconds inside HiGHS, and the cost; NaN if it ran out of time.</summary>
    public (double Seconds, double Cost) Solve(double gap, double seconds)
    {
        var full = new FullModel(_matrix);
        double spent = 0;
        double[]? point = null;
        foreach (double stage in (double[])[FirstGap, gap])
        {
            do
            {
                var run = new SolveRun(full.ColumnCount);
                run.Begin(
                    new SolveSettings { Gap = stage, TimeLimit = TimeSpan.FromSeconds(Math.Max(seconds - spent, 0)) },
                    default
                );
                point = SolveMip(full, run, point);
                spent += System.Diagnostics.Stopwatch.GetElapsedTime(0, run.SolverTicks).TotalSeconds;
                if (point is null)
                    return (seconds, double.NaN);
            } while (AddWorstLimits(full, point));
        }
        return (spent, full.Objective.At(point!));
    }

    private double[]? SolveMip(FullModel full, SolveRun run, double[]? start)
    {
        Refresh(full);
        using var whole = new Relaxation(full, run);
        whole.Rebuild();
        LinearProgram model = whole.WithDeferredRows();
        var rows = new RowSimplifier(full, whole.Columns) { Lower = model.ColumnLower, Upper = model.ColumnUpper };
        for (int cut = 0; cut < full.Cuts.Count; cut++)
        {
            rows.Append(
                model,
                cut,
                full.Cuts.Lower(cut),
                full.Cuts.Upper(cut),
                full.Cuts.ColumnsOf(cut),
                full.Cuts.ValuesOf(cut)
            );
        }
        _limits.ForEach(key => rows.Append(model, full.RowOf(key)));
        int[] integrality = new int[model.ColumnCount];
        Array.ForEach(whole.Integers, column => integrality[column] = 1);

        using var highs = new HighsInstance(run);
        highs.Set("mip_rel_gap", run.Gap);
        highs.Pass(model, integrality);
        if (start is not null)
            highs.Start(whole.Reduce(start));
        if (highs.Run(confirm: false) != RunStatus.Optimal)
            return null;
        double[] solution = new double[model.ColumnCount];
        double[] point = new double[full.ColumnCount];
        highs.Read(solution);
        whole.Expand(solution, point);
        return point;
    }

    private bool AddWorstLimits(FullModel full, double[] point)
    {
        double[] unscaled = new double[point.Length];
        _matrix.UnscalePoint(point, unscaled);
        uc.Assembler.AddRowsNeededAt(unscaled, looksAhead: false);
        Refresh(full);
        _matrix.ScalePoint(unscaled, point);
        int before = _limits.Count;
        _limits.AddRange(
            Enumerable
                .Range(0, full.ConstraintCount)
                .Where(row => full.Roles[row] == RowRole.Lazy && full.Excess(row, point) > 10 * Tolerance.Feasibility)
                .GroupBy(row => full.Model.Structure.SlotOf(full.Rows.ColumnsOf(row)[0]))
                .SelectMany(slot => slot.OrderByDescending(row => full.Excess(row, point)).Take(LimitsForEachSlot))
                .Select(row => (int)full.Rows.RowIds[row])
                .Except([.. _limits])
        );
        return _limits.Count > before;
    }

    private void Refresh(FullModel full)
    {
        _matrix.Refresh();
        full.Refresh();
        full.PrepareSearch(withCuts: true);
    }
}
