using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>
/// Reads a model of Egret. Its results and its data for AC studies are passed over, as its own commitment does.
/// </summary>
internal sealed partial class EgretReader
{
    // Egret's default, in $/MWh. Its other penalties are fractions of this one.
    private const double DefaultMismatchCost = 1e6;

    private readonly ToolRecord _system;
    private readonly ToolRecord _elements;
    private readonly ToolCase _case;
    private readonly double _mismatchCost;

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
        var root = new ToolRecord("file", json, new RowOrigin(null, "file", 1), findings, slotCount: 0);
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
        return target.ToTables();
    }

    private void Read()
    {
        _case.AddSystem(
            _system.Origin,
            ("model", ConfigLayout.Egret),
            ("reserve_ramps", _system.Flag("reserve_ramping_constraints") ? 1 : double.NaN)
        );
        ToolRecord[] generators = InService("generator");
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
        Each("fuel_supply", supply => AddFuelSupply(supply, thermal));
        AddReserves(thermal);
        foreach (string kind in _elements.Unread.ToArray().Where(kind => _elements.Members(kind).Length > 0))
            _case.Findings.Warn("Egret's commitment does not read elements of this kind, so they are left out", kind);
    }

    private ToolRecord[] InService(string kind) =>
        Array.FindAll(_elements.Members(kind), element => element.Flag("in_service", otherwise: true));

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
        if (shunt.Text("shunt_type").Id == "fixed" && shunt.Number("gs", 0) != 0)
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
                ("tap", isTransformer ? branch.Number("transformer_tap_ratio", 1) : double.NaN),
                (
                    "phi",
                    isTransformer ? double.DegreesToRadians(branch.Number("transformer_phase_shift", 0)) : double.NaN
                ),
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
        if (contingency["branch_contingency"] is not { ValueKind: not JsonValueKind.Array })
        {
            contingency.Refuse("branch_contingency", "a contingency other than the loss of one branch");
            return;
        }
        double penalty = contingency.Has("violation_penalty")
            ? contingency.Number("violation_penalty") * BaseMva
            : Penalty("contingency_flow_violation_cost", 2);
        _case["Contingency"]
            .Add(
                contingency.Origin,
                ("idx", contingency.Name),
                ("line", contingency.Text("branch_contingency")),
                ("penalty", penalty)
            );
    }

    private void AddSecurityConstraint(ToolRecord limit)
    {
        if (limit.Text("security_constraint_type").Id != "pg")
        {
            limit.Refuse("security_constraint_type", "a security constraint of another type than pg");
            return;
        }
        SlotRows rows = _case.BySlot("UCSlotGroup", limit.Origin, ("group", limit.Name));
        _case["UnitGroup"]
            .Add(
                limit.Origin,
                ("idx", limit.Name),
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
            foreach (string unit in weights.Keys)
            {
                _case["GroupUnit"]
                    .Add(limit.Origin, ("group", limit.Name), ("gen", unit), ("weight", weights.Number(unit)));
            }
        }
    }
}
