using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>Reads a file of UnitCommitment.jl. Its costs are for a time step, where ours are for an hour.</summary>
internal sealed partial class UcjlReader
{
    private const string Tool = "UnitCommitment.jl";

    // The package's defaults, in $ for each MW and step.
    private const double BalancePenalty = 1000;
    private const double FlowPenalty = 5000;

    // The one reserve of version 0.2 gets the name that the package gives it.
    private const string OldReserve = "r1";

    // What its later releases read even in an older file, with the value that asks for nothing.
    private static readonly (string Key, double Neutral)[] Planning =
    [
        ("Investment cost ($)", 0),
        ("Max number of parallel circuits", 1),
    ];

    // The first version that has keys and sections beyond those known here, and another rule for reserve.
    private static readonly Version Recent = new(0, 5);

    private readonly ToolRecord _root;
    private readonly ToolCase _case;
    private readonly bool _hasOldReserve;
    private readonly bool _namesVersion;
    private readonly bool _isRecent;
    private readonly HashSet<string> _idleReserves = [];

    private UcjlReader(ToolRecord root, ToolCase target, string version)
    {
        _root = root;
        _case = target;
        _hasOldReserve =
            root["Reserves"] is { ValueKind: JsonValueKind.Object } reserves
            && reserves.EnumerateObject().Any(entry => entry.Name is "Spinning (MW)" or "Non-spinning (MW)");
        _namesVersion = version.Length > 0;
        _isRecent =
            Version.TryParse($"{version.TrimStart('v').Split('-')[0]}.0", out Version? number) && number >= Recent;
    }

    public static bool Recognises(JsonElement root) =>
        root.TryGetProperty("Parameters", out JsonElement parameters)
        && parameters.ValueKind == JsonValueKind.Object
        && root.TryGetProperty("Buses", out _);

    public static List<Table> Read(JsonElement json, FileFindings findings)
    {
        var found = new ToolFindings(findings);
        var root = new ToolRecord("file", json, new RowOrigin(null, "file", 1), found, slotCount: 0);
        ToolRecord parameters = root.Section("Parameters");
        double step = parameters.Number("Time step (min)", 60);
        string horizon = parameters.KeyAmong("Time horizon (min)", "Time (h)", "Time horizon (h)");
        double count = parameters.Number(horizon) * (horizon.EndsWith("(h)", StringComparison.Ordinal) ? 60 : 1) / step;
        findings.ThrowIfErrors();
        if (count is not (>= 1 and <= CaseLimits.ProfileRows) || !double.IsInteger(Math.Round(count, 6)) || step <= 0)
        {
            throw parameters.Fatal(
                horizon,
                $"the horizon must be a whole number of time steps, from 1 to {CaseLimits.ProfileRows}"
            );
        }
        root.SlotCount = parameters.SlotCount = (int)Math.Round(count);

        string[] slots = [.. Enumerable.Range(1, root.SlotCount).Select(slot => $"T{slot}")];
        var target = new ToolCase(
            findings,
            slots,
            step / 60,
            parameters.Number("Base MVA", ConfigLayout.DefaultBaseMva)
        );
        new UcjlReader(root, target, parameters.Text("Version", isRequired: false).Id).Read(parameters);
        found.Finish();
        return target.ToTables();
    }

    /// <summary>The package ignores a key that it does not know. One that it may know is refused.</summary>
    private void ReportUnread(ToolRecord record)
    {
        foreach ((string key, double neutral) in Planning)
        {
            Series value = record.Series(key, neutral);
            if (!value.IsConstant || value[0] != neutral)
                record.Refuse(key, FileFindings.Quote(key));
        }
        if (!_isRecent)
        {
            record.WarnOfUnread(Tool);
            return;
        }
        foreach (string key in record.Unread.ToArray())
            record.Refuse(key, FileFindings.Quote(key));
    }

