using UcTyped.Highs;

namespace UcTyped.Solving.Search;

/// <summary>Loads the lazy rows that the guide nearly violates, ahead of the MIPs.</summary>
internal sealed class NearLimitStep() : SearchStep(name: null, Needs.Guide, Offers.Rows)
{
    public override RunStatus? Run(SearchState search)
    {
        search.Full.Lazy.ActivateNear(search.Whole.Point, SearchTuning.Relaxation.NearLimit);
        return null;
    }
}
