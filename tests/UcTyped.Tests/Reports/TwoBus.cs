namespace UcTyped.Tests.Reports;

/// <summary>
/// A at 20 $/MWh serves a load of 50 and then 90 MW over a line of 60 MW, so B starts (200 $, and 100 $/h) and gives 30
/// MW at 50 $/MWh. The cost is 1000 + 1200 + 1500 + 100 + 200 = 4000 $, and the load's price is 20 and then 50 $/MWh.
/// </summary>
internal static class TwoBus
{
    public const double Cost = 4000;

    /// <summary>
    /// The same case as a file. Neither it nor the result beside it may be edited: they stand for files that users
    /// keep.
    /// </summary>
    public static string CasePath { get; } = Fixture("two-bus.json");

    public static string ResultPath { get; } = Fixture("two-bus.result.v1.json");

    public static CaseBuilder Builder(string a = "A", string b = "B", double peak = 0.9, double? c2 = null) =>
        new CaseBuilder()
            .AddBus(1)
            .AddBus(2)
            .AddLine("L", 1, 2, x: 0.1, rateA: 0.6)
            .AddLoad("D", 2, 1)
            .AddGenerator(a, 1, pmax: 1, slack: true)
            .AddCost(a, c1: 2000, c2: c2)
            .AddGenerator(b, 2, pmax: 1, pmin: 0.1, u: false)
            .AddCost(b, c1: 5000, c0: 100, csu: 200)
            .AddSlots(0.5, peak);

    public static UCResult Solve(CaseBuilder? builder = null)
    {
        using var uc = new UC((builder ?? Builder()).Build());
        return uc.Solve();
    }

    /// <summary>The load of 180 MW is 20 MW more than B and the line can bring.</summary>
    public static CaseBuilder Infeasible() => Builder(peak: 1.8);

    public static string Fixture(string name) =>
        Path.Combine(TestPaths.Repository, "tests", "UcTyped.Tests", "Reports", "Fixtures", name);
}