    private void Read(ToolRecord parameters)
    {
        _case.AddSystem(
            parameters.Origin,
            ("model", ConfigLayout.Ucjl),
            ("weight", parameters.Number("Scenario weight", double.NaN)),
            ("name", parameters.Text("Scenario name", isRequired: false))
        );
        if (_isRecent)
            _case["Config"].Set(0, "reserve_at_stop", 1);
        if (parameters.IsNull("Scenario weight"))
            parameters.Warn("Scenario weight", "the weight is null or NaN, so it counts as 1");
        Series penalty = Hourly(parameters.Series("Power balance penalty ($/MW)", BalancePenalty));
        ReportUnread(parameters);

        Each("Buses", bus => AddBus(bus, penalty));
        if (_hasOldReserve)
            AddOldReserve(_root.Section("Reserves"));
        else
            Each("Reserves", AddReserve);
        Each("Generators", AddGenerator);
        Each("Storage units", AddStorage);
        Each(_root.KeyAmong("Transmission lines", "Branches"), AddLine);
        Each("Contingencies", AddContingency);
        Each("Interfaces", AddInterface);
        Each("Price-sensitive loads", load =>
            _case.AddBid(
                load.Origin,
                load.Name,
                load.Text("Bus"),
                load.Series("Demand (MW)"),
                Hourly(load.Series("Revenue ($/MW)"))
            )
        );
        foreach (
            string section in _root
                .Unread.ToArray()
                .Where(key => _root[key] is { ValueKind: JsonValueKind.Object } value && value.EnumerateObject().Any())
        )
        {
            if (_isRecent || section == "Virtual transactions")
            {
                _case.Findings.Error(
                    "this section is not modelled, so the case cannot be solved as it stands",
                    section
                );
            }
            else
            {
                _case.Findings.Warn($"{Tool} does not read this section, so it is left out", section);
            }
        }
    }

    private void Each(string section, Action<ToolRecord> add)
    {
        foreach (ToolRecord record in _root.Members(section))
        {
            add(record);
            ReportUnread(record);
        }
    }

    private Series Hourly(Series perStep) => perStep / _case.Hours;

    /// <summary>A penalty below 0 forbids what it is for.</summary>
    private Series Penalty(ToolRecord record, string key, double otherwise) =>
        Hourly(record.Series(key, otherwise)).Map(penalty => penalty < 0 ? double.NaN : penalty);

    private void AddBus(ToolRecord bus, Series penalty)
    {
        bus.Ignore(
            "Load (MVAr)",
            "Minimum voltage (p.u.)",
            "Maximum voltage (p.u.)",
            "Bus type",
            "Latitude",
            "Longitude"
        );
        _case["Bus"].Add(bus.Origin, ("idx", bus.Name));
        Series load = bus.Series("Load (MW)");
        if (!load.IsConstant || load[0] != 0)
            _case.AddLoad(bus.Origin, bus.Name, bus.Name, load, penalty);
    }

    private void AddOldReserve(ToolRecord reserves)
    {
        AddProduct(reserves.Origin, OldReserve, reserves.Series("Spinning (MW)", 0), double.NaN, default);
        ReportUnread(reserves);
    }

    private void AddReserve(ToolRecord reserve)
    {
        string type = reserve.Text("Type").Id;
        bool isSpinning = type.Equals("spinning", StringComparison.OrdinalIgnoreCase);
        if (!isSpinning && (_isRecent || type.Equals("flexiramp", StringComparison.OrdinalIgnoreCase)))
        {
            reserve.Refuse("Type", $"reserve of type {FileFindings.Quote(type)}");
        }
        else if (!isSpinning)
        {
            reserve.Warn("Type", $"{Tool} holds no reserve of type {FileFindings.Quote(type)}, so this is left out");
            reserve.Ignore(reserve.Keys);
            _idleReserves.Add(Cell.NormalizeId(reserve.Name));
            return;
        }
        Series penalty = Penalty(reserve, "Shortfall penalty ($/MW)", -1);
        if (!penalty.IsConstant)
            reserve.Refuse("Shortfall penalty ($/MW)", "a penalty that changes over time");
        AddProduct(
            reserve.Origin,
            reserve.Name,
            reserve.Series("Amount (MW)"),
            penalty[0],
            reserve.Text("Parent", isRequired: false)
        );
    }

