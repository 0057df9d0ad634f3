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
    private Relaxation? _guide;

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

    /// <summary>
    /// The solved LP that heuristics start from: the whole relaxation, or a part that stands in for it.
    /// </summary>
    public Relaxation Guide
    {
        get => _guide ?? throw new InvalidOperationException("No step has offered a guide.");
        set => _guide = value;
    }

    public bool HasStandIn => _guide is { IsWhole: false };

    public bool IsOver => run.IsProven || run.IsStopped || run.IsWindingUp;

    public bool IsSmall => Whole.Integers.Length <= SearchTuning.SmallIntegerCount;

    /// <summary>The error in cost that is too small a part of the gap to work for.</summary>
    public double NegligibleCost =>
        SearchTuning.NegligibleShare * run.Gap * Math.Max(Math.Abs(run.HasSolution ? run.Objective : run.Bound), 1);

    public bool Has(Needs needs) =>
        (Start is not null || !needs.HasFlag(Needs.Start)) && (_guide is not null || !needs.HasFlag(Needs.Guide));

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

    /// <summary>Solves with the integers of a point fixed, and offers that solution. False if there is none.</summary>
    public bool OfferBestAtIntegers(double[] point)
    {
        if (fixedLp.Solve(point, SearchTuning.DispatchShare * run.Gap, confirm: false) != RunStatus.Optimal)
            return false;
        run.Offer(fixedLp.Point, fixedLp.Cost);
        return true;
    }

    public void Dispose()
    {
        if (HasStandIn)
            Guide.Dispose();
    }
}
