using UcTyped.Tests.Studies;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

/// <summary>
/// A load of 1 in four slots. A slot costs 2,000 from unit A, and 5,000 from the fast unit B. In a scenario with a
/// chance of 1%, A is out in T2.
/// </summary>
public class TripTests
{
    private const string EvenSlots = "UCSlot: [{idx: T1}, {idx: T2}, {idx: T3}, {idx: T4}]";

    private static readonly Scenario Calm = new() { Name = "calm", Weight = 99 };
    private static readonly Scenario Trip = new()
    {
        Outages =
        [
            new Outage
            {
                Unit = "A",
                From = "T2",
                To = "T2",
            },
        ],
    };

    [Theory]
    [InlineData("UC", "td2: 3", 17_000)]
    [InlineData("SCUC", "td2: 3", 17_000)]
    [InlineData("PglibUC", "td2: 3", 17_000)]
    [InlineData("UC", "td2: 2", 14_000)]
    [InlineData("UC", "td1: 3, u: 0", 11_000)]
    [InlineData("SCUC", "td1: 3, u: 0", 11_000)]
    [InlineData("UC", "td1: 4, td2: 2, u: 0", 14_000)]
    [InlineData("UC", "td1: 4, td2: 3, ton0: 0", 17_000)]
    [InlineData("UC", "td2: 2, mustrun: 1", 14_000)]
    [InlineData("SCUC", "td2: 2, mustrun: 1", 14_000)]
    public void A_trip_does_not_keep_the_unit_off_in_other_scenarios(string routine, string unit, double tripped)
    {
        foreach (bool isPlain in (bool[])[false, true])
            Near([8000, tripped], Costs(Build(unit), [Calm, Trip], routine, isPlain));
    }

    [Fact]
    public void The_rest_after_a_trip_counts_hours_on_uneven_slots()
    {
        Case data = Build(
            "td2: 3",
            "UCSlot: [{idx: T1}, {idx: T2, duration: 0.5}, {idx: T3, duration: 0.5}, {idx: T4, duration: 2}]"
        );

        Near([4 * 2000, 2000 + (3 * 5000)], Costs(data, [Calm, Trip], "SCUC"));
    }

    [Fact]
    public void The_rest_after_a_trip_outranks_a_held_status()
    {
        Dictionary<string, IReadOnlyList<double?>> held = new() { ["A"] = [1, 1, 1, 1] };

        Near(
            [8000, 14_000],
            Costs(Build("td2: 2"), [Calm with { Commitment = held }, Trip with { Commitment = held }])
        );
    }

    // Without load in T4 the plan stops A there. A restart in T3 would last into T4, so B serves T3 after the trip.
    [Fact]
    public void A_restart_does_not_keep_the_unit_on_in_other_scenarios() =>
        Near([6000, 12_000], Costs(Build("td1: 2", lastLoad: 0), [Calm, Trip]));

    // A slot with A on costs 4,000 more, so the plan leaves it off, even where its energy would be free.
    [Fact]
    public void A_unit_that_has_recovered_follows_the_plan_again()
    {
        Scenario free = Trip with
        {
            Edits =
            [
                new ParameterEdit
                {
                    Parameter = "c1",
                    Ids = ["A"],
                    Value = 0,
                },
            ],
        };

        Near([20_000, 20_000], Costs(Build("u: 0", noLoadCost: 4000), [Calm, free]));
    }

    // A known outage in T2 forbids a run of three slots from T1.
    [Fact]
    public void An_outage_that_every_scenario_has_is_foreseen()
    {
        Case data = Build("td1: 3, u: 0");

        Near([14_000], Costs(data, [Trip]));
        Near([14_000, 14_000], Costs(data, [Trip, Trip]));
    }

    private static Case Build(string unit, string slots = EvenSlots, double lastLoad = 1, double noLoadCost = 0) =>
        Study.With(
            FormattableString.Invariant(
                $$"""
                PV: [{idx: A, bus: 1, pmax: 1, pmin: 0.2, p0: 1, {{unit}}}, {idx: B, bus: 2, pmax: 3, fast: 1}],
                GCost: [{gen: A, c1: 2000, c0: {{noLoadCost}}}, {gen: B, c1: 5000}], {{slots}},
                UCSlotLoad: [{slot: T1, sd: 1}, {slot: T2, sd: 1}, {slot: T3, sd: 1}, {slot: T4, sd: {{lastLoad}}}]
                """
            )
        );

    private static double[] Costs(Case data, Scenario[] scenarios, string routine = "UC", bool isPlain = false)
    {
        var commitment = new StochasticCommitment<UC, UCResult>(given => BuiltInRoutines.Create(given, routine));
        StochasticResult<UCResult> plan = commitment.Solve(data, scenarios, Exactly with { Plain = isPlain });

        Assert.Equal(SolveStatus.Optimal, plan.Status);
        Assert.All(plan.Scenarios, scenario => Assert.True(scenario.Result.Verify().Passed));
        Assert.DoesNotContain(plan.Scenarios.SelectMany(scenario => scenario.Result.Warnings), warning =>
            warning.ToString().Contains("nforeseen")
        );
        return [.. plan.Scenarios.Select(scenario => scenario.Result.Objective)];
    }
}