    private void AddProduct(RowOrigin origin, string id, Series amount, double penalty, Cell parent)
    {
        Cell demand = _case.BySlot("UCSlotNeed", origin, ("need", id)).Put("demand", amount / _case.BaseMva);
        _case["Reserve"].Add(origin, ("idx", id), ("direction", "up"), ("parent", parent));
        _case["ReserveNeed"]
            .Add(origin, ("idx", id), ("reserve", id), ("demand", demand), ("penalty", penalty * _case.BaseMva));
    }

    private void AddLine(ToolRecord line)
    {
        line.Ignore("Reactance (ohms)", "Resistance (p.u.)", "Shunt conductance (p.u.)", "Shunt susceptance (p.u.)");
        string susceptance = line.KeyAmong("Susceptance (S)", "Susceptance (p.u.)");
        double reactance = line.Number("Reactance (p.u.)", double.NaN);
        if (line.Has(susceptance) || double.IsNaN(reactance))
            reactance = 1 / line.Number(susceptance);

        SlotRows rows = _case.BySlot("UCSlotLine", line.Origin, ("line", line.Name));
        Series normal = _case.Rating(
            line.Series(line.KeyAmong("Normal flow limit (MW)", "Normal flow limit (MVA)"), double.NaN)
        );
        Series emergency = _case.Rating(
            line.Series(line.KeyAmong("Emergency flow limit (MW)", "Emergency flow limit (MVA)"), double.NaN)
        );
        Series penalty = Penalty(line, "Flow limit penalty ($/MW)", FlowPenalty) * _case.BaseMva;
        bool isLimited = double.IsFinite(Math.Min(normal.Lowest, emergency.Lowest));
        _case["Line"]
            .Add(
                line.Origin,
                ("idx", line.Name),
                ("bus1", line.Text("Source bus")),
                ("bus2", line.Text("Target bus")),
                ("x", reactance),
                ("rate_a", rows.Put("rate_a", normal, normal.Highest)),
                ("rate_c", rows.Put("rate_c", emergency, emergency.Highest)),
                ("penalty", isLimited ? rows.Put("penalty", penalty) : default)
            );
    }

    private void AddContingency(ToolRecord contingency)
    {
        string key = contingency.KeyAmong("Affected lines", "Affected branches");
        JsonElement[] lines = contingency.OneOrMore(key);
        foreach (string units in (string[])["Affected units", "Affected generators"])
        {
            if (contingency.OneOrMore(units).Length == 0)
                continue;
            if (lines.Length == 0)
                contingency.Refuse(units, "the loss of a unit");
            else
                contingency.Warn(units, $"{Tool} secures against the loss of the line alone, and not of the units");
        }
        if (lines.Length == 0)
        {
            contingency.Warn(key, "no line is named, so the contingency is left out");
            return;
        }
        if (lines.Length > 1 && _isRecent)
            contingency.Refuse(key, "the loss of several lines at once");
        else if (lines.Length > 1)
            contingency.Warn(key, $"{Tool} secures against the loss of the first line alone, and not of the others");
        _case["Contingency"].Add(contingency.Origin, ("idx", contingency.Name), ("line", JsonText.ToCell(lines[0])));
    }

    private void AddInterface(ToolRecord record)
    {
        ToolRecord? weights = record[record.KeyAmong("Branches", "Transmission lines")] is { } lines
            ? record.Part(lines)
            : null;
        _case.AddInterface(
            record.Origin,
            record.Name,
            weights?.Keys.Select(line => ((Cell)line, weights.Number(line))) ?? [],
            record.Series("Net flow lower limit (MW)", double.NaN),
            record.Series("Net flow upper limit (MW)", double.NaN),
            Penalty(record, "Flow limit penalty ($/MW)", FlowPenalty)
        );
    }
}
