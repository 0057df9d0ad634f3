using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Solving;
using UcTyped.Solving.Scenarios;

namespace UcTyped.Stochastic;

/// <summary>
/// One solve of a stochastic commitment: from routines to the search, and from its solutions to results.
/// </summary>
internal sealed class StochasticRun<TResult>(
    ScenarioRoutines scenarios,
    Risk risk,
    SolveOptions options,
    PlanClock clock
)
    where TResult : RoutineResult
{
    private readonly List<Routine> _routines = scenarios.Routines;
    private readonly double[] _probabilities = scenarios.Probabilities();
    private readonly List<string> _warnings = [.. scenarios.Warnings];
    private TResult[] _results = [];

    public StochasticResult<TResult> Solve(bool compares)
    {
        using TwoStageSearch? search = TryPrepare(out Future[] futures);
        if (search is null)
            return Unbuilt();
        SolveStatus status = search.Run();
        _warnings.AddRange(search.Warnings);
        double[] costs = Array.ConvertAll(_results, result => result.Objective);
        bool hasPlan = double.IsFinite(search.Objective);
        foreach (TResult result in _results.Where(_ => !hasPlan))
            result.Store.Status = status;
        double meanPlanCost = compares && hasPlan ? MeanPlanCost(search, futures) : double.NaN;
        double foresightCost = compares && hasPlan ? ForesightCost(search, futures) : double.NaN;
        return new StochasticResult<TResult>
        {
            Status = status,
            ExpectedCost = Risk.Mean(futures, costs),
            Cvar = risk.Tail(futures, costs),
            RiskWeight = risk.Weight,
            RiskLevel = risk.Level,
            Bound = Math.Min(search.Bound, search.Objective),
            MeanPlanCost = meanPlanCost,
            ForesightCost = foresightCost,
            Scenarios = Weighted(index => _results[index]),
            Conflicts =
            [
                .. search.Conflicts.Select(found =>
                    (found.Name, Describe(_routines[Array.IndexOf(futures, found.Future)], found.Conflict))
                ),
            ],
            Warnings = [.. _warnings.Select(Problem.Warning)],
            Elapsed = clock.Elapsed,
        };
    }

    private static Violation Describe(Routine routine, Conflict conflict)
    {
        RowFamily family = Model.OwnerIn(routine.Model.Constraints, conflict.Key);
        return Violation.Of(routine, family, conflict.Key - family.Offset, conflict.Amount);
    }

    /// <summary>Null if the clock stops first.</summary>
    private TwoStageSearch? TryPrepare(out Future[] futures)
    {
        futures = new Future[scenarios.Count];
        _results = new TResult[scenarios.Count];
        try
        {
            for (int i = 0; i < futures.Length; i++)
            {
                clock.ThrowIfStopped();
                Routine routine = _routines[i];
                _results[i] = (TResult)routine.NewResult();
                futures[i] = new Future(
                    scenarios.NameOf(i),
                    _probabilities[i],
                    routine.Assembler,
                    routine.PriceWeightOfKey
                );
            }
            return new TwoStageSearch(futures, risk, options.Settings, clock) { OnBest = Take };
        }
        catch (OperationCanceledException) when (clock.IsStopped)
        {
            return null;
        }
    }

    /// <summary>All scenarios have one empty result, since making one for each would take as long again.</summary>
    private StochasticResult<TResult> Unbuilt()
    {
        var none = (TResult)_routines[0].NewResult();
        none.Store.Status = clock.Status;
        _warnings.Add(
            FormattableString.Invariant(
                $"the solve was stopped while the models of its {scenarios.Count:N0} scenarios were still being built"
            )
        );
        return new StochasticResult<TResult>
        {
            Status = none.Status,
            ExpectedCost = double.NaN,
            Cvar = double.NaN,
            RiskWeight = risk.Weight,
            RiskLevel = risk.Level,
            Bound = double.NegativeInfinity,
            MeanPlanCost = double.NaN,
            ForesightCost = double.NaN,
            Scenarios = Weighted(_ => none),
            Warnings = [.. _warnings.Select(Problem.Warning)],
            Elapsed = clock.Elapsed,
        };
    }

    private WeightedResult<TResult>[] Weighted(Func<int, TResult> resultOf) =>
        [
            .. _probabilities.Select(
                (probability, i) => new WeightedResult<TResult>(scenarios.NameOf(i), probability, resultOf(i))
            ),
        ];

    private void Take(Solution[] solutions)
    {
        foreach ((TResult result, Solution solution) in _results.Zip(solutions))
            Routine.Fill(result, solution, clock.Began);
    }

    private double MeanPlanCost(TwoStageSearch search, Future[] futures)
    {
        if (search.CostsOfPlanningForTheMean(out string cause) is { } costs)
            return Risk.Mean(futures, costs);
        _warnings.Add($"the cost of planning for the mean is unknown: {cause}");
        return double.NaN;
    }

    private double ForesightCost(TwoStageSearch search, Future[] futures)
    {
        double[] costs = new double[futures.Length];
        for (int i = 0; i < costs.Length; i++)
        {
            SolveOptions own = options with
            {
                Start = _results[i],
                TimeLimit = clock.TimeLeft,
                Progress = options.Progress is null ? null : search,
            };
            RoutineResult alone = _routines[i].Solve(own, clock.Cancellation);
            if (alone.Status != SolveStatus.Optimal)
            {
                _warnings.Add(
                    $"the cost with perfect foresight is unknown: "
                        + $"scenario '{futures[i].Name}' was not solved to the gap"
                );
                return double.NaN;
            }
            costs[i] = Math.Min(alone.Objective, _results[i].Objective);
            _routines[i].Dispose();
        }
        return Risk.Mean(futures, costs);
    }
}
