using UcTyped.Matrix;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// Finds one plan for all scenarios by adaptive partitions (Song and Luedtke, 2015). A model in which means stand for
/// clusters of scenarios gives a bound and a plan. Each scenario is solved under that plan, and the clusters whose mean
/// hid too much are parted. So the hard model grows with the scenarios that matter, and not with their number.
/// </summary>
internal sealed class TwoStageSearch : IProgress<SolveProgress>, IDisposable
{
    // Shares of the gap: for the model of clusters, for what their means hide, and for each scenario's own integers.
    private const double ModelShare = 0.6;
    private const double HiddenShare = 0.3;
    private const double RecourseShare = 0.1;

    // While means hide much, a plan serves only to show which scenarios matter, and this gap is enough for that.
    private const double RoughGap = 0.01;

    // A round that neither parts a cluster nor closes the gap halves the model's gap, and adds any tangents. This many
    // take that to the tolerances.
    private const int MostIdleRounds = 25;

    // A first plan is worth finishing past the limit, as a first schedule is worth pricing: however long it takes
    // if only this many scenarios are left, and otherwise within the overtime.
    private const int AlwaysFinished = 100;
    private static readonly TimeSpan Overtime = TimeSpan.FromSeconds(1);

    private readonly Future[] _futures;
    private readonly Recourse?[] _recourses;
    private readonly RiskRows _risk;
    private readonly SolveSettings _settings;
    private readonly PlanClock _clock;
    private Dictionary<Future, double[]>? _bestPoints;

    /// <exception cref="OperationCanceledException">The clock has stopped.</exception>
    public TwoStageSearch(Future[] futures, Risk risk, SolveSettings settings, PlanClock clock)
    {
        _futures = futures;
        _risk = new RiskRows(risk);
        _settings = settings;
        _clock = clock;
        Sharing.Mark(futures, clock);
        if (!settings.Plain)
            Followers.Mark(futures, clock);
        _recourses = new Recourse?[futures.Length];
    }

    /// <summary>Told of each scenario's solution under a plan that is the best so far.</summary>
    public required Action<Solution[]> OnBest { get; init; }

    /// <summary>Of the best plan; infinite if there is none.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>For an infeasible model, the rows that would have to give way.</summary>
    public List<(Future Future, string Name, Conflict Conflict)> Conflicts { get; } = [];

    public HashSet<string> Warnings { get; } = [];

    private double Gap =>
        double.IsFinite(Objective) ? SolveProgress.RelativeGap(Objective, Bound) : double.PositiveInfinity;

    private bool IsProven => Gap <= _settings.Gap + Tolerance.Feasibility;

    public SolveStatus Run()
    {
        try
        {
            if (Search() is { } verdict)
                return verdict;
        }
        catch (OperationCanceledException) when (_clock.IsStopped)
        {
            // The best plan so far stands.
        }
        return IsProven ? SolveStatus.Optimal
            : _clock.IsStopped ? _clock.Status
            : double.IsFinite(Objective) ? SolveStatus.Feasible
            : throw new SolverException("No plan was found that every scenario accepts, though none is ruled out.");
    }

    /// <summary>
    /// What each scenario costs under the plan that is best for their mean, infinite where that fails; null, with the
    /// cause, if there is no such plan.
    /// </summary>
    public double[]? CostsOfPlanningForTheMean(out string cause)
    {
        try
        {
            var all = new Counterparts[_futures.Length];
            foreach ((int i, Future future) in _futures.Index())
            {
                _clock.ThrowIfStopped();
                if (Counterparts.Find(future, _futures[0], out cause) is not { } counterparts)
                    return null;
                all[i] = counterparts;
            }
            Solution mean = SolveModel(new MeanMatrix(all, _clock), start: null, _settings.Gap);
            _clock.ThrowIfStopped();
            cause = "the mean of the scenarios is infeasible";
            if (mean.Status is not (SolveStatus.Optimal or SolveStatus.Feasible))
                return null;
            double[] costs = new double[all.Length];
            foreach ((int i, Counterparts one) in all.Index())
            {
                costs[i] = CostOf(SolveScenario(i, one.PointIn(mean.Columns)));
                _clock.ThrowIfStopped();
            }
            return costs;
        }
        catch (OperationCanceledException) when (_clock.IsStopped)
        {
            cause = "the solve was stopped first";
            return null;
        }
    }

