using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>A is cheap and gives up to 1 p.u.; B is dear, so it runs only when it is needed or made to.</summary>
public class CommitmentTests
{
    [Fact]
    public void A_unit_starts_for_the_peak_and_stops_after_it()
    {
        UCResult result = WithA(0.5, 1.5, 0.5)
            .AddGenerator("B", 1, pmax: 1, pmin: 0.2, u: false)
            .AddCost("B", c1: 70, c0: 5, csu: 3, csd: 2)
            .Solve();

        Near([0, 1, 0], result.Ugd["B"]);
        Near([0, 1, 0], result.Vgd["B"]);
        Near([0, 0, 1], result.Wgd["B"]);
        Near([0, 0.5, 0], result.Zug["B"]);
        Near((2 * 20) + (0.5 * 70) + 5 + 3 + 2, result.Objective);
        Assert.Equal(
            ["energyCost", "noLoadCost", "reserveCost", "shutdownCost", "startupCost", "unservedCost"],
            result.Costs.Select(cost => cost.Key).Order()
        );
        Near([75, 5, 0, 2, 3, 0], result.Costs.OrderBy(cost => cost.Key).Select(cost => cost.Value));
    }

    [Theory]
    [InlineData(1, 3, 3)]
    [InlineData(1, 2.1, 3)]
    [InlineData(1, 0, 1)]
    [InlineData(0.5, 1, 2)]
    [InlineData(0.7, 2.1, 3)]
    [InlineData(1, 1e12, 5)]
    public void A_started_unit_runs_for_its_minimum_time(double hours, double td1, int slotsOn)
    {
        UCResult result = WithA(1.5, 0.5, 0.5, 0.5, 0.5)
            .AddGenerator("B", 1, 1, 0.2, u: false, td1: td1)
            .AddCost("B", c1: 70)
            .Solve(hours: hours);

        Near([.. Enumerable.Range(0, 5).Select(t => t < slotsOn ? 1.0 : 0)], result.Ugd["B"]);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 1)]
    public void A_unit_stays_on_through_a_valley_shorter_than_its_minimum_rest(double td2, double statusInValley)
    {
        UCResult result = WithA(1.5, 0.5, 1.5).AddGenerator("B", 1, 1, 0.2, td2: td2).AddCost("B", c1: 70).Solve();

        Near([1, statusInValley, 1], result.Ugd["B"]);
    }

    [Fact]
    public void A_run_that_began_earlier_is_completed() =>
        Near(
            [1, 1, 0, 0],
            WithA(0.5, 0.5, 0.5, 0.5).AddGenerator("B", 1, 1, 0.2, td1: 3, ton0: 1).AddCost("B", c1: 70).Solve().Ugd[
                "B"
            ]
        );

    [Fact]
    public void A_rest_that_began_earlier_is_completed() =>
        Near(
            [0, 0, 0.5],
            WithA(0.5, 0.5, 0.5).AddGenerator("C", 1, 1, u: false, td2: 3, toff0: 1.5).AddCost("C", c1: 1).Solve().Pg[
                "C"
            ]
        );

    [Fact]
    public void An_outage_outranks_must_run() =>
        Near(
            [1, 0, 1],
            WithA(0.5, 0.5, 0.5)
                .AddGenerator("B", 1, 1, 0.2, mustRun: true)
                .AddCost("B", c1: 70)
                .AddSlotGenerator("B", "T2", available: false)
                .Solve()
                .Ugd["B"]
        );

    [Fact]
    public void An_outage_ends_a_run_that_began_earlier() =>
        Near(
            [1, 0, 0, 0],
            WithA(0.5, 0.5, 0.5, 0.5)
                .AddGenerator("B", 1, 1, 0.2, td1: 5, td2: 2, ton0: 1)
                .AddCost("B", c1: 70)
                .AddSlotGenerator("B", "T2", available: false)
                .Solve()
                .Ugd["B"]
        );

    [Fact]
    public void A_unit_out_of_service_never_runs() =>
        Near([0, 0], WithA(0.5, 0.5).AddGenerator("C", 1, 1, available: false).Solve().Pg["C"]);

    [Fact]
    public void Must_run_against_an_unfinished_rest_is_infeasible() =>
        Assert.Matches(
            @"^(mustRun|history)\[B, T1\]",
            Assert.Single(
                WithA(0.5, 0.5).AddGenerator("B", 1, 1, u: false, td2: 2, toff0: 1, mustRun: true).Conflicts()
            )
        );

    [Fact]
    public void An_uncontrollable_unit_gives_its_initial_output_or_nothing() =>
        Near([0.6, 0], WithA(1, 0.5).AddGenerator("C", 1, pmax: 1, p0: 0.6, ctrl: false).Solve().Pg["C"]);

    [Fact]
    public void Limits_vary_by_slot()
    {
        UCResult result = WithA(0.9, 0.9, 0.9)
            .AddGenerator("W", 1, 0.5)
            .AddSlotGenerator("W", "T1", pmax: 0.1)
            .AddSlotGenerator("W", "T2", pmax: 0.7)
            .AddGenerator("B", 1, 1, mustRun: true)
            .AddCost("B", c1: 70)
            .AddSlotGenerator("B", "T3", pmin: 0.3)
            .Solve();

        Near([0.1, 0.7, 0.5], result.Pg["W"]);
        Near([0, 0, 0.3], result.Pg["B"]);
    }

    [Fact]
    public void Keeping_the_commitment_holds_the_initial_status_except_in_an_outage()
    {
        using var uc = new UC(
            WithA(0.5, 0.5)
                .AddGenerator("B", 1, 1, 0.2)
                .AddCost("B", c1: 70)
                .AddSlotGenerator("B", "T2", available: false)
                .AddGenerator("C", 1, 1, u: false)
                .Build()
        );

        uc.KeepCommitment();
        UCResult kept = uc.Optimum();
        uc.Commitment.Reset();

        Near([1, 0], kept.Ugd["B"]);
        Near([0, 0], kept.Ugd["C"]);
        Near(0, uc.Optimum().Objective);
    }

    [Fact]
    public void The_commitment_of_a_result_is_kept_when_the_load_changes()
    {
        using var uc = new UC(WithA(0.5, 1.5).AddGenerator("B", 1, 1, 0.2, u: false).AddCost("B", c1: 70).Build());

        uc.KeepCommitment(uc.Optimum());
        uc.Sd["N", "T2"] = 0.5;

        Near([0, 0.2], uc.Optimum().Pg["B"]);
    }

    [Fact]
    public void A_result_over_other_units_cannot_be_kept()
    {
        using var uc = new UC(WithA(0.5).AddGenerator("B", 1, 1).Build());

        var error = Assert.Throws<ArgumentException>(() => uc.KeepCommitment(WithA(0.5).Solve()));

        Assert.Contains("no gen 'B'", error.Message);
        Assert.True(double.IsNaN(uc.Commitment["A", "T1"]));
    }

    private static CaseBuilder WithA(params double[] loads) => OneBus(loads).AddFlexible("A", 20, pmax: 1);
}
