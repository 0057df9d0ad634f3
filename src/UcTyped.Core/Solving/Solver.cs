using System.Diagnostics;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Highs;
using UcTyped.Solving.Explaining;
using UcTyped.Solving.Plain;
using UcTyped.Solving.Prices;
using UcTyped.Solving.Pricing;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Scaling;
using UcTyped.Solving.Search;

namespace UcTyped.Solving;

/// <summary>Takes one routine from its matrix to a filled result, and keeps what makes the next solve faster.</summary>
internal sealed class Solver : IDisposable
{
    private readonly Routine _routine;
    private readonly SolveRun _run;
    private readonly PriceRule _priceRule;
    private readonly double[] _start;
    private readonly List<string> _warnings = [];
    private ScaledMatrix? _matrix;
    private FullModel? _full;
    private FixedLp? _fixedLp;
    private GuidedSearch? _search;
    private double[]? _lastSolution;
    private List<string> _untrueCuts = [];

    public Solver(Routine routine)
    {
        _routine = routine;
        _run = new SolveRun(routine.Model.ColumnCount);
        _priceRule = new PriceRule(_run, PriceWeight);
        _start = new double[routine.Model.ColumnCount];
    }

    public FixedLp FixedLp => _fixedLp ??= new FixedLp(Full, _run);

    private ScaledMatrix Matrix => _matrix ??= new ScaledMatrix(_routine.Assembler);

    private GuidedSearch Search => _search ??= new GuidedSearch(Full, FixedLp, _run);

    private FullModel Full => _full ??= new FullModel(Matrix);

