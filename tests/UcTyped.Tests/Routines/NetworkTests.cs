using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class NetworkTests
{
    [Fact]
    public void A_congested_line_separates_the_prices()
    {
        // L13 carries (2a + b) / 3 = 0.8 with a + b = 1.5. One more p.u. at bus 3 takes 2 more from B and 1 less from
        // A.
        UCResult result = new CaseBuilder()
            .AddBus(1)
            .AddBus(2)
            .AddBus(3)
            .AddLoad("D", 3, 1.5)
            .AddLine("L12", 1, 2, 0.1)
            .AddLine("L23", 2, 3, 0.1)
            .AddLine("L13", 1, 3, 0.1, rateA: 0.8)
            .AddFlexible("A", 1000)
            .AddFlexible("B", 3000, bus: 2)
            .Solve();

        Near([0.9, 0.6], result.Pg.AsSpan().ToArray());
        Near([0.1, 0.7, 0.8], result.Plf.AsSpan().ToArray());
        Near([10, 30, 50], result.Lmp.AsSpan().ToArray());
        Near([0, -0.01, -0.08], result.ABus.AsSpan().ToArray());
        Near([-6000], result.Duals.Plfub["L13"]);
    }

    [Fact]
    public void A_flow_limit_holds_against_the_line_too() =>
        Near([-0.4], TwoBuses().AddLine("L", 2, 1, 0.1, rateA: 0.4).Solve().Plf["L"]);

    [Theory]
    [InlineData(1, 2, -0.01, 0.03, 0.3)]
    [InlineData(2, 1, -0.01, 0.03, 0.1)]
    [InlineData(2, 1, 0, 0.03, 1)]
    [InlineData(2, 1, -6.28, 0.03, 1)]
    [InlineData(1, 2, -360, 360, 1)]
    public void Each_angle_limit_holds_on_its_own_side(int from, int to, double amin, double amax, double sent) =>
        Near([sent], TwoBuses().AddLine("L", from, to, 0.1, amin: amin, amax: amax).Solve().Pg["A"]);

    [Fact]
    public void Taps_and_own_bases_scale_the_reactance()
    {
        // x = 0.4 · (100 / 200) · (115 / 230)² · 2 = 0.1, against 0.3.
        UCResult result = TwoBuses()
            .AddLine("L1", 1, 2, 0.4, tap: 2, sn: 200, vn1: 115)
            .AddLine("L2", 1, 2, 0.3, tap: 0)
            .Solve();

        Near([0.75, 0.25], result.Plf.AsSpan().ToArray());
    }

    [Fact]
    public void A_phase_shift_drives_a_loop_flow() =>
        Near(
            [0.4, 0.6],
            TwoBuses().AddLine("L1", 1, 2, 0.1, phi: 0.02).AddLine("L2", 1, 2, 0.1).Solve().Plf.AsSpan().ToArray()
        );

    [Fact]
    public void Shunts_in_service_draw_power_on_the_system_base() =>
        Near(
            [1 + 0.05 + (0.1 * 0.5 * 4)],
            TwoBuses()
                .AddLine("L", 1, 2, 0.1)
                .AddShunt(2, 0.05)
                .AddShunt(2, 0.1, sn: 50, vn: 115)
                .AddShunt(1, 7, u: false)
                .Solve()
                .Pg["A"]
        );

    [Fact]
    public void A_line_that_is_out_limits_nothing() =>
        Near(
            [1],
            TwoBuses()
                .AddLine("L", 1, 2, 0.1)
                .AddLine("Out", 1, 2, 0, rateA: 0.1, phi: 0.3, amax: 0.001, u: false)
                .Solve()
                .Pg["A"]
        );

    [Fact]
    public void A_bus_out_of_service_takes_out_everything_at_it()
    {
        UCResult result = TwoBuses()
            .AddLine("L", 1, 2, 0.1, rateA: 0.5)
            .AddBus(3, u: false)
            .AddLine("L13", 1, 3, 0.1)
            .AddLine("L32", 3, 2, 0.1)
            .AddLoad("D3", 3, 5)
            .AddShunt(3, 1)
            .AddGenerator("C", 3, 9, 1, mustRun: true)
            .AddCost("C", csd: 77)
            .Solve();

        Near((0.5 * 1000) + (0.5 * 3000), result.Objective);
        Near([0], result.Plf["L13"]);
    }

    [Fact]
    public void Tripping_a_line_gives_each_island_its_reference_and_its_price()
    {
        using var uc = new UC(
            new CaseBuilder()
                .AddBus(1)
                .AddBus(2)
                .AddBus(3)
                .AddBus(4)
                .AddLoad("D2", 2, 1)
                .AddLoad("D3", 3, 1)
                .AddLine("L12", 1, 2, 0.1)
                .AddLine("L23", 2, 3, 0.1)
                .AddLine("L34", 3, 4, 0.1)
                .AddFlexible("A", 1000)
                .AddGenerator("B", 4, 9, slack: true, mustRun: true)
                .AddCost("B", c1: 3000)
                .Build()
        );

        UCResult whole = uc.Optimum();
        uc.Ul["L23"] = 0;
        UCResult split = uc.Optimum();
        // Verifying an earlier result finds its islands again, and must leave the routine's alone.
        Assert.True(whole.WithValue("pdu", ["D2", "T1"], 0).Verify().Passed);
        uc.C0["A"] = 1;

        Near([0.3, 0.1, 0, 0], whole.ABus.AsSpan().ToArray());
        Near([10, 10, 10, 10], whole.Lmp.AsSpan().ToArray());
        Near([0, -0.1, -0.1, 0], split.ABus.AsSpan().ToArray());
        Near([10, 10, 30, 30], split.Lmp.AsSpan().ToArray());
        Near([0, -0.1, -0.1, 0], uc.Optimum().ABus.AsSpan().ToArray());
    }

    private static CaseBuilder TwoBuses() =>
        new CaseBuilder()
            .AddBus(1, vn: 230)
            .AddBus(2, vn: 230)
            .AddLoad("D", 2, 1)
            .AddFlexible("A", 1000)
            .AddFlexible("B", 3000, bus: 2);
}