    public void Report(SolveProgress value) =>
        _settings.Progress?.Report(
            new SolveProgress(
                value.Step,
                _clock.Elapsed,
                double.IsFinite(Objective) ? Objective : double.NaN,
                Math.Min(Bound, Objective)
            )
        );

    public void Dispose() => Array.ForEach(_recourses, recourse => recourse?.Dispose());

    private static double CostOf(Solution solution) =>
        double.IsNaN(solution.Objective) ? double.PositiveInfinity : solution.Objective;

    /// <summary>Null unless the model is infeasible or unbounded.</summary>
    private SolveStatus? Search()
    {
        Future[][] partition = Refinement.First(_futures, isWhole: _settings.Plain, _clock);
        double modelGap = Math.Max(RoughGap, _settings.Gap);
        int idleRounds = 0;
        while (idleRounds <= MostIdleRounds && !IsProven && !_clock.IsStopped)
        {
            Cluster[] clusters = Array.ConvertAll(partition, members => new Cluster(members));
            bool isExact = partition.Length == _futures.Length;
            modelGap = isExact ? Math.Min(modelGap, _settings.Gap) : modelGap;
            var matrix = new StackedMatrix(_futures[0], clusters, _risk, _clock);
            double[]? start = _bestPoints is null ? null : matrix.Stack(future => _bestPoints[future]);
            Solution model = SolveModel(matrix, start, modelGap);
            if (model.Status == SolveStatus.Infeasible || (model.Status == SolveStatus.Unbounded && isExact))
                return Explain(matrix, model);
            Bound = Math.Max(Bound, model.Bound);
            if (IsProven)
                break;
            Future[][] finer = double.IsNaN(model.Objective)
                ? [.. _futures.Select(future => new[] { future })]
                : TryPlan(clusters, model.Columns);
            bool isParted = finer.Length > partition.Length;
            idleRounds += isParted ? 0 : 1;
            modelGap = isParted
                ? Math.Max(ModelShare * _settings.Gap, Math.Min(modelGap, Math.Min(RoughGap, Gap / 4)))
                : Math.Min(modelGap / 2, ModelShare * _settings.Gap);
            partition = finer;
        }
        return null;
    }

    private Solution SolveScenario(int index, double[] plan, bool isOvertime = false)
    {
        SolveSettings settings = _settings with
        {
            Gap = isOvertime ? RoughGap : RecourseShare * _settings.Gap,
            TimeLimit = isOvertime ? null : _clock.TimeLeft,
            Progress = null,
            ExplainInfeasibility = false,
        };
        Recourse recourse = _recourses[index] ??= new Recourse(_futures[index]);
        return recourse.Solve(plan, settings, isOvertime ? default : _clock.Cancellation);
    }

    /// <exception cref="OperationCanceledException">The clock stopped too early for this plan.</exception>
    private Solution[] SolveScenarios(Dictionary<Future, double[]> points)
    {
        var solutions = new Solution[_futures.Length];
        TimeSpan? stoppedAt = null;
        foreach ((int i, Future future) in _futures.Index())
        {
            if (!_clock.IsStopped)
            {
                solutions[i] = SolveScenario(i, points[future]);
                if (!_clock.IsStopped)
                    continue;
            }
            stoppedAt ??= _clock.Elapsed;
            bool isTooLate = _futures.Length - i > AlwaysFinished && _clock.Elapsed - stoppedAt > Overtime;
            if (double.IsFinite(Objective) || isTooLate)
                _clock.ThrowIfStopped();
            solutions[i] = SolveScenario(i, points[future], isOvertime: true);
        }
        return solutions;
    }

