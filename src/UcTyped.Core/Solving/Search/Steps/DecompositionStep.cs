using UcTyped.Highs;

namespace UcTyped.Solving.Search;

/// <summary>Stands in for the relaxation of a large model, by a <see cref="Decomposition"/>.</summary>
internal sealed class DecompositionStep()
    : SearchStep("decomposition", Needs.Nothing, Offers.Bound | Offers.Rows | Offers.Guide)
{
    public override bool IsWorthwhile(SearchState search) =>
        search.Whole.EntryCount >= search.Run.Settings.EntriesToDecompose
        && search.Whole.Decisions.Length > 0
        && search.Whole.RowsOfLength(SearchTuning.Decomposition.ShortestLink).Length > 0;

    public override RunStatus? Run(SearchState search)
    {
        if (new Decomposition(search.Full, search.Whole, search.Run).Run() is { } part)
            search.Guide = part;
        return null;
    }
}