    public void Solve(ResultStore store, SolveOptions options, CancellationToken cancellationToken)
    {
        double[]? start = options.Start is { HasSolution: true } given ? given.Store.PointFor(_routine.Model) : _lastSolution;
        _run.Begin(options, cancellationToken);
        _warnings.Clear();
        try
        {
            Matrix.Refresh();
            if (start is not null)
                Matrix.ScalePoint(start, _start);
            Finish(store, SearchUntilTrusted(store, start is null ? null : _start));
            if (_run.HasSolution && !options.Plain)
                _lastSolution = store.Values[.._start.Length];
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
        _warnings.Clear();
        try
        {
            // Before the target is touched, so that a refused coefficient leaves it whole.
            Matrix.Refresh();
            Full.Refresh();
            Matrix.ScalePoint(point, _start);
            store.Restart();
            _run.Step("pricing");
            RunStatus status = options.Plain ? RunStatus.Failed : Price(store, _start);
            if (status == RunStatus.Optimal)
                _run.RaiseBound(FixedLp.Bound);
            if (status == RunStatus.Failed)
            {
                using var plain = new PlainSolver(Matrix, _run);
                status = PricePlainly(store, plain, Propagation.WithImpliedIntegers(Full, _start));
                if (status == RunStatus.Optimal)
                    _run.RaiseBound(Math.Min(plain.LpObjective, _run.Objective));
            }
            Finish(store, status, _start);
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
        _search = null;
        _fixedLp = null;
        _full = null;
        _matrix = null;
    }

    private double PriceWeight(int key)
    {
        RowFamily constraint = Model.OwnerIn(_routine.Model.Constraints, key);
        return _routine.PriceWeight(constraint, key - constraint.Offset);
    }

    /// <summary>Searches, and once more with less trust if the verdict rests on something doubtful.</summary>
    private RunStatus SearchUntilTrusted(ResultStore store, double[]? start)
    {
        RunStatus status;
        try
        {
            status = SearchAndPrice(store, start, withCuts: _untrueCuts.Count == 0);
            if (NeedsSecondOpinion(status))
            {
                _run.SearchAgain(keepBound: status != RunStatus.Infeasible && !_run.HasFalseBound && _untrueCuts.Count == 0);
                status = SearchAndPrice(store, _run.HasSolution ? [.. _run.Best] : null, withCuts: false);
                NoteUntrueCuts();
            }
        }
        catch (SolverException error) when (error.IsOutOfMemory && _run.HasSolution)
        {
            // The schedule in hand is worth more than the exception, and pricing it takes far less memory than the search.
            _warnings.Add($"{error.Message} This is the best schedule found until then.");
            _search?.Dispose();
            _search = null;
            Full.Refresh();
            status = PriceBest(store, RunStatus.Optimal);
        }

        if (_run.HasFalseBound)
            _warnings.Add("HiGHS proved a bound above the cost of this schedule, so no bound is reported.");
        if (_run.Options.Plain && _run.HasSolution)
            _warnings.AddRange(BrokenHints.CutsAt(Matrix, _run.Best));
        else
            _warnings.AddRange(_untrueCuts);
        if (_run.HasSolution)
            _warnings.AddRange(BrokenHints.IndicatorsAt(Matrix, _run.Best));
        return status;
    }

    private bool NeedsSecondOpinion(RunStatus status)
    {
        bool restsOnCuts = !_run.Options.Plain && Full.HasUsedCuts;
        if (status == RunStatus.Infeasible)
            return restsOnCuts;
        if (restsOnCuts && NoteUntrueCuts())
            return true;
        // Pricing can raise the cost of a schedule that leant on the tolerances, and so open the gap again.
        return _run.HasFalseBound || (status == RunStatus.Optimal && !_run.IsNearlyProven);
    }

    /// <summary>True if the best solution breaks a cut. This instance then solves without cuts from here on.</summary>
    private bool NoteUntrueCuts()
    {
        if (_untrueCuts.Count == 0 && _run.HasSolution && !_run.Options.Plain)
            _untrueCuts = [.. BrokenHints.CutsAt(Matrix, _run.Best).Select(cut => $"{cut} No cuts were used.")];
        return _untrueCuts.Count > 0;
    }

    private RunStatus SearchAndPrice(ResultStore store, double[]? start, bool withCuts)
    {
        store.HasDuals = false;
        // The plain path also settles what the guided one cannot: an unbounded relaxation, or a numerical failure.
        RunStatus status = _run.Options.Plain ? RunStatus.Failed : SolveGuided(store, start, withCuts);
        return status is RunStatus.Failed or RunStatus.Unbounded ? SolvePlain(store) : status;
    }

    private RunStatus SolveGuided(ResultStore store, double[]? start, bool withCuts)
    {
        Full.Refresh();
        Full.PrepareSearch(withCuts);
        RunStatus status = Search.Run(start);
        return status is RunStatus.Optimal or RunStatus.Stopped && _run.HasSolution ? PriceBest(store, status) : status;
    }

    private RunStatus PriceBest(ResultStore store, RunStatus searched)
    {
        _run.WindUp();
        _run.Step("pricing");
        return Price(store, _run.Best) switch
        {
            RunStatus.Optimal => searched,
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
        WriteDuals(store, FixedLp);
        return status;
    }

    private RunStatus SolvePlain(ResultStore store)
    {
        using var plain = new PlainSolver(Matrix, _run);
        RunStatus status = plain.Search();
        if (status == RunStatus.Unbounded || !_run.HasSolution)
            return status;
        // A solution in hand outweighs a verdict against it, which on a marginal model is a matter of tolerances.
        _run.WindUp();
        _run.Step("pricing");
        RunStatus priced = PricePlainly(store, plain, _run.Best);
        return status == RunStatus.Stopped || priced == RunStatus.Stopped ? RunStatus.Stopped : RunStatus.Optimal;
    }

    private RunStatus PricePlainly(ResultStore store, PlainSolver plain, double[] point)
    {
        RunStatus status = plain.SolveForPrices(point);
        if (status == RunStatus.Optimal)
            WriteDuals(store, plain.Solved());
        return status;
    }

    private void WriteDuals(ResultStore store, IPricedLp lp)
    {
        if (!_priceRule.WriteDuals(lp, store.Duals))
            _warnings.Add("some prices are not unique, and the solve ended before they were set to the cost of the next unit.");
        Matrix.UnscaleDuals(store.Duals);
        store.HasDuals = true;
    }

    private void Finish(ResultStore store, RunStatus status, double[]? fixedAt = null)
    {
        bool isProven = store.HasDuals && !_run.HasFalseBound && (status == RunStatus.Stopped ? _run.IsProven : _run.IsNearlyProven);
        store.Status = status switch
        {
            RunStatus.Optimal => isProven ? SolveStatus.Optimal : SolveStatus.Feasible,
            RunStatus.Stopped => isProven ? SolveStatus.Optimal : _run.StopStatus,
            RunStatus.Infeasible => SolveStatus.Infeasible,
            RunStatus.Unbounded => SolveStatus.Unbounded,
            _ => throw new SolverException("HiGHS reached no verdict, with or without presolve. Look for coefficients of very different sizes."),
        };
        if (status is RunStatus.Optimal or RunStatus.Stopped)
            store.Bound = _run.ReportedBound;
        if (status is RunStatus.Optimal or RunStatus.Stopped && _run.HasSolution)
        {
            Matrix.UnscalePoint(_run.Best, store.Values);
            store.Complete(_routine);
            store.Objective = _run.Objective;
        }
        if (status == RunStatus.Infeasible && _run.Options.ExplainInfeasibility)
            store.Conflicts = Explainer.Explain(_routine, Matrix, _run, fixedAt);
        if (_warnings.Count > 0)
            AddWarnings(store);
        store.Elapsed = _run.Elapsed;
        store.SolverTime = Stopwatch.GetElapsedTime(0, _run.SolverTicks);
    }

    private void AddWarnings(ResultStore store) =>
        store.Warnings = [.. _routine.Wrap(store).Warnings, .. _warnings.Select(cause => new Problem(cause) { IsWarning = true })];
}
