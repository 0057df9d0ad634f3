using UcTyped.Highs;
using Tuning = UcTyped.Solving.Search.SearchTuning.BranchAndCut;

namespace UcTyped.Solving.Search;

/// <summary>
/// Runs the whole MIP, and again with more rows for as long as its solution breaks lazy rows or underestimates squares.
/// </summary>
internal sealed class BranchAndCutStep()
    : SearchStep("branch and cut", Needs.Nothing, Offers.Cost | Offers.Bound | Offers.Rows)
{
    public override RunStatus? Run(SearchState search)
    {
        SolveRun run = search.Run;
        double gap = run.Gap * (search.Full.Objective.Squares.Count > 0 ? Tuning.QuadraticShare : Tuning.LinearShare);
        var rounds = new RoundCounter(run);
        bool isStuck = false;
        while (!search.IsOver)
        {
            search.Whole.LoadLazyRows();
            int rowsBefore = search.Whole.RowCount;
            int lazyRowsBefore = search.Full.Lazy.Active.Count;

            RunStatus status = RunMip(search, gap, isStuck);
            if (status == RunStatus.Stopped)
                return null;
            if (status != RunStatus.Optimal)
                return status;

            if (!rounds.TryAnother(foundConstraints: search.Full.Lazy.Active.Count > lazyRowsBefore))
                return run.IsNearlyProven ? RunStatus.Optimal : RunStatus.Failed;
            search.Whole.LoadLazyRows();
            isStuck |= search.Whole.RowCount == rowsBefore || rounds.IdleRounds > 0;
            if (isStuck)
                gap *= Tuning.StuckFactor;
        }
        return null;
    }

    private static RunStatus RunMip(SearchState search, double gap, bool hasTightTolerance)
    {
        using var mip = new MipRun(search, search.Whole);
        if (hasTightTolerance)
            mip.TightenTolerance();
        RunStatus status = mip.Run(gap, search.Run.HasSolution ? search.MostNodes : null);
        if (status is RunStatus.Optimal or RunStatus.Stopped && mip.Last is { } point && !search.Run.IsProven)
        {
            search.OfferAndImprove(point);
            search.Whole.AddTangentsMissingAt(point, search.NegligibleCost);
        }
        return status;
    }
}
