namespace UcTyped.Cases;

/// <summary>Reads a MATPOWER version 2 case into tables, in p.u. of its own base and in radians.</summary>
internal sealed class MatpowerReader
{
    public const string NoCosts = "there is no mpc.gencost, so generating costs nothing";

    private const int ReferenceBus = 3;
    private const int IsolatedBus = 4;

    // In radians. The tables write "no limit" as 0, so a limit of 0 is one that no solver can tell from it.
    private const double ZeroAngle = 1e-12;

    private readonly Dictionary<string, MatlabValue> _unread;
    private readonly FileFindings _findings;
    private readonly TableDrafts _tables = new();
    private readonly HashSet<double> _referenceBuses = [];
    private double _base;

    private MatpowerReader(Dictionary<string, MatlabValue> fields, FileFindings findings)
    {
        _unread = fields;
        _findings = findings;
    }

    public static List<Table> Read(string text, FileFindings findings)
    {
        Dictionary<string, MatlabValue> fields = new MatlabParser(text, findings).Parse();
        if (fields.Count == 0 && !text.Contains("mpc", StringComparison.Ordinal))
        {
            throw new FileFindings(findings.File).Fatal(
                "this is not a MATPOWER version 2 case: it assigns no mpc.bus, mpc.gen or mpc.branch"
            );
        }
        findings.ThrowIfErrors();
        return new MatpowerReader(fields, findings).Convert();
    }

    private List<Table> Convert()
    {
        if (_unread.Remove("version", out MatlabValue? version) && version.Scalar.Id != "2")
        {
            _findings.Error(
                new RowOrigin(null, version.Name, version.Line),
                null,
                "only version 2 of the MATPOWER format is read"
            );
        }
        ReadBase();
        MatpowerRow[] buses = Matrix("bus", width: 10);
        MatpowerRow[] generators = Matrix("gen", width: 10);
        MatpowerRow[] branches = Matrix("branch", width: 11);
        _findings.ThrowIfErrors();

        AddBuses(buses);
        AddGenerators(generators);
        // Only a ramp limit makes a snapshot differ from a first slot.
        if (generators.Any(row => Limit(row.Optional(19)) > 0))
            _tables["Config"].Set(0, ConfigLayout.Snapshot, 1);
        AddBranches(branches);
        if (_unread.Remove("gencost", out MatlabValue? costs) && costs.Rows.Count > 0)
            MatpowerCosts.Add(costs, generators.Length, _base, _tables, _findings);
        else
            _findings.Warn(NoCosts);
        return [.. _tables.ToTables(), .. MatpowerExtras.Keep(_unread, _findings)];
    }

    private void ReadBase()
    {
        if (!_unread.Remove("baseMVA", out MatlabValue? value))
        {
            _findings.Error("the case assigns no mpc.baseMVA");
            return;
        }
        var origin = new RowOrigin(null, value.Name, value.Line);
        if (!value.Scalar.TryGetNumber(out _base) || _base <= 0 || !double.IsFinite(_base))
            _findings.Error(origin, null, "the base must be one positive number");
        _tables["Config"].Add(origin, ("mva", _base));
    }

    private MatpowerRow[] Matrix(string field, int width)
    {
        if (!_unread.Remove(field, out MatlabValue? matrix))
        {
            _findings.Error($"the case assigns no mpc.{field}; the file may be truncated");
            return [];
        }
        MatpowerRow[] rows =
        [
            .. Enumerable.Range(0, matrix.Rows.Count).Select(row => new MatpowerRow(matrix, row, _findings)),
        ];
        // A value too many or too few shifts the rest into the wrong columns.
        int usual = rows.Length == 0 ? 0 : rows.CountBy(row => row.Width).MaxBy(count => count.Value).Key;
        foreach (MatpowerRow row in rows)
        {
            if (row.Width != usual)
                _findings.Error(row.Origin, null, $"the row has {row.Width} values, but the others have {usual}");
            else if (row.Width < width)
                _findings.Error(row.Origin, null, $"the row has {row.Width} values, but needs at least {width}");
        }
        return rows;
    }

    /// <summary>
    /// The first column of a cell array with an entry for each row of a matrix; blanks when there is none.
    /// </summary>
    private Cell[] Labels(string field, int count)
    {
        List<Cell[]> rows = _unread.GetValueOrDefault(field)?.Rows ?? [];
        Cell[] labels = rows.Count == 1 && count > 1 ? rows[0] : [.. rows.Select(row => row[0])];
        return labels.Length == count && _unread.Remove(field) ? labels : new Cell[count];
    }

