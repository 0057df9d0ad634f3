using UcTyped.Tests.Routines;
using UcTyped.Tests.Routines.Oracle;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

/// <summary>The figures of the small cases follow from those of <see cref="Peak"/>.</summary>
public class StochasticTests
{
    private static readonly StochasticCommitment<UC, UCResult> Neutral = new(data => BuiltInRoutines.Create(data))
    {
        Compares = true,
    };

    [Theory]
    [InlineData(0.1, 0, 36, 36, 17.5)]
    [InlineData(0.5, 1, 67.5, 140, 47.5)]
    public void A_unit_is_committed_if_the_peak_is_likely_enough(
        double chance,
        double status,
        double cost,
        double meanPlan,
        double foresight
    )
    {
        StochasticResult<UCResult> plan = Checked(Neutral.Solve(Peak.Build(), Peak.LowOrHigh(chance), Exactly));

        Near([cost, cost, meanPlan, foresight], [plan.ExpectedCost, plan.Bound, plan.MeanPlanCost, plan.ForesightCost]);
        Near([status, status], plan.Scenarios.Select(scenario => scenario.Result.Ugd["B", "T1"]));
    }

    [Fact]
    public void Each_scenario_has_its_own_cost_and_unweighted_prices()
    {
        StochasticResult<UCResult> plan = Checked(
            Neutral.Solve(Peak.Build(), [Peak.Scaled(0.5, 30), Peak.Scaled(1.5, 10)], Exactly)
        );

        Assert.Equal(["1", "2"], plan.Scenarios.Select(scenario => scenario.Name));
        Near([0.75, 0.25], plan.Scenarios.Select(scenario => scenario.Probability));
        Near([50, 85], plan.Scenarios.Select(scenario => scenario.Result.Objective));
        Near([0.2, 0.7], plan.Scenarios.Select(scenario => scenario.Result.Lmp["1", "T1"]));
    }

    // With B on the objective is 53.5 + 31.5 w, and with it off 36 + 234 w.
    [Theory]
    [InlineData(0.08, 36, 270)]
    [InlineData(0.09, 53.5, 85)]
    [InlineData(1, 53.5, 85)]
    public void A_weight_on_risk_buys_insurance(double weight, double cost, double cvar)
    {
        var averse = new StochasticCommitment<UC, UCResult>(data => new UC(data))
        {
            RiskWeight = weight,
            RiskLevel = 0.9,
        };

        StochasticResult<UCResult> plan = Checked(averse.Solve(Peak.Build(), Peak.LowOrHigh(0.1), Exactly));

        Near([cost, cvar, cost + (weight * (cvar - cost))], [plan.ExpectedCost, plan.Cvar, plan.Bound]);
    }

    [Fact]
    public void A_fast_unit_waits_for_the_scenario()
    {
        Scenario[] scenarios =
        [
            .. Peak.LowOrHigh(0.5)
                .Select(scenario =>
                    scenario with
                    {
                        Edits =
                        [
                            new ParameterEdit
                            {
                                Parameter = "FastStart",
                                Ids = ["B"],
                                Value = 1,
                            },
                        ],
                    }
                ),
        ];

        StochasticResult<UCResult> plan = Checked(Neutral.Solve(Peak.Build(), scenarios, Exactly));

        Near([10, 85], plan.Scenarios.Select(scenario => scenario.Result.Objective));
    }

    [Fact]
    public void An_outage_in_one_scenario_leaves_the_unit_to_the_others()
    {
        Scenario[] scenarios =
        [
            Peak.Scaled(1.5) with
            {
                Outages = [new Outage { Unit = "B" }],
            },
            Peak.Scaled(1.5),
            Peak.Scaled(0.5),
        ];

        StochasticResult<UCResult> plan = Checked(Neutral.Solve(Peak.Build(), scenarios, Exactly));

        Near([270, 85, 50], plan.Scenarios.Select(scenario => scenario.Result.Objective));
    }

