using UcTyped.Cases;
using UcTyped.Hosting;
using UcTyped.Solving.Scenarios;
using UcTyped.Stochastic;

namespace UcTyped;

/// <summary>
/// Finds one plan for several weighted scenarios, each with its own dispatch. The plan is the variables that the
/// routine marks as <see cref="VarAttribute.Shared"/>: for <see cref="UC"/> and its subclasses, the commitment.
/// </summary>
/// <typeparam name="TRoutine">The routine.</typeparam>
/// <typeparam name="TResult">Its generated result, or a base of that.</typeparam>
public sealed class StochasticCommitment<TRoutine, TResult>
    where TRoutine : Routine
    where TResult : RoutineResult
{
    private readonly Func<Case, TRoutine> _create;

    /// <summary>Sets the routine.</summary>
    /// <param name="create">Makes a new routine over the case it is given. It is called for each scenario.</param>
    public StochasticCommitment(Func<Case, TRoutine> create)
    {
        ArgumentNullException.ThrowIfNull(create);
        _create = create;
    }

    /// <summary>From 0, the default, to 1. The objective is (1 − this) · expected cost + this · CVaR.</summary>
    public double RiskWeight
    {
        get;
        init =>
            field = value is >= 0 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(RiskWeight), value, "The weight must be from 0 to 1.");
    }

    /// <summary>The CVaR is the mean cost over the dearest 1 − this of the probability; 0.95 by default.</summary>
    public double RiskLevel
    {
        get;
        init =>
            field = value is >= 0 and < 1
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(RiskLevel),
                    value,
                    "The level must be at least 0 and below 1."
                );
    } = 0.95;

    /// <summary>
    /// Whether to find, within the same time limit, the cost of planning for the mean and that with perfect foresight.
    /// </summary>
    public bool Compares { get; init; }

    /// <summary>Plans for changes to one case. A scenario's own gap and time limit are not used.</summary>
    /// <param name="data">The case.</param>
    /// <param name="scenarios">The changes, each with its <see cref="Scenario.Weight"/>; at most 10,000.</param>
    /// <param name="options">The gap, the time limit and more, for the whole; null for the defaults.</param>
    /// <param name="cancellationToken">
    /// Stops the search. The result then holds the best plan so far, if there is one.
    /// </param>
    /// <exception cref="CaseException">The data or a scenario is wrong, or there are too many.</exception>
    public StochasticResult<TResult> Solve(
        Case data,
        IEnumerable<Scenario> scenarios,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(scenarios);
        return Solve(scenarios.Select(scenario => (data, scenario)), options, cancellationToken);
    }

    /// <summary>
    /// Plans for whole cases, which have the same ids wherever a shared variable is indexed. Each takes its name and
    /// weight from the columns <c>name</c> and <c>weight</c> of its table <c>Config</c>, or is named after its file and
    /// weighs 1.
    /// </summary>
    /// <param name="cases">The cases.</param>
    /// <param name="options">The gap, the time limit and more, for the whole; null for the defaults.</param>
    /// <param name="cancellationToken">
    /// Stops the search. The result then holds the best plan so far, if there is one.
    /// </param>
    /// <exception cref="CaseException">The data is wrong, or the cases do not fit together.</exception>
    public StochasticResult<TResult> SolveCases(
        IEnumerable<Case> cases,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(cases);
        return Solve(cases.Select(data => (data, ScenarioOf(data))), options, cancellationToken);
    }

    private static Scenario ScenarioOf(Case data)
    {
        Table? config = data.Tables.Find("Config") is { RowCount: > 0 } table ? table : null;
        Cell name = config?[0, "name"] ?? default;
        Cell weight = config?[0, "weight"] ?? default;
        // A case that came from UnitCommitment.jl has the column even if its file had no weight.
        bool hasColumn = config?.IndexOf("weight") >= 0 && config[0, "model"].ToString() != ConfigLayout.Ucjl;
        return new Scenario
        {
            Name = name.IsBlank ? Path.GetFileName(data.Source) : name.ToString(),
            Weight =
                weight.IsBlank ? null
                : weight.TryGetNumber(out double number) ? number
                : double.NaN,
            HasBlankWeight = hasColumn && weight.IsBlank,
        };
    }

    private StochasticResult<TResult> Solve(
        IEnumerable<(Case Data, Scenario Scenario)> given,
        SolveOptions? options,
        CancellationToken cancellationToken
    )
    {
        options ??= SolveOptions.Default;
        if (options.Prices != PriceKind.Fixed || options.Start is not null)
        {
            throw new ArgumentException(
                "A stochastic commitment takes no start, and its prices are those of the fixed plan.",
                nameof(options)
            );
        }
        var clock = new PlanClock(options.TimeLimit, cancellationToken);
        using var scenarios = new ScenarioRoutines(_create, clock);
        scenarios.Read(given);
        scenarios.Build();
        ResultType.Require<TResult>(scenarios.Routines[0], "create");
        return new StochasticRun<TResult>(scenarios, new Risk(RiskWeight, RiskLevel), options, clock).Solve(Compares);
    }
}
