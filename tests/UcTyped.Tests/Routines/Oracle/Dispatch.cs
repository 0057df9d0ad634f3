namespace UcTyped.Tests.Routines.Oracle;

/// <summary>
/// The dispatch of one commitment, with each limit written for the case at hand: starting, running or stopping.
/// </summary>
internal sealed class Dispatch
{
    private const double Large = 1e5;

    private readonly BruteForce _case;
    private readonly SmallLp _lp = new();
    private readonly int[][] _output;
    private readonly int[][] _reserve;
    private readonly List<(int Output, int Square, double Weight)> _squares = [];
    private readonly List<(int Charge, int Discharge)> _storage = [];

    private Dispatch(BruteForce data, bool[][] on, int[] idle)
    {
        _case = data;
        int slots = data.Slots.Length;
        _output =
        [
            .. data.Units.Select(
                (unit, g) => Enumerable.Range(0, slots).Select(t => AddOutput(unit, t, on[g][t])).ToArray()
            ),
        ];
        _reserve =
        [
            .. data.Units.Select(
                (unit, g) =>
                    Enumerable.Range(0, slots).Select(t => AddReserve(unit, t, on[g][t], _output[g][t])).ToArray()
            ),
        ];
        for (int t = 0; t < slots; t++)
        {
            for (int g = 0; g < on.Length; g++)
                AddRamps(g, t, t == 0 ? data.Units[g].WasOn : on[g][t - 1], on[g][t]);
            AddNetwork(t);
            foreach (CaseRow area in data.Rows("SR"))
                _lp.AtLeast(data.Requirement(area, t), Reserves(t, unit => data.AreaOf(unit.Row) == area.Id("area")));
            if (IsPglib)
                _lp.AtLeast(data.Rows("UCSlotReserve")[t]["demand"]!.Value, Reserves(t, _ => true));
        }
        Array.ForEach(data.Rows("ESD1"), AddStorage);
        Array.ForEach(idle, variable => _lp.AtMost(0, (variable, 1)));
    }

    private bool IsPglib => _case.Rows("UCSlotReserve").Length > 0;

    /// <summary>
    /// Infinite if there is no dispatch below the cutoff. Squares are met by tangents, and the direction of storage by
    /// branching.
    /// </summary>
    public static double Cheapest(BruteForce data, bool[][] on, double cutoff, params int[] idle)
    {
        var dispatch = new Dispatch(data, on, idle);
        while (dispatch._lp.Solve(cutoff) is (double cost, double[] x))
        {
            foreach (
                (int charge, int discharge) in dispatch._storage.Where(pair =>
                    x[pair.Charge] > 1e-7 && x[pair.Discharge] > 1e-7
                )
            )
            {
                return Math.Min(
                    Cheapest(data, on, cutoff, [.. idle, charge]),
                    Cheapest(data, on, cutoff, [.. idle, discharge])
                );
            }
            var loose = dispatch._squares.FindAll(term =>
                term.Weight * ((x[term.Output] * x[term.Output]) - x[term.Square]) > 0.005
            );
            if (loose.Count == 0)
                return cost;
            loose.ForEach(term =>
                dispatch._lp.AtMost(
                    x[term.Output] * x[term.Output],
                    (term.Output, 2 * x[term.Output]),
                    (term.Square, -1)
                )
            );
        }
        return double.PositiveInfinity;
    }

    private IEnumerable<(int, double)> Reserves(int t, Func<Unit, bool> counts) =>
        _case.Units.Index().Where(unit => counts(unit.Item)).Select(unit => (_reserve[unit.Index][t], 1.0));

    private int AddOutput(Unit unit, int t, bool isOn)
    {
        if (!isOn)
            return _lp.Add(0, 0);
        double? given = unit.IsFixed ? unit.Row["p0"] : null;
        int p = _lp.Add(given ?? unit.Pmin(t), given ?? unit.Pmax(t), _case.Hours * unit.Cost("c1"));
        if (_case.Hours * unit.Cost("c2") is > 0 and double weight)
            _squares.Add((p, _lp.Add(0, Large, weight), weight));
        if (unit.Curve.Length == 0)
            return p;
        int cost = _lp.Add(unit.Curve.Length == 1 ? unit.Curve[0].Cost : -Large, Large, _case.Hours);
        foreach (((double p1, double c1), (double p2, double c2)) in unit.Curve.Zip(unit.Curve.Skip(1)))
            _lp.AtLeast(c1 - ((c2 - c1) / (p2 - p1) * p1), (cost, 1), (p, -(c2 - c1) / (p2 - p1)));
        return p;
    }

    private int AddReserve(Unit unit, int t, bool isOn, int output)
    {
        if (!isOn || (IsPglib && unit.Row["renewable"] == 1))
            return _lp.Add(0, 0);
        int reserve = _lp.Add(0, 100, _case.Hours * unit.Csr);
        _lp.AtMost(unit.Pmax(t), (reserve, 1), (output, 1));
        if (!IsPglib)
            _lp.AtLeast(unit.Pmax(t), (reserve, 1), (output, 1));
        return reserve;
    }

