namespace UcTyped.Cases;

/// <summary>Makes sure of a UCSlot table in time order, and of load factors by area and slot in UCSlotLoad.</summary>
internal static class SlotLayout
{
    /// <summary>The column of UCSlotLoad in which a row names one load.</summary>
    public const string LoadKey = "pq";

    public static void Arrange(CaseLayout layout)
    {
        Table areas = layout.Find("Area")!;
        Table? slots = layout.Find("UCSlot");
        Table? factors = layout.Find("UCSlotLoad");
        if (layout.Find("UCTSlot") is { } packed)
        {
            if ((slots ?? factors) is { } other)
            {
                layout.Findings.Error(
                    $"the case has both this table (AMS 1.0) and {other.Name} (AMS 1.3), "
                        + $"so it has two sets of slots: keep one",
                    packed.Name
                );
            }
            slots ??= packed.Pick(packed.Rows(), "UCSlot");
            factors ??= layout.Find("UCSlot") is null ? PackedFactors.Unpack(packed, areas, layout.Findings) : null;
        }
        else if (slots is not null && factors is null && slots.HasValues("sd"))
        {
            factors = PackedFactors.Unpack(slots, areas, layout.Findings);
        }
        else if (slots is not null && slots.HasValues("sd"))
        {
            layout.Findings.Warn("the column is not read, since UCSlotLoad holds the factors", slots.Name, "sd");
        }

        layout.Put(SlotOrder.Sort(slots ?? NamedSlots(factors, layout), layout.Findings));
        if (factors is not null && !factors.HasValues("area"))
            factors = ForEveryArea(factors, areas.Ids("idx"), layout.Findings);
        layout.Put(factors ?? CaseLayout.Empty("UCSlotLoad", "area", "slot", "sd"));
    }

    /// <summary>The slots that the load factors name, or else a single one.</summary>
    private static Table NamedSlots(Table? factors, CaseLayout layout)
    {
        if (SlotReferences.NamedBy(factors) is { } named)
            return named;
        if ((layout.Find("EDTSlot") ?? layout.Find("EDSlot")) is { RowCount: > 0 } dispatch)
        {
            layout.Findings.Warn(
                "these slots are for economic dispatch; with no UCSlot or UCTSlot table, a commitment has one slot",
                dispatch.Name
            );
        }
        return new Table(
            "UCSlot",
            ["idx"],
            [
                ["T1"],
            ],
            origins: null
        );
    }

    /// <summary>Repeats each row that names no load, once for every area.</summary>
    public static Table ForEveryArea(Table factors, string[] areas, FileFindings findings)
    {
        findings.Reserve(factors.Name, (long)factors.RowCount * areas.Length, factors.Columns.Count + 1);
        Cell[] loads = factors.Column(LoadKey);
        string?[] noArea = [null];
        (int Row, string? Area)[] spread =
        [
            .. factors.Rows().SelectMany(row => (loads[row].IsBlank ? areas : noArea).Select(area => (row, area))),
        ];
        return factors.Pick(spread.Select(entry => entry.Row)).WithColumn("area", row => spread[row].Area);
    }
}
