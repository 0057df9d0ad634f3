using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>
/// Reads a model of Egret. Its results and its data for AC studies are passed over, as its own commitment does.
/// </summary>
internal sealed partial class EgretReader
{
    private const string Tool = "Egret's commitment";

    // Egret's default, in $/MWh. Its other penalties are fractions of this one.
    private const double DefaultMismatchCost = 1e6;

    private readonly ToolRecord _system;
    private readonly ToolRecord _elements;
    private readonly ToolCase _case;
    private readonly double _mismatchCost;
    private readonly List<ToolRecord> _used = [];

    private EgretReader(ToolRecord system, ToolRecord elements, ToolCase target)
    {
        _system = system;
        _elements = elements;
        _case = target;
        _mismatchCost = system.Number("load_mismatch_cost", DefaultMismatchCost);
    }

    private double BaseMva => _case.BaseMva;

    public static bool Recognises(JsonElement root) =>
        root.TryGetProperty("elements", out JsonElement elements)
        && elements.ValueKind == JsonValueKind.Object
        && root.TryGetProperty("system", out _);

    public static List<Table> Read(JsonElement json, FileFindings findings)
    {
        var found = new ToolFindings(findings);
        var root = new ToolRecord("file", json, new RowOrigin(null, "file", 1), found, slotCount: 0);
        ToolRecord system = root.Section("system");
        string[] slots = Array.ConvertAll(system.List("time_keys"), key => JsonText.ToCell(key).Id);
        if (slots.Length == 0)
            throw system.Fatal("time_keys", "a commitment needs at least one time key");
        root.SlotCount = system.SlotCount = slots.Length;
        var target = new ToolCase(
            findings,
            slots,
            system.Number("time_period_length_minutes", 60) / 60,
            system.Number("baseMVA")
        );
        findings.ThrowIfErrors();
        new EgretReader(system, root.Section("elements"), target).Read();
        found.Finish();
        return target.ToTables();
    }

    private void Read()
    {
        _case.AddSystem(
            _system.Origin,
            ("model", ConfigLayout.Egret),
            ("reserve_ramps", _system.Flag("reserve_ramping_constraints") ? 1 : double.NaN)
        );
        ToolRecord[] generators = Array.FindAll(InService("generator"), IsOfKnownType);
        foreach (ToolRecord generator in generators)
            AddGenerator(generator);
        Each("storage", AddStorage);
        Each("load", AddLoad);
        Each("bus", AddBus);
        Each("shunt", AddShunt);
        Each("branch", AddBranch);
        Each("dc_branch", AddLink);
        Each("interface", AddInterface);
        Each("contingency", AddContingency);
        Each("security_constraint", AddSecurityConstraint);

        ToolRecord[] thermal = Array.FindAll(generators, IsThermal);
        AddFuelSupplies(thermal);
        AddReserves(thermal);
        WarnOfUnread();
    }

    private void WarnOfUnread()
    {
        foreach (string kind in _elements.Unread.ToArray().Where(kind => _elements.Members(kind).Length > 0))
            _case.Findings.Warn($"{Tool} does not read elements of this kind, so they are left out", kind);
        foreach (ToolRecord record in _used.Prepend(_system))
        {
            record.Ignore(EgretKeys.PassedOver(record.Origin.Table));
            record.WarnOfUnread(Tool);
        }
    }

    private ToolRecord[] InService(string kind) => InService(_elements.Members(kind));

    private ToolRecord[] InService(ToolRecord[] all)
    {
        ToolRecord[] elements = Array.FindAll(all, IsInService);
        _used.AddRange(elements);
        return elements;
    }

    // Egret asks only whether the value is true to Python, as any series is and null is not.
    private static bool IsInService(ToolRecord element)
    {
        const string Key = "in_service";
        if (element.IsNull(Key))
        {
            element.Warn(Key, "Egret takes null for false, so the element is left out");
            return false;
        }
        if (element[Key] is not { ValueKind: JsonValueKind.Object or JsonValueKind.Array })
            return element.Flag(Key, otherwise: true);
        element.Warn(Key, "Egret reads no series here, so the element is in service throughout");
        return true;
    }

