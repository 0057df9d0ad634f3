namespace UcTyped.Cases;

// The basic reserve and the five ancillary services, as reserve products under Egret's names.
internal sealed partial class EgretReader
{
    private const string RegulationUp = "regulation_up";
    private const string RegulationDown = "regulation_down";
    private const string Spinning = "spinning_reserve";
    private const string NonSpinning = "non_spinning_reserve";
    private const string Supplemental = "supplemental_reserve";
    private const string SupplementalOffline = "supplemental_non_spinning_reserve";
    private const string FlexibleUp = "flexible_ramp_up";
    private const string FlexibleDown = "flexible_ramp_down";
    private const double RegulationMinutes = 5;

    // With Egret's response times and default penalties. Each service that cascades includes those before it.
    private static readonly Service[] Services =
    [
        new(RegulationUp, RegulationMinutes, "regulation_penalty_price", 4) { Cascades = true, Twin = RegulationDown },
        new(RegulationDown, RegulationMinutes, "regulation_penalty_price", 4) { IsDown = true, Twin = RegulationUp },
        new(Spinning, 10, "spinning_reserve_penalty_price", 5) { Cascades = true },
        new(NonSpinning, 10, "non_spinning_reserve_penalty_price", 20.0 / 3) { Cascades = true },
        new(Supplemental, 30, "supplemental_reserve_penalty_price", 8) { Cascades = true },
        new(FlexibleUp, 20, "flexible_ramp_penalty_price", 100.0 / 11) { Twin = FlexibleDown },
        new(FlexibleDown, 20, "flexible_ramp_penalty_price", 100.0 / 11) { IsDown = true, Twin = FlexibleUp },
    ];

    private void AddReserves(ToolRecord[] thermal)
    {
        AddBasicReserve(thermal);
        ToolRecord[] regions = [.. InService("area"), .. InService("zone")];
        Service[] wanted = Array.FindAll(Services, service => regions.Append(_system).Any(service.IsAskedBy));
        foreach (Service service in wanted)
        {
            _case["Reserve"]
                .Add(
                    _system.Origin,
                    ("idx", service.Name),
                    ("direction", service.IsDown ? "down" : "up"),
                    ("response", service.Minutes / 60),
                    ("ramps", 0),
                    ("offline", service.Name == NonSpinning ? 1 : 0),
                    ("alone", service.Name is FlexibleUp or FlexibleDown ? 1 : 0)
                );
            if (service.Name == Supplemental)
            {
                _case["Reserve"]
                    .Add(
                        _system.Origin,
                        ("idx", SupplementalOffline),
                        ("direction", "up"),
                        ("response", service.Minutes / 60),
                        ("ramps", 0),
                        ("offline", 1),
                        ("parent", Supplemental)
                    );
            }
            foreach (ToolRecord unit in thermal)
                AddOffers(unit, service.Name);
        }

        AddNeeds(_system, group: null, wanted);
        bool hasAreas = Array.Exists(thermal, unit => unit.Has("area"));
        foreach (ToolRecord region in regions.Where(region => wanted.Any(service => service.IsAskedBy(region))))
        {
            string kind = region.Origin.Table;
            string group = _case.ClaimId("UnitGroup", kind, $"{kind} {region.Name}");
            _case["UnitGroup"].Add(region.Origin, ("idx", group));
            foreach (ToolRecord unit in thermal.Where(unit => Names(unit, kind, region)))
            {
                // Egret looks for a zone's units among those that have an area, and fails if none has one.
                if (hasAreas && !unit.Has("area") && !unit.IsNull("area"))
                    unit.Warn("zone", "Egret counts a unit's reserve in its zone only if the unit also has an area");
                else
                    _case["GroupUnit"].Add(unit.Origin, ("group", group), ("gen", unit.Name));
            }
            AddNeeds(region, group, Array.FindAll(wanted, service => service.IsAskedBy(region)));
        }
    }

    private void AddBasicReserve(ToolRecord[] thermal)
    {
        const string Name = "reserve";
        Series amount = _system.Series("reserve_requirement", 0);
        if (amount.Highest == 0)
            return;
        _case["Reserve"].Add(_system.Origin, ("idx", Name), ("direction", "up"), ("alone", 1));
        AddNeed(_system, Name, Name, amount, ("penalty", Penalty("reserve_shortfall_cost", 10)));
        foreach (ToolRecord unit in thermal)
            AddOffer(unit, Name, double.NaN, 0);
    }

