namespace UcTyped.Cases;

/// <summary>
/// What can be told without a routine: missing tables, mistyped table names and what is not modelled.
/// </summary>
internal static class StructureChecks
{
    // Models of AMS and ANDES that are one letter from a table that routines read.
    private static readonly HashSet<string> Legitimate = new(StringComparer.OrdinalIgnoreCase)
    {
        "SFR",
        "Reserves",
        "SFRCost",
        "PVD2",
        "ESD2",
    };

    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Buses"] = "Bus",
        ["Gen"] = "PV",
        ["Generator"] = "PV",
        ["Generators"] = "PV",
        ["Load"] = "PQ",
        ["Loads"] = "PQ",
        ["Branch"] = "Line",
        ["Branches"] = "Line",
        ["GenCost"] = "GCost",
    };

    private static readonly string[] UnmodelledTables = ["DCLine", "ShuntSw", "ShuntTD", "ESD2"];
    private static readonly string[] UnmodelledStorageColumns = ["tdc", "tdd"];

    // The layout fills these in, so a routine cannot see that they were missing.
    private static readonly (string Table, string Column)[] FilledColumns =
    [
        ("Config", "mva"),
        ("Bus", "area"),
        ("SR", "area"),
        ("SR", "demand"),
        ("NSR", "area"),
        ("NSR", "demand"),
        ("UCSlotLoad", "area"),
        ("DCost", "cdp"),
    ];

    public static void Run(TableSet source, CaseLayout layout)
    {
        FileFindings findings = layout.Findings;
        if (layout.Find("Bus") is null)
            findings.Error("the case has no buses: it needs a table Bus with at least one row");
        if ((layout.Find("PV") ?? layout.Find("Slack") ?? layout.Find("StaticGen")) is null)
            findings.Error("the case has no generators: it needs a table PV or Slack with at least one row");
        if ((layout.Find("PQ") ?? layout.Find("StaticLoad")) is null)
            findings.Warn("the case has no loads: they belong in a table PQ");

        foreach (Table table in source.Where(table => table.RowCount > 0 && !Schema.IsKnown(table.Name)))
        {
            if (UnmodelledTables.Contains(table.Name, StringComparer.OrdinalIgnoreCase))
                findings.Warn("these devices are not modelled, so the case is solved without them", table.Name);
            else if (Meant(table.Name, layout) is { } meant)
                findings.Warn($"no routine of the library reads this table; did you mean '{meant}'?", table.Name);
        }

        foreach ((string name, string column) in FilledColumns)
        {
            if (
                layout.Find(name) is { } table
                && !table.HasValues(column)
                && table.Columns.FirstOrDefault(other => Spelling.Distance(other, column) == 1) is { } slip
            )
            {
                findings.Warn($"this column is ignored; did you mean '{column}'?", table.Name, slip);
            }
        }
        foreach (string column in UnmodelledStorageColumns)
        {
            WarnOfFirst(
                layout.Find("ESD1"),
                column,
                value => value != 0,
                "minimum charging times are not modelled, so the value has no effect",
                findings
            );
        }
        WarnOfFirst(
            layout.Find("UCSlot") ?? layout.Find("UCTSlot"),
            "u",
            value => value == 0,
            "a slot cannot be switched off: delete its row to leave it out",
            findings
        );
    }

    /// <summary>The missing table that an unknown one is probably meant to be.</summary>
    private static string? Meant(string name, CaseLayout layout)
    {
        if (Legitimate.Contains(name))
            return null;
        if (Synonyms.TryGetValue(name, out string? synonym))
            return layout.Find(synonym) is null ? synonym : null;
        // Any two short names are a letter or two apart.
        return Schema.TableNames.FirstOrDefault(known =>
            layout.Find(known) is null
            && Math.Max(name.Length, known.Length) > 2
            && Spelling.Distance(name.Replace("_", ""), known) <= 1
        );
    }

    private static void WarnOfFirst(
        Table? table,
        string column,
        Func<double, bool> isUnmodelled,
        string cause,
        FileFindings findings
    )
    {
        int row = Array.FindIndex(table?.Column(column) ?? [], cell =>
            cell.TryGetNumber(out double value) && isUnmodelled(value)
        );
        if (table is not null && row >= 0)
            findings.Warn(table.OriginOf(row), column, cause);
    }
}
