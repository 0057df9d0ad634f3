using System.Diagnostics;
using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Explaining;
using UcTyped.Solving.FixedIntegers;
using UcTyped.Solving.Hull;
using UcTyped.Solving.Plain;
using UcTyped.Solving.Prices;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Scaling;
using UcTyped.Solving.Search;

namespace UcTyped.Solving;

/// <summary>
/// Takes one routine from its matrix to a solution with duals, and keeps what makes the next solve faster.
/// </summary>
internal sealed partial class Solver : IDisposable
{
    private readonly IGrowingMatrix _source;
    private readonly SolveRun _run;
    private readonly Func<int, double> _priceWeight;
    private readonly Solution _solution;
    private readonly double[] _start;
    private ScaledMatrix? _matrix;
    private PriceRule? _priceRule;
    private FullModel? _full;
    private FixedLp? _fixedLp;
    private GuidedSearch? _search;
    private double[]? _lastSolution;
    private List<string> _untrueCuts = [];

    /// <param name="source">The matrix, which is read again at each solve.</param>
    /// <param name="priceWeight">
    /// By row key, what one more unit of the thing that the row prices adds to its right-hand side.
    /// </param>
    public Solver(IGrowingMatrix source, Func<int, double> priceWeight)
    {
        _source = source;
        _run = new SolveRun(source.ColumnCount);
        _priceWeight = priceWeight;
        _solution = new Solution(source.ColumnCount, source.Model.ConstraintKeyCount);
        _start = new double[source.ColumnCount];
    }

    public FixedLp FixedLp => _fixedLp ??= new FixedLp(Full, _run);

    private ScaledMatrix Matrix => _matrix ??= new ScaledMatrix(_source);

    private PriceRule PriceRule => _priceRule ??= new PriceRule(Matrix, _run, _priceWeight);

    private GuidedSearch Search =>
        _search ??= new GuidedSearch(Full, FixedLp, _run) { Screen = HasPools ? ScreenDuringSearch : null };

    private FullModel Full => _full ??= new FullModel(Matrix);

    /// <summary>Searches from a point, or else from the last solution.</summary>
    public Solution Solve(double[]? start, SolveSettings settings, CancellationToken cancellationToken) =>
        Solve(start ?? _lastSolution, areIntegersFixed: false, settings, cancellationToken);

    /// <summary>Solves with the integers of a point fixed.</summary>
    public Solution SolveFixed(double[] point, SolveSettings settings, CancellationToken cancellationToken) =>
        Solve(point, areIntegersFixed: true, settings, cancellationToken);

    public void Dispose() => Discard();

    /// <summary>After an exception the kept state may be half written.</summary>
    private void Discard()
    {
        _search?.Dispose();
        _fixedLp?.Dispose();
        _search = null;
        _fixedLp = null;
        _full = null;
        _priceRule = null;
        _matrix = null;
    }

