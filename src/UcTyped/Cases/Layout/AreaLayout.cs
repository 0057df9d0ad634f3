namespace UcTyped.Cases;

/// <summary>
/// Makes sure of an Area table, and keys Bus, SR, NSR and UCSlotLoad by its ids in a column <c>area</c>.
/// </summary>
internal static class AreaLayout
{
    private static readonly string[] Keyed = ["SR", "NSR", "UCSlotLoad"];

    public static void Arrange(CaseLayout layout)
    {
        Table buses = layout.Find("Bus") ?? CaseLayout.Empty("Bus", "idx");
        Table? zones = layout.Find("Area") is null ? layout.Find("Zone") : null;
        Table areas = layout.Find("Area") ?? zones?.Pick(zones.Rows(), "Area") ?? NamedAreas(buses, layout);
        layout.Put(areas);
        string[] ids = areas.Ids("idx");

        layout.Put(
            KeyBuses(
                buses,
                zones is not null && (buses.HasValues("zone") || !buses.HasValues("area")) ? "zone" : "area",
                ids,
                layout.Findings
            )
        );
        foreach (string name in Keyed)
        {
            if (layout.Find(name) is not { } table)
                continue;
            if (name != "UCSlotLoad")
                table = InService(table, layout.Findings);
            layout.Put(Key(table, zones is not null, ids, layout.Findings));
        }
    }

    /// <summary>
    /// The areas that the buses name, in an order that does not depend on theirs; or else one for the whole system.
    /// </summary>
    private static Table NamedAreas(Table buses, CaseLayout layout)
    {
        Cell[] named = buses.Column("area");
        int[] firstRows =
        [
            .. buses
                .Rows()
                .Where(row => !named[row].IsBlank)
                .DistinctBy(row => named[row].Id)
                .OrderBy(row => named[row].TryGetNumber(out double number) ? number : double.PositiveInfinity)
                .ThenBy(row => named[row].Id, StringComparer.Ordinal),
        ];
        if (firstRows.Length > 1 && layout.Find("UCTSlot") is { } slots)
        {
            string order = FileFindings.Quote(string.Join(", ", firstRows.Select(row => named[row].Id)));
            layout.Findings.Warn(
                $"with no Area table to order them, the factors are taken to be for the areas {order}",
                slots.Name,
                "sd"
            );
        }
        if (firstRows.Length > 0)
        {
            return new Table(
                "Area",
                ["idx"],
                [.. firstRows.Select(row => new[] { named[row] })],
                Array.ConvertAll(firstRows, buses.OriginOf)
            );
        }
        string[] mentioned = [.. Keyed.SelectMany(name => layout.Find(name)?.Ids("area") ?? []).Distinct()];
        return new Table(
            "Area",
            ["idx"],
            [
                [mentioned is [string only] ? only : "1"],
            ],
            origins: null
        );
    }

    private static Table KeyBuses(Table buses, string column, string[] areas, FileFindings findings)
    {
        Cell[] keys = buses.Column(column);
        HashSet<string> known = [.. areas];
        bool hasColumn = buses.HasValues(column);
        if (!hasColumn && areas.Length > 1 && buses.RowCount > 0)
            findings.Error($"the case has {areas.Length} {column}s, so each bus must name its own", buses.Name, column);
        return buses.WithColumn("area", row =>
        {
            if (keys[row].IsBlank && hasColumn && areas.Length > 1)
            {
                findings.Error(
                    buses.OriginOf(row),
                    column,
                    $"the case has {areas.Length} {column}s, so the bus must name its own"
                );
            }
            // A stand-in keeps the routine from reporting the same cell again.
            bool isUsable =
                !keys[row].IsBlank && (column == "area" || IsZone(keys[row], known, buses.OriginOf(row), findings));
            return isUsable ? keys[row] : areas.FirstOrDefault();
        });
    }

    private static Table Key(Table table, bool byZone, string[] areas, FileFindings findings)
    {
        if (byZone && table.HasValues("zone"))
        {
            HashSet<string> known = [.. areas];
            Cell[] zones = table.Column("zone");
            table = table
                .WithColumn("area", row => zones[row])
                .Pick(
                    table
                        .Rows()
                        .Where(row => zones[row].IsBlank || IsZone(zones[row], known, table.OriginOf(row), findings))
                );
        }
        else if (table.HasValues("zone") && !table.HasValues("area"))
        {
            findings.Error(
                "the rows are keyed by zone, "
                    + "but zones are the areas only in a case with a Zone table and no Area table",
                table.Name,
                "zone"
            );
            return table.Pick([]).WithColumn("area", _ => default);
        }
        Cell[] keys = table.Column("area");
        return areas is [string only] ? table.WithColumn("area", row => keys[row].IsBlank ? only : keys[row]) : table;
    }

    // Checked here because the routine would name the column area, which the file may use for something else.
    private static bool IsZone(Cell zone, HashSet<string> zones, RowOrigin origin, FileFindings findings)
    {
        if (zones.Contains(zone.Id))
            return true;
        if (!findings.IsFull)
        {
            findings.Error(
                origin,
                "zone",
                $"there is no Zone {FileFindings.Quote(zone.Id)}{Spelling.Suggest(zone.Id, zones)}"
            );
        }
        return false;
    }

    private static Table InService(Table table, FileFindings findings)
    {
        Cell[] status = table.Column("u");
        return table.Pick(
            table
                .Rows()
                .Where(row =>
                {
                    if (status[row].IsBlank)
                        return true;
                    if (status[row].TryGetNumber(out double value) && value is 0 or 1)
                        return value == 1;
                    findings.Error(
                        table.OriginOf(row),
                        "u",
                        $"the status is 1 or 0, not {FileFindings.Quote(status[row].ToString())}"
                    );
                    return false;
                })
        );
    }
}
