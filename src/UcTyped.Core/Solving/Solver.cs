using System.Diagnostics;
using UcTyped.CompilerServices;
using UcTyped.Highs;
using UcTyped.Solving.Explaining;
using UcTyped.Solving.Plain;
using UcTyped.Solving.Pricing;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Search;

namespace UcTyped.Solving;

/// <summary>Takes one routine from its matrix to a filled result, and keeps what makes the next solve faster.</summary>
internal sealed class Solver(Routine routine) : IDisposable
{
    private readonly SolveRun _run = new(routine.Model.ColumnCount);
    private FullModel? _full;
    private FixedLp? _fixedLp;
    private GuidedSearch? _search;
    private double[]? _lastSolution;

    public FixedLp FixedLp => _fixedLp ??= new FixedLp(Full, _run);

    private GuidedSearch Search => _search ??= new GuidedSearch(Full, FixedLp, _run);

    private FullModel Full => _full ??= new FullModel(routine.Assembler);

    public void Solve(ResultStore store, SolveOptions options, CancellationToken cancellationToken)
    {
        double[]? start = options.Start is { HasSolution: true } given ? given.Store.PointFor(routine.Model) : _lastSolution;
        _run.Begin(options, cancellationToken);
        try
        {
            // The plain path also settles what the guided one cannot: an unbounded relaxation, or a numerical failure.
            RunStatus status = options.Plain ? RunStatus.Failed : SolveGuided(store, start);
            if (status is RunStatus.Failed or RunStatus.Unbounded)
                status = SolvePlain(store);
            Finish(store, status);
            if (_run.HasSolution && !options.Plain)
                _lastSolution = [.. _run.Best];
        }
        catch
        {
            Discard();
            throw;
        }
        finally
        {
            _run.End();
        }
    }

    public void SolveFixed(ResultStore store, double[] point, SolveOptions options, CancellationToken cancellationToken)
    {
        _run.Begin(options, cancellationToken);
        try
        {
            // Before the target is touched, so that a refused coefficient leaves it whole.
            Full.Refresh();
            store.Restart();
            _run.Step("pricing");
            RunStatus status = options.Plain ? RunStatus.Failed : Price(store, point);
            if (status == RunStatus.Optimal)
                _run.RaiseBound(FixedLp.Bound);
            if (status == RunStatus.Failed)
            {
                using var plain = new PlainSolver(routine, _run);
                status = plain.Price(Propagation.WithImpliedIntegers(Full, point), store.Duals);
                if (store.HasDuals = status == RunStatus.Optimal)
                    _run.RaiseBound(plain.LpObjective);
            }
            Finish(store, status, point);
        }
        catch
        {
            Discard();
            throw;
        }
        finally
        {
            _run.End();
        }
    }

    public void Dispose() => Discard();

    /// <summary>After an exception the kept state may be half written.</summary>
    private void Discard()
    {
        _search?.Dispose();
        _fixedLp?.Dispose();
        (_search, _fixedLp, _full) = (null, null, null);
    }

    private RunStatus SolveGuided(ResultStore store, double[]? start)
    {
        Full.Refresh();
        RunStatus status = Search.Run(start);
        if (status is not (RunStatus.Optimal or RunStatus.Stopped) || !_run.HasSolution)
            return status;
        _run.WindUp();
        _run.Step("pricing");
        return Price(store, _run.Best) switch
        {
            RunStatus.Optimal => status,
            RunStatus.Stopped => RunStatus.Stopped,
            _ => RunStatus.Failed,
        };
    }

    private RunStatus Price(ResultStore store, double[] point)
    {
        RunStatus status = FixedLp.Solve(point, gap: 0, confirm: true);
        if (status != RunStatus.Optimal)
            return status;
        _run.Replace(FixedLp.Point, FixedLp.Cost);
        FixedLp.WriteDuals(store.Duals);
        store.HasDuals = true;
        return status;
    }

    private RunStatus SolvePlain(ResultStore store)
    {
        using var plain = new PlainSolver(routine, _run);
        RunStatus status = plain.Search();
        if (status == RunStatus.Unbounded || !_run.HasSolution)
            return status;
        // A solution in hand outweighs a verdict against it, which on a marginal model is a matter of tolerances.
        _run.WindUp();
        _run.Step("pricing");
        RunStatus priced = plain.Price(_run.Best, store.Duals);
        store.HasDuals = priced == RunStatus.Optimal;
        return status == RunStatus.Stopped || priced == RunStatus.Stopped ? RunStatus.Stopped : RunStatus.Optimal;
    }

    private void Finish(ResultStore store, RunStatus status, double[]? fixedAt = null)
    {
        store.Status = status switch
        {
            RunStatus.Optimal => _run.IsNearlyProven && store.HasDuals ? SolveStatus.Optimal : SolveStatus.Feasible,
            RunStatus.Stopped => _run.IsProven && store.HasDuals ? SolveStatus.Optimal : _run.StopStatus,
            RunStatus.Infeasible => SolveStatus.Infeasible,
            RunStatus.Unbounded => SolveStatus.Unbounded,
            _ => throw new SolverException("HiGHS reached no verdict, with or without presolve. Look for coefficients of very different sizes."),
        };
        if (status is RunStatus.Optimal or RunStatus.Stopped)
            store.Bound = _run.ReportedBound;
        if (status is RunStatus.Optimal or RunStatus.Stopped && _run.HasSolution)
        {
            // Adding zero turns −0 into 0.
            for (int column = 0; column < _run.Best.Length; column++)
                store.Values[column] = _run.Best[column] + 0.0;
            store.Complete(routine);
            store.Objective = _run.Objective;
        }
        if (status == RunStatus.Infeasible && _run.Options.ExplainInfeasibility)
            store.Conflicts = Explainer.Explain(routine, _run, fixedAt);
        (store.Elapsed, store.SolverTime) = (_run.Elapsed, Stopwatch.GetElapsedTime(0, _run.SolverTicks));
    }
}
