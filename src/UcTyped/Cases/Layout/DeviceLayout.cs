namespace UcTyped.Cases;

/// <summary>Gathers the groups that routines bind as one table: StaticGen, StaticLoad and DG.</summary>
internal static class DeviceLayout
{
    public static void Arrange(CaseLayout layout)
    {
        layout.Put(Generators(layout));
        layout.Put(
            Group("StaticLoad", [layout.Find("PQ"), layout.Find("StaticLoad")], layout)
                ?? CaseLayout.Empty("StaticLoad", "idx", "bus", "p0")
        );
        if (Group("DG", [layout.Find("PVD1"), layout.Find("ESD1"), layout.Find("DG")], layout) is { } devices)
            layout.Put(devices);
        if (layout.Find("Shunt") is { } shunts)
            layout.Put(WithIds(shunts));
    }

    private static Table Generators(CaseLayout layout)
    {
        Table? own = layout.Find("StaticGen");
        Cell[] marks = own?.Column("slack") ?? [];
        Table?[] parts =
        [
            layout.Find("PV")?.WithColumn("slack", _ => 0),
            layout.Find("Slack")?.WithColumn("slack", _ => 1),
            own?.WithColumn("slack", row => marks[row].IsBlank ? 0 : marks[row]),
        ];
        Table units = Group("StaticGen", parts, layout) ?? CaseLayout.Empty("StaticGen", "idx", "bus", "pmax", "slack");
        // Lets a MATPOWER case list G1, G2, ... in order although its slack unit is in another table.
        Cell[] positions = units.Column("position");
        return units.HasValues("position")
            ? units.Pick(
                units
                    .Rows()
                    .OrderBy(row =>
                        positions[row].TryGetNumber(out double position) ? position : double.PositiveInfinity
                    )
            )
            : units;
    }

    private static Table? Group(string name, Table?[] parts, CaseLayout layout) =>
        parts.OfType<Table>().ToArray() is { Length: > 0 } present
            ? TableOperations.Stack(name, present, layout.Findings)
            : null;

    private static Table WithIds(Table table)
    {
        Cell[] ids = table.Column("idx");
        HashSet<string> taken = [.. table.Ids("idx")];
        int next = 0;
        return table.WithColumn("idx", row =>
        {
            while (ids[row].IsBlank)
            {
                if (taken.Add($"Shunt_{++next}"))
                    ids[row] = $"Shunt_{next}";
            }
            return ids[row];
        });
    }
}
