using UcTyped.Highs;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Windows;

namespace UcTyped.Solving.Search;

/// <summary>
/// Solves windows of time again with the rest of the best schedule held, first where it loses most against the
/// relaxation.
/// </summary>
internal sealed class WindowStep() : SearchStep("windows", Needs.Guide, Offers.Cost | Offers.Rows)
{
    public override bool IsWorthwhile(SearchState search) => !search.IsSmall && search.NearBest is not null;

    public override RunStatus? Run(SearchState search)
    {
        if (search.Whole.Run(confirm: false) != RunStatus.Optimal)
            return null;
        int horizon = Math.Max(search.Full.Model.Structure.SlotCount, 1);
        int width = Math.Min(Tuning.Width, horizon);
        List<int> untried = [.. Enumerable.Range(0, horizon - width + 1)];
        int idle = 0;
        while (idle < Tuning.MostIdle && untried.Count > 0 && !search.IsOver)
        {
            double[] losses = search.Whole.LossBySlot(search.Run.Best, horizon);
            int first = untried.MaxBy(first => losses.Skip(first).Take(width).Sum());
            untried.RemoveAll(other => 2 * Math.Abs(other - first) < width);
            double before = search.Run.Objective;
            Search(search, first..(first + width));
            idle = before - search.Run.Objective > Tuning.LeastGain * (before - search.Target) ? 0 : idle + 1;
        }
        return null;
    }

    private static void Search(SearchState search, Range window)
    {
        using Relaxation part = search.Whole.Restrict(
            [.. Outside(search, window), .. search.UnpaidPenalties()],
            startFrom: null
        );
        if (part.Tighten(SearchTuning.NegligibleShare * search.Run.Gap) == RunStatus.Optimal)
            new Tree(part, search).Run(Tuning.Solves);
    }

    /// <summary>
    /// Continuous columns stay free for a few slots more, to ramp in; and those that lower the cost everywhere, since a
    /// stop in the window can make a much later start warm.
    /// </summary>
    private static IEnumerable<Fixing> Outside(SearchState search, Range window)
    {
        FullModel full = search.Full;
        for (int column = 0; column < full.ColumnCount; column++)
        {
            int slot = full.Model.Structure.SlotOf(column);
            int margin = full.IsInteger[column] ? 0 : Tuning.Margin;
            bool isOutside = slot >= 0 && (slot < window.Start.Value - margin || slot >= window.End.Value + margin);
            if (isOutside && !full.IsImplied[column] && (full.IsInteger[column] || full.Objective.Cost[column] >= 0))
                yield return new Fixing(column, search.Run.Best[column]);
        }
    }
}
