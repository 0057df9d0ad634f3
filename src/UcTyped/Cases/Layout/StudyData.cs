namespace UcTyped.Cases;

/// <summary>The data that only SCUC reads.</summary>
internal static class StudyData
{
    // Each with the columns that tell it from a table of that name that a user's own routine reads.
    private static readonly (string Table, string Columns)[] Tables =
    [
        ("UCSlotCost", "gen slot p cost"),
        ("UCSlotLine", "line slot"),
        ("UCSlotStorage", "storage slot"),
        ("Trajectory", "gen step p"),
        ("Bid", "bus"),
        ("SoftBus", "bus"),
        ("DcLink", "bus1 bus2"),
        ("InterfaceLine", "interface line"),
        ("GroupUnit", "group gen"),
        ("ReserveNeed", "reserve"),
        ("Contingency", "line"),
    ];

    // Each with the value that asks for nothing, or NaN if any value does.
    private static readonly (string Table, string Columns, double Neutral)[] Columns =
    [
        ("UCSlot", "duration", double.NaN),
        ("UCSlotLoad", "pq", double.NaN),
        ("UCSlotGen", "c2 c1 c0 csu csd mustrun status psu psd", double.NaN),
        ("StaticGen", "ramp_up ramp_down", double.NaN),
        ("Line", "penalty", double.NaN),
        ("SR", "penalty", double.NaN),
        ("NSR", "penalty", double.NaN),
        ("ESD1", "cesdc cesdd loss inflow pcmin pdmin simultaneous", 0),
        ("ESD1", "SOCendmax", double.NaN),
    ];

    /// <summary>The tables, and the columns of other tables, in which a case has such data.</summary>
    public static IEnumerable<(Table Table, string? Column)> In(TableSet tables)
    {
        foreach ((string name, string columns) in Tables)
        {
            if (tables.Find(name) is { } table && columns.Split(' ').All(table.HasValues))
                yield return (table, null);
        }
        foreach ((string name, string columns, double neutral) in Columns)
        {
            if (tables.Find(name) is not { } table)
                continue;
            foreach (string column in columns.Split(' '))
            {
                if (Array.Exists(table.Column(column), cell => !cell.IsBlank && cell.NumberOr(double.NaN) != neutral))
                    yield return (table, column);
            }
        }
    }
}