    /// <summary>Egret picks elements by their type, and leaves out those that have none that it asks for.</summary>
    private static bool HasType(ToolRecord element, string key, params string[] types)
    {
        string type = element.Text(key, isRequired: false).Id;
        if (types.Contains(type))
            return true;
        string given = type.Length == 0 ? "blank" : FileFindings.Quote(type);
        element.Warn(
            key,
            $"the type is {given}, and {Tool} reads only {string.Join(", ", types)}, so the element is left out"
        );
        element.Ignore(element.Keys);
        return false;
    }

    private void Each(string kind, Action<ToolRecord> add) => Array.ForEach(InService(kind), add);

    /// <summary>
    /// A penalty of the system in $ for each p.u. and hour, by default a fraction of that for a mismatch.
    /// </summary>
    private double Penalty(string key, double divisor) => _system.Number(key, _mismatchCost / divisor) * BaseMva;

    private void AddBus(ToolRecord bus)
    {
        _case["Bus"].Add(bus.Origin, ("idx", bus.Name));
        bool canDraw = _drawingBuses.Contains(Cell.NormalizeId(bus.Name));
        if (canDraw || _injectingBuses.Contains(Cell.NormalizeId(bus.Name)))
        {
            _case["SoftBus"]
                .Add(
                    bus.Origin,
                    ("bus", bus.Name),
                    ("surplus", _mismatchCost * BaseMva),
                    ("deficit", canDraw ? _mismatchCost * BaseMva : double.NaN)
                );
        }
    }

    private void AddLoad(ToolRecord load)
    {
        Series mw = load.Series("p_load");
        if (load.Has("p_price"))
        {
            _case.AddBid(load.Origin, load.Name, load.Text("bus"), mw, load.Series("p_price"));
        }
        else if (load["bus"] is { ValueKind: JsonValueKind.Object } spread)
        {
            ToolRecord shares = load.Part(load.Part(spread)["values"] ?? default);
            foreach (string bus in shares.Keys)
                AddFixedLoad(load, $"{load.Name}@{bus}", bus, mw * shares.Number(bus));
        }
        else
        {
            AddFixedLoad(load, load.Name, load.Text("bus"), mw);
        }
    }

    private void AddFixedLoad(ToolRecord load, string id, Cell bus, Series mw)
    {
        _case.AddLoad(load.Origin, id, bus, mw, _mismatchCost);
        if (mw.Lowest < 0)
            _injectingBuses.Add(bus.Id);
    }

    private void AddShunt(ToolRecord shunt)
    {
        if (shunt.Number("gs", 0) != 0 && HasType(shunt, "shunt_type", "fixed"))
        {
            _case["Shunt"]
                .Add(
                    shunt.Origin,
                    ("idx", shunt.Name),
                    ("bus", shunt.Text("bus")),
                    ("g", shunt.Number("gs") / BaseMva)
                );
        }
    }

    private void AddBranch(ToolRecord branch)
    {
        bool isTransformer = branch.Text("branch_type", isRequired: false).Id == "transformer";
        double tap = branch.Number("transformer_tap_ratio", 1);
        double shift = branch.Number("transformer_phase_shift", 0);
        if (!isTransformer && (tap is not (0 or 1) || shift != 0))
        {
            branch.Warn(
                "branch_type",
                "the type is not 'transformer', so the tap ratio and phase shift have no effect"
            );
        }
        SlotRows rows = _case.BySlot("UCSlotLine", branch.Origin, ("line", branch.Name));
        Series normal = _case.Rating(branch.Series("rating_long_term", double.NaN));
        Series emergency = _case.Rating(branch.Series("rating_emergency", double.NaN));
        _case["Line"]
            .Add(
                branch.Origin,
                ("idx", branch.Name),
                ("bus1", branch.Text("from_bus")),
                ("bus2", branch.Text("to_bus")),
                ("x", branch.Number("reactance")),
                ("tap", isTransformer ? tap : double.NaN),
                ("phi", isTransformer ? double.DegreesToRadians(shift) : double.NaN),
                ("u", rows.Put("u", branch.Series("planned_outage", 0).Map(isOut => 1 - isOut), 1)),
                ("rate_a", rows.Put("rate_a", normal, normal.Highest)),
                ("rate_c", rows.Put("rate_c", emergency, emergency.Highest)),
                ("penalty", rows.Put("penalty", branch.Series("violation_penalty", double.NaN) * BaseMva))
            );
    }