    private void AddNeeds(ToolRecord region, string? group, Service[] services)
    {
        string? better = null;
        foreach (Service service in services)
        {
            string id = group is null ? service.Name : $"{service.Name} {group}";
            AddNeed(
                region,
                id,
                service.Name,
                region.Series($"{service.Name}_requirement", 0),
                ("group", group),
                ("includes", service.Cascades ? better : null),
                ("penalty", Penalty(service.PenaltyKey, service.PenaltyDivisor))
            );
            better = service.Cascades ? id : better;
        }
    }

    private void AddNeed(ToolRecord region, string id, string product, Series mw, params (string, Cell)[] cells)
    {
        Cell demand = _case.BySlot("UCSlotNeed", region.Origin, ("need", id)).Put("demand", mw / BaseMva);
        _case["ReserveNeed"].Add(region.Origin, [("idx", id), ("reserve", product), ("demand", demand), .. cells]);
    }

    private void AddOffers(ToolRecord unit, string product)
    {
        switch (product)
        {
            case RegulationUp or RegulationDown when unit.Flag("agc_capable"):
                AddRegulation(unit, product);
                break;
            case Spinning:
                AddOffer(unit, product, unit.Series("spinning_capacity", double.NaN), unit.Series("spinning_cost", 0));
                break;
            case NonSpinning when unit.Flag("fast_start"):
                AddOffer(unit, product, unit.Series("non_spinning_capacity", 0), unit.Series("non_spinning_cost", 0));
                break;
            case Supplemental:
                AddOffer(
                    unit,
                    product,
                    unit.Series("supplemental_spinning_capacity", double.NaN),
                    unit.Series("supplemental_cost", 0)
                );
                if (unit.Flag("supplemental_start"))
                {
                    AddOffer(
                        unit,
                        SupplementalOffline,
                        unit.Series("supplemental_non_spinning_capacity", 0),
                        unit.Series("supplemental_cost", 0)
                    );
                }
                break;
            case FlexibleUp or FlexibleDown:
                AddOffer(unit, product, double.NaN, 0);
                break;
        }
    }

    private void AddRegulation(ToolRecord unit, string product)
    {
        Series lowest = unit.Series("p_min_agc");
        Series highest = unit.Series("p_max_agc");
        double reach = RegulationMinutes * unit.Number("ramp_agc");
        AddOffer(
            unit,
            product,
            highest.With(lowest, (most, least) => Math.Min(reach, (most - least) / 2)),
            unit.Series("agc_marginal_cost", 0)
        );

        // Where regulating costs nothing and narrows nothing, a unit that is on may as well be switched to it.
        bool narrows =
            lowest.With(unit.Series("p_min", 0), (agc, own) => agc - own).Highest > 0
            || highest.With(unit.Series("p_max", 0), (agc, own) => own - agc).Highest > 0;
        Series cost = unit.Series("agc_fixed_cost", 0);
        if (product != RegulationUp || !(narrows || cost.Highest > 0 || unit.Has("fixed_regulation")))
            return;
        _case["Regulation"].Add(unit.Origin, ("gen", unit.Name));
        SlotRows rows = _case.BySlot("UCSlotRegulation", unit.Origin, ("gen", unit.Name));
        rows.PutBySlot("pmin", lowest / BaseMva);
        rows.PutBySlot("pmax", highest / BaseMva);
        rows.PutBySlot("cost", cost);
        rows.PutBySlot("status", unit.Series("fixed_regulation", double.NaN));
    }

    private void AddOffer(ToolRecord unit, string product, Series mw, Series price)
    {
        SlotRows rows = _case.BySlot("UCSlotOffer", unit.Origin, ("reserve", product), ("gen", unit.Name));
        _case["ReserveOffer"]
            .Add(
                unit.Origin,
                ("reserve", product),
                ("gen", unit.Name),
                ("pmax", rows.Put("pmax", mw / BaseMva)),
                ("cost", rows.Put("cost", price * BaseMva))
            );
    }

    private sealed record Service(string Name, double Minutes, string PenaltyKey, double PenaltyDivisor)
    {
        public bool IsDown { get; init; }

        public bool Cascades { get; init; }

        /// <summary>The other direction, with which Egret always adds this one.</summary>
        public string? Twin { get; init; }

        public bool IsAskedBy(ToolRecord region) =>
            region.Has($"{Name}_requirement") || region.Has($"{Twin}_requirement");
    }
}
