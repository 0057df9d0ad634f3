using UcTyped.Highs;

namespace UcTyped.Solving.Search;

/// <summary>Solves the new data at the integers of an earlier solution.</summary>
internal sealed class StartStep() : SearchStep("start", Needs.Start, Offers.Cost | Offers.Rows)
{
    public override RunStatus? Run(SearchState search)
    {
        search.OfferBestAtIntegers(search.Start!);
        return null;
    }
}
