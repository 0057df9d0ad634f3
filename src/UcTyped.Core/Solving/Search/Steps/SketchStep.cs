using UcTyped.Highs;
using UcTyped.Solving.Blocks;
using UcTyped.Solving.Relaxing;
using UcTyped.Solving.Sketching;
using Tuning = UcTyped.Solving.Search.SearchTuning.Sketch;

namespace UcTyped.Solving.Search;

/// <summary>
/// Guesses the prices and a first schedule from a <see cref="Sketch"/>, long before any LP could. If its solution needs
/// unwritten rows, the search ends, to begin again with them.
/// </summary>
internal sealed class SketchStep() : SearchStep("sketch", Needs.Nothing, Offers.Cost | Offers.Rows | Offers.Prices)
{
    public override bool IsWorthwhile(SearchState search) => !search.Whole.IsWarm && !search.IsSmall;

    public override RunStatus? Run(SearchState search)
    {
        Relaxation whole = search.Whole;
        LinearProgram complete = whole.WithDeferredRows();
        var partition = Partition.ByOwners(complete, search.Full.Model.Structure, hasAllRows: true);
        var sketch = new Sketch(whole.Model, complete, partition, whole.Columns, search.Full.Switches, search.Run);
        if (sketch.OutlineCount == 0 || sketch.OutlineCount < Tuning.LeastOutlined * partition.Columns.Length)
            return null;

        double[] point = new double[search.Full.ColumnCount];
        FindLinks(search, sketch, point);
        bool hasNewRows = search.Screen?.Invoke(point) == true;
        if (!hasNewRows)
            sketch.Relax(Tuning.LastSweeps);
        foreach ((long id, double price) in sketch.Prices)
            search.Prices[id] = price;
        if (hasNewRows)
            return RunStatus.Stopped;
        search.Partition = partition;
        OfferSchedule(search, sketch, point);
        return null;
    }

    /// <summary>Sweeps until the solution breaks no lazy row, and leaves it in a point of the full model.</summary>
    private static void FindLinks(SearchState search, Sketch sketch, double[] point)
    {
        for (int round = 0; round <= Tuning.MostLinkRounds; round++)
        {
            search.Whole.LoadLazyRows();
            sketch.TakeLinks(round == 0 ? search.Prices : sketch.Prices);
            sketch.Relax(round == 0 ? Tuning.FirstSweeps : Tuning.SweepsForNewLinks);
            search.Whole.Expand(sketch.Solution, point);
            if (search.IsOver || !search.Full.Lazy.ActivateViolated(point))
                break;
        }
    }

    private static void OfferSchedule(SearchState search, Sketch sketch, double[] point)
    {
        foreach ((double cushion, bool keepsRamps) in Tuning.Cautions)
        {
            if (search.IsOver || search.Run.HasSolution)
                return;
            sketch.Round(cushion, keepsRamps);
            search.Whole.Expand(sketch.Solution, point);
            search.Full.RoundIntegers(point);
            search.OfferBestAtIntegers(point, sketch.Prices);
        }
    }
}
