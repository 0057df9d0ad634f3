using System.Text.Json;

namespace UcTyped.Cases;

// Generators, their fuel, and storage.
internal sealed partial class EgretReader
{
    private readonly HashSet<string> _injectingBuses = [];
    private readonly HashSet<string> _drawingBuses = [];
    private readonly Dictionary<string, string> _storeUnits = [];

    private static bool IsOfKnownType(ToolRecord generator) =>
        HasType(generator, "generator_type", "thermal", "renewable", "virtual");

    private static bool IsThermal(ToolRecord generator) =>
        generator.Text("generator_type", isRequired: false).Id == "thermal";

    private static bool Names(ToolRecord unit, string key, ToolRecord element) =>
        unit.Text(key, isRequired: false).Id == Cell.NormalizeId(element.Name);

    private void AddGenerator(ToolRecord unit)
    {
        Series lowest = unit.Series("p_min", 0);
        Series highest = unit.Series("p_max", 0);
        NoteBus(unit, lowest, highest);
        if (IsThermal(unit))
        {
            AddThermal(unit, lowest, highest);
        }
        else
        {
            _case.AddProfiledUnit(
                unit.Origin,
                unit.Name,
                unit.Text("bus"),
                lowest,
                highest,
                unit.Series("p_cost", 0),
                unit.Text("fuel", isRequired: false)
            );
        }
    }

    private void NoteBus(ToolRecord unit, Series lowest, Series highest)
    {
        if (unit["bus"] is { ValueKind: JsonValueKind.Object })
            unit.Refuse("bus", "a unit that is spread over several buses");
        if (highest.Highest > 0)
            _injectingBuses.Add(unit.Text("bus", isRequired: false).Id);
        if (lowest.Lowest < 0)
            _drawingBuses.Add(unit.Text("bus", isRequired: false).Id);
    }

    private void AddThermal(ToolRecord unit, Series lowest, Series highest)
    {
        if (unit.Flag("aux_fuel_capable"))
            unit.Refuse("aux_fuel_capable", "dual fuel");
        if (unit.Flag("must_run"))
        {
            unit.Warn(
                "must_run",
                "Egret does not read this key, so it has no effect; fixed_commitment keeps a unit on"
            );
        }
        double status = unit.Number("initial_status");
        if (status == 0)
        {
            unit.Error(
                "initial_status",
                "the hours are above 0 for a unit that is on and below 0 for one that is off, never 0"
            );
        }
        double rampUp = unit.Number("ramp_up_60min");
        double rampDown = unit.Number("ramp_down_60min");
        double future = unit.Number("future_status", 0);

        SlotRows rows = _case.AddUnit(
            unit.Origin,
            unit.Name,
            unit.Text("bus"),
            lowest,
            highest,
            ("u", status > 0 ? 1 : 0),
            (status > 0 ? "ton0" : "toff0", Math.Abs(status)),
            ("p0", status > 0 ? unit.Number("initial_p_output") / BaseMva : 0),
            ("td1", unit.Number("min_up_time", 0)),
            ("td2", unit.Number("min_down_time", 0)),
            ("ramp_up", rampUp * _case.Hours / BaseMva),
            ("ramp_down", rampDown * _case.Hours / BaseMva),
            ("next_start", future > 0 ? future : double.NaN),
            ("genfuel", unit.Text("fuel", isRequired: false))
        );
        _case.SetOnUnit("psu", rows.Put("psu", SwitchingLimit(unit, "startup_capacity", lowest, rampUp)));
        _case.SetOnUnit("psd", rows.Put("psd", StopLimits(unit, lowest, rampDown)));
        rows.PutBySlot("status", unit.Series("fixed_commitment", double.NaN));

        _case["GCost"]
            .Add(
                unit.Origin,
                ("gen", unit.Name),
                ("c0", rows.Put("c0", unit.Series("non_fuel_no_load_cost", 0))),
                ("csd", unit.Number("shutdown_cost", 0))
            );
        AddCostCurve(unit, lowest, highest);
        AddTiers(unit);
        AddTrajectory(unit, "startup_curve", direction: -1);
        AddTrajectory(unit, "shutdown_curve", direction: 1);
    }

