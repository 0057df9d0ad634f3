using System.Diagnostics;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Solving;
using UcTyped.Solving.Scenarios;

namespace UcTyped.Stochastic;

/// <summary>A routine with one scenario's data.</summary>
internal sealed record WeightedRoutine(string Name, double Weight, Routine Routine);

/// <summary>
/// One solve of a stochastic commitment: from routines to the search, and from its solutions to results.
/// </summary>
internal sealed class StochasticRun<TResult>(
    WeightedRoutine[] routines,
    Risk risk,
    SolveOptions options,
    CancellationToken cancellationToken
)
    where TResult : RoutineResult
{
    private readonly long _began = Stopwatch.GetTimestamp();
    private readonly TResult[] _results = Array.ConvertAll(routines, weighted => (TResult)weighted.Routine.NewResult());
    private readonly List<string> _warnings = [];

    public StochasticResult<TResult> Solve(bool compares)
    {
        // Relative to the largest, so that their sum cannot overflow.
        double largest = routines.Max(weighted => weighted.Weight);
        double total = routines.Sum(weighted => weighted.Weight / largest);
        Future[] futures =
        [
            .. routines.Select(weighted => new Future(
                weighted.Name,
                weighted.Weight / largest / total,
                weighted.Routine.Assembler,
                weighted.Routine.PriceWeightOfKey
            )),
        ];
        using var search = new TwoStageSearch(futures, risk, options.Settings, cancellationToken) { OnBest = Take };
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
            Scenarios =
            [
                .. futures.Zip(_results, (future, result) =>
                    new WeightedResult<TResult>(future.Name, future.Weight, result)
                ),
            ],
            Conflicts =
            [
                .. search.Conflicts.Select(found =>
                    (found.Name, Describe(routines[Array.IndexOf(futures, found.Future)].Routine, found.Conflict))
                ),
            ],
            Warnings = [.. _warnings.Select(Problem.Warning)],
            Elapsed = Stopwatch.GetElapsedTime(_began),
        };
    }

    private static Violation Describe(Routine routine, Conflict conflict)
    {
        RowFamily family = Model.OwnerIn(routine.Model.Constraints, conflict.Key);
        return Violation.Of(routine, family, conflict.Key - family.Offset, conflict.Amount);
    }

    private void Take(Solution[] solutions)
    {
        foreach ((TResult result, Solution solution) in _results.Zip(solutions))
            Routine.Fill(result, solution, _began);
    }

    private double MeanPlanCost(TwoStageSearch search, Future[] futures)
    {
        if (search.CostsOfPlanningForTheMean() is { } costs)
            return Risk.Mean(futures, costs);
        _warnings.Add(
            "the cost of planning for the mean is unknown: the scenarios have no feasible mean, or the time ran out"
        );
        return double.NaN;
    }

    private double ForesightCost(TwoStageSearch search, Future[] futures)
    {
        double[] costs = new double[futures.Length];
        for (int i = 0; i < costs.Length; i++)
        {
            RoutineResult alone = routines[i]
                .Routine.Solve(
                    options with
                    {
                        Start = _results[i],
                        TimeLimit = search.TimeLeft,
                        Progress = options.Progress is null ? null : search,
                    },
                    cancellationToken
                );
            if (alone.Status != SolveStatus.Optimal)
            {
                _warnings.Add(
                    $"the cost with perfect foresight is unknown: "
                        + $"scenario '{futures[i].Name}' was not solved to the gap"
                );
                return double.NaN;
            }
            costs[i] = Math.Min(alone.Objective, _results[i].Objective);
            routines[i].Routine.Dispose();
        }
        return Risk.Mean(futures, costs);
    }
}