    private Solution SolveModel(IGrowingMatrix matrix, double[]? start, double gap)
    {
        _clock.ThrowIfStopped();
        using var solver = new Solver(matrix, priceWeight: _ => 1);
        SolveSettings settings = _settings with
        {
            Gap = gap,
            TimeLimit = _clock.TimeLeft,
            Progress = _settings.Progress is null ? null : this,
        };
        Solution solution = solver.Solve(start, settings, _clock.Cancellation);
        Warnings.UnionWith(solution.Warnings);
        return solution;
    }

    private SolveStatus Explain(StackedMatrix matrix, Solution model)
    {
        foreach (Conflict conflict in model.Conflicts)
        {
            if (matrix.OriginOf(conflict.Key) is var (future, name, key))
                Conflicts.Add((future, name, conflict with { Key = key }));
        }
        Bound = double.NegativeInfinity;
        return double.IsFinite(Objective) ? SolveStatus.Feasible : model.Status;
    }

    /// <summary>Solves each scenario under the model's plan, and returns the partition that this calls for.</summary>
    private Future[][] TryPlan(Cluster[] clusters, double[] columns)
    {
        Report(new SolveProgress("scenarios", default, 0, 0));
        Dictionary<Future, double[]> points = clusters
            .SelectMany(cluster => cluster.Members.Select(member => (member, cluster.PointIn(columns))))
            .ToDictionary();
        Solution[] solutions = SolveScenarios(points);
        double[] costs = Array.ConvertAll(solutions, CostOf);
        foreach ((Future future, Solution solution) in _futures.Zip(solutions))
        {
            _risk.Learn(future, points[future]);
            if (!double.IsNaN(solution.Objective))
                _risk.Learn(future, solution.Columns);
        }
        if (_risk.Risk.Of(_futures, costs) < Objective)
        {
            Objective = _risk.Risk.Of(_futures, costs);
            _bestPoints = _futures
                .Zip(solutions)
                .ToDictionary(pair => pair.First, pair => pair.Second.Columns.ToArray());
            OnBest(solutions);
        }
        return [.. Part(clusters, _futures.Zip(costs).ToDictionary(), points)];
    }

    private IEnumerable<Future[]> Part(
        Cluster[] clusters,
        Dictionary<Future, double> costs,
        Dictionary<Future, double[]> points
    )
    {
        Dictionary<Cluster, double> hidden = clusters
            .Where(cluster => cluster.Members.Length > 1)
            .ToDictionary(cluster => cluster, Hidden);
        double size = Math.Max(Math.Abs(double.IsFinite(Objective) ? Objective : Bound), 1);
        double left = hidden.Values.Where(double.IsFinite).Sum();
        HashSet<Cluster> parted = [];
        foreach ((Cluster cluster, double amount) in hidden.OrderByDescending(pair => pair.Value))
        {
            if (double.IsFinite(amount) && left <= HiddenShare * _settings.Gap * size)
                break;
            parted.Add(cluster);
            left -= double.IsFinite(amount) ? amount : 0;
        }
        return clusters.SelectMany(cluster =>
            parted.Contains(cluster) ? Refinement.Split(cluster.Members, member => costs[member]) : [cluster.Members]
        );

        // How far the objective falls when the cluster's costs are replaced by that of its mean.
        double Hidden(Cluster cluster)
        {
            if (Array.Exists(cluster.Members, member => double.IsInfinity(costs[member])))
                return double.PositiveInfinity;
            double mean =
                cluster.Members.Sum(member => member.Weight * member.Matrix.Objective.TotalAt(points[member]))
                / cluster.Weight;
            HashSet<Future> members = [.. cluster.Members];
            double[] real = Array.ConvertAll(_futures, future => double.IsFinite(costs[future]) ? costs[future] : mean);
            double[] averaged = [.. _futures.Zip(real, (future, cost) => members.Contains(future) ? mean : cost)];
            return Math.Max(_risk.Risk.Of(_futures, real) - _risk.Risk.Of(_futures, averaged), 0);
        }
    }
}
