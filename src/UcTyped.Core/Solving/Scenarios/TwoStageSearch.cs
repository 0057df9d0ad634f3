using System.Diagnostics;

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

    private readonly Future[] _futures;
    private readonly Recourse[] _recourses;
    private readonly RiskRows _risk;
    private readonly SolveSettings _settings;
    private readonly CancellationToken _cancellation;
    private readonly long _began = Stopwatch.GetTimestamp();
    private Dictionary<Future, double[]>? _bestPoints;

    public TwoStageSearch(Future[] futures, Risk risk, SolveSettings settings, CancellationToken cancellationToken)
    {
        _futures = futures;
        _risk = new RiskRows(risk);
        _settings = settings;
        _cancellation = cancellationToken;
        Sharing.Mark(futures);
        if (!settings.Plain)
            Followers.Mark(futures);
        _recourses = Array.ConvertAll(futures, future => new Recourse(future));
    }

    /// <summary>Told of each scenario's solution under a plan that is the best so far.</summary>
    public required Action<Solution[]> OnBest { get; init; }

    /// <summary>Of the best plan; infinite if there is none.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>For an infeasible model, the rows that would have to give way.</summary>
    public List<(Future Future, string Name, Conflict Conflict)> Conflicts { get; } = [];

    public HashSet<string> Warnings { get; } = [];

    public TimeSpan? TimeLeft =>
        _settings.TimeLimit - Stopwatch.GetElapsedTime(_began) is { } left
            ? (left > TimeSpan.Zero ? left : TimeSpan.Zero)
            : null;

    private bool IsStopped => _cancellation.IsCancellationRequested || TimeLeft == TimeSpan.Zero;

    private double Gap =>
        double.IsFinite(Objective) ? SolveProgress.RelativeGap(Objective, Bound) : double.PositiveInfinity;

    private bool IsProven => Gap <= _settings.Gap + Tolerance.Feasibility;

    public SolveStatus Run()
    {
        Future[][] partition = Refinement.First(_futures, isWhole: _settings.Plain);
        double modelGap = Math.Max(RoughGap, _settings.Gap);
        int idleRounds = 0;
        while (idleRounds <= MostIdleRounds && !IsProven && !IsStopped)
        {
            Cluster[] clusters = Array.ConvertAll(partition, members => new Cluster(members, isBound: true));
            bool isExact = partition.Length == _futures.Length;
            modelGap = isExact ? Math.Min(modelGap, _settings.Gap) : modelGap;
            var matrix = new StackedMatrix(_futures[0], clusters, _risk);
            Solution model = SolveStacked(matrix, modelGap);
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
        return IsProven ? SolveStatus.Optimal
            : _cancellation.IsCancellationRequested ? SolveStatus.Cancelled
            : IsStopped ? SolveStatus.TimeLimit
            : double.IsFinite(Objective) ? SolveStatus.Feasible
            : throw new SolverException("No plan was found that every scenario accepts, though none is ruled out.");
    }

    /// <summary>
    /// What each scenario costs under the plan that is best for their mean: infinite where that fails, and null if they
    /// have no mean or the time ran out.
    /// </summary>
    public double[]? CostsOfPlanningForTheMean()
    {
        // Where a unit is out in some scenarios, the mean takes after one in which it is not.
        Future lead = _futures.MaxBy(future => future.Shared.Count)!;
        bool haveMean = Array.TrueForAll(_futures, future =>
            future.HasLayoutOf(lead) && future.Shared.TrueForAll(column => future.Common[column] == lead.Common[column])
        );
        if (!haveMean)
            return null;
        var mean = new Cluster([lead, .. _futures.Where(future => future != lead)], isBound: false);
        Solution model = SolveStacked(new StackedMatrix(_futures[0], [mean], riskRows: null), _settings.Gap);
        if (model.Status is not (SolveStatus.Optimal or SolveStatus.Feasible))
            return null;
        Solution[] solutions =
        [
            .. _recourses.Select(recourse =>
                recourse.Solve(mean.PointIn(model.Columns), RecourseSettings(TimeLeft), _cancellation)
            ),
        ];
        return IsStopped ? null : Array.ConvertAll(solutions, CostOf);
    }

    public void Report(SolveProgress value) =>
        _settings.Progress?.Report(
            new SolveProgress(
                value.Step,
                Stopwatch.GetElapsedTime(_began),
                double.IsFinite(Objective) ? Objective : double.NaN,
                Math.Min(Bound, Objective)
            )
        );

    public void Dispose() => Array.ForEach(_recourses, recourse => recourse.Dispose());

    private static double CostOf(Solution solution) =>
        double.IsNaN(solution.Objective) ? double.PositiveInfinity : solution.Objective;

    private SolveSettings RecourseSettings(TimeSpan? limit) =>
        _settings with
        {
            Gap = RecourseShare * _settings.Gap,
            TimeLimit = limit,
            Progress = null,
            ExplainInfeasibility = false,
        };

    private Solution SolveStacked(StackedMatrix matrix, double gap)
    {
        using var solver = new Solver(matrix, priceWeight: _ => 1);
        SolveSettings settings = _settings with
        {
            Gap = gap,
            TimeLimit = TimeLeft,
            Progress = _settings.Progress is null ? null : this,
        };
        Solution solution = solver.Solve(
            _bestPoints is null ? null : matrix.Stack(future => _bestPoints[future]),
            settings,
            _cancellation
        );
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
        // A first plan is worth finishing past the limit, as a first schedule is worth pricing.
        bool mustFinish = double.IsInfinity(Objective) && IsStopped;
        SolveSettings settings = RecourseSettings(mustFinish ? null : TimeLeft) with
        {
            Gap = mustFinish ? RoughGap : RecourseShare * _settings.Gap,
        };
        Solution[] solutions =
        [
            .. _recourses.Zip(_futures, (recourse, future) =>
                recourse.Solve(points[future], settings, mustFinish ? default : _cancellation)
            ),
        ];
        if (double.IsInfinity(Objective) && IsStopped && !mustFinish)
            return TryPlan(clusters, columns);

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
            double[] real = Array.ConvertAll(_futures, future => double.IsFinite(costs[future]) ? costs[future] : mean);
            double[] averaged =
            [
                .. _futures.Zip(real, (future, cost) => cluster.Members.Contains(future) ? mean : cost),
            ];
            return Math.Max(_risk.Risk.Of(_futures, real) - _risk.Risk.Of(_futures, averaged), 0);
        }
    }
}
