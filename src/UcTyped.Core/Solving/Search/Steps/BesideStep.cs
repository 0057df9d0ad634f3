using UcTyped.Highs;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// Gives a second thread the neighbourhood's MIP and then the whole one, while the later steps go on.
/// </summary>
internal sealed class BesideStep() : SearchStep("second thread", Needs.Guide, Offers.Cost | Offers.Bound | Offers.Rows)
{
    public override bool IsWorthwhile(SearchState search) => search.Run.Threads > 1 && !search.IsSmall;

    public override RunStatus? Run(SearchState search)
    {
        var neighbourhood = new Neighbourhood(search.Full, search.Whole);
        neighbourhood.ProbeBothWays();
        Relaxation part = search.Whole.Restrict(
            [.. neighbourhood.Fixings(reach: 1, search.NearBest), .. search.UnpaidPenalties()],
            startFrom: search.Whole
        );
        search.Helper = new Helper(search, part);
        search.Whole.Run(confirm: false);
        return null;
    }
}
