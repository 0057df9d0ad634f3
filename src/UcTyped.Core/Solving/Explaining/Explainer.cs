using UcTyped.Binding;
using UcTyped.Solving.FixedIntegers;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Scaling;
using UcTyped.Solving.Search;
using UcTyped.Structure;

namespace UcTyped.Solving.Explaining;

/// <summary>
/// Explains an infeasible model by the least that its rows must give way. HiGHS's own search for a conflict finds only
/// trivial ones.
/// </summary>
internal static class Explainer
{
    // Any solution explains; searching on only makes the explanation shorter.
    private const double Gap = 1e-3;
    private const int MostNodes = 200;

    /// <summary>The rows that must give way, firmest and largest first. Empty if the solve is stopped first.</summary>
    /// <param name="matrix">The infeasible model.</param>
    /// <param name="run">Its solve, whose time limit still holds.</param>
    /// <param name="fixedAt">The point whose integers were fixed, if any.</param>
    public static IReadOnlyList<Conflict> Explain(ScaledMatrix matrix, SolveRun run, double[]? fixedAt)
    {
        run.Step("explaining");
        foreach (Firmness firmest in (Firmness[])[Firmness.Soft, Firmness.Firm, Firmness.Rigid])
        {
            if (run.IsStopped)
                break;
            var full = new FullModel(new ElasticModel(matrix, firmest), fixedAt);
            full.Refresh();
            full.PrepareSearch(withCuts: false);
            SolveRun elasticRun = run.Beside(full.ColumnCount, Gap);
            using var fixedLp = new FixedLp(full, elasticRun);
            using var search = new GuidedSearch(full, fixedLp, elasticRun) { MostNodes = MostNodes };
            search.Run(start: null);
            if (elasticRun.HasSolution)
                return ConflictsAt(matrix, elasticRun.Best);
        }
        return [];
    }

    private static List<Conflict> ConflictsAt(ScaledMatrix matrix, double[] point) =>
        [
            .. from row in Enumerable.Range(0, matrix.Constraints.Count)
            let rows = matrix.Constraints
            let activity = rows.Activity(row, point)
            let excess = Tolerance.Excess(activity, rows.Lower(row), rows.Upper(row))
            where excess > Tolerance.Feasibility
            let family = Model.OwnerIn(matrix.Model.Constraints, rows.Keys[row])
            where ElasticModel.FirmnessOf(family) != Auxiliary.Firmness
            orderby ElasticModel.FirmnessOf(family) descending, (float)(excess * matrix.UnitOfRow(row)) descending
            select new Conflict(
                rows.Keys[row],
                (activity < rows.Lower(row) ? -excess : excess) * matrix.UnitOfRow(row)
            ),
        ];
}
