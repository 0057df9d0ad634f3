using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class ReserveTests
{
    [Fact]
    public void Spinning_reserve_commits_a_unit_when_the_headroom_runs_out()
    {
        UCResult result = OneBus(0.8, 0.9)
            .AddFlexible("A", 20, pmax: 1)
            .AddGenerator("B", 1, 1, 0.1)
            .AddCost("B", c1: 70)
            .AddSpinningReserve("N", 0.2)
            .Solve();

        Near([0, 1], result.Ugd["B"]);
        Near([0.2, 0.2], result.Prs["A"]);
        Near([0, 0.9], result.Prs["B"]);
        Near([1, 0], result.Prns["B"]);
    }

    [Fact]
    public void Each_area_holds_its_own_reserve_on_its_own_load()
    {
        // The south needs 0.25 · 2 · 0.8 = 0.4 of S's 1 p.u., although the north has plenty.
        UCResult result = new CaseBuilder()
            .AddBus(1, "N")
            .AddBus(2, "S")
            .AddLine("L", 1, 2, 0.1)
            .AddLoad("DN", 1, 3)
            .AddLoad("DS", 2, 2)
            .AddLoad("Off", 2, 5, u: false)
            .AddSlot("T1")
            .AddSlotLoad("S", "T1", 0.8)
            .AddFlexible("N1", 50)
            .AddFlexible("S1", 20, pmax: 1, bus: 2)
            .AddSpinningReserve("S", 0.25)
            .Solve();

        Near([0.6], result.Pg["S1"]);
        Near([30], result.Duals.Rsr["S"]);
    }

    [Fact]
    public void Non_spinning_reserve_keeps_an_available_unit_off()
    {
        UCResult result = OneBus(1, 1)
            .AddFlexible("A", 50, pmax: 1)
            .AddFlexible("Cheap", 10, pmax: 0.4)
            .AddGenerator("Spare", 1, 0.4)
            .AddCost("Spare", c1: 99)
            .AddSlotGenerator("Spare", "T2", available: false)
            .AddNonSpinningReserve("N", 0.3)
            .Solve();

        Near([0.4, 0], result.Pg["Cheap"]);
        Near([0.4, 0], result.Prns["Spare"]);
    }

    [Fact]
    public void A_unit_that_only_draws_power_may_be_off() =>
        Near([0], OneBus(1).AddFlexible("A", 50).AddGenerator("Pump", 1, pmax: -0.2, pmin: -0.5).Solve().Ugd["Pump"]);
}
