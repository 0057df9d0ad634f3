using UcTyped.Highs;
using UcTyped.Solving.Pricing;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>The steps from a model to a proven solution, cheapest first. Each is skipped once the gap is closed or the solve is stopped.</summary>
internal sealed class GuidedSearch(FullModel full, FixedLp fixedLp, SolveRun run) : IDisposable
{
    private const int MostIdleRounds = 4;

    private readonly Relaxation _relaxation = new(full, run);

    public WarmLp Lp => _relaxation.Lp;

    private bool IsOver => run.IsProven || run.IsStopped;

    private double Allowed => run.Gap * Math.Max(Math.Abs(run.HasSolution ? run.Objective : run.Bound), 1);

    /// <summary>Leaves the best solution and the bound in the run. Unbounded and Failed mean only that this search cannot tell.</summary>
    public RunStatus Run(double[]? start)
    {
        if (start is not null)
        {
            run.Step("start");
            TryIntegers(start);
        }
        run.Step("relaxation");
        _relaxation.ForgetIdleTangents();
        RunStatus status = _relaxation.Build() ? _relaxation.Solve(Tune.Get("ROOTGAP", 0.1) * run.Gap, isRoot: true) : RunStatus.Infeasible;
        if (status != RunStatus.Optimal)
            return status == RunStatus.Infeasible && run.HasSolution ? RunStatus.Failed : status;
        double[] relaxed = [.. _relaxation.Reduced.Point];

        if (!IsOver && Tune.Get("DIVE", 1) == 1)
            RunDive();
        if (!IsOver)
            full.Lazy.ActivateNear(relaxed, Tune.Get("NEAR", 0.05));
        if (!IsOver && Tune.Get("RINS", 1) == 1)
            SearchNeighbourhood(relaxed);
        return BranchAndCut();
    }

    public void Dispose() => _relaxation.Dispose();

    private void RunDive()
    {
        run.Step("dive");
        if (new Dive(full, _relaxation, run).Run() is { } point)
            Adopt(point);
    }

    private void SearchNeighbourhood(double[] relaxed)
    {
        run.Step("neighbourhood");
        List<(int Column, double Value)> fixings = Neighbourhood.Around(full, _relaxation.Reduced, relaxed, run.HasSolution ? run.Best : null, (int)Tune.Get("REACH", 1));
        Tune.Log($"  fixed {fixings.Count} of {_relaxation.Integers.Count(c => !full.IsImplied[_relaxation.Reduced.Kept[c]])}");
        if (fixings.Count == 0)
            return;
        using var mip = new MipRun(full, _relaxation, run, fixings);
        mip.Highs.Set("mip_max_nodes", (int)Tune.Get("NODES", 200));
        mip.Run(Tune.Get("SUBGAP", 0.25) * run.Gap);
        if (mip.Last is { } point && !IsOver)
            Adopt(point);
    }

    /// <summary>Runs the whole MIP, and again with more rows for as long as its solution breaks lazy rows or underestimates squares.</summary>
    private RunStatus BranchAndCut()
    {
        double gap = full.Objective.Squares.Count > 0 ? 0.8 * run.Gap : 0.999 * run.Gap;
        for (int idleRounds = 0; !IsOver;)
        {
            run.Step("branch and cut");
            using var mip = new MipRun(full, _relaxation, run, fixings: null);
            int rowsBefore = _relaxation.Model.RowCount;
            if (idleRounds > 0)
                mip.Highs.Set("mip_feasibility_tolerance", 1e-8);
            RunStatus status = mip.Run(gap);
            if (_relaxation.Integers.Length == 0 && status == RunStatus.Optimal)
                run.RaiseBound(mip.Highs.Objective);
            if (status is not (RunStatus.Optimal or RunStatus.Stopped))
                return run.HasSolution ? RunStatus.Failed : status;
            if (mip.Last is { } point && !run.IsProven)
            {
                if (run.IsStopped)
                    run.WindUp();
                Adopt(point);
                _relaxation.AddTangents(_relaxation.Tangents.MissingAt(point, 0.05 * Allowed));
            }
            if (status == RunStatus.Stopped)
                break;
            _relaxation.LoadLazyRows();
            if (_relaxation.Model.RowCount == rowsBefore && ++idleRounds > MostIdleRounds)
                return run.HasSolution ? RunStatus.Optimal : RunStatus.Failed;
            gap *= idleRounds > 0 ? 0.25 : 1;
        }
        return run.IsProven ? RunStatus.Optimal : RunStatus.Stopped;
    }

    /// <summary>Makes the best of a point with whole integers, and makes the relaxation exact there.</summary>
    private void Adopt(double[] point)
    {
        bool isFeasible = full.Lazy.AllHoldAt(point);
        foreach (int column in full.IntegerColumns)
            point[column] = Math.Round(point[column]) + 0.0;
        if (isFeasible)
            run.Offer(point, full.Objective.At(point));
        if (!run.IsProven && TryIntegers(point))
            _relaxation.AddTangents(_relaxation.Tangents.MissingAt(fixedLp.Point, 0.05 * Allowed));
    }

    private bool TryIntegers(double[] point)
    {
        if (fixedLp.Solve(point, 0.02 * run.Gap, confirm: false) != RunStatus.Optimal)
            return false;
        run.Offer(fixedLp.Point, fixedLp.Cost);
        return true;
    }
}
