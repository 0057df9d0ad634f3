using UcTyped.Highs;
using UcTyped.Solving.Blocks;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// Solves each block on its own at the guessed prices. That gives a bound, most of the cuts that will be needed, and a
/// start from which the whole relaxation takes few steps.
/// </summary>
internal sealed class DecompositionStep() : SearchStep("decomposition", Needs.Prices, Offers.Bound | Offers.Rows)
{
    public override RunStatus? Run(SearchState search)
    {
        Relaxation whole = search.Whole;
        whole.LoadLazyRows();
        var blocks = new PricedBlocks(whole.Model, search.Partition!, search.Prices, search.Run);
        double before = double.NegativeInfinity;
        while (true)
        {
            if (blocks.Run() != RunStatus.Optimal)
                return null;
            double gain = blocks.Bound - before;
            before = blocks.Bound;
            search.Run.RaiseBound(blocks.Bound);
            if (search.IsOver)
                return null;
            if (
                !(gain > SearchTuning.Sketch.LeastBlockGain * Math.Abs(before))
                || !whole.AddRowsViolatedBy(blocks.Solution, search.NegligibleCost)
            )
            {
                break;
            }
        }
        whole.StartFrom(blocks);
        return null;
    }
}
