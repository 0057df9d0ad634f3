using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>
/// G is the unit under test, and F makes up the rest at 50. F is marked renewable, so that it holds no reserve.
/// </summary>
public class PglibTests
{
    [Fact]
    public void Reserve_counts_against_the_ramp() =>
        Near(
            [0.5, 0.8],
            Slots([1, 1], reserves: [0.1, 0]).AddGenerator("G", 1, 2, 0.2, p0: 0.3).With("ramp_up", 0.3).Solve().Pg["G"]
        );

    [Fact]
    public void Ramps_are_measured_above_the_minimum()
    {
        UCResult result = Slots([1, 1, 1, 0], reserves: [0, 0, 0, 0])
            .AddGenerator("G", 1, 2, 0.4, u: false)
            .With("ramp_up", 0.3)
            .With("ramp_down", 0.1)
            .Solve();

        Near([0.7, 0.6, 0.5, 0], result.Pg["G"]);
    }

    [Fact]
    public void Output_and_reserve_share_the_start_up_and_shut_down_limits() =>
        Near(
            [0.5, 1, 0.3, 0],
            Slots([1, 1, 1, 0], reserves: [0.1, 0, 0.2, 0])
                .AddGenerator("G", 1, 2, 0.2, u: false, psu: 0.6, psd: 0.5)
                .Solve()
                .Pg["G"]
        );

    [Theory]
    [InlineData(0.5 + 1e-8, 0)]
    [InlineData(0.6, 0.2)]
    public void A_unit_stops_in_the_first_slot_only_from_within_its_limit(double p0, double first) =>
        Near(
            [first, 0],
            Slots([1, 1], reserves: [0, 0], price: 90).AddGenerator("G", 1, 2, 0.2, p0: p0, psd: 0.5).Solve().Pg["G"]
        );

    [Fact]
    public void Reserve_is_a_choice()
    {
        UCResult result = Slots([1], reserves: [0.25]).AddGenerator("G", 1, 2).AddSpinningReserveCost("G", 4).Solve();

        Near([0.25], result.Prs["G"]);
        Near([0], result.Prs["F"]);
        Near([4], result.Duals.Rsr["N"]);
    }

    [Fact]
    public void A_renewable_unit_has_limits_and_no_commitment() =>
        Near(
            [0.3, 0],
            Slots([1, 1], reserves: [0, 0], price: 90)
                .AddGenerator("G", 1, 1, u: false)
                .With("renewable", 1)
                .AddSlotGenerator("G", "T1", pmin: 0.3)
                .Solve()
                .Pg["G"]
        );

    [Fact]
    public void Load_is_never_shed() =>
        Assert.Equal(
            ["pb[bus 1, T1]: 50 MW short"],
            OneBus(1.5).AddSlotReserve("T1", 0).AddFlexible("G", 10, pmax: 1).AddSheddingCost("D").Conflicts()
        );

    private static CaseBuilder Slots(double[] loads, double[] reserves, double price = 10)
    {
        CaseBuilder builder = OneBus(loads)
            .AddGenerator("F", 1, 9)
            .With("renewable", 1)
            .AddCost("F", c1: 50)
            .AddCost("G", c1: price);
        foreach ((int t, double reserve) in reserves.Index())
            builder.AddSlotReserve($"T{t + 1}", reserve);
        return builder;
    }
}
