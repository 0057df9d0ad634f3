namespace UcTyped.Tests.Crossing;

/// <summary>
/// A small seeded case for SCUC in which many features bind at once. Nearly all can be solved, since buses have a
/// priced slack.
/// </summary>
internal sealed class RandomStudy
{
    private const double Blank = double.NaN;
    private readonly CaseBuilder _builder;
    private readonly Dice _dice;
    private readonly string[] _slots;
    private readonly int[] _buses;
    private readonly string[] _units;
    private readonly List<string> _lines = [];
    private readonly double _hours;
    private readonly bool _isUneven;
    private readonly double _penalty;

    public RandomStudy(int seed, bool isVaried = false)
    {
        _dice = new Dice(seed, isVaried);
        _hours = _dice.Pick(1, 1, 0.5, 1.0 / 12);
        _isUneven = _dice.OneIn(3);
        _penalty = _dice.Pick(2e4, 1e5, 1e6);
        IsQuadratic = _dice.OneIn(8);
        _builder = new CaseBuilder(slotHours: _hours);
        _slots = [.. Enumerable.Range(1, _dice.Between(3, 5)).Select(number => $"T{number}")];
        _buses = [.. Enumerable.Range(1, _dice.Between(3, 4))];
        _units = [.. Enumerable.Range(1, _dice.Between(3, 4)).Select(number => $"G{number}")];

        AddSlots();
        AddNetwork();
        AddDemand();
        Array.ForEach(_units, AddUnit);
        Action[] features = [AddWind, AddStore, AddLink, AddInterface, AddGroup, AddProducts, AddContingencies];
        Array.ForEach(_dice.Some(features, times: 2), add => add());
        Case = _builder.Build();
    }

    public Case Case { get; }

    public bool IsQuadratic { get; }

    private static string AreaOf(int bus) => bus <= 2 ? "N" : "S";

    private void Add(string table, params ReadOnlySpan<(string, Cell)> cells) => _builder.AddRow(table, cells);

    /// <summary>Gives some slots a row for an element, with a value in one of the columns.</summary>
    private void AddBySlot(string table, (string, Cell) element, params (string Name, double[] Choices)[] columns)
    {
        foreach (string slot in _dice.Some(_slots, times: 4))
        {
            (string name, double[] choices) = _dice.Any(columns);
            Add(table, element, ("slot", slot), (name, _dice.Vary(choices)));
        }
    }

    private void AddSlots()
    {
        foreach (string slot in _slots)
        {
            Add("UCSlot", ("idx", slot), ("duration", _isUneven ? _hours * _dice.Vary(0.5, 1, 2, 3) : Blank));
            foreach (string area in (string[])["N", "S"])
                Add("UCSlotLoad", ("area", area), ("slot", slot), ("sd", _dice.Vary(0.5, 0.75, 1, 1.25, 1.5)));
        }
    }

    private void AddNetwork()
    {
        bool hasSlack = !_dice.OneIn(10);
        foreach (int bus in _buses)
        {
            Add("Bus", ("idx", bus), ("area", AreaOf(bus)));
            if (hasSlack)
                Add("SoftBus", ("bus", bus), ("surplus", _penalty), ("deficit", 2 * _penalty));
            AddLine(bus, (bus % _buses.Length) + 1);
        }
        if (_dice.OneIn(2))
            AddLine(1, 3);
    }

    private void AddLine(int from, int to)
    {
        string id = $"L{_lines.Count + 1}";
        _lines.Add(id);
        Add(
            "Line",
            ("idx", id),
            ("bus1", from),
            ("bus2", to),
            ("x", _dice.Vary(0.1, 0.1, 0.2)),
            ("rate_a", _dice.Vary(0, 0.3, 0.5, 0.8, 1)),
            ("rate_c", _dice.Sometimes(3, 1, 1.2)),
            ("penalty", _dice.Sometimes(4, 3000, 9000))
        );
        if (_dice.OneIn(3))
            AddBySlot("UCSlotLine", ("line", id), ("u", [0, 1]), ("rate_a", [0.2, 0.6]));
    }

