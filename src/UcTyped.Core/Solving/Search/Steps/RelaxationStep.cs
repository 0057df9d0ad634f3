using UcTyped.Highs;
using Tuning = UcTyped.Solving.Search.SearchTuning.Relaxation;

namespace UcTyped.Solving.Search;

/// <summary>Solves the LP of the whole model, adding the lazy rows, cuts and tangents that it violates.</summary>
/// <param name="isRough">Whether to stop as soon as the LP is good enough to guide a dive.</param>
internal sealed class RelaxationStep(bool isRough)
    : SearchStep("relaxation", Needs.Nothing, Offers.Bound | Offers.Rows | Offers.Guide)
{
    public override RunStatus? Run(SearchState search)
    {
        RunStatus status = search.Whole.Tighten(LeastGain(search));
        if (status != RunStatus.Optimal)
            return status;
        search.HasGuide = true;
        return null;
    }

    private double LeastGain(SearchState search)
    {
        if (!isRough)
            return Tuning.FineShare * search.Run.Gap;
        double gain = Tuning.RoughShare * search.Run.Gap;
        return search.IsSmall ? gain : Math.Max(gain, Tuning.FinestRoughGain);
    }
}
