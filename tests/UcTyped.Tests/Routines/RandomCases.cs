namespace UcTyped.Tests.Routines;

/// <summary>
/// Seeded meshed cases in which every feature can bind. Units are G1…, loads D1…, lines L1…, buses 1…, slots T1… and
/// areas N and S.
/// </summary>
internal sealed class RandomCases
{
    private readonly Random _random;
    private readonly CaseShape _shape;
    private readonly CaseBuilder _case;
    private readonly string[] _areas;
    private readonly double _hours;
    private double _capacity;

    private RandomCases(int seed, CaseShape shape)
    {
        _random = new Random(seed);
        _shape = shape;
        _hours = shape.SlotHours ?? Pick(1, 1, 0.5, 0.4, 2);
        _case = new CaseBuilder(slotHours: _hours, name: $"random-{seed}");
        _areas = shape.Pglib || shape.Buses < 4 ? ["N"] : ["N", "S"];
    }

    /// <summary>A valid case, which may be infeasible.</summary>
    public static Case Create(int seed, CaseShape? shape = null) =>
        new RandomCases(seed, shape ?? new CaseShape()).Build();

    /// <summary>
    /// The first case drawn from this seed that has a schedule, under the smallest routine that covers it.
    /// </summary>
    public static Case Feasible(int seed, CaseShape? shape = null)
    {
        const int attempts = 200;
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            Case drawn = Create((seed * attempts) + attempt, shape);
            using UC routine = BuiltInRoutines.Create(drawn);
            if (
                routine
                    .Solve(
                        new SolveOptions
                        {
                            Plain = true,
                            Gap = 1,
                            ExplainInfeasibility = false,
                        }
                    )
                    .HasSolution
            )
            {
                return drawn;
            }
        }
        throw new InvalidOperationException($"No case of {shape} is feasible.");
    }

    private Case Build()
    {
        foreach (string area in _areas)
            _case.AddArea(area);
        for (int bus = 1; bus <= _shape.Buses; bus++)
            _case.AddBus(bus, _areas[bus % _areas.Length], vn: 230);
        for (int slot = 1; slot <= _shape.Slots; slot++)
            AddSlot($"T{slot}");
        for (int unit = 1; unit <= _shape.Units; unit++)
            AddUnit($"G{unit}", bus: ((unit - 1) % _shape.Buses) + 1, isSlack: unit == 2);
        AddLoads();
        AddLines();
        if (_shape.Wind)
            AddWind();
        if (_shape.Storage)
            AddBattery();
        AddReserves();
        return _case.Build();
    }

    private void AddSlot(string slot)
    {
        _case.AddSlot(slot);
        double level = Between(0.4, 1);
        foreach (string area in _areas)
            _case.AddSlotLoad(area, slot, level * Between(0.9, 1.1));
    }

    private void AddUnit(string id, int bus, bool isSlack)
    {
        double pmax = Between(1, 2.5);
        double pmin = Chance(0.85) ? pmax * Between(0.1, 0.4) : 0;
        _capacity += pmax;
        _case.AddGenerator(
            id,
            bus,
            pmax,
            pmin,
            u: Chance(0.6),
            p0: pmax * Between(0.1, 0.7),
            r30: Maybe(0.6, pmax * Between(0.25, 0.6) / _hours),
            td1: _hours * Pick(0, 1, 1.5, 2, 3),
            td2: _hours * Pick(0, 0.5, 1, 2, 2.5),
            ton0: Maybe(0.5, _hours * Pick(0.5, 1, 2)),
            toff0: Maybe(0.7, _hours * Pick(0.5, 1, 2, 3)),
            mustRun: Chance(0.08),
            psu: Maybe(0.35, Between(pmin, pmax)),
            psd: Maybe(0.35, Between(pmin, pmax)),
            ctrl: _shape.Pglib || Chance(0.92),
            slack: isSlack
        );
        if (_shape.Pglib)
            _case.With("ramp_up", pmax * Between(0.25, 0.8)).With("ramp_down", pmax * Between(0.25, 0.8));
        if (Chance(0.3))
        {
            bool isOut = Chance(0.6);
            _case.AddSlotGenerator(
                id,
                $"T{_random.Next(_shape.Slots) + 1}",
                pmax: isOut ? null : Between(pmin, pmax),
                available: !isOut
            );
        }
        AddCosts(id, pmin, pmax);
    }

    private void AddCosts(string id, double pmin, double pmax)
    {
        bool hasCurve = Chance(0.35);
        _case.AddCost(
            id,
            c1: hasCurve ? 0 : Between(1500, 4500),
            c0: Between(100, 1500),
            c2: _shape.Quadratic && Chance(0.5) ? Between(50, 500) : 0,
            csu: Between(0, 600),
            csd: Between(0, 150)
        );
        double cost = Between(300, 1200);
        double slope = Between(1000, 3000);
        int points = hasCurve ? (int)Pick(1, 2, 3, 4) : 0;
        for (int point = 0; point < points; point++)
        {
            double width = (pmax - pmin) / points;
            _case.AddPiecewiseCost(id, pmin + (point * width), cost);
            cost += (slope * width);
            slope = slope + Between(200, 1200);
        }
        double lag = _hours * Pick(0, 1, 2);
        double start = Between(50, 400);
        int tiers = (int)Pick(0, 1, 2, 3, 3);
        for (int tier = 0; tier < tiers; tier++)
        {
            _case.AddStartupCost(id, lag, start);
            lag = lag + (_hours * Pick(0.5, 1, 1.5, 2));
            start = Chance(0.75) ? start + Between(50, 600) : start * Between(0.1, 0.8);
        }
        if (_shape.Reserves && Chance(0.6))
            _case.AddSpinningReserveCost(id, Between(5, 80)).AddNonSpinningReserveCost(id, Between(1, 15));
    }

    private void AddLoads()
    {
        for (int bus = 1; bus <= _shape.Buses; bus++)
        {
            _case.AddLoad(
                $"D{bus}",
                bus,
                Between(0.45, 0.8) * _capacity / _shape.Buses,
                u: bus == 1 || Chance(0.92),
                ctrl: Chance(0.9)
            );
            if (_shape.Shedding && Chance(0.9))
                _case.AddSheddingCost($"D{bus}", Chance(0.85) ? Between(20_000, 50_000) : Between(3000, 6000));
        }
        if (Chance(0.5))
            _case.AddShunt(AnyBus(), Between(0.01, 0.08), sn: Maybe(0.5, 50), vn: Maybe(0.5, 220));
    }

    private void AddLines()
    {
        int ring = _shape.Buses > 2 ? _shape.Buses : _shape.Buses - 1;
        for (int line = 1; line <= ring + (_shape.Buses / 3); line++)
        {
            int from = line <= ring ? line : AnyBus();
            int to = ((from - 1 + (line <= ring ? 1 : _random.Next(1, _shape.Buses))) % _shape.Buses) + 1;
            _case.AddLine(
                $"L{line}",
                from,
                to,
                x: Between(0.04, 0.15),
                rateA: Maybe(0.5, Between(0.3, 0.9)),
                tap: Pick(0, 1, 1, 0.97),
                phi: Maybe(0.2, Between(-0.02, 0.02)),
                amin: Maybe(0.2, -Between(0.02, 0.08)),
                amax: Maybe(0.2, Between(0.02, 0.08)),
                u: Chance(0.9),
                sn: Maybe(0.2, 200),
                vn1: Maybe(0.2, 220)
            );
        }
    }

    private void AddWind()
    {
        _case.AddGenerator("W", AnyBus(), pmax: 1, mustRun: true).With("renewable", _shape.Pglib ? 1 : 0);
        for (int slot = 1; slot <= _shape.Slots; slot++)
            _case.AddSlotGenerator("W", $"T{slot}", pmax: Between(0.1, 0.8), pmin: Maybe(0.3, Between(0, 0.1)));
        if (!_shape.Pglib)
            _case.AddDistributedGenerator("PV1", "W", gammap: 0.8);
    }

    private void AddBattery()
    {
        double power = Between(0.2, 0.6);
        _case
            .AddGenerator("BAT", AnyBus(), pmax: power, pmin: -power * Between(0.6, 1), mustRun: true)
            .AddStorage(
                "E1",
                "BAT",
                en: Between(30, 120),
                socInit: Between(0.3, 0.6),
                socMin: 0.1,
                socMax: 0.9,
                socEnd: Maybe(0.4, Between(0.2, 0.7)),
                etaC: Between(0.85, 1),
                etaD: Between(0.85, 1),
                gammap: Pick(1, 1, 0.8)
            );
    }

    private void AddReserves()
    {
        for (int slot = 1; _shape.Pglib && slot <= _shape.Slots; slot++)
            _case.AddSlotReserve($"T{slot}", _shape.Reserves ? Between(0, 0.08) * _capacity : 0);
        foreach (string area in _areas.Where(_ => _shape.Reserves && !_shape.Pglib))
        {
            _case.AddSpinningReserve(area, Between(0.03, 0.25));
            if (Chance(0.35))
                _case.AddNonSpinningReserve(area, Between(0.01, 0.1));
        }
    }

    private int AnyBus() => _random.Next(_shape.Buses) + 1;

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private double Between(double low, double high) => low + ((high - low) * _random.NextDouble());

    private double? Maybe(double probability, double value) => Chance(probability) ? value : null;

    private double Pick(params ReadOnlySpan<double> choices) => choices[_random.Next(choices.Length)];
}