    private void AddDemand()
    {
        foreach (int bus in _buses.Where(bus => bus == 3 || _dice.OneIn(2)))
        {
            Add("PQ", ("idx", $"D{bus}"), ("bus", bus), ("p0", _dice.Vary(0.4, 0.8, 1)));
            if (_dice.OneIn(3))
                Add("DCost", ("pq", $"D{bus}"), ("cdp", _dice.Vary(8000, 15000)));
            if (_dice.OneIn(3))
                AddBySlot("UCSlotLoad", ("pq", $"D{bus}"), ("sd", [0, 0.5, 2]), ("p0", [0.3, 1.2]));
        }
        if (_dice.OneIn(3))
        {
            Add("Bid", ("idx", "B"), ("bus", _dice.Any(_buses)), ("pmax", 0.4), ("price", _dice.Vary(2000, 3500)));
            AddBySlot("UCSlotBid", ("bid", "B"), ("pmax", [0, 0.8]), ("price", [1000, 6000]));
        }
        foreach (string table in _dice.Some(["SR", "NSR"], times: 4))
            Add(table, ("area", "S"), ("demand", _dice.Vary(0.1, 0.25)), ("penalty", 7000));
    }

    private void AddUnit(string id)
    {
        double pmax = _dice.Pick(0.8, 1, 1.5);
        double pmin = _dice.Pick(0, 0.2, 0.4);
        int slotsOff = _dice.Between(1, 3);
        bool isOn = _dice.OneIn(2);
        Add(
            "PV",
            ("idx", id),
            ("bus", _dice.Any(_buses)),
            ("pmax", pmax * _dice.Vary(1, 1, 1.25)),
            ("pmin", pmin),
            ("u", isOn ? 1 : 0),
            ("p0", isOn ? _dice.Vary(pmin, 0.6) : 0),
            ("td1", _hours * _dice.Vary(1, 2, 3)),
            ("td2", _hours * slotsOff),
            (isOn ? "ton0" : "toff0", _hours * _dice.Sometimes(3, 1, 2)),
            ("R30", _dice.Sometimes(3, 0.3, 0.5) / _hours),
            ("ramp_up", _dice.Sometimes(4, 0.2, 0.4)),
            ("ramp_down", _dice.Sometimes(4, 0.3, 0.6)),
            ("psu", _dice.Sometimes(4, 0.4, 0.6)),
            ("psd", _dice.Sometimes(4, 0.4, 0.6))
        );
        AddCosts(id, pmin, pmax);
        if (_dice.OneIn(2))
            AddBySlot("UCSlotGen", ("gen", id), ("available", [0, 1]), ("pmax", [0.5, 2]), ("c1", [500, 4000]));
        if (!_isUneven && pmin > 0 && _dice.OneIn(4))
            Add("Trajectory", ("gen", id), ("step", _dice.Pick(-1, 1)), ("p", pmin / 2));
        foreach ((double output, double fuel) in ((double, double)[])[(0, 1), (1, 6), (2, 14)])
            Add("FuelCurve", ("gen", id), ("p", output), ("fuel", fuel));
    }

    private void AddCosts(string id, double pmin, double pmax)
    {
        double price = _dice.Vary(1000, 2000, 2000, 3000, 5000);
        bool hasCurve = _dice.OneIn(3);
        bool hasTiers = _dice.OneIn(3);
        Add(
            "GCost",
            ("gen", id),
            ("c2", IsQuadratic ? _dice.Vary(0, 200, 500) : 0),
            ("c1", hasCurve ? 0 : price),
            ("c0", _dice.Vary(0, 100, 400)),
            ("csu", hasTiers ? 0 : _hours * _dice.Vary(0, 200, 800)),
            ("csd", _hours * _dice.Vary(0, 0, 100))
        );
        if (hasCurve)
        {
            foreach (double output in (double[])[pmin, 0.6, pmax])
            {
                Add(
                    "PiecewiseCost",
                    ("gen", id),
                    ("p", output),
                    ("cost", price * (output + Math.Max(output - 0.6, 0)))
                );
            }
        }
        if (hasTiers)
        {
            Add("StartupCost", ("gen", id), ("lag", _hours), ("cost", _hours * _dice.Vary(100, 300)), ("fuel", 0));
            Add("StartupCost", ("gen", id), ("lag", 4 * _hours), ("cost", _hours * 900), ("fuel", _hours));
        }
    }

    private void AddWind()
    {
        Add("PV", ("idx", "W"), ("bus", _dice.Any(_buses)), ("pmax", 1), ("renewable", 1));
        foreach (string slot in _slots)
            Add("UCSlotGen", ("gen", "W"), ("slot", slot), ("pmax", _dice.Vary(0, 0.3, 0.6, 1)));
    }

