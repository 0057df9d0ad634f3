namespace UcTyped.Tests.Routines;

/// <summary>
/// Small cases in which ramps, start and stop limits, tiers, curves, squares, reserves, a line and storage all bind.
/// </summary>
internal static class BindingCases
{
    /// <summary>Five hours, with every pmax and every pmin times a factor.</summary>
    public static Case Day(double upper = 1, double lower = 1) =>
        new CaseBuilder()
            .AddBus(1, "N")
            .AddBus(2, "N")
            .AddLine("L", 1, 2, x: 0.1, rateA: 1.6)
            .AddLoad("D", 2, 1)
            .AddSheddingCost("D", 900)
            .AddShunt(2, 0.05)
            .AddSlots(1.1, 2.1, 2.6, 0.9, 1.7)
            .AddSpinningReserve("N", 0.15)
            .AddNonSpinningReserve("N", 0.1)
            .AddGenerator("Base", 1, 1.5 * upper, 0.4 * lower, p0: 0.3, r30: 0.5, td1: 2, td2: 2)
            .AddCost("Base", c1: 10, c2: 8, c0: 6, csu: 15, csd: 2)
            .AddSpinningReserveCost("Base", 1)
            .AddGenerator("Mid", 2, 1.0 * upper, 0.3 * lower, u: false, r30: 0.35, td1: 2, td2: 1, toff0: 1)
            .AddPiecewiseCost("Mid", 0.3, 14)
            .AddPiecewiseCost("Mid", 0.6, 21)
            .AddPiecewiseCost("Mid", 1, 39)
            .AddStartupCost("Mid", 1, 3)
            .AddStartupCost("Mid", 3, 9)
            .AddGenerator("Peak", 2, 1.4 * upper, 0.1 * lower, p0: 1.4, psu: 0.7, psd: 1.2)
            .AddCost("Peak", c1: 70, c0: 8, csu: 4)
            .AddGenerator("Spare", 2, 0.4 * upper, u: false)
            .AddCost("Spare", c1: 200)
            .AddNonSpinningReserveCost("Spare", 2)
            .AddGenerator("Store", 2, 0.4 * upper, -0.3 * lower)
            .AddCost("Store", c0: 0.5)
            .AddStorage("E", "Store", en: 45, socInit: 0.4, socMin: 0.1, etaC: 0.9, etaD: 0.9)
            .Build();
}
