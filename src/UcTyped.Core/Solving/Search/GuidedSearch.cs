using UcTyped.Highs;
using UcTyped.Solving.Pricing;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>
/// The steps from a model to a proven solution, cheapest first. Each is skipped once the gap is closed or the solve is stopped.
/// Effort is limited by counts, never by the clock, so that one thread gives the same answer twice.
/// </summary>
internal sealed class GuidedSearch(FullModel full, FixedLp fixedLp, SolveRun run) : IDisposable
{
    // However small the gap, a first schedule does not wait for a larger model's bound to be finer than this.
    private const double RoughGain = 2e-4;

    private readonly Relaxation _whole = new(full, run);

    /// <summary>The nodes after which branch and cut settles for the solution it has.</summary>
    public int? MostNodes { get; init; }

    private bool IsOver => run.IsProven || run.IsStopped || run.HadGrace;

    /// <summary>The error in cost that is too small a part of the gap to work for.</summary>
    private double Negligible => 0.05 * run.Gap * Math.Max(Math.Abs(run.HasSolution ? run.Objective : run.Bound), 1);

    /// <summary>Leaves the best solution and the bound in the run. Unbounded and Failed mean only that this search cannot tell.</summary>
    public RunStatus Run(double[]? start)
    {
        if (!full.BoundsAgree)
            return RunStatus.Infeasible;
        if (start is not null)
        {
            run.Step("start");
            TryIntegers(start);
        }
        _whole.Rows.ForgetIdleTangents();
        _whole.Rows.Build([]);
        using Relaxation? standIn = Decompose();
        Relaxation guide = standIn ?? _whole;
        RunStatus status = standIn is null && !run.IsProven ? Relax(Math.Max(0.2 * run.Gap, MipRun.IsSmall(_whole) ? 0 : RoughGain)) : RunStatus.Optimal;
        if (status == RunStatus.Optimal && !IsOver)
            RunDive(guide);
        if (status == RunStatus.Optimal && !IsOver && standIn is null)
            status = Relax(0.01 * run.Gap);
        if (status == RunStatus.Optimal && !IsOver)
            SearchNeighbourhoods(guide);
        if (status == RunStatus.Optimal)
            status = BranchAndCut();
        return status == RunStatus.Infeasible && run.HasSolution ? RunStatus.Failed : status;
    }

    public void Dispose() => _whole.Dispose();

    /// <summary>Raises the LP bound until a round gains less than a share of it.</summary>
    private RunStatus Relax(double gain)
    {
        run.Step("relaxation");
        return _whole.Tighten(gain);
    }

    private Relaxation? Decompose()
    {
        var decomposition = new Decomposition(full, _whole, run);
        if (!decomposition.IsWorthwhile)
            return null;
        run.Step("decomposition");
        return decomposition.Run();
    }

    private void RunDive(Relaxation guide)
    {
        run.Step("dive");
        if (guide.Rows.Integers.All(column => Tolerance.IsWhole(guide.Lp.Solution[column])))
        {
            Adopt([.. guide.Point]);
            return;
        }
        using Relaxation part = _whole.Restrict(new Neighbourhood(full, guide).Fixings(reach: 4, best: null), startFrom: guide);
        if (new Dive(part, run).Run())
            Adopt(part.Point);
    }

    private void SearchNeighbourhoods(Relaxation guide)
    {
        full.Lazy.ActivateNear(guide.Point, fraction: 0.05);
        if (MipRun.IsSmall(_whole))
            return;
        run.Step("neighbourhood");
        var neighbourhood = new Neighbourhood(full, guide);
        SearchPart(guide, neighbourhood, reach: 1, largestShare: 0.05);
        if (IsOver)
            return;
        neighbourhood.Probe(downBelow: 0.5);
        neighbourhood.Probe(upAbove: 0.3);
        if (SearchPart(guide, neighbourhood, reach: 1, largestShare: 0.4) > 0.2 || IsOver)
            return;
        neighbourhood.Probe(downBelow: 1);
        SearchPart(guide, neighbourhood, reach: 2, largestShare: 0.3);
    }

    /// <summary>Runs the root node of a neighbourhood's MIP, unless it keeps too large a share of the integer columns. Returns that share.</summary>
    private double SearchPart(Relaxation guide, Neighbourhood neighbourhood, int reach, double largestShare)
    {
        using Relaxation part = _whole.Restrict(neighbourhood.Fixings(reach, run.HasSolution ? run.Best : null), startFrom: guide);
        double share = (double)part.Rows.Integers.Length / _whole.Rows.Integers.Length;
        if (share == 0 || share > largestShare || part.Tighten(0.05 * run.Gap) != RunStatus.Optimal || part.Lp.Objective >= run.Objective - Negligible)
            return share;
        using var mip = new MipRun(full, part, run);
        mip.Run(0.1 * run.Gap, mostNodes: 1);
        if (mip.Last is { } point && !run.IsProven)
            Adopt(point);
        return share;
    }

    /// <summary>Runs the whole MIP, and again with more rows for as long as its solution breaks lazy rows or underestimates squares.</summary>
    private RunStatus BranchAndCut()
    {
        double gap = (full.Objective.Squares.Count > 0 ? 0.8 : 0.999) * run.Gap;
        var rounds = new RoundCounter(run);
        bool isStuck = false;
        while (!IsOver)
        {
            run.Step("branch and cut");
            using var mip = new MipRun(full, _whole, run);
            int rowsBefore = _whole.Model.RowCount;
            int lazyBefore = full.Lazy.Active.Count;
            if (isStuck)
                mip.Highs.Set("mip_feasibility_tolerance", HighsInstance.TightTolerance);
            RunStatus status = mip.Run(gap, run.HasSolution ? MostNodes : null);
            if (status is not (RunStatus.Optimal or RunStatus.Stopped))
                return status;
            if (mip.Last is { } point && !run.IsProven)
            {
                Adopt(point);
                AddTangentsAt(point);
            }
            if (status == RunStatus.Stopped)
                break;
            _whole.Rows.LoadLazyRows();
            if (!rounds.TryAnother(foundConstraints: full.Lazy.Active.Count > lazyBefore))
                return run.IsNearlyProven ? RunStatus.Optimal : RunStatus.Failed;
            isStuck |= _whole.Model.RowCount == rowsBefore || rounds.IdleRounds > 0;
            gap *= isStuck ? 0.25 : 1;
        }
        return run.IsProven ? RunStatus.Optimal : RunStatus.Stopped;
    }

    /// <summary>Makes the best of a point with whole integers, and makes the relaxation exact there.</summary>
    private void Adopt(double[] point)
    {
        full.RoundIntegers(point);
        bool holds = full.HoldsAt(point);
        if (holds)
            run.Offer(point, full.Objective.At(point));
        if (run.IsStopped && !holds)
            run.WindUp();
        if (!run.IsProven && TryIntegers(point))
            AddTangentsAt(fixedLp.Point);
    }

    private void AddTangentsAt(double[] point) => _whole.Rows.AddTangents(_whole.Rows.Tangents.MissingAt(point, Negligible));

    private bool TryIntegers(double[] point)
    {
        if (fixedLp.Solve(point, 0.02 * run.Gap, confirm: false) != RunStatus.Optimal)
            return false;
        run.Offer(fixedLp.Point, fixedLp.Cost);
        return true;
    }
}