    private void AddStore()
    {
        Add("PV", ("idx", "E"), ("bus", _dice.Any(_buses)), ("pmax", 0.5), ("pmin", -0.5));
        Add(
            "ESD1",
            ("idx", "ES"),
            ("gen", "E"),
            ("En", _hours * _dice.Vary(50, 100)),
            ("SOCinit", _dice.Vary(0.2, 0.5, 1)),
            ("SOCend", 0.2),
            ("EtaC", _dice.Vary(0.8, 1)),
            ("EtaD", _dice.Vary(0.9, 1)),
            ("loss", _dice.Sometimes(4, 0.02)),
            ("inflow", _dice.Sometimes(3, 0.1, 0.6)),
            ("cesdd", _dice.Sometimes(3, 200)),
            ("pcmin", _dice.Sometimes(4, 0.2))
        );
        AddBySlot("UCSlotStorage", ("storage", "ES"), ("SOCmin", [0.1, 0.2]), ("inflow", [0, 0.3]));
    }

    private void AddLink()
    {
        Add(
            "DcLink",
            ("idx", "K"),
            ("bus1", 1),
            ("bus2", 3),
            ("pmin", _dice.Vary(0, -0.4)),
            ("pmax", _dice.Vary(0, 0.3, 0.5)),
            ("loss1", _dice.Vary(0, 0.05))
        );
        AddBySlot("UCSlotLink", ("link", "K"), ("u", [0, 1]), ("pmax", [0, 0.8]));
    }

    private void AddInterface()
    {
        double most = _dice.Vary(0, 0.4, 0.7);
        Add("Interface", ("idx", "I"), ("pmin", -0.5), ("pmax", most), ("penalty", _dice.Sometimes(2, 2500)));
        Add("InterfaceLine", ("interface", "I"), ("line", _lines[1]));
        Add("InterfaceLine", ("interface", "I"), ("line", _lines[2]), ("weight", -1));
        AddBySlot("UCSlotInterface", ("interface", "I"), ("pmax", [0, 1]));
    }

    private void AddGroup()
    {
        double horizon = _hours * _slots.Length;
        Add(
            "UnitGroup",
            ("idx", "U"),
            ("pmin", _dice.Sometimes(4, 0.3)),
            ("pmax", _dice.Sometimes(2, 0.8, 1.2)),
            ("penalty", _dice.Sometimes(2, 4000)),
            ("energy", horizon * _dice.Sometimes(3, 80, 120)),
            ("fuel", horizon * _dice.Sometimes(3, 7, 10)),
            ("fuel_rate", _dice.Sometimes(4, 9, 12))
        );
        Add("GroupUnit", ("group", "U"), ("gen", _units[0]));
        Add("GroupUnit", ("group", "U"), ("gen", _units[1]), ("weight", _dice.Pick(1, 1, 0.5)));
        AddBySlot("UCSlotGroup", ("group", "U"), ("pmax", [0.8, 2]));
    }

    private void AddProducts()
    {
        bool isNested = _dice.OneIn(2);
        Add("Reserve", ("idx", "fast"), ("response", _hours / 2), ("parent", isNested ? "slow" : null));
        Add("Reserve", ("idx", "slow"), ("offline", _dice.Pick(0, 1)), ("ramps", _dice.Pick(0, 1)));
        Add("Reserve", ("idx", "down"), ("direction", "down"), ("duration", _dice.Sometimes(2, _hours / 2)));
        foreach (string product in (string[])["fast", "slow", "down"])
        {
            Add(
                "ReserveNeed",
                ("idx", product),
                ("reserve", product),
                ("area", _dice.OneIn(4) ? "S" : null),
                ("demand", _dice.Vary(0, 0.2, 0.4)),
                ("share", _dice.Sometimes(3, 0.1)),
                ("penalty", _dice.Vary(1500, 6000)),
                ("includes", product == "slow" && !isNested && _dice.OneIn(2) ? "fast" : null)
            );
            AddBySlot("UCSlotNeed", ("need", product), ("demand", [0, 0.6]));
            foreach (string unit in _dice.OneIn(2) ? _units.Skip(1) : [])
            {
                double most = _dice.Sometimes(2, 0, 0.2);
                Add("ReserveOffer", ("reserve", product), ("gen", unit), ("cost", _dice.Vary(0, 300)), ("pmax", most));
            }
        }
    }

    private void AddContingencies()
    {
        foreach (string line in _dice.OneIn(2) ? ["*"] : _lines.Take(2))
            Add("Contingency", ("line", line));
    }
}
