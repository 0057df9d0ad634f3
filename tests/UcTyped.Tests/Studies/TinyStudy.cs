using UcTyped.Tests.Routines.Oracle;

namespace UcTyped.Tests.Studies;

/// <summary>
/// A random study of three units and three slots on two parallel lines, and its optimum by trying every commitment.
/// The two units at bus 1 share a cap and a budget, and the third may be out until it returns.
/// </summary>
internal sealed class TinyStudy
{
    private const int Size = 3;
    private const double Response = 0.5;
    private const double SheddingPenalty = 20_000;
    private const double SurplusPenalty = 3000;
    private const double ShortfallPenalty = 4000;
    private const double BidSize = 0.3;

    private readonly Random _random;
    private readonly double[] _hours;
    private readonly double[] _loads;
    private readonly double[] _bidPrices;
    private readonly double _need;
    private readonly double _emergency;
    private readonly Machine[] _units;
    private readonly double _cap;
    private readonly double _budget;
    private readonly int _return;

    public TinyStudy(int seed)
    {
        _random = new Random(seed);
        _hours = BySlot(() => seed % 2 == 0 ? 1 : _random.Next(1, 5) / 2.0);
        _loads = BySlot(() => Draw(0.4, 2.2));
        _bidPrices = BySlot(() => Draw(500, 4000));
        _need = Draw(0, 0.5);
        _emergency = Draw(0.5, 1.5);
        _units = [.. Enumerable.Range(0, Size).Select(_ => DrawUnit())];
        _cap = Draw(0.8, 1.8);
        _budget = Draw(0.8, 1.3) * _hours.Sum();
        _return = _units[2].WasOn ? 0 : _random.Next(Size);
    }

    public Case ToCase() =>
        Study.With(
            string.Join(
                ", ",
                Rows("UCSlot", t => $"idx: T{t}, duration: {_hours[t]}"),
                Rows("UCSlotLoad", t => $"pq: D, slot: T{t}, p0: {_loads[t]}"),
                Rows("UCSlotBid", t => $"bid: d, slot: T{t}, price: {_bidPrices[t]}"),
                Rows("PV", g =>
                    $"idx: G{g}, bus: {(g < 2 ? 1 : 2)}, available: {(g < 2 ? 1 : 0)}, {_units[g].Columns}"
                ),
                Rows("GCost", g => $"gen: G{g}, c0: {_units[g].NoLoad}, csu: {_units[g].Start}"),
                Rows(
                    "UCSlotGen",
                    i => $"gen: G{i / Size}, slot: T{i % Size}, c1: {_units[i / Size].Prices[i % Size]}{Returning(i)}",
                    Size * Size
                ),
                Rows("Line", l => $"idx: L{l}, bus1: 1, bus2: 2, x: 0.1, rate_c: {_emergency}", 2),
                Rows("ReserveNeed", _ => $"reserve: r, demand: {_need}, penalty: {ShortfallPenalty}", 1),
                Rows("Reserve", _ => $"idx: r, response: {Response}", 1),
                Rows("SoftBus", b => $"bus: {b + 1}, surplus: {SurplusPenalty}", 2),
                Rows("DCost", _ => $"pq: D, cdp: {SheddingPenalty}", 1),
                Rows("Bid", _ => $"idx: d, bus: 2, pmax: {BidSize}", 1),
                Rows("UnitGroup", _ => $"idx: g, pmax: {_cap}, energy: {100 * _budget}", 1),
                Rows("GroupUnit", g => $"group: g, gen: G{g}", 2),
                "Contingency: [{line: *}]"
            )
        );

    public double Optimum()
    {
        double best = double.PositiveInfinity;
        for (int pattern = 0; pattern < 1 << (Size * Size); pattern++)
        {
            bool IsOn(int g, int t) => t < 0 ? _units[g].WasOn : ((pattern >> ((g * Size) + t)) & 1) == 1;
            bool waits = !Enumerable.Range(0, _return).Any(t => IsOn(2, t));
            if (waits && Enumerable.Range(0, Size).All(g => KeepsDurations(g, IsOn)))
                best = Math.Min(best, CostOf(IsOn));
        }
        return best;
    }

    private static string Rows(string table, Func<int, FormattableString> row, int count = Size) =>
        $"{table}: [{string.Join(", ", Enumerable.Range(0, count).Select(i => $"{{{FormattableString.Invariant(row(i))}}}"))}]";

