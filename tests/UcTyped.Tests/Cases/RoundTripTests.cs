using UcTyped.Cases;
using UcTyped.Tests.Routines;
using UcTyped.Tests.Studies;

namespace UcTyped.Tests.Cases;

/// <summary>A study is the same study in every form that it can be saved in.</summary>
public sealed class RoundTripTests : IDisposable
{
    // The ids are those that a reader could take for a heading, a total or a time.
    private const string EveryTable = """
        Config: [{mva: 100, t: 0.5}], Area: [{idx: Day}, {idx: 45352}],
        Bus: [{idx: 1, area: Day}, {idx: 2, area: 45352}, {idx: 3, area: Day}, {idx: 4, area: Day}],
        Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 1.125, penalty: 9000}, {idx: A, bus1: 2, bus2: 3, x: 0.2},
          {idx: c, bus1: 1, bus2: 3, x: 0.3, rate_c: 2}], Jumper: [{idx: j, bus1: 3, bus2: 4}],
        Shunt: [{idx: s, bus: 1, g: 0.01}], PQ: [{idx: time, bus: 2, p0: 1}, {idx: Notes, bus: 3, p0: 0.3333333333333333}],
        Slack: [{idx: Hour, bus: 1, pmax: 2, pmin: 0.2, td2: 1, ramp_up: 1.5}],
        PV: [{idx: position, bus: 2, pmax: 2}, {idx: Total, bus: 3, pmax: 1}, {idx: sun, bus: 3, pmax: 1},
          {idx: cell, bus: 2, pmax: 0.5, pmin: -0.5}],
        GCost: [{gen: Hour, c1: 1000}, {gen: position, c1: 2000}, {gen: Total, c1: 3000}],
        PVD1: [{idx: roof, gen: sun}], ESD1: [{idx: store, gen: cell, En: 50, loss: 0.001}],
        StartupCost: [{gen: Hour, lag: 1, cost: 10, fuel: 1}, {gen: Hour, lag: 3, cost: 20, fuel: 2}],
        PiecewiseCost: [{gen: position, p: 0, cost: 0}, {gen: position, p: 2, cost: 50}],
        FuelCurve: [{gen: Hour, p: 0.2, fuel: 1}, {gen: Hour, p: 2, fuel: 9}], Trajectory: [{gen: Hour, step: -1, p: 0.1}],
        DCost: [{pq: time, cdp: 90000}, {pq: Notes}], SR: [{area: Day, demand: 0.05}], NSR: [{area: 45352, demand: 0.01, penalty: 5}],
        SRCost: [{gen: Hour, csr: 2}], NSRCost: [{gen: Total, cnsr: 1}], SoftBus: [{bus: 2, surplus: 1000000, deficit: 2000000}],
        Bid: [{idx: b, bus: 1, pmax: 0.1, price: 2500}], DcLink: [{idx: k, bus1: 1, bus2: 2, pmax: 0.2, loss1: 0.02}],
        Interface: [{idx: i, pmax: 3}], InterfaceLine: [{interface: i, line: a}, {interface: i, line: A, weight: -1}],
        UnitGroup: [{idx: g, pmax: 3, fuel: 100}], GroupUnit: [{group: g, gen: Hour}], Contingency: [{line: a}, {line: c}],
        Reserve: [{idx: up, direction: up, response: 0.25}, {idx: down, direction: down}],
        ReserveNeed: [{idx: n, reserve: up, demand: 0.1}, {idx: m, reserve: down, share: 0.01, penalty: 70}],
        ReserveOffer: [{reserve: up, gen: Hour, cost: 3}, {reserve: up, gen: Total, pmax: 0.5}],
        UCSlot: [{idx: Day, position: 1, duration: 0.5}, {idx: Mean, position: 2}, {idx: Total, position: 3, duration: 0.5}],
        UCSlotGen: [{gen: position, slot: Mean, pmax: 1.125}, {gen: Total, slot: Total, c1: -1, pmax: 0.5},
          {gen: Hour, slot: Day, pmax: 1.875, mustrun: 1}],
        UCSlotCost: [{gen: position, slot: Day, p: 0, cost: 0}, {gen: position, slot: Day, p: 2, cost: 70}],
        UCSlotLine: [{line: a, slot: Day, rate_a: 1}, {line: A, slot: Mean, rate_a: 2.125}],
        UCSlotStorage: [{storage: store, slot: Mean, SOCmin: 0.1}], UCSlotBid: [{bid: b, slot: Total, price: 100}],
        UCSlotLink: [{link: k, slot: Day, u: 0}], UCSlotInterface: [{interface: i, slot: Mean, pmin: -2}],
        UCSlotGroup: [{group: g, slot: Day, pmax: 1.5}], UCSlotNeed: [{need: n, slot: Total, demand: 0.2}],
        UCSlotOffer: [{reserve: up, gen: Hour, slot: Mean, cost: 4}],
        UCSlotLoad: [{pq: time, slot: Day, sd: 1.125}, {pq: Notes, slot: Total, p0: 0.25, cdp: 70000}]
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("case.json", 0)]
    [InlineData("case.xlsx", 0)]
    [InlineData("case", 0)]
    [InlineData("case.json", 1)]
    [InlineData("case.xlsx", 2)]
    [InlineData("case", 3)]
    [InlineData("case", 4)]
    public void Every_value_of_every_table_comes_back_whatever_the_order_of_the_rows(string name, int seed)
    {
        Case original = Study.With(EveryTable);
        Case saved = SaveAndLoad(seed == 0 ? original : Shuffled(original, new Random(seed)), name);
        using var expected = new SCUC(original);
        using var actual = new SCUC(saved);

        Assert.Equal(Values(original), Values(saved));
        Assert.Equal(
            expected.Warnings.Select(warning => warning.Cause),
            actual.Warnings.Select(warning => warning.Cause)
        );
        Assert.Equal(expected.Slots.Ids, actual.Slots.Ids);
        Solved.Near(expected.Optimum().Objective, actual.Optimum().Objective);
    }

    [Fact]
    public void A_folder_gives_back_text_that_looks_like_something_else()
    {
        Case original = Study
            .With("Shunt: []")
            .WithTable(Texts("Bars", "a|b|c", "d|e|f", "# g", "```"))
            .WithTable(Texts("Amounts", "1,200", "0,5", "50%", "1 000", "2.100"))
            .WithTable(
                new Table(
                    "Reserve",
                    ["name", "kind"],
                    [
                        ["R1", "up"],
                    ]
                )
            );
        Case saved = SaveAndLoad(original, "case");

        Assert.Equal(Values(original), Values(saved));
        Assert.Empty(saved.Warnings);

        static Table Texts(string name, params string[] texts) =>
            new(name, ["text"], texts.Select(text => new Cell[] { text }));
    }

    private static Case Shuffled(Case data, Random random) =>
        data.Tables.Aggregate(data, (copy, table) =>
            copy.WithTable(table.Pick(table.Rows().OrderBy(_ => random.Next())))
        );

    /// <summary>Each row's cells that are not blank, in an order that does not depend on the file's.</summary>
    private static string[] Values(Case data)
    {
        return
        [
            .. data
                .Tables.SelectMany(table => table.Rows().Select(row => Show(table, row)))
                .Order(StringComparer.Ordinal),
        ];

        static string Show(Table table, int row) =>
            table.Name
            + string.Concat(
                table
                    .Columns.Where(column => !table[row, column].IsBlank)
                    .Order(StringComparer.Ordinal)
                    .Select(column => $" {column}={table[row, column]}")
            );
    }

    private Case SaveAndLoad(Case data, string name)
    {
        if (Path.HasExtension(name))
            data.Save(_folder.PathOf(name));
        else
            data.SaveFolder(_folder.PathOf(name));
        return Case.Load(_folder.PathOf(name));
    }
}
