using UcTyped.Highs;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>Fixes what is whole in the guide, but for its neighbours in time, and rounds the rest in batches.</summary>
internal sealed class DiveStep() : SearchStep("dive", Needs.Guide, Offers.Cost | Offers.Rows)
{
    public override RunStatus? Run(SearchState search)
    {
        Relaxation guide = search.Guide;
        if (guide.Integers.All(column => Tolerance.IsWhole(guide.Solution[column])))
        {
            search.OfferAndImprove([.. guide.Point]);
            return null;
        }
        List<Fixing> fixings = new Neighbourhood(search.Full, guide).Fixings(SearchTuning.Dive.Reach, best: null);

        // A rounding that costs a new penalty is taken back at first, but a dear schedule is better than none.
        foreach (bool isCareful in (bool[])[true, false])
        {
            using Relaxation part = search.Whole.Restrict(fixings, startFrom: guide);
            bool isStrict = isCareful && part.ForbidNewPenalties();
            if (new Dive(part, search.Run).Run())
                search.OfferAndImprove(part.Point);
            if (!isStrict || search.Run.HasSolution)
                break;
        }
        return null;
    }
}