    private void AddRamps(int g, int t, bool wasOn, bool isOn)
    {
        Unit unit = _case.Units[g];
        if (!unit.IsAvailable(t) || (IsPglib && unit.Row["renewable"] == 1))
            return;
        int now = _output[g][t];
        int before = t == 0 ? _lp.Add(unit.InitialOutput, unit.InitialOutput) : _output[g][t - 1];
        double called = IsPglib ? 1 : 0;
        if (isOn && !wasOn)
            Limit(unit.Row["psu"] ?? Math.Max(unit.Pmin(t), unit.Ramp), (now, 1), (_reserve[g][t], called));
        if (wasOn && !isOn)
        {
            Limit(
                unit.Row["psd"] ?? Math.Max(unit.Pmin(t - 1), unit.Ramp),
                (before, 1),
                t == 0 ? (before, 0) : (_reserve[g][t - 1], called)
            );
        }
        if (IsPglib)
        {
            double minimumRises = (isOn ? unit.Pmin(t) : 0) - (wasOn ? unit.Pmin(t - 1) : 0);
            Limit(unit.Row["ramp_up"]!.Value + minimumRises, (now, 1), (_reserve[g][t], 1), (before, -1));
            Limit(unit.Row["ramp_down"]!.Value - minimumRises, (before, 1), (now, -1));
        }
        else if (wasOn && isOn)
        {
            Limit(unit.Ramp, (now, 1), (before, -1));
            Limit(unit.Ramp, (before, 1), (now, -1));
        }
    }

    private void AddNetwork(int t)
    {
        Dictionary<string, int> angle = _case.Buses.Keys.ToDictionary(bus => bus, _ => _lp.Add(0, 10));
        Dictionary<string, List<(int, double)>> supply = _case.Buses.Keys.ToDictionary(
            bus => bus,
            _ => new List<(int, double)>()
        );
        Dictionary<string, double> demand = _case.Buses.Keys.ToDictionary(bus => bus, _ => 0.0);
        foreach ((int g, Unit unit) in _case.Units.Index())
            supply[unit.Row.Id("bus")].Add((_output[g][t], 1));
        foreach (CaseRow load in _case.Rows("PQ"))
        {
            demand[load.Id("bus")] += _case.Demand(load, t);
            if (load["ctrl"] != 0 && Array.Find(_case.Rows("DCost"), row => row.Id("pq") == load.Id()) is { } penalty)
                supply[load.Id("bus")].Add((_lp.Add(0, _case.Demand(load, t), _case.Hours * penalty["cdp"]!.Value), 1));
        }
        foreach (CaseRow shunt in _case.Rows("Shunt"))
        {
            demand[shunt.Id("bus")] +=
                shunt["g"]!.Value
                * (shunt["Sn"] ?? 100)
                / 100
                * Math.Pow(_case.Buses[shunt.Id("bus")]["Vn"] / shunt["Vn"] ?? 1, 2);
        }
        foreach (CaseRow line in _case.Rows("Line").Where(line => line["u"] != 0))
        {
            string from = line.Id("bus1");
            string to = line.Id("bus2");
            double x =
                line["x"]!.Value
                * 100
                / (line["Sn"] ?? 100)
                * Math.Pow(line["Vn1"] / _case.Buses[from]["Vn"] ?? 1, 2)
                * (line["tap"] > 0 ? line["tap"]!.Value : 1);
            int flow = _lp.Add(-line["rate_a"] ?? -100, line["rate_a"] ?? 100);
            _lp.Equal(line["phi"] ?? 0, (angle[from], 1), (angle[to], -1), (flow, -x));
            Limit(line["amax"] ?? double.PositiveInfinity, (angle[from], 1), (angle[to], -1));
            Limit(-line["amin"] ?? double.PositiveInfinity, (angle[from], -1), (angle[to], 1));
            supply[from].Add((flow, -1));
            supply[to].Add((flow, 1));
        }
        foreach (string bus in _case.Buses.Keys)
            _lp.Equal(demand[bus], supply[bus]);
    }

    private void AddStorage(CaseRow device)
    {
        int g = Array.FindIndex(_case.Units, unit => unit.Row.Id() == device.Id("gen"));
        double perUnit = _case.Hours * 100 / device["En"]!.Value;
        double initial = device["SOCinit"]!.Value;
        List<(int, double)> gained = [];
        foreach (int output in _output[g])
        {
            int charge = _lp.Add(0, 100);
            int discharge = _lp.Add(0, 100);
            _storage.Add((charge, discharge));
            _lp.Equal(0, (discharge, 1), (charge, -1), (output, -device["gammap"]!.Value));
            gained.AddRange((charge, perUnit * device["EtaC"]!.Value), (discharge, -perUnit / device["EtaD"]!.Value));
            _lp.AtMost(device["SOCmax"]!.Value - initial, gained);
            _lp.AtLeast(device["SOCmin"]!.Value - initial, gained);
        }
        _lp.AtLeast((device["SOCend"] ?? initial) - initial, gained);
        if (device["SOCend"] is null)
            _lp.AtMost(0, gained);
    }

    private void Limit(double limit, params (int, double)[] terms)
    {
        if (double.IsFinite(limit))
            _lp.AtMost(limit, terms);
    }
}
