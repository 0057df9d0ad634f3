using UcTyped.Matrix;
using UcTyped.Solving.Scaling;

namespace UcTyped.Solving.Hull;

/// <summary>Replaces a solution's duals by relaxed or convex-hull prices. Rows that are a block's own get 0.</summary>
internal static class HullPricing
{
    /// <param name="source">The matrix, which writes the unstored rows that the prices need.</param>
    /// <param name="matrix">The same in the solver's units.</param>
    /// <param name="run">The solve, with its best solution.</param>
    /// <param name="solution">Receives the prices, or a warning that it keeps those it has.</param>
    public static void Run(IGrowingMatrix source, ScaledMatrix matrix, SolveRun run, Solution solution)
    {
        double[] schedule = new double[matrix.ColumnCount];
        double[] point = new double[matrix.ColumnCount];
        bool needsRows = true;
        while (needsRows && !run.IsStopped)
        {
            run.Step("relaxed prices");
            matrix.Refresh();
            matrix.ScalePoint(solution.Columns, schedule);
            using var generation = new ColumnGeneration(new Market(matrix, schedule), run);
            generation.Relax(schedule);
            if (generation.Prices is null)
                break;
            needsRows = NeedsRows(PriceKind.Relaxed);
            if (needsRows || run.Settings.Prices != PriceKind.ConvexHull)
                continue;
            generation.Converge();
            needsRows = NeedsRows(PriceKind.ConvexHull);

            // The prices are written first, since new rows change the matrix under them.
            bool NeedsRows(PriceKind kind)
            {
                Write(generation, matrix, solution, kind);
                matrix.UnscalePoint(generation.Point, point);
                bool hasNewRows = source.AddRowsNeededAt(point, looksAhead: false);
                if (hasNewRows)
                    solution.Hull = (solution.Hull.Bound, solution.Objective);
                return hasNewRows;
            }
        }
        Warn(run, solution);
    }

    private static void Write(ColumnGeneration generation, ScaledMatrix matrix, Solution solution, PriceKind kind)
    {
        Array.Clear(solution.Duals);
        for (int row = 0; row < generation.Prices!.Length; row++)
            solution.Duals[matrix.Constraints.Keys[row]] = generation.Prices[row];
        matrix.UnscaleDuals(solution.Duals);
        solution.HasDuals = true;
        solution.PricesApart = null;
        solution.PriceKind = kind;
        solution.Hull = (Math.Min(generation.Bound, generation.Cost), generation.Cost);
    }

    private static void Warn(SolveRun run, Solution solution)
    {
        if (!solution.HasDuals)
            return;
        double gap = SolveProgress.RelativeGap(solution.Hull.Cost, solution.Hull.Bound);
        string cause = run.IsStopped ? "the solve was stopped" : "HiGHS could not go on";
        if (solution.PriceKind == PriceKind.Fixed)
        {
            solution.Warnings.Add(
                $"{cause} before there were other prices, so these are those of the fixed commitment."
            );
        }
        else if (solution.PriceKind != run.Settings.Prices)
        {
            solution.Warnings.Add($"{cause} before there were convex-hull prices, so these are relaxed ones.");
        }
        else if (
            solution.PriceKind == PriceKind.ConvexHull
            && !(gap <= Math.Min(run.Gap, ColumnGeneration.WidestGap) + Tolerance.Feasibility)
        )
        {
            solution.Warnings.Add(
                FormattableString.Invariant(
                    $"the convex-hull prices are not exact: their bound may be {100 * gap:G3}% below the best."
                )
            );
        }
    }
}
