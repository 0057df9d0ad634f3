using UcTyped.Highs;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Relaxation;

namespace UcTyped.Solving.Search;

/// <summary>Raises the bound by cuts that round the links, for as long as they gain enough.</summary>
internal sealed class RoundingStep() : SearchStep("cuts", Needs.Guide, Offers.Bound | Offers.Rows)
{
    public override bool IsWorthwhile(SearchState search) => !search.IsSmall;

    public override RunStatus? Run(SearchState search)
    {
        Relaxation whole = search.Whole;
        for (int round = 0; round < Tuning.MostRoundingRounds && !search.IsOver && whole.AddRoundingCuts(); round++)
        {
            double before = whole.Objective;
            whole.AddViolatedConstraints();
            whole.AddViolatedCuts();
            if (whole.Run(confirm: false) != RunStatus.Optimal)
                break;
            search.Run.RaiseBound(whole.Objective);
            if (whole.Objective - before < Tuning.RoundingShare * search.Run.Gap * Math.Abs(before))
                break;
        }
        return null;
    }
}
