namespace UcTyped.Cases;

// Generators and storage. What the package repairs in its input is repaired alike, with a warning.
internal sealed partial class UcjlReader
{
    private const string Outputs = "Production cost curve (MW)";
    private const string Costs = "Production cost curve ($)";

    // In $/MW: the package lets a slope fall by this much before it repairs it.
    private const double SlopeTolerance = 1e-5;

    private void AddGenerator(ToolRecord unit)
    {
        unit.Ignore("Minimum reactive power (MVAr)", "Maximum reactive power (MVAr)");
        string type = unit.Text("Type", isRequired: false).Id.ToLowerInvariant();
        if (type is "" or "thermal")
        {
            AddThermal(unit);
        }
        else if (type == "profiled")
        {
            _case.AddProfiledUnit(
                unit.Origin,
                unit.Name,
                unit.Text("Bus"),
                unit.Series("Minimum power (MW)", 0),
                unit.Series("Maximum power (MW)"),
                Hourly(unit.Series("Cost ($/MW)")),
                default
            );
        }
        else
        {
            unit.Refuse("Type", $"a unit of type {FileFindings.Quote(type)}");
        }
    }

    private void AddThermal(ToolRecord unit)
    {
        Series[] outputs = Array.ConvertAll(unit.OneOrMore(Outputs), point => unit.ToSeries(point, Outputs));
        Series[] costs = Array.ConvertAll(unit.OneOrMore(Costs), point => unit.ToSeries(point, Costs));
        if (outputs.Length == 0 || costs.Length < outputs.Length)
            throw unit.Fatal(Costs, "the curve needs at least one point, and a cost for each output");
        if (costs.Length > outputs.Length)
            unit.Warn(Costs, "there are more costs than outputs, so the later costs are left out");
        double status = unit.Number("Initial status (h)");
        if (status == 0)
        {
            unit.Error(
                "Initial status (h)",
                "the hours are above 0 for a unit that is on and below 0 for one that is off, never 0"
            );
        }
        double startLimit = unit.Number("Startup limit (MW)", double.PositiveInfinity);
        if (startLimit < outputs[0].Highest)
            unit.Warn("Startup limit (MW)", "the limit is below the minimum output, so it is raised to that");

        SlotRows rows = _case.AddUnit(
            unit.Origin,
            unit.Name,
            unit.Text("Bus"),
            outputs[0],
            outputs[^1],
            ("u", status > 0 ? 1 : 0),
            (status > 0 ? "ton0" : "toff0", Math.Abs(status)),
            ("p0", unit.Number("Initial power (MW)") / _case.BaseMva),
            ("td1", unit.Number("Minimum uptime (h)", 1)),
            ("td2", unit.Number("Minimum downtime (h)", 1)),
            ("ramp_up", unit.Number("Ramp up limit (MW)", double.NaN) / _case.BaseMva),
            ("ramp_down", unit.Number("Ramp down limit (MW)", double.NaN) / _case.BaseMva),
            ("psu", Math.Max(startLimit, outputs[0].Highest) / _case.BaseMva),
            ("psd", unit.Number("Shutdown limit (MW)", double.PositiveInfinity) / _case.BaseMva)
        );
        _case.SetOnUnit("mustrun", rows.Put("mustrun", unit.Series("Must run?", 0)));
        rows.PutBySlot("status", unit.Series("Commitment status", double.NaN));
        if (unit.Has("Shutdown cost ($)"))
            _case["GCost"].Add(unit.Origin, ("gen", unit.Name), ("csd", unit.Number("Shutdown cost ($)")));

        bool isRepaired = false;
        _case.AddCurve(unit.Origin, unit.Name, slot => ConvexCurve(outputs, costs, slot, ref isRepaired));
        if (isRepaired)
            unit.Warn(Costs, "the curve is not convex, so each slope is raised to the one before it");
        AddTiers(unit);
        AddOffers(unit);
    }

    private void AddOffers(ToolRecord unit)
    {
        const string Provides = "Provides spinning reserves?";
        if (!_namesVersion)
            unit.Ignore(Provides);

        // Version 0.2 takes every unit to provide reserve. Later ones, which ask for the version, take none to.
        Series provides = _hasOldReserve ? unit.Series(Provides, _namesVersion ? 0 : 1) : 0;
        if (provides.Highest > 0)
        {
            _case["ReserveOffer"].Add(unit.Origin, ("reserve", OldReserve), ("gen", unit.Name));
            _case
                .BySlot("UCSlotOffer", unit.Origin, ("reserve", OldReserve), ("gen", unit.Name))
                .PutBySlot("pmax", provides.Map(flag => flag == 0 ? 0 : double.NaN));
            return;
        }
        IEnumerable<Cell> reserves = unit.OneOrMore("Reserve eligibility")
            .Select(JsonText.ToCell)
            .DistinctBy(name => name.Id);
        foreach (Cell reserve in reserves.Where(reserve => !_idleReserves.Contains(reserve.Id)))
            _case["ReserveOffer"].Add(unit.Origin, ("reserve", reserve), ("gen", unit.Name));
    }

