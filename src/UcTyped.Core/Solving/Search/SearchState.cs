using UcTyped.Highs;
using UcTyped.Solving.FixedIntegers;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// What the steps of one search share: the model, what has been learnt of it, and the ways to offer a solution.
/// </summary>
internal sealed class SearchState(FullModel full, FixedLp fixedLp, Relaxation whole, SolveRun run) : IDisposable
{
    private bool _isWholeBuilt;

    public FullModel Full => full;

    /// <summary>The clock, the best solution and the bound.</summary>
    public SolveRun Run => run;

    /// <summary>An earlier solution, if there is one.</summary>
    public double[]? Start { get; init; }

    /// <summary>The nodes after which branch and cut settles for the solution it has.</summary>
    public int? MostNodes { get; init; }

    /// <summary>
    /// Writes the missing rows that a point needs, and says whether there were any. Null if no row is missing.
    /// </summary>
    public Func<double[], bool>? Screen { get; init; }

    /// <summary>The relaxation of the whole model, with what earlier solves have added to it.</summary>
    public Relaxation Whole
    {
        get
        {
            if (!_isWholeBuilt)
                whole.Rebuild();
            _isWholeBuilt = true;
            return whole;
        }
    }

    /// <summary>Whether <see cref="Whole"/> has been solved, so that heuristics can start from it.</summary>
    public bool HasGuide { get; set; }

    /// <summary>The blocks of the whole relaxation, once a step has found them.</summary>
    public Blocks.Partition? Partition { get; set; }

    /// <summary>A guess at the prices of the links, by id. It outlives the search.</summary>
    public required Dictionary<long, double> Prices { get; init; }

    /// <summary>The MIPs that run on a second thread, once a step has started any.</summary>
    public Helper? Helper { get; set; }

    public bool IsOver
    {
        get
        {
            Helper?.Collect();
            return run.IsProven || run.IsStopped || run.IsWindingUp;
        }
    }

    /// <summary>The cost that would close the gap at the present bound.</summary>
    public double Target => run.Bound + (run.Gap * Math.Max(Math.Abs(run.Bound), 1));

    /// <summary>The best solution, unless it is so dear that staying near it would mislead.</summary>
    public double[]? NearBest =>
        SolveProgress.RelativeGap(run.Objective, run.Bound) <= Math.Max(SearchTuning.MisleadingGap, run.Gap)
            ? run.Best
            : null;

    public bool IsSmall => !run.Settings.TakesEveryStep && Whole.Integers.Length <= SearchTuning.SmallIntegerCount;

    /// <summary>The error in cost that is too small a part of the gap to work for.</summary>
    public double NegligibleCost =>
        SearchTuning.NegligibleShare * run.Gap * Math.Max(Math.Abs(run.HasSolution ? run.Objective : run.Bound), 1);

    public bool Has(Needs needs) =>
        (Start is not null || !needs.HasFlag(Needs.Start))
        && (HasGuide || !needs.HasFlag(Needs.Guide))
        && (Partition is not null || !needs.HasFlag(Needs.Prices));

    /// <summary>
    /// Offers a point with whole integers if it is feasible, then the best that its integers allow, and makes the
    /// relaxation exact there.
    /// </summary>
    public void OfferAndImprove(double[] point)
    {
        full.RoundIntegers(point);
        bool isFeasible = full.HoldsAt(point);
        if (isFeasible)
            run.Offer(point, full.Objective.At(point));
        if (run.IsStopped && !isFeasible)
            run.WindUp();
        if (!run.IsProven && OfferBestAtIntegers(point))
            Whole.AddTangentsMissingAt(fixedLp.Point, NegligibleCost);
    }

    /// <summary>
    /// Offers a MIP's solution, or else asks for the lazy rows that it breaks. It is written to a point.
    /// </summary>
    public void OfferFound(Relaxation source, ReadOnlySpan<double> columns, double[] point)
    {
        source.Expand(columns, point);
        full.RoundIntegers(point);
        if (full.HoldsAt(point))
            run.Offer(point, full.Objective.At(point));
        else
            full.Lazy.ActivateViolated(point);
    }

    /// <summary>Solves with the integers of a point fixed, and offers that solution. False if there is none.</summary>
    public bool OfferBestAtIntegers(double[] point, Dictionary<long, double>? prices = null)
    {
        if (fixedLp.Solve(point, SearchTuning.DispatchShare * run.Gap, confirm: false, prices) != RunStatus.Optimal)
            return false;
        run.Offer(fixedLp.Point, fixedLp.Cost);
        return true;
    }

    /// <summary>
    /// The penalties that neither an LP nor the best solution pays. A part is much smaller without them.
    /// </summary>
    public IEnumerable<Fixing> UnpaidPenalties(bool keepsSlacks = true) =>
        Whole
            .UnneededPenalties(keepsSlacks)
            .Where(column => !run.HasSolution || run.Best[column] <= 0)
            .Select(column => new Fixing(column, 0));

    public void Dispose() => Helper?.Dispose();
}
