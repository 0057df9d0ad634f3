using UcTyped.Highs;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Decomposition;

namespace UcTyped.Solving.Search;

/// <summary>
/// Bounds a large model, whose simplex steps are slow because a few long rows tie everything together. With a price on
/// those rows instead, the rest falls apart into units and solves quickly, and its optimum is still a valid
/// (Lagrangian) bound. The prices come from a small part of the relaxation, which grows by whatever would move at those
/// prices.
/// </summary>
internal sealed class Decomposition(FullModel full, Relaxation whole, SolveRun run)
{
    private double Gap => Math.Max(run.Gap, Tuning.SmallestGap);

    /// <summary>Raises the bound, and returns a solved part whose optimum is near it; null if none was found.</summary>
    public Relaxation? Run()
    {
        if (PricesOfSeparateSlots() is not { } prices)
            return null;
        var neighbourhood = new Neighbourhood(full, whole);
        long[] links = [.. whole.RowsOfLength(Tuning.ShortestLink).Select(whole.IdOfRow)];
        double highestPrice = links.Max(id => Math.Abs(prices.GetValueOrDefault(id)));
        double ceiling = Tuning.CeilingFactor * Math.Max(highestPrice, 1);
        Relaxation? part = null;
        bool isPartFeasible = false;
        for (int round = 0; round < Tuning.MostRounds && !IsClose(); round++)
        {
            if (!SolveWithLinksPriced(prices))
                break;
            neighbourhood.MarkMoves();
            if (IsClose())
                break;

            // A part may lack the units to meet a long row. It then pays the ceiling, and that price brings them in.
            using Relaxation? last = part;
            List<Fixing> fixings = neighbourhood.Fixings(Tuning.Reach, best: null);
            part = whole.Restrict(fixings, startFrom: last, links.ToDictionary(id => id, _ => ceiling));
            isPartFeasible = false;
            if (part.Tighten(Tuning.PartShare * Gap) != RunStatus.Optimal)
                break;
            prices = part.PricesById();
            isPartFeasible = !part.UsesSlack;
            if (!isPartFeasible)
                ceiling *= Tuning.CeilingFactor;
        }
        if (IsClose())
            return part;
        part?.Dispose();
        return null;

        bool IsClose() =>
            isPartFeasible && SolveProgress.RelativeGap(part!.Objective, run.Bound) <= Tuning.CloseShare * Gap;
    }

    /// <summary>A first guess at the prices, and a first bound.</summary>
    private Dictionary<long, double>? PricesOfSeparateSlots()
    {
        using (whole.PriceInsteadOfHolding(whole.RowsAcrossSlots(), prices: []))
        {
            if (whole.Run(confirm: false) != RunStatus.Optimal)
                return null;
        }
        run.RaiseBound(whole.Objective);
        return whole.PricesById();
    }

    /// <summary>Raises the bound, and leaves in the whole relaxation what each unit would do at these prices.</summary>
    private bool SolveWithLinksPriced(Dictionary<long, double> prices)
    {
        whole.LoadLazyRows();
        using PricedRows links = whole.PriceInsteadOfHolding(whole.RowsOfLength(Tuning.ShortestLink), prices);
        for (int round = 1; whole.Run(confirm: true) == RunStatus.Optimal; round++)
        {
            run.RaiseBound(whole.Objective);
            bool hasGrown = whole.AddViolatedDeferredRows();
            hasGrown |= whole.AddViolatedCuts();
            hasGrown |= whole.AddViolatedTangents(Tuning.TangentShare * Gap * Math.Abs(whole.Objective));
            if (!hasGrown || round == Tuning.MostCutRounds)
                return true;
        }
        return false;
    }
}
