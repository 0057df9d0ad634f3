using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>G is the unit under test, and F makes up the rest at 50.</summary>
public class RampingTests
{
    private const double Cheap = 10;
    private const double Dear = 90;

    [Theory]
    [InlineData(1, new[] { 0.5, 0.7, 0.9 })]
    [InlineData(0.5, new[] { 0.4, 0.5, 0.6 })]
    public void Output_climbs_from_the_initial_output_at_the_hourly_rate(double hours, double[] expected) =>
        Near(expected, Flat(Cheap).AddGenerator("G", 1, 1, p0: 0.3, r30: 0.2).Solve(hours: hours).Pg["G"]);

    [Fact]
    public void The_initial_output_is_clipped_to_the_limits() =>
        Near([0.6, 0.8, 1], Flat(Cheap).AddGenerator("G", 1, 1, pmin: 0.4, p0: 0, r30: 0.2).Solve().Pg["G"]);

    [Fact]
    public void A_unit_ramps_down_to_its_minimum_before_it_stops() =>
        Near([0.6, 0.4, 0], Flat(Dear).AddGenerator("G", 1, 1, pmin: 0.4, p0: 0.8, r30: 0.2).Solve().Pg["G"]);

    [Theory]
    [InlineData(0.2, null, new[] { 0.4, 0.6, 0.8 })]
    [InlineData(0.5, null, new[] { 0.5, 1, 1 })]
    [InlineData(0.2, 0.7, new[] { 0.7, 0.9, 1 })]
    [InlineData(0.2, double.PositiveInfinity, new[] { 1.0, 1, 1 })]
    [InlineData(0.0, 0.5, new[] { 0.5, 1, 1 })]
    [InlineData(0.0, null, new[] { 1.0, 1, 1 })]
    public void A_start_is_limited_by_psu_or_else_by_the_minimum_or_the_ramp(
        double r30,
        double? psu,
        double[] expected
    ) =>
        Near(
            expected,
            Flat(Cheap).AddGenerator("G", 1, 1, pmin: 0.4, u: false, p0: 0.9, r30: r30, psu: psu).Solve().Pg["G"]
        );

    [Theory]
    [InlineData(0.2, 0.7, new[] { 0.6, 0, 0 })]
    [InlineData(0.2, 0.8, new[] { 0.0, 0, 0 })]
    [InlineData(0.0, 0.5, new[] { 0.4, 0, 0 })]
    [InlineData(0.0, 0.8 - 1e-8, new[] { 0.0, 0, 0 })]
    public void A_stop_is_limited_by_psd(double r30, double psd, double[] expected) =>
        Near(expected, Flat(Dear).AddGenerator("G", 1, 1, pmin: 0.4, p0: 0.8, r30: r30, psd: psd).Solve().Pg["G"]);

    [Fact]
    public void Psd_holds_within_the_horizon_for_a_unit_with_no_ramp_limit() =>
        Near(
            [1, 0.5, 0],
            OneBus(1, 1, 0.1).AddFlexible("F", 50).AddGenerator("G", 1, 1, pmin: 0.4, psd: 0.5).Solve().Pg["G"]
        );

    [Fact]
    public void An_outage_stops_a_unit_from_any_output() =>
        Near(
            [1, 0, 0.4],
            Flat(Cheap)
                .AddGenerator("G", 1, 1, pmin: 0.4, p0: 1, r30: 0.2)
                .AddSlotGenerator("G", "T2", available: false)
                .Solve()
                .Pg["G"]
        );

    private static CaseBuilder Flat(double price) => OneBus(1, 1, 1).AddFlexible("F", 50).AddCost("G", c1: price);
}