    private static double[] BySlot(Func<double> draw) => [.. Enumerable.Range(0, Size).Select(_ => draw())];

    private string Returning(int row) => row >= (2 * Size) + _return ? ", available: 1" : "";

    private double Draw(double least, double most) => Math.Round(least + ((most - least) * _random.NextDouble()), 2);

    private Machine DrawUnit() =>
        new(
            Draw(0.1, 0.4),
            Draw(0.6, 1.2),
            Draw(0.1, 0.7),
            Draw(0.1, 0.7),
            _random.Next(1, 4),
            _random.Next(2) == 0,
            Draw(0, 400),
            Draw(0, 900),
            BySlot(() => Draw(800, 4000))
        );

    private bool KeepsDurations(int g, Func<int, int, bool> isOn)
    {
        double inState = double.PositiveInfinity;
        for (int t = 0; t < Size; t++)
        {
            bool switches = isOn(g, t) != isOn(g, t - 1);
            if (switches && inState < _units[g].Shortest)
                return false;
            inState = (switches ? 0 : inState) + _hours[t];
        }
        return true;
    }

    private double CostOf(Func<int, int, bool> isOn)
    {
        var lp = new SmallLp();
        double fixedCost = 0;
        List<(int, double)> spent = [];
        int[] before = [.. _units.Select(unit => unit.WasOn ? lp.Add(unit.Least, unit.Least) : lp.Add(0, 0))];
        for (int t = 0; t < Size; t++)
        {
            double h = _hours[t];
            int[] output = new int[Size];
            int[] reserves = new int[Size];
            List<(int, double)> held = [(lp.Add(0, _need, h * ShortfallPenalty), 1)];
            foreach ((int g, Machine unit) in _units.Index())
            {
                bool on = isOn(g, t);
                bool wasOn = isOn(g, t - 1);
                output[g] = on ? lp.Add(unit.Least, unit.Most, h * unit.Prices[t]) : lp.Add(0, 0);
                int reserve = reserves[g] = lp.Add(0, on ? unit.Rise * Response : 0);
                held.Add((reserve, 1));
                fixedCost += on ? (h * unit.NoLoad) + (wasOn ? 0 : unit.Start) : 0;
                lp.AtMost(unit.Most, (output[g], 1), (reserve, 1));
                lp.AtMost(
                    wasOn ? h * unit.Rise : Math.Max(unit.Least, h * unit.Rise),
                    (output[g], 1),
                    (reserve, 1),
                    (before[g], -1)
                );
                lp.AtMost(on ? h * unit.Fall : Math.Max(unit.Least, h * unit.Fall), (before[g], 1), (output[g], -1));
            }
            int flow = lp.Add(-_emergency, _emergency);
            lp.Equal(0, (output[0], 1), (output[1], 1), (flow, -1), (lp.Add(0, 10, h * SurplusPenalty), -1));
            lp.Equal(
                _loads[t],
                (output[2], 1),
                (flow, 1),
                (lp.Add(0, 10, h * SurplusPenalty), -1),
                (lp.Add(0, _loads[t], h * SheddingPenalty), 1),
                (lp.Add(0, BidSize, -h * _bidPrices[t]), -1)
            );
            lp.AtLeast(_need, held);
            lp.AtMost(_cap, (output[0], 1), (output[1], 1), (reserves[0], 1), (reserves[1], 1));
            spent.AddRange([(output[0], h), (output[1], h)]);
            lp.AtMost(_budget, [.. spent, (reserves[0], h), (reserves[1], h)]);
            before = output;
        }
        return fixedCost + (lp.Solve(double.PositiveInfinity)?.Cost ?? double.PositiveInfinity);
    }

    private sealed record Machine(
        double Least,
        double Most,
        double Rise,
        double Fall,
        int Shortest,
        bool WasOn,
        double NoLoad,
        double Start,
        double[] Prices
    )
    {
        public string Columns =>
            FormattableString.Invariant(
                $"pmin: {Least}, pmax: {Most}, ramp_up: {Rise}, ramp_down: {Fall}, td1: {Shortest}, td2: {Shortest}, u: {(WasOn ? 1 : 0)}, p0: {Least}"
            );
    }
}