    private void AddLink(ToolRecord link)
    {
        SlotRows rows = _case.BySlot("UCSlotLink", link.Origin, ("link", link.Name));
        Series rating = link.Series("rating_long_term", double.PositiveInfinity) / BaseMva;
        _case["DcLink"]
            .Add(
                link.Origin,
                ("idx", link.Name),
                ("bus1", link.Text("from_bus")),
                ("bus2", link.Text("to_bus")),
                ("u", rows.Put("u", link.Series("planned_outage", 0).Map(isOut => 1 - isOut), 1)),
                ("pmin", rows.Put("pmin", rating * -1, -rating.Highest)),
                ("pmax", rows.Put("pmax", rating, rating.Highest))
            );
    }

    private void AddInterface(ToolRecord record)
    {
        Cell[] lines = Array.ConvertAll(record.List("lines"), JsonText.ToCell);
        double[] orientations = record.Numbers("line_orientation");
        if (orientations.Length != lines.Length)
            record.Error("line_orientation", "each line needs an orientation");
        _case.AddInterface(
            record.Origin,
            record.Name,
            lines.Zip(orientations),
            record.Series("minimum_limit", double.NaN),
            record.Series("maximum_limit", double.NaN),
            record.Series("violation_penalty", double.NaN)
        );
    }

    private void AddContingency(ToolRecord contingency)
    {
        const string Key = "branch_contingency";
        JsonElement[] branches = contingency.OneOrMore(Key);
        if (contingency.Has("violation_penalty"))
        {
            contingency.Warn(
                "violation_penalty",
                "Egret does not read this key, so it has no effect; "
                    + "the system's contingency_flow_violation_cost prices every overload"
            );
        }
        if (branches is [var branch])
        {
            _case["Contingency"]
                .Add(
                    contingency.Origin,
                    ("idx", contingency.Name),
                    ("line", JsonText.ToCell(branch)),
                    ("penalty", Penalty("contingency_flow_violation_cost", 2))
                );
        }
        else if (branches.Length == 0)
        {
            contingency.Warn(Key, "no branch is named, so the contingency is left out, as in Egret");
        }
        else
        {
            contingency.Refuse(Key, "the loss of several branches at once");
        }
    }

    private void AddSecurityConstraint(ToolRecord limit)
    {
        if (!HasType(limit, "security_constraint_type", "pg"))
            return;
        string group = _case.ClaimId("UnitGroup", "security_constraint", limit.Name);
        SlotRows rows = _case.BySlot("UCSlotGroup", limit.Origin, ("group", group));
        _case["UnitGroup"]
            .Add(
                limit.Origin,
                ("idx", group),
                ("pmin", rows.Put("pmin", limit.Series("lower_bound", double.NaN) / BaseMva)),
                ("pmax", rows.Put("pmax", limit.Series("upper_bound", double.NaN) / BaseMva)),
                ("penalty", rows.Put("penalty", limit.Series("violation_penalty", double.NaN) * BaseMva))
            );

        JsonElement coefficients = limit["coefs"] ?? throw limit.Fatal("coefs", "a value is required");
        if (limit.SlotValues(coefficients, "coefs") is not null)
            throw limit.Fatal("coefs", "coefficients that change over time are not modelled");
        ToolRecord kinds = limit.Part(limit.Part(coefficients)["values"] ?? default);
        foreach (string kind in kinds.Keys)
        {
            if (kind is not ("generator" or "storage"))
                limit.Refuse("coefs", $"a coefficient on {FileFindings.Quote(kind)}");
            ToolRecord weights = limit.Part(kinds[kind] ?? default);
            foreach (string name in weights.Keys)
            {
                string unit = kind == "storage" ? _storeUnits.GetValueOrDefault(name, name) : name;
                _case["GroupUnit"].Add(limit.Origin, ("group", group), ("gen", unit), ("weight", weights.Number(name)));
            }
        }
    }
}