    /// <summary>
    /// A limit is given for an hour, by default half an hour's ramp above the minimum, and shrinks with the slot.
    /// </summary>
    private Series SwitchingLimit(ToolRecord unit, string key, Series lowest, double ramp) =>
        unit.Series(key, double.NaN)
            .With(lowest, (limit, least) => ForSlot(double.IsNaN(limit) ? least + (ramp / 2) : limit, least));

    private double ForSlot(double limit, double least) => (least + ((limit - least) * _case.Hours)) / BaseMva;

    /// <summary>Egret's limit is on the last slot of a run, and ours on the slot of the stop.</summary>
    private Series StopLimits(ToolRecord unit, Series lowest, double ramp)
    {
        Series limits = SwitchingLimit(unit, "shutdown_capacity", lowest, ramp);
        double usual = unit.Series("shutdown_capacity", double.NaN)[0];
        double initial = unit.Number("initial_shutdown_capacity", double.IsNaN(usual) ? lowest[0] + (ramp / 2) : usual);
        double first = ForSlot(initial, unit.Number("initial_p_min", lowest[0]));
        return new Series([first, .. Enumerable.Range(0, _case.Slots.Length - 1).Select(slot => limits[slot])]);
    }

    private void AddCostCurve(ToolRecord unit, Series lowest, Series highest)
    {
        bool burnsFuel = unit.Has("p_fuel");
        if (!burnsFuel && !unit.Has("p_cost"))
            return;
        Series price = burnsFuel ? unit.Series("fuel_cost") : 1;
        var curves = new EgretCurves(unit, burnsFuel ? "p_fuel" : "p_cost", lowest, highest);
        _case.AddCurve(unit.Origin, unit.Name, slot =>
            Array.ConvertAll(curves.In(slot), point => (point.Mw, point.Amount * price[slot]))
        );
    }

    private void AddTiers(ToolRecord unit)
    {
        (double Lag, double Amount)[] fuel = Tiers(unit, "startup_fuel");
        bool isFuelPriced = !unit.Has("startup_cost") && fuel.Length > 0;
        (double Lag, double Amount)[] tiers = isFuelPriced ? fuel : Tiers(unit, "startup_cost");
        Series price = isFuelPriced ? unit.Series("fuel_cost") : 1;
        if (!price.IsConstant)
            unit.Refuse("startup_fuel", "start-up fuel at a price that changes over time");
        double fixedCost = unit.Number("non_fuel_startup_cost", 0);
        foreach ((int k, (double lag, double amount)) in tiers.DefaultIfEmpty().Index())
        {
            _case["StartupCost"]
                .Add(
                    unit.Origin,
                    ("gen", unit.Name),
                    ("lag", lag),
                    ("cost", fixedCost + (price[0] * amount)),
                    (
                        "fuel",
                        unit.Has("fuel_supply") && fuel.Length > 0
                            ? fuel[Math.Min(k, fuel.Length - 1)].Amount
                            : double.NaN
                    )
                );
        }
    }

    private static (double Lag, double Amount)[] Tiers(ToolRecord unit, string key) =>
        unit[key] is { ValueKind: not JsonValueKind.Array }
            ? [(unit.Number("min_down_time", 0), unit.Number(key))]
            : unit.Points(key);

    /// <summary>Egret cuts a trajectory to the minimum time off.</summary>
    private void AddTrajectory(ToolRecord unit, string key, int direction)
    {
        double longest = Math.Ceiling(unit.Number("min_down_time", 0) / _case.Hours);
        foreach ((int step, double mw) in unit.Numbers(key).Index().Where(entry => entry.Index < longest))
        {
            _case["Trajectory"]
                .Add(unit.Origin, ("gen", unit.Name), ("step", direction * (step + 1)), ("p", mw / BaseMva));
        }
    }

