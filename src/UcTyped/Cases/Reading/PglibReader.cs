using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>
/// Reads a case of the benchmark library pglib-uc into tables: one bus and one load, in p.u. of 100 MVA.
/// </summary>
internal sealed class PglibReader
{
    private const string Thermal = "thermal_generators";
    private const string Renewable = "renewable_generators";
    private const string LoadId = "demand";
    private const double Base = ConfigLayout.DefaultBaseMva;

    private readonly TableDrafts _tables = new();
    private readonly FileFindings _findings;
    private string[] _slots = [];

    private PglibReader(FileFindings findings) => _findings = findings;

    public static bool Recognises(JsonElement root) =>
        root.EnumerateObject().Any(entry => JsonRecord.Key(entry.Name) == Thermal);

    /// <summary>Whether tables come from a pglib-uc file, also after they were saved in another form.</summary>
    public static bool HasWritten(TableSet tables) =>
        tables.Find("UCSlotReserve") is not null
        && tables.Find("PQ") is { RowCount: > 0 } loads
        && loads[0, "idx"].Id == LoadId;

    public static List<Table> Read(JsonElement root, FileFindings findings) =>
        new PglibReader(findings).Read(new JsonRecord(root, origin: null, findings));

    private List<Table> Read(JsonRecord root)
    {
        double periods = root.Number("time_periods");
        _findings.ThrowIfErrors();
        if (periods is < 1 or > CaseLimits.Cells || !double.IsInteger(periods))
            throw _findings.Fatal($"{(Cell)periods} is not a usable number of slots", "time_periods");
        // Checked against the file before anything is sized by it.
        double[] demand = root.Series("demand", (int)periods);
        _findings.ThrowIfErrors();
        _findings.Reserve("demand", demand.Length, 6);
        _slots = [.. Enumerable.Range(1, demand.Length).Select(slot => $"T{slot}")];
        AddSystem(demand, root.Has("reserves") ? root.Series("reserves", demand.Length) : new double[demand.Length]);

        foreach ((string name, JsonRecord unit) in root.Members(Thermal))
            AddThermal(name, unit);
        foreach ((string name, JsonRecord unit) in root.Has(Renewable) ? root.Members(Renewable) : [])
            AddRenewable(name, unit);
        foreach ((string name, _) in root.Unread())
            _findings.Warn("this is no part of the pglib-uc model, so it is left out", name);
        return _tables.ToTables();
    }

    private void AddSystem(double[] demand, double[] reserves)
    {
        // The factors are shares of the peak, so that a load profile means here what it means for any other case.
        double peak = demand.Max() > 0 ? demand.Max() : Base;
        var origin = new RowOrigin(null, "demand", 1);
        _tables["Bus"].Add(origin, ("idx", 1), ("area", 1));
        _tables["Area"].Add(origin, ("idx", 1));
        _tables["PQ"].Add(origin, ("idx", LoadId), ("bus", 1), ("p0", peak / Base));
        for (int t = 0; t < demand.Length; t++)
        {
            origin = origin with { Row = t + 1 };
            _tables["UCSlot"].Add(origin, ("idx", _slots[t]));
            _tables["UCSlotLoad"].Add(origin, ("area", 1), ("slot", _slots[t]), ("sd", demand[t] / peak));
            _tables["UCSlotReserve"]
                .Add(
                    origin with
                    {
                        Table = "reserves",
                    },
                    ("slot", _slots[t]),
                    ("demand", reserves.ElementAtOrDefault(t) / Base)
                );
        }
    }

    private void AddThermal(string name, JsonRecord unit)
    {
        double on = unit.Number("unit_on_t0");
        double hoursUp = unit.Number("time_up_t0");
        double hoursDown = unit.Number("time_down_t0");
        AddUnit(
            name,
            unit,
            [
                ("u", on),
                ("p0", unit.Number("power_output_t0") / Base),
                ("pmin", unit.Number("power_output_minimum") / Base),
                ("pmax", unit.Number("power_output_maximum") / Base),
                ("td1", unit.Number("time_up_minimum")),
                ("td2", unit.Number("time_down_minimum")),
                on == 0 ? ("toff0", hoursDown) : ("ton0", hoursUp),
                ("mustrun", unit.Has("must_run") ? unit.Number("must_run") : 0),
                ("psu", unit.Number("ramp_startup_limit") / Base),
                ("psd", unit.Number("ramp_shutdown_limit") / Base),
                ("ramp_up", unit.Number("ramp_up_limit") / Base),
                ("ramp_down", unit.Number("ramp_down_limit") / Base),
            ],
            alsoRead: ["startup", "piecewise_production"]
        );
        foreach (JsonRecord tier in unit.Items("startup"))
        {
            _tables["StartupCost"]
                .Add(unit.Origin, ("gen", name), ("lag", tier.Number("lag")), ("cost", tier.Number("cost")));
        }
        foreach (JsonRecord point in unit.Items("piecewise_production"))
        {
            _tables["PiecewiseCost"]
                .Add(unit.Origin, ("gen", name), ("p", point.Number("mw") / Base), ("cost", point.Number("cost")));
        }
    }

    private void AddRenewable(string name, JsonRecord unit)
    {
        double[] lowest = unit.Series("power_output_minimum", _slots.Length);
        double[] highest = unit.Series("power_output_maximum", _slots.Length);
        if (lowest.Length == 0 || highest.Length == 0)
            return;
        AddUnit(
            name,
            unit,
            [("u", 1), ("pmin", lowest.Min() / Base), ("pmax", highest.Max() / Base), ("mustrun", 1), ("renewable", 1)],
            alsoRead: []
        );
        _findings.Reserve(Renewable, _slots.Length, 4);
        for (int t = 0; t < _slots.Length; t++)
        {
            _tables["UCSlotGen"]
                .Add(
                    unit.Origin,
                    ("gen", name),
                    ("slot", _slots[t]),
                    ("pmin", lowest[t] / Base),
                    ("pmax", highest[t] / Base)
                );
        }
    }

    /// <summary>Keys that the benchmark does not define become columns, for a subclass to bind.</summary>
    private void AddUnit(string name, JsonRecord unit, (string Column, Cell Value)[] cells, string[] alsoRead)
    {
        TableDraft units = _tables["PV"];
        units.Add(unit.Origin, [("idx", name), ("bus", 1), .. cells]);
        foreach (
            (string key, JsonElement value) in unit.Unread()
                .Where(entry => !alsoRead.Contains(JsonRecord.Key(entry.Name)))
        )
        {
            string column =
                Schema.KnownColumn("StaticGen", key) is null && !string.IsNullOrWhiteSpace(key) ? key : $"pglib_{key}";
            _findings.Reserve(unit.Origin.Table, rows: 0, units.Column(column) + 1);
            units.Set(units.RowCount - 1, column, JsonText.ToCell(value));
        }
        _findings.Reserve(unit.Origin.Table, rows: 1, units.ColumnCount);
    }
}