    private Solution Solve(
        double[]? point,
        bool areIntegersFixed,
        SolveSettings settings,
        CancellationToken cancellationToken
    )
    {
        _run.Begin(settings, cancellationToken);
        _solution.Clear();
        try
        {
            RunStatus status = SolveWithRowsInHand(point, areIntegersFixed);
            if (HasPools)
                status = SolveUntilNoRowIsBroken(status, point, areIntegersFixed);
            Finish(status, areIntegersFixed ? _start : null);
            if (settings.Prices != PriceKind.Fixed && !double.IsNaN(_solution.Objective))
            {
                _run.TakeTheRestOfTheTime();
                HullPricing.Run(_source, Matrix, _run, _solution);
            }
            if (_run.HasSolution && !settings.Plain && !areIntegersFixed)
                _lastSolution = [.. _solution.Columns];
            return _solution;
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

    private RunStatus SolveWithRowsInHand(double[]? point, bool areIntegersFixed)
    {
        _hasNewRows = false;
        Matrix.Refresh();
        if (point is not null)
            Matrix.ScalePoint(point, _start);
        return areIntegersFixed ? SolveAtStart() : SearchUntilTrusted(point is null ? null : _start);
    }

    private RunStatus SolveAtStart()
    {
        Full.Refresh();
        _run.Step("pricing");
        RunStatus status = _run.Settings.Plain ? RunStatus.Failed : Price(_start);
        if (status == RunStatus.Optimal)
            _run.RaiseBound(FixedLp.Bound);
        if (status != RunStatus.Failed)
            return status;

        using var plain = new PlainSolver(Matrix, _run);
        status = PricePlainly(plain, Propagation.WithImpliedIntegers(Full, _start));
        if (status == RunStatus.Optimal)
            _run.RaiseBound(Math.Min(plain.LpObjective, _run.Objective));
        return status;
    }

    /// <summary>Searches, and once more with less trust if the verdict rests on something doubtful.</summary>
    private RunStatus SearchUntilTrusted(double[]? start)
    {
        RunStatus status;
        try
        {
            status = SearchAndPrice(start, withCuts: _untrueCuts.Count == 0);
            if (!_hasNewRows && NeedsSecondOpinion(status))
            {
                bool isBoundSound = !_run.HasFalseBound && !_run.HasDoubtfulBound && _untrueCuts.Count == 0;
                _run.SearchAgain(keepBound: status != RunStatus.Infeasible && isBoundSound);
                status = SearchAndPrice(_run.HasSolution ? [.. _run.Best] : null, withCuts: false);
                NoteUntrueCuts();
            }
        }
        catch (SolverException error) when (error.IsOutOfMemory && _run.HasSolution)
        {
            // The schedule in hand is worth more than the exception, and pricing it takes far less memory than the
            // search.
            _solution.Warnings.Add($"{error.Message} This is the best schedule found until then.");
            _search?.Dispose();
            _search = null;
            Full.Refresh();
            status = PriceBest(RunStatus.Optimal);
        }

        if (_run.HasFalseBound)
            _solution.Warnings.Add("HiGHS proved a bound above the cost of this schedule, so no bound is reported.");
        if (_run.Settings.Plain && _run.HasSolution)
            _solution.Warnings.AddRange(BrokenHints.CutsAt(Matrix, _run.Best));
        else
            _solution.Warnings.AddRange(_untrueCuts);
        if (_run.HasSolution)
            _solution.Warnings.AddRange(BrokenHints.IndicatorsAt(Matrix, _run.Best));
        return status;
    }

    private bool NeedsSecondOpinion(RunStatus status)
    {
        bool restsOnCuts = !_run.Settings.Plain && Full.HasUsedCuts;
        if (status == RunStatus.Infeasible)
            return restsOnCuts;
        if (restsOnCuts && NoteUntrueCuts())
            return true;
        if (status == RunStatus.Optimal && _run.HasDoubtfulBound && !_run.IsPastSearch)
            return true;
        // Pricing can raise the cost of a schedule that leant on the tolerances, and so open the gap again.
        return _run.HasFalseBound || (status == RunStatus.Optimal && !_run.IsNearlyProven);
    }

    /// <summary>True if the best solution breaks a cut. This instance then solves without cuts from here on.</summary>
    private bool NoteUntrueCuts()
    {
        if (_untrueCuts.Count == 0 && _run.HasSolution && !_run.Settings.Plain)
            _untrueCuts = [.. BrokenHints.CutsAt(Matrix, _run.Best).Select(cut => $"{cut} No cuts were used.")];
        return _untrueCuts.Count > 0;
    }

    private RunStatus SearchAndPrice(double[]? start, bool withCuts)
    {
        _solution.HasDuals = false;
        // The plain path also settles what the guided one cannot: an unbounded relaxation, or a numerical failure.
        RunStatus status = _run.Settings.Plain ? RunStatus.Failed : SolveGuided(start, withCuts);
        return status is RunStatus.Failed or RunStatus.Unbounded ? SolvePlain() : status;
    }

    private RunStatus SolveGuided(double[]? start, bool withCuts)
    {
        Full.Refresh();
        Full.PrepareSearch(withCuts);
        RunStatus status = Search.Run(start);
        if (_hasNewRows)
            return status;

        return status is RunStatus.Optimal or RunStatus.Stopped && _run.HasSolution ? PriceBest(status) : status;
    }

    private RunStatus PriceBest(RunStatus searched)
    {
        _run.WindUp();
        _run.Step("pricing");
        return Price(_run.Best) switch
        {
            RunStatus.Optimal => searched,
            RunStatus.Stopped => RunStatus.Stopped,
            _ => RunStatus.Failed,
        };
    }

    private RunStatus Price(double[] point)
    {
        RunStatus status = FixedLp.Solve(point, gap: 0, confirm: true);
        if (status != RunStatus.Optimal)
            return status;
        _run.Replace(FixedLp.Point, FixedLp.Cost);
        WriteDuals(FixedLp);
        return status;
    }

    private RunStatus SolvePlain()
    {
        using var plain = new PlainSolver(Matrix, _run);
        RunStatus status = plain.Search();
        if (status == RunStatus.Unbounded || !_run.HasSolution)
            return status;
        // A solution in hand outweighs a verdict against it, which on a marginal model is a matter of tolerances.
        _run.WindUp();
        _run.Step("pricing");
        RunStatus priced = PricePlainly(plain, _run.Best);
        return status == RunStatus.Stopped || priced == RunStatus.Stopped ? RunStatus.Stopped : RunStatus.Optimal;
    }

    private RunStatus PricePlainly(PlainSolver plain, double[] point)
    {
        RunStatus status = plain.SolveForPrices(point);
        if (status == RunStatus.Optimal)
            WriteDuals(plain.Solved());
        return status;
    }

    private void WriteDuals(IPricedLp lp)
    {
        if (!PriceRule.Apply(lp, _solution))
            WarnOfUnsettledPrices();
        _solution.HasDuals = true;
    }

    private void WarnOfUnsettledPrices()
    {
        const string warning =
            "some prices are not unique, and the solve ended before they were set to the cost of the next unit.";
        if (!_solution.Warnings.Contains(warning))
            _solution.Warnings.Add(warning);
    }

    private void Finish(RunStatus status, double[]? fixedAt)
    {
        bool isProven =
            _solution.HasDuals
            && !_run.HasFalseBound
            && (status == RunStatus.Stopped ? _run.IsProven : _run.IsNearlyProven);
        _solution.Status = status switch
        {
            RunStatus.Optimal => isProven ? SolveStatus.Optimal : SolveStatus.Feasible,
            RunStatus.Stopped => isProven ? SolveStatus.Optimal : _run.StopStatus,
            RunStatus.Infeasible => SolveStatus.Infeasible,
            RunStatus.Unbounded => SolveStatus.Unbounded,
            _ => throw new SolverException(
                "HiGHS reached no verdict, with or without presolve. Look for coefficients of very different sizes."
            ),
        };
        if (status is RunStatus.Optimal or RunStatus.Stopped)
        {
            _solution.Bound = _run.ReportedBound;
            _solution.Objective = _run.Objective;
            Matrix.UnscalePoint(_run.Best, _solution.Columns);
        }
        if (status == RunStatus.Infeasible && _run.Settings.ExplainInfeasibility)
            _solution.Conflicts = Explainer.Explain(Matrix, _run, fixedAt);
        _solution.SolverTime = Stopwatch.GetElapsedTime(0, _run.SolverTicks);
    }
}
