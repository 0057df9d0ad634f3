using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>For each corrected equation, a case on which the printed one and the corrected one part ways.</summary>
public class AsPublishedTests
{
    private const string Printed = nameof(UCAsPublished);
    private const string Corrected = nameof(UCES);

    [Fact]
    public void As_printed_no_unit_starts_or_stops()
    {
        CaseBuilder data = WithSpare(1, 1)
            .AddGenerator("Dear", 1, 1, 0.5)
            .AddCost("Dear", c1: 90)
            .AddGenerator("Cheap", 1, 1, u: false)
            .AddCost("Cheap", c1: 10);

        Near([0.5, 0.5], data.Solve(Printed).Pg["Dear"]);
        Near([0, 0], data.Solve(Printed).Pg["Cheap"]);
        Near([1, 1], data.Solve(Corrected).Pg["Cheap"]);
    }

    [Fact]
    public void As_printed_a_minimum_duration_looks_at_one_slot()
    {
        CaseBuilder data = WithSpare(1, 1, 1)
            .AddGenerator("G", 1, 1, td1: 2, td2: 2, u: false)
            .AddCost("G", c1: 90, c0: 1);

        foreach ((string routine, bool holds) in new[] { (Printed, false), (Corrected, true) })
        {
            UCResult result = data.Solve(routine);
            RoutineResult brief = result
                .WithValue("vgd", ["G", "T1"], 1)
                .WithValue("ugd", ["G", "T1"], 1)
                .WithValue("wgd", ["G", "T2"], 1)
                .WithValue("vgd", ["G", "T3"], 1)
                .WithValue("ugd", ["G", "T3"], 1);
            string[] broken = [.. brief.Verify().Violations.Select(violation => violation.Name)];
            Assert.Equal((holds, holds), (broken.Contains("don"), broken.Contains("doff")));
        }
    }

    [Fact]
    public void As_printed_no_ramp_is_limited()
    {
        CaseBuilder data = WithSpare(1, 0.1).AddGenerator("G", 1, 1, r30: 0.2, mustRun: true).AddCost("G", c1: 10);

        Near([1, 0.1], data.Solve(Printed).Pg["G"]);
        Near([0.2, 0.1], data.Solve(Corrected).Pg["G"]);
    }

    [Fact]
    public void As_printed_storage_is_idle()
    {
        CaseBuilder data = WithSpare(0.5, 2)
            .AddFlexible("G", 10, pmax: 1)
            .AddGenerator("BAT", 1, 0.5, -0.5)
            .AddStorage("E", "BAT");

        Near([0, 0], data.Solve(Printed).Pg["BAT"]);
        Near([-0.5, 0.5], data.Solve(Corrected).Pg["BAT"]);
    }

    [Fact]
    public void As_printed_no_output_is_negative()
    {
        CaseBuilder data = WithSpare(1).AddGenerator("Pump", 1, 0, -0.5).AddCost("Pump", c1: 80);

        Near([0], data.Solve(Printed).Pg["Pump"]);
        Near([-0.5], data.Solve(Corrected).Zug["Pump"]);
    }

    [Fact]
    public void As_printed_the_cost_depends_on_the_slot_length()
    {
        CaseBuilder data = WithSpare(2)
            .AddGenerator("G", 1, 2, 2, mustRun: true)
            .AddCost("G", c2: 100, c1: 1000, c0: 64);

        Near((0.25 * 400) + (0.125 * 2000) + 64, data.Solve(Printed, hours: 0.5).Objective);
        Near(0.5 * (400 + 2000 + 64), data.Solve(Corrected, hours: 0.5).Objective);
    }

    [Fact]
    public void As_printed_the_lower_angle_limit_is_minus_amax()
    {
        CaseBuilder data = WithSpare(1)
            .AddBus(2, "N")
            .AddFlexible("G", 10, bus: 2)
            .AddLine("L", 1, 2, 0.1, amin: -0.02, amax: 0.07);

        Near([0.7], data.Solve(Printed).Pg["G"]);
        Near([0.2], data.Solve(Corrected).Pg["G"]);
    }

    [Theory]
    [InlineData(Printed, 50)]
    [InlineData(Corrected, 0.5)]
    public void As_printed_the_capacity_is_a_hundred_times_too_large(string routine, double energy)
    {
        UCResult result = WithSpare(1).AddGenerator("BAT", 1, 0.5, -0.5).AddStorage("E", "BAT", en: 100).Solve(routine);

        Near(
            energy,
            result
                .WithValue("SOC", ["E", "T1"], 1)
                .Verify()
                .Violations.Single(violation => violation.Name == "SOCb0")
                .Amount
        );
    }

    [Theory]
    [InlineData(Printed, 200 - (10 * 10))]
    [InlineData(Corrected, 200 - 2)]
    public void As_printed_M_is_ten_times_the_largest_pmax(string routine, double excess)
    {
        UCResult result = WithSpare(1).AddFlexible("G", 10, pmax: 2).Solve(routine);

        Near(
            excess,
            result
                .WithValue("zug", ["G", "T1"], 200)
                .Verify()
                .Violations.Single(violation => violation.Name == "zugub2")
                .Amount
        );
    }

    // The weights are 0.8·pmax + 0.1·c1, so the order is G3, then G1 and G5 as they come, then the rest.
    [Theory]
    [InlineData(3, "G3")]
    [InlineData(6, "G3")]
    [InlineData(7, "G1 G3")]
    [InlineData(10, "G1 G3 G5")]
    public void The_initial_guess_turns_off_the_lightest_PV_units_in_its_own_copy(int units, string expected)
    {
        CaseBuilder data = OneBus(1).AddGenerator("Slack", 1, 0.1, slack: true);
        for (int i = 1; i <= units; i++)
            data.AddFlexible($"G{i}", price: i == 3 ? 0 : 10, pmax: i is 1 or 5 ? 1 : 2);
        using var uc = new UCAsPublished(data.Build());

        UCResult result = uc.Optimum();

        Assert.Equal(expected, string.Join(' ', uc.Gens.Where(g => result.Ugd[g][0] < 0.5).Select(uc.Gens.IdOf)));
        Assert.All(uc.Gens, g => Assert.Equal(1, uc.Ug[g]));
        Assert.Contains(result.Warnings, warning => warning.Cause.Contains("reproduces the numbers of AMS"));
    }

    /// <summary>A unit that is off already keeps the initial guess from turning off another.</summary>
    private static CaseBuilder WithSpare(params double[] loads) =>
        OneBus(loads).AddFlexible("F", 50).AddGenerator("Spare", 1, 1, u: false).AddCost("Spare", c1: 999, c0: 9);
}
