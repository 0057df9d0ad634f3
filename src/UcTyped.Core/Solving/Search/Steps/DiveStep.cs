using UcTyped.Highs;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>Fixes what is whole in the guide, but for its neighbours in time, and rounds the rest in batches.</summary>
internal sealed class DiveStep() : SearchStep("dive", Needs.Guide, Offers.Cost | Offers.Rows)
{
    public override RunStatus? Run(SearchState search)
    {
        Relaxation guide = search.Whole;
        if (guide.Integers.All(column => Tolerance.IsWhole(guide.Solution[column])))
        {
            search.OfferAndImprove([.. guide.Point]);
            return null;
        }
        List<Fixing> fixings = new Neighbourhood(search.Full, guide).Fixings(SearchTuning.Dive.Reach, best: null);

        List<Fixing> penalties = [.. search.UnpaidPenalties(keepsSlacks: false)];
        // A rounding that costs a new penalty is taken back at first, but a dear schedule is better than none.
        Dive(search, [.. fixings, .. penalties]);
        if (penalties.Count > 0 && !search.Run.HasSolution)
            Dive(search, fixings);
        return null;
    }

    private static void Dive(SearchState search, List<Fixing> fixings)
    {
        using Relaxation part = search.Whole.Restrict(fixings, startFrom: search.Whole);
        if (new Dive(part, search.Run).Run())
            search.OfferAndImprove(part.Point);
    }
}