    private void AddFuelSupplies(ToolRecord[] thermal)
    {
        const string Key = "fuel_supply";
        ToolRecord[] supplies = _elements.Members(Key);
        foreach (ToolRecord supply in InService(supplies))
            AddFuelSupply(supply, thermal);
        foreach (ToolRecord unit in thermal.Where(unit => unit.Has(Key)))
        {
            if (!Array.Exists(supplies, supply => Names(unit, Key, supply)))
                unit.Warn(Key, $"there is no supply {FileFindings.Quote(unit.Text(Key).Id)}, so the fuel has no limit");
        }
    }

    private void AddFuelSupply(ToolRecord supply, ToolRecord[] thermal)
    {
        if (!HasType(supply, "fuel_supply_type", "instantaneous"))
            return;
        string group = _case.ClaimId("UnitGroup", "fuel_supply", supply.Name);

        // Files write "no limit" as a huge number, which a solver cannot take.
        Series rate = supply
            .Series("fuel_available")
            .Map(amount => amount >= 1e20 ? double.PositiveInfinity : amount / _case.Hours);
        _case["UnitGroup"]
            .Add(
                supply.Origin,
                ("idx", group),
                ("fuel_rate", _case.BySlot("UCSlotGroup", supply.Origin, ("group", group)).Put("fuel_rate", rate))
            );
        foreach (ToolRecord unit in thermal.Where(unit => Names(unit, "fuel_supply", supply)))
        {
            var curves = new EgretCurves(unit, "p_fuel", unit.Series("p_min", 0), unit.Series("p_max", 0));
            (double Mw, double Amount)[] curve = curves.In(0);
            if (Enumerable.Range(0, _case.Slots.Length).Any(slot => !curves.In(slot).AsSpan().SequenceEqual(curve)))
                unit.Refuse("p_fuel", "a limited fuel whose curve changes over time");
            _case["GroupUnit"].Add(unit.Origin, ("group", group), ("gen", unit.Name));
            foreach ((double mw, double amount) in curve.Distinct())
                _case["FuelCurve"].Add(unit.Origin, ("gen", unit.Name), ("p", mw / BaseMva), ("fuel", amount));
        }
    }

    private void AddStorage(ToolRecord store)
    {
        double mostIn = store.Number("max_charge_rate", 0);
        double mostOut = store.Number("max_discharge_rate", 0);
        double initial = store.Number("initial_state_of_charge", 0.5);
        NoteBus(store, -mostIn, mostOut);
        string unit = _case.AddStoreUnit(store, store.Text("bus"), mostIn, mostOut);
        _storeUnits[store.Name] = unit;

        // This is Egret's spelling, and the only one that it reads.
        double efficiency = store.Number("discharge_efficienty", 1);
        if (store.Number("discharge_efficiency", efficiency) != efficiency)
        {
            store.Warn(
                "discharge_efficiency",
                "Egret reads only the key 'discharge_efficienty', so this one has no effect"
            );
        }

        _case["ESD1"]
            .Add(
                store.Origin,
                ("idx", store.Name),
                ("gen", unit),
                ("En", store.Number("energy_capacity")),
                ("SOCinit", initial),
                ("SOCmin", store.Number("minimum_state_of_charge", 0)),
                ("SOCend", store.Number("end_state_of_charge", initial)),
                ("EtaC", store.Number("charge_efficiency", 1)),
                ("EtaD", efficiency),
                ("loss", 1 - store.Number("retention_rate_60min", 1)),
                ("cesdc", store.Number("charge_cost", 0) * BaseMva),
                ("cesdd", store.Number("discharge_cost", 0) * BaseMva),
                ("pcmin", store.Number("min_charge_rate", 0) / BaseMva),
                ("pdmin", store.Number("min_discharge_rate", 0) / BaseMva),
                ("pc0", store.Number("initial_charge_rate", 0) / BaseMva),
                ("pd0", store.Number("initial_discharge_rate", 0) / BaseMva),
                ("charge_up", Ramp("ramp_up_input_60min")),
                ("charge_down", Ramp("ramp_down_input_60min")),
                ("discharge_up", Ramp("ramp_up_output_60min")),
                ("discharge_down", Ramp("ramp_down_output_60min"))
            );

        double Ramp(string key) => store.Number(key, double.NaN) * _case.Hours / BaseMva;
    }
}
