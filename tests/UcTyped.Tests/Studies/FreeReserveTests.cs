using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Random stores and groups, whose rows for reserve must limit nothing else.</summary>
public class FreeReserveTests
{
    private const int Slots = 4;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reserve_that_may_go_short_for_nothing_costs_nothing(int seed)
    {
        var random = new Random(seed);
        string equipment = Equipment(random);
        string products = Products(random);
        using var without = new SCUC(Study.With(equipment));
        using var with = new SCUC(Study.With($"{equipment}, {products}"));

        Solved.Near(without.Optimum().Objective, with.Optimum().Objective);

        with.NeedPenalty.Fill(3000);
        Solved.Near(with.Solve(new SolveOptions { Plain = true, Gap = 1e-8 }).Objective, with.Optimum().Objective);
    }

    private static string Equipment(Random random)
    {
        string[] tables =
        [
            Rows("UCSlot", Slots, t => $"idx: T{t}, duration: {Pick(random, 0.5, 1, 2)}"),
            Rows("UCSlotLoad", Slots, t => $"slot: T{t}, sd: {Pick(random, 0.3, 0.8, 1.6)}"),
            Rows("UCSlotGen", Slots, t => $"gen: A, slot: T{t}, c1: {Pick(random, -500, 1000, 4000)}"),
            Rows("UCSlotStorage", Slots, t =>
                $"storage: E, slot: T{t}, SOCmin: {Pick(random, 0, 0, 0.3)}, SOCmax: {Pick(random, 0.6, 1, 1)}, inflow: {Pick(random, 0, 0, 0.4)}"
            ),
            Rows("ESD1", 1, _ =>
                $"idx: E, gen: S, SOCinit: {Pick(random, 0, 0.5, 1)}, SOCend: 0, EtaC: 0.8, EtaD: 0.9, loss: {Pick(random, 0, 0.1)}, simultaneous: {Pick(random, 0, 0, 1)}"
            ),
            FormattableString.Invariant(
                $$"""
                UnitGroup: [{idx: g, pmin: -0.5, pmax: 1.2, energy: {{Pick(
                    random,
                    100,
                    250
                )}}}, {idx: f, fuel: 45, fuel_rate: 16}],
                GroupUnit: [{group: g, gen: S, weight: {{Pick(
                    random,
                    -1,
                    0,
                    1
                )}}}, {group: g, gen: A}, {group: f, gen: A}]
                """
            ),
            "PV: [{idx: A, bus: 1, pmin: 0.2, pmax: 1.5}, {idx: B, bus: 2, pmax: 3}, {idx: S, bus: 2, pmin: -1, pmax: 1}]",
            "FuelCurve: [{gen: A, p: 0, fuel: 2}, {gen: A, p: 1, fuel: 12}, {gen: A, p: 2, fuel: 32}]",
            "Trajectory: [{gen: A, step: -1, p: 0.1}, {gen: A, step: 1, p: 0.1}]",
            "SoftBus: [{bus: 2, surplus: 2000}]",
        ];
        return string.Join(", ", tables);
    }

    private static string Products(Random random) =>
        Rows("Reserve", 4, r =>
            $"idx: r{r}, up: {(r < 3 ? 1 : 0)}, offline: {(r == 2 ? 1 : 0)}, duration: {Pick(random, 0.25, 1, 3)}"
        )
        + ", "
        + Rows("ReserveNeed", 4, r => $"reserve: r{r}, demand: {Pick(random, 0.3, 2)}, penalty: 0");

    private static double Pick(Random random, params double[] values) => values[random.Next(values.Length)];

    private static string Rows(string table, int count, Func<int, FormattableString> row) =>
        $"{table}: [{string.Join(", ", Enumerable.Range(0, count).Select(i => $"{{{FormattableString.Invariant(row(i))}}}"))}]";
}
