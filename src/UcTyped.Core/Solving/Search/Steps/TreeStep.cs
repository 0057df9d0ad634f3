using UcTyped.Highs;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Tree;

namespace UcTyped.Solving.Search;

/// <summary>
/// Searches a <see cref="Tree"/> over the columns that are fractional in the relaxation, or near those.
/// </summary>
internal sealed class TreeStep() : SearchStep("tree", Needs.Guide, Offers.Cost | Offers.Rows)
{
    public override bool IsWorthwhile(SearchState search) => !search.IsSmall;

    public override RunStatus? Run(SearchState search)
    {
        List<Fixing> fixings = new Neighbourhood(search.Full, search.Whole).Fixings(reach: 1, search.NearBest);
        using Relaxation part = search.Whole.Restrict(
            [.. fixings, .. search.UnpaidPenalties()],
            startFrom: search.Whole
        );
        new Tree(part, search).Run(Tuning.Solves);
        return null;
    }
}
