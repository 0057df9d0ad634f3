namespace UcTyped.Cases;

/// <summary>The tables and columns that no routine reads, and that nobody would expect it to.</summary>
internal static class PassedOver
{
    // What describes a row, and what the layout has used up.
    private static readonly HashSet<string> Descriptions = Names(
        "uid idx id name label position timestamp zone area region owner type kind category technology fuel_type "
            + "gentype genfuel source xcoord ycoord lat lon latitude longitude co2 slack direction snapshot model "
            + "ramp_t",
        [.. Schema.NoteColumns, "unnamed 1", "Unnamed: 0"]
    );

    // The tables that AMS writes with columns for its other studies.
    private static readonly HashSet<string> AmsTables = Names(
        "Bus Area Zone PV Slack StaticGen PQ StaticLoad Shunt Line Jumper GCost SR NSR SRCost NSRCost DCost PVD1 ESD1 DG"
    );

    // A device in a workbook for ANDES also has the settings of its inverter.
    private static readonly HashSet<string> InverterColumns = Names(
        "busf xc pqflag igreg qmx qmn pmx v1 dqdv fdbd ddn ialim vt0 vt1 vt2 vt3 vrflag ft0 ft1 ft2 ft3 frflag "
            + "tip tiq recflag Tf"
    );

    // The models of AMS for dispatch, regulation and inertia, what the layout has used up, and pages of text.
    private static readonly HashSet<string> OtherTables = Names(
        "SFR SFRCost VSGR VSGCost REGCV1 REGCV2 REGCA1 REGCP1 EDTSlot Region Zone UCTSlot EV1 EV2 Owner "
            + "Summary Notes Readme About Info Legend Sources"
    );

    public static bool IsForOtherUse(Table table) =>
        OtherTables.Contains(table.Name)
        || table.Name.StartsWith("EDSlot", StringComparison.OrdinalIgnoreCase)
        // The reader of MATPOWER files tells of the fields that would change an optimum.
        || table.Name.StartsWith("mpc_", StringComparison.OrdinalIgnoreCase)
        // ANDES numbers the rows of each of its hundreds of dynamic models so.
        || (!Schema.IsKnown(table.Name) && table.IndexOf("uid") >= 0 && table.IndexOf("u") >= 0);

    public static bool IsForOtherUse(Table table, string column)
    {
        if (Descriptions.Contains(column))
            return true;
        if (table.IsNamed("UCSlot"))
            return column.Equals("sd", StringComparison.OrdinalIgnoreCase);
        // A scenario's weight counts when the case is one of several.
        if (table.IsNamed("Config"))
            return column.Equals("weight", StringComparison.OrdinalIgnoreCase);
        if (!AmsTables.Contains(table.Name))
            return false;

        bool isDevice = table.IsNamed("PVD1") || table.IsNamed("ESD1") || table.IsNamed("DG");
        return Schema.UnreadColumns.Contains(column)
            || column is "subidx"
            || (isDevice && InverterColumns.Contains(column))
            || (column.Equals("fuel", StringComparison.OrdinalIgnoreCase) && IsText(table.Column(column)));
    }

    private static bool IsText(Cell[] cells) => !Array.Exists(cells, cell => cell.TryGetNumber(out _));

    private static HashSet<string> Names(string spaced, params string[] more) =>
        new([.. spaced.Split(' '), .. more], StringComparer.OrdinalIgnoreCase);
}
