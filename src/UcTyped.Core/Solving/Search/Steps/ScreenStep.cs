using UcTyped.Highs;

namespace UcTyped.Solving.Search;

/// <summary>
/// Asks for the unwritten rows that the guide breaks or nearly breaks. If there are any, the search ends, to begin
/// again with them.
/// </summary>
internal sealed class ScreenStep() : SearchStep("screening", Needs.Guide, Offers.Rows)
{
    public override bool IsWorthwhile(SearchState search) => search.Screen is not null;

    public override RunStatus? Run(SearchState search) => search.Screen!(search.Whole.Point) ? RunStatus.Stopped : null;
}