    private (double Mw, double Cost)[] ConvexCurve(Series[] outputs, Series[] costs, int slot, ref bool isRepaired)
    {
        List<(double Mw, double Cost)> points = [(outputs[0][slot], costs[0][slot] / _case.Hours)];
        double steepest = double.NegativeInfinity;
        double raised = 0;
        for (int k = 1; k < outputs.Length; k++)
        {
            double width = outputs[k][slot] - outputs[k - 1][slot];
            if (width == 0)
                continue;
            double slope = (costs[k][slot] - costs[k - 1][slot]) / width;
            isRepaired |= slope < steepest - SlopeTolerance;
            steepest = Math.Max(steepest, slope);
            raised += (steepest - slope) * width;
            points.Add((outputs[k][slot], (costs[k][slot] + raised) / _case.Hours));
        }
        return [.. points];
    }

    private void AddTiers(ToolRecord unit)
    {
        double[] delays = unit.Has("Startup delays (h)") ? unit.Numbers("Startup delays (h)") : [1];
        double[] costs = unit.Has("Startup costs ($)") ? unit.Numbers("Startup costs ($)") : [0];
        if (costs.Length < delays.Length)
            throw unit.Fatal("Startup costs ($)", "each delay needs a cost");
        if (costs.Length > delays.Length)
            unit.Warn("Startup costs ($)", "there are more costs than delays, so the later costs are left out");
        for (int k = 0; k < delays.Length; k++)
        {
            if (k > 0 && (delays[k] <= delays[k - 1] || costs[k] < costs[k - 1]))
            {
                unit.Warn("Startup costs ($)", "delays must rise and costs must not fall, so a later one is raised");
                delays[k] = delays[k] <= delays[k - 1] ? delays[k - 1] + _case.Hours : delays[k];
                costs[k] = Math.Max(costs[k], costs[k - 1]);
            }
            _case["StartupCost"].Add(unit.Origin, ("gen", unit.Name), ("lag", delays[k]), ("cost", costs[k]));
        }
    }

    private void AddStorage(ToolRecord store)
    {
        Series lowest = store.Series("Minimum level (MWh)", 0);
        Series highest = store.Series("Maximum level (MWh)");
        double initial = store.Number("Initial level (MWh)", 0);
        double largest = Math.Max(highest.Highest, initial);
        double capacity = largest > 0 ? largest : 1;
        int last = _case.Slots.Length - 1;
        double baseMva = _case.BaseMva;
        string unit = _case.AddStoreUnit(
            store,
            store.Text("Bus"),
            store.Series("Maximum charge rate (MW)"),
            store.Series("Maximum discharge rate (MW)")
        );

        SlotRows rows = _case.BySlot("UCSlotStorage", store.Origin, ("storage", store.Name));
        _case["ESD1"]
            .Add(
                store.Origin,
                ("idx", store.Name),
                ("gen", unit),
                ("En", capacity),
                ("SOCinit", initial / capacity),
                ("SOCmin", rows.Put("SOCmin", lowest / capacity)),
                ("SOCmax", rows.Put("SOCmax", highest / capacity)),
                ("SOCend", store.Number("Last period minimum level (MWh)", lowest[last]) / capacity),
                ("SOCendmax", Math.Min(store.Number("Last period maximum level (MWh)", double.NaN) / capacity, 1)),
                ("EtaC", rows.Put("EtaC", store.Series("Charge efficiency", 1))),
                ("EtaD", rows.Put("EtaD", store.Series("Discharge efficiency", 1))),
                ("cesdc", rows.Put("cesdc", Hourly(store.Series("Charge cost ($/MW)")) * baseMva)),
                ("cesdd", rows.Put("cesdd", Hourly(store.Series("Discharge cost ($/MW)")) * baseMva)),
                (
                    "loss",
                    rows.Put(
                        "loss",
                        store.Series("Loss factor", 0).Map(loss => 1 - Math.Pow(1 - loss, 1 / _case.Hours))
                    )
                ),
                ("pcmin", rows.Put("pcmin", store.Series("Minimum charge rate (MW)", 0) / baseMva)),
                ("pdmin", rows.Put("pdmin", store.Series("Minimum discharge rate (MW)", 0) / baseMva)),
                (
                    "simultaneous",
                    rows.Put("simultaneous", store.Series("Allow simultaneous charging and discharging", 1))
                )
            );
    }
}
