using UcTyped.Highs;
using UcTyped.Solving.Pricing;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>The steps from a model to a proven solution, cheapest first. Each is skipped once the gap is closed or the solve is stopped.</summary>
internal sealed class GuidedSearch(FullModel full, FixedLp fixedLp, SolveRun run) : IDisposable
{
    private const int MostIdleRounds = 4;

    private readonly Relaxation _whole = new(full, run);

    public WarmLp Lp => _whole.Lp;

    /// <summary>The nodes after which branch and cut settles for the solution it has.</summary>
    public int? MostNodes { get; init; }

    private bool IsOver => run.IsProven || run.IsStopped;

    private double Allowed => run.Gap * Math.Max(Math.Abs(run.HasSolution ? run.Objective : run.Bound), 1);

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
        RunStatus status = Relax(Tune.Get("ROOTGAP", 0.2));
        if (status == RunStatus.Optimal && !IsOver)
            RunDive(Tune.Get("DSHARE", 0.5));
        if (status == RunStatus.Optimal && !IsOver)
            status = Relax(0.01);
        if (status == RunStatus.Optimal && !IsOver && Tune.Get("DSHARE2", 0.1) > 0)
            RunDive(Tune.Get("DSHARE2", 0.1));
        if (status == RunStatus.Optimal && !IsOver && Tune.Get("RINS", 1) == 1)
            SearchNeighbourhood();
        if (status == RunStatus.Optimal)
            status = BranchAndCut();
        return status == RunStatus.Infeasible && run.HasSolution ? RunStatus.Failed : status;
    }

    public void Dispose() => _whole.Dispose();

    /// <summary>Raises the LP bound until a round gains less than a share of the gap.</summary>
    private RunStatus Relax(double share)
    {
        run.Step("relaxation");
        return _whole.Tighten(share * run.Gap);
    }

    private void RunDive(double share)
    {
        run.Step("dive");
        if (_whole.Rows.Integers.All(column => Tolerance.IsWhole(Lp.Solution[column])))
        {
            Adopt([.. _whole.Point]);
            return;
        }
        using Relaxation part = _whole.Restrict(Neighbourhood.Around(full, _whole.Point, best: null, (int)Tune.Get("DREACH", 4), Tune.Get("DSW", 1) == 1));
        if (new Dive(full, part, run).Run(share) is { } point)
            Adopt(point);
    }

    private void SearchNeighbourhood()
    {
        run.Step("neighbourhood");
        full.Lazy.ActivateNear(_whole.Point, Tune.Get("NEAR", 0.05));
        bool[] moved = new bool[full.ColumnCount];
        foreach (string step in (Environment.GetEnvironmentVariable("PLAN") ?? "r48").Split(','))
        {
            int size = int.Parse(step[1..], System.Globalization.CultureInfo.InvariantCulture);
            if (step[0] == 'r' && !IsOver)
                SearchPart(Neighbourhood.Around(full, _whole.Point, run.HasSolution ? run.Best : null, size, true, moved));
            if (step[0] == 'p' && !IsOver)
                Probe.Mark(full, _whole, size / 100.0, (int)Tune.Get("PROUNDS", 4), moved);
            if (step[0] == 'c')
                Array.Clear(moved);
            if (step[0] == 'q')
                run.Quit();
            if (step[0] == 'd' && !IsOver && new Dive(full, _whole, run).Run(size / 100.0) is { } point)
                Adopt(point);
            if (step[0] == 'd')
                _whole.Run(false);
            if (step[0] == 'w' && run.HasSolution)
            {
                double[] disagreement = Neighbourhood.Disagreement(full, _whole.Point, run.Best);
                int stride = (int)(size * Tune.Get("STRIDE", 0.67));
                foreach (int first in Enumerable.Range(0, ((disagreement.Length - size + stride - 1) / stride) + 1).Select(i => i * stride).OrderByDescending(first => disagreement.Skip(first).Take(size).Sum()))
                {
                    if (!IsOver && disagreement.Skip(first).Take(size).Sum() > 1e-6)
                        SearchPart(Neighbourhood.OutsideWindow(full, run.Best, first, size));
                }
            }
        }
    }

    private void SearchPart(List<Fixing> fixings)
    {
        using Relaxation part = _whole.Restrict(fixings);
        if (part.Rows.Integers.Length == 0 || part.Rows.Integers.Length == _whole.Rows.Integers.Length)
            return;
        if (Tune.Get("PARTCUTS", 1) == 1 && (part.Tighten(0.05 * run.Gap) != RunStatus.Optimal || part.Lp.Objective >= run.Objective - (0.05 * Allowed)))
            return;
        using var mip = new MipRun(full, part, run);
        mip.Highs.Set("mip_max_nodes", (int)Tune.Get("NODES", 200));
        mip.Run(Tune.Get("SUBGAP", 0.1) * run.Gap);
        if (mip.Last is { } point && !IsOver)
            Adopt(point);
        Tune.Log($"  part {part.Rows.Integers.Length} of {_whole.Rows.Integers.Length} lp {part.Lp.Objective:F0} bound {mip.Highs.MipBound:F0} best {run.Objective:F0} t {run.Elapsed.TotalSeconds:F2}", 0);
    }

    /// <summary>Runs the whole MIP, and again with more rows for as long as its solution breaks lazy rows or underestimates squares.</summary>
    private RunStatus BranchAndCut()
    {
        double gap = (full.Objective.Squares.Count > 0 ? 0.8 : 0.999) * run.Gap;
        for (int idleRounds = 0; !IsOver;)
        {
            run.Step("branch and cut");
            using var mip = new MipRun(full, _whole, run);
            int rowsBefore = _whole.Model.RowCount;
            if (MostNodes is int nodes && run.HasSolution)
                mip.Highs.Set("mip_max_nodes", nodes);
            if (idleRounds > 0)
                mip.Highs.Set("mip_feasibility_tolerance", 1e-8);
            RunStatus status = mip.Run(gap);
            if (status is not (RunStatus.Optimal or RunStatus.Stopped))
                return status;
            if (mip.Last is { } point && !run.IsProven)
            {
                if (run.IsStopped)
                    run.WindUp();
                Adopt(point);
                AddTangentsAt(point);
            }
            if (status == RunStatus.Stopped)
                break;
            _whole.Rows.LoadLazyRows();
            if (_whole.Model.RowCount == rowsBefore && ++idleRounds > MostIdleRounds)
                return run.HasSolution ? RunStatus.Optimal : RunStatus.Failed;
            gap *= idleRounds > 0 ? 0.25 : 1;
        }
        return run.IsProven ? RunStatus.Optimal : RunStatus.Stopped;
    }

    /// <summary>Makes the best of a point with whole integers, and makes the relaxation exact there.</summary>
    private void Adopt(double[] point)
    {
        full.RoundIntegers(point);
        if (full.HoldsAt(point))
            run.Offer(point, full.Objective.At(point));
        if (!run.IsProven && TryIntegers(point))
            AddTangentsAt(fixedLp.Point);
    }

    private void AddTangentsAt(double[] point) => _whole.Rows.AddTangents(_whole.Rows.Tangents.MissingAt(point, 0.05 * Allowed));

    private bool TryIntegers(double[] point)
    {
        if (fixedLp.Solve(point, 0.02 * run.Gap, confirm: false) != RunStatus.Optimal)
            return false;
        run.Offer(fixedLp.Point, fixedLp.Cost);
        return true;
    }
}