    private void AddBuses(MatpowerRow[] rows)
    {
        Cell[] names = Labels("bus_name", rows.Length);
        SortedDictionary<double, RowOrigin> areas = [];
        foreach (MatpowerRow row in rows)
        {
            double bus = row.Required(1, "BUS_I");
            double type = row.Required(2, "BUS_TYPE");
            double load = row.Required(3, "PD");
            double conductance = row.Required(5, "GS");
            double area = row.Required(7, "BUS_AREA");
            double voltage = row.Optional(10);
            if (type is not (1 or 2 or ReferenceBus or IsolatedBus or double.NaN))
                _findings.Error(row.Origin, "BUS_TYPE", $"the type is 1, 2, 3 or 4, not {(Cell)type}");
            if (type == ReferenceBus)
                _referenceBuses.Add(bus);
            areas.TryAdd(area, row.Origin);
            _tables["Bus"]
                .Add(
                    row.Origin,
                    ("idx", bus),
                    ("name", names[row.Index]),
                    ("u", type == IsolatedBus ? 0 : 1),
                    ("Vn", voltage > 0 ? voltage : double.NaN),
                    ("area", area),
                    ("zone", row.Optional(11))
                );
            if (load != 0)
                _tables["PQ"].Add(row.Origin, ("idx", $"D{(Cell)bus}"), ("bus", bus), ("p0", load / _base));
            if (conductance != 0)
                _tables["Shunt"].Add(row.Origin, ("idx", $"S{(Cell)bus}"), ("bus", bus), ("g", conductance / _base));
        }
        foreach ((double area, RowOrigin origin) in areas)
            _tables["Area"].Add(origin, ("idx", area));
    }

    private void AddGenerators(MatpowerRow[] rows)
    {
        Cell[] names = Labels("gen_name", rows.Length);
        Cell[] types = Labels("gentype", rows.Length);
        Cell[] fuels = Labels("genfuel", rows.Length);
        foreach (MatpowerRow row in rows)
        {
            double bus = row.Required(1, "GEN_BUS");
            int status = row.Required(8, "GEN_STATUS") > 0 ? 1 : 0;
            _tables[status == 1 && _referenceBuses.Remove(bus) ? "Slack" : "PV"]
                .Add(
                    row.Origin,
                    ("idx", $"G{row.Index + 1}"),
                    ("name", names[row.Index]),
                    ("bus", bus),
                    ("u", status),
                    ("available", status),
                    ("p0", row.Required(2, "PG") / _base),
                    ("pmax", row.Required(9, "PMAX") / _base),
                    ("pmin", row.Required(10, "PMIN") / _base),
                    ("R10", Limit(6 * row.Optional(18) / _base)),
                    ("R30", Limit(2 * row.Optional(19) / _base)),
                    ("gentype", types[row.Index]),
                    ("genfuel", fuels[row.Index]),
                    ("position", row.Index + 1)
                );
        }
    }

    private void AddBranches(MatpowerRow[] rows)
    {
        foreach (MatpowerRow row in rows)
        {
            double lowest = double.DegreesToRadians(row.Optional(12));
            double highest = double.DegreesToRadians(row.Optional(13));
            _tables["Line"]
                .Add(
                    row.Origin,
                    ("idx", $"L{row.Index + 1}"),
                    ("bus1", row.Required(1, "F_BUS")),
                    ("bus2", row.Required(2, "T_BUS")),
                    ("u", row.Required(11, "BR_STATUS") > 0 ? 1 : 0),
                    ("r", row.Optional(3)),
                    ("x", row.Required(4, "BR_X")),
                    ("rate_a", Limit(row.Required(6, "RATE_A") / _base)),
                    ("rate_b", Limit(row.Optional(7) / _base)),
                    ("rate_c", Limit(row.Optional(8) / _base)),
                    ("tap", row.Required(9, "TAP")),
                    ("phi", double.DegreesToRadians(row.Required(10, "SHIFT"))),
                    ("amin", AngleLimit(lowest, opposite: highest, zero: -ZeroAngle)),
                    ("amax", AngleLimit(highest, opposite: lowest, zero: ZeroAngle))
                );
        }
    }

    /// <summary>In MATPOWER an angle limit of 0 means none only if the opposite one is 0 too.</summary>
    private static double AngleLimit(double angle, double opposite, double zero) =>
        angle == 0 && Math.Abs(opposite) > 0 ? zero : Limit(angle);

    /// <summary>The tables write "no limit" as 0.</summary>
    private static double Limit(double value) => double.IsInfinity(value) ? 0 : value;
}
