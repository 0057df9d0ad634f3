using UcTyped.Highs;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Neighbourhood;

namespace UcTyped.Solving.Search;

/// <summary>
/// Gives HiGHS up to two small MIPs over the integer columns that are in doubt, the second wider.
/// </summary>
internal sealed class NeighbourhoodStep() : SearchStep("neighbourhood", Needs.Guide, Offers.Cost | Offers.Rows)
{
    public override bool IsWorthwhile(SearchState search) => !search.IsSmall;

    public override RunStatus? Run(SearchState search)
    {
        var neighbourhood = new Neighbourhood(search.Full, search.Whole);
        neighbourhood.ProbeBothWays();
        double fraction = SearchPart(search, neighbourhood, reach: 1, Tuning.LargestProbedPart);
        if (fraction > Tuning.LargestToWiden || search.IsOver)
            return null;

        neighbourhood.Probe(downBelow: 1);
        SearchPart(search, neighbourhood, reach: 2, Tuning.LargestWidePart);
        return null;
    }

    /// <summary>
    /// Runs the root of a part's MIP, unless it keeps too large a fraction of the integer columns. Returns that
    /// fraction.
    /// </summary>
    private static double SearchPart(SearchState search, Neighbourhood neighbourhood, int reach, double largestFraction)
    {
        SolveRun run = search.Run;
        List<Fixing> fixings =
        [
            .. neighbourhood.Fixings(reach, run.HasSolution ? run.Best : null),
            .. search.UnpaidPenalties(),
        ];
        using Relaxation part = search.Whole.Restrict(fixings, startFrom: search.Whole);
        double fraction = (double)part.Integers.Length / search.Whole.Integers.Length;
        if (fraction == 0 || (fraction > largestFraction && !run.Settings.TakesEveryStep))
            return fraction;
        if (part.Tighten(Tuning.LpShare * run.Gap) != RunStatus.Optimal)
            return fraction;
        if (part.Objective >= run.Objective - search.NegligibleCost)
            return fraction;

        using var mip = new MipRun(search, part);
        mip.Run(Tuning.MipShare * run.Gap, Tuning.MostNodes);
        if (mip.Last is { } point && !run.IsProven)
            search.OfferAndImprove(point);
        return fraction;
    }
}
