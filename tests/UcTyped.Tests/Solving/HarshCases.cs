using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>What makes the numbers of a case very different in size.</summary>
[Flags]
public enum Hardship
{
    None = 0,

    /// <summary>Some lines are limited to between nothing, as other tools' files mean it, and 0.1 MW.</summary>
    TinyLines = 1,

    /// <summary>The same for units, ramps, loads, storage, groups, interfaces, links and offers.</summary>
    TinyLimits = 2,

    /// <summary>Costs are in a currency of which up to ten million make a dollar.</summary>
    SmallCurrency = 4,

    /// <summary>Penalties are up to a million times the costs.</summary>
    HugePenalties = 8,

    /// <summary>Some reactances are down to a ten-thousandth of the others.</summary>
    StiffLines = 16,

    FiveMinutes = 32,

    All = 63,
}

/// <summary>Seeded cases of <see cref="RandomCases"/>, made numerically hard.</summary>
internal sealed class HarshCases
{
    private readonly Random _random;
    private readonly Hardship _hardship;
    private readonly CaseShape _shape;
    private readonly double _penaltyFactor;

    public HarshCases(int seed, CaseShape shape, Hardship hardship, bool isStudy)
    {
        _random = new Random(seed);
        _hardship = hardship;
        _shape = Has(Hardship.FiveMinutes) ? shape with { SlotHours = 1.0 / 12 } : shape;
        // A share of a tiny load as reserve, in an area with no unit, would be infeasible by less than any tolerance.
        _shape = _shape with { Reserves = _shape.Reserves && !Has(Hardship.TinyLimits) };
        Currency = Has(Hardship.SmallCurrency) ? PowerOfTen(0, 7) : 1;
        _penaltyFactor = Has(Hardship.HugePenalties) ? PowerOfTen(2, 5) / Math.Max(Currency / 100, 1) : 1;
        _penaltyFactor = Math.Max(_penaltyFactor, 1);

        Data = RandomCases.Create(seed, _shape);
        Change("DCost", ["cdp"], penalty => _penaltyFactor * penalty);
        if (isStudy)
            AddStudyTables();
        ShrinkLimits();
        InDollars = Data;
        ChangeCurrency();
    }

    public Case Data { get; private set; }

    /// <summary>The same case with every cost divided by <see cref="Currency"/>.</summary>
    public Case InDollars { get; }

    public double Currency { get; }

    /// <summary>The largest penalty for a p.u. and hour, in the case's currency.</summary>
    public double DearestPenalty => 50_000 * _penaltyFactor * Currency;

    private bool Has(Hardship hardship) => _hardship.HasFlag(hardship);

    private void AddStudyTables()
    {
        double penalty = 50_000 * _penaltyFactor;
        IEnumerable<int> buses = Enumerable.Range(1, _shape.Buses);
        Add("SoftBus", ["bus", "surplus", "deficit"], [.. buses.Select(bus => (Cell[])[bus, penalty, penalty])]);
        Add("Reserve", ["idx", "direction"], ["Up", "up"], ["Down", "down"]);
        Add(
            "ReserveNeed",
            ["reserve", "demand", "penalty"],
            ["Up", _random.NextDouble(), penalty / 10],
            ["Down", 0.3 * _random.NextDouble(), penalty / 20]
        );
        Add(
            "ReserveOffer",
            ["reserve", "gen", "cost", "pmax"],
            ["Up", "G1", 100, 0.4],
            ["Up", "G2", 200, 0.5],
            ["Up", "G3", 50, 0.3],
            ["Down", "G1", 30, 0.2],
            ["Down", "G3", 10, 0.2]
        );
        Add("UnitGroup", ["idx", "pmax"], ["Pair", 1 + _random.NextDouble()]);
        Add("GroupUnit", ["group", "gen"], ["Pair", "G1"], ["Pair", "G3"]);
        Add("Interface", ["idx", "pmin", "pmax"], ["Cut", -0.6, 0.6]);
        Add("InterfaceLine", ["interface", "line"], ["Cut", "L1"], ["Cut", "L2"]);
        Add("DcLink", ["idx", "bus1", "bus2", "pmax"], ["K", 1, _shape.Buses, 0.3]);
        if (_random.Next(3) == 0)
            Add("Contingency", ["line"], ["*"]);
    }

    private void ShrinkLimits()
    {
        if (Has(Hardship.TinyLines))
            Change("Line", ["rate_a"], rating => _random.Next(4) == 0 ? Tiny() : rating);
        if (Has(Hardship.StiffLines))
            Change("Line", ["x"], x => _random.Next(3) == 0 ? x * PowerOfTen(-4, -1) : x);
        if (!Has(Hardship.TinyLimits))
            return;
        Change("PV", ["R30"], Sometimes);
        Change("PQ", ["p0"], Sometimes);
        Change("UCSlotGen", ["pmax"], Sometimes, gen: "W");
        Change("UCSlotGen", ["pmin"], _ => 0, gen: "W");
        Change("ESD1", ["En"], Sometimes);
        foreach (string table in (string[])["UnitGroup", "Interface", "DcLink", "ReserveOffer"])
            Change(table, ["pmax"], Sometimes);
        Change("ReserveNeed", ["demand"], Sometimes);

        double Sometimes(double limit) => !double.IsNaN(limit) && _random.Next(5) == 0 ? Tiny() : limit;
    }

    private void ChangeCurrency()
    {
        Change("GCost", ["c2", "c1", "c0", "csu", "csd"], Converted);
        foreach (string table in (string[])["PiecewiseCost", "StartupCost", "ReserveOffer"])
            Change(table, ["cost"], Converted);
        Change("DCost", ["cdp"], Converted);
        Change("SRCost", ["csr"], Converted);
        Change("NSRCost", ["cnsr"], Converted);
        Change("SoftBus", ["surplus", "deficit"], Converted);
        Change("ReserveNeed", ["penalty"], Converted);

        double Converted(double cost) => Currency * cost;
    }

    /// <summary>A rating of 0 in another tool's file is read as 1e-9 p.u.</summary>
    private double Tiny() => _random.Next(3) == 0 ? 1e-9 : PowerOfTen(-9, -3);

    private double PowerOfTen(int least, int most) => Math.Pow(10, least + ((most - least) * _random.NextDouble()));

    private void Add(string name, string[] columns, params Cell[][] rows) =>
        Data = Data.WithTable(new Table(name, columns, rows));

    /// <summary>A blank cell is NaN, before and after.</summary>
    private void Change(string name, string[] columns, Func<double, double> change, string? gen = null)
    {
        if (Data.Tables.Find(name) is not { } table)
            return;
        Add(name, [.. table.Columns], [.. Enumerable.Range(0, table.RowCount).Select(Changed)]);

        Cell[] Changed(int row) =>
            [
                .. table.Columns.Select(column =>
                    columns.Contains(column) && (gen is null || table[row, "gen"].Id == gen)
                        ? change(table[row, column].TryGetNumber(out double number) ? number : double.NaN)
                        : table[row, column]
                ),
            ];
    }
}