    // Loads of 1.2, 1.4 … 2. A unit built saves 430 in each scenario that uses it, so it pays while 1 in 10 does; the
    // last weighs less.
    [Fact]
    public void A_subclass_shares_a_decision_of_its_own()
    {
        Scenario[] scenarios =
        [
            Peak.Scaled(1.2, 24),
            Peak.Scaled(1.4, 24),
            Peak.Scaled(1.6, 24),
            Peak.Scaled(1.8, 24),
            Peak.Scaled(2, 4),
        ];

        StochasticResult<BuildingUCResult> plan = new StochasticCommitment<BuildingUC, BuildingUCResult>(
            data => new BuildingUC(data)
        ).Solve(Peak.Build(), scenarios, Exactly);

        Assert.All(plan.Scenarios, scenario => Near(0.8, scenario.Result.Built));
        Near(20 + 30 + (40 * 0.8) + (0.24 * 70 * 2) + (0.04 * ((70 * 0.8) + (500 * 0.2))), plan.ExpectedCost);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 0.6)]
    [InlineData(true, 0)]
    [InlineData(true, 0.6)]
    public void Brute_force_agrees(bool isQuadratic, double riskWeight)
    {
        double[] scales = [1.05, 0.8, 1.2, 0.95, 0.9];
        var shape = new CaseShape
        {
            Buses = 2,
            Units = 2,
            Slots = 3,
            Wind = false,
            Storage = false,
            Quadratic = isQuadratic,
        };
        // The dearest 30% of five equal scenarios are the dearest one and half of the next.
        var commitment = new StochasticCommitment<UC, UCResult>(data => new UC(data))
        {
            RiskWeight = riskWeight,
            RiskLevel = 0.7,
        };
        int feasible = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            Case data = RandomCases.Create(seed, shape);
            double expected = BruteForce
                .CostsOfEachPlan(data, scales)
                .Where(costs => costs.All(double.IsFinite))
                .Select(costs => costs.OrderDescending().ToArray())
                .Select(costs => ((1 - riskWeight) * costs.Average()) + (riskWeight * ((2 * costs[0]) + costs[1]) / 3))
                .DefaultIfEmpty(double.NaN)
                .Min();

            StochasticResult<UCResult> plan = commitment.Solve(
                data,
                scales.Select(scale => Peak.Scaled(scale)),
                new SolveOptions { Gap = 1e-6 }
            );

            Assert.Equal(double.IsNaN(expected) ? SolveStatus.Infeasible : SolveStatus.Optimal, plan.Status);
            if (!plan.HasSolution)
                continue;
            feasible++;
            Near(expected, Checked(plan).Objective, 2e-5);
            Near(expected, plan.Bound, 2e-5);
        }
        Assert.True(feasible >= 3, $"only {feasible} cases have a plan");
    }

    [Theory]
    [MemberData(nameof(EveryRoutine), MemberType = typeof(Solved))]
    public void One_scenario_gives_the_ordinary_result(string routine)
    {
        CaseShape shape = CaseShape.For(routine) with { Slots = 4, Units = 4, Quadratic = false };
        (Case data, UCResult expected) = Enumerable
            .Range(0, 50)
            .Select(seed => RandomCases.Create(seed, shape))
            .Select(Alone)
            .First(solved => solved.Result.HasSolution);

        StochasticResult<UCResult> plan = new StochasticCommitment<UC, UCResult>(given =>
            BuiltInRoutines.Create(given, routine)
        ).SolveCases([data], Exactly);

        Assert.Equal(expected.Status, plan.Status);
        Near(expected.Objective, plan.ExpectedCost, 1e-6);

        (Case Data, UCResult Result) Alone(Case given)
        {
            using UC uc = BuiltInRoutines.Create(given, routine);
            return (given, uc.Solve(Exactly));
        }
    }

    [Theory]
    [InlineData("UC", 1)]
    [InlineData("UC", 2)]
    [InlineData("UCES", 3)]
    [InlineData("UCES", 4)]
    [InlineData("SCUC", 5)]
    public void Partitions_agree_with_the_whole_model(string routine, int seed)
    {
        Case data = RandomCases.Feasible(
            seed,
            CaseShape.For(routine) with
            {
                Slots = 4,
                Units = 4,
                Quadratic = false,
                Reserves = false,
            }
        );
        var commitment = new StochasticCommitment<UC, UCResult>(given => BuiltInRoutines.Create(given, routine));
        Scenario[] scenarios = [.. Enumerable.Range(0, 6).Select(i => Peak.Scaled(0.95 + (0.06 * i), 1 + i))];
        scenarios[2] = scenarios[2] with { Edits = [new ParameterEdit { Parameter = "c1", Scale = 1.5 }] };
        scenarios[4] = scenarios[4] with { Edits = [new ParameterEdit { Parameter = "pmax", Scale = 1.1 }] };

        StochasticResult<UCResult> parted = Checked(commitment.Solve(data, scenarios, Exactly));
        StochasticResult<UCResult> whole = Checked(commitment.Solve(data, scenarios, Exactly with { Plain = true }));

        Near(whole.ExpectedCost, parted.ExpectedCost, 2e-6);
    }

    [Fact]
    public void Scenarios_that_no_plan_serves_together_are_named()
    {
        // B must be on for the one, and its minimum is too much for the other.
        StochasticResult<UCResult> plan = Neutral.Solve(
            Peak.WithoutC().Build(),
            [Peak.Scaled(0.1, name: "low"), Peak.Scaled(1.5, name: "high")]
        );

        Assert.Equal(SolveStatus.Infeasible, plan.Status);
        Assert.False(plan.HasSolution);
        Assert.Equal("low", Assert.Single(plan.Conflicts).Scenario);
        Assert.All(plan.Scenarios, scenario => Assert.Equal(SolveStatus.Infeasible, scenario.Result.Status));
    }

    [Fact]
    public void A_plan_for_the_mean_that_fails_costs_infinitely_much()
    {
        StochasticResult<UCResult> plan = Checked(Neutral.Solve(Peak.WithoutC().Build(), Peak.LowOrHigh(0.1), Exactly));

        Near(53.5, plan.ExpectedCost);
        Assert.Equal(double.PositiveInfinity, plan.MeanPlanCost);
    }

    [Fact]
    public void A_stopped_search_says_so()
    {
        StochasticResult<UCResult> cancelled = Neutral.Solve(
            Peak.Build(),
            Peak.LowOrHigh(0.5),
            cancellationToken: new CancellationToken(canceled: true)
        );
        StochasticResult<UCResult> late = Neutral.Solve(
            Peak.Build(),
            Peak.LowOrHigh(0.5),
            new SolveOptions { TimeLimit = TimeSpan.Zero }
        );

        Assert.Equal((SolveStatus.Cancelled, false), (cancelled.Status, cancelled.HasSolution));
        Assert.Equal((SolveStatus.TimeLimit, false), (late.Status, late.HasSolution));
    }

    [Fact]
    public void Wrong_input_names_its_scenario()
    {
        Case other = Peak.WithoutC().Build();
        Scenario misspelt = new() { Name = "odd", Outages = [new Outage { Unit = "Z" }] };

        Assert.Contains(
            "scenario 'light': its weight must be",
            Assert.Throws<CaseException>(() => Neutral.Solve(Peak.Build(), [Peak.Scaled(1, 0, "light")])).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "scenario 'odd': outages[0]",
            Assert.Throws<CaseException>(() => Neutral.Solve(Peak.Build(), [misspelt])).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "lacks the gen 'C'",
            Assert.Throws<CaseException>(() => Neutral.SolveCases([Peak.Build(), other])).Message,
            StringComparison.OrdinalIgnoreCase
        );
        Assert.Throws<ArgumentException>(() => Neutral.Solve(Peak.Build(), []));
        var misnamed = new StochasticCommitment<MisnamedUC, UCResult>(data => new MisnamedUC(data));
        Assert.Contains(
            "SharedWhere names 'Nothing'",
            Assert.Throws<ModelException>(() => misnamed.SolveCases([other])).Message,
            StringComparison.Ordinal
        );
    }

    private static StochasticResult<UCResult> Checked(StochasticResult<UCResult> plan)
    {
        Assert.True(plan.Status == SolveStatus.Optimal, plan.ToString());
        Assert.All(plan.Scenarios, scenario =>
            Assert.True(scenario.Result.Verify().Passed, scenario.Result.Verify().ToString())
        );
        return plan;
    }
}
