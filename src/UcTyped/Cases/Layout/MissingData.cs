using UcTyped.Binding;

namespace UcTyped.Cases;

/// <summary>Warns where a default stands in for data that a case can hardly mean to leave out.</summary>
internal static class MissingData
{
    public static void WarnOfLoadFactors(
        TableSet tables,
        ColumnReads reads,
        IReadOnlyList<Problem> known,
        FileFindings findings
    )
    {
        if (tables.Find("UCSlotLoad") is not { } factors || tables.Find("UCSlot") is not { } slotTable)
            return;
        // With a single slot, the loads are simply what the case says. Factors by load are given only where needed.
        if (slotTable.RowCount < 2 || factors.HasValues(SlotLayout.LoadKey) || !reads.IsRead(factors, "sd"))
            return;
        bool isTold = known.Any(problem => problem.Cause == PackedFactors.NoFactors);
        if (isTold || ConfigLayout.ModelOf(tables.Find("Config")) is not null)
            return;

        string[] slots = slotTable.Ids("idx");
        string[] areas = AreasWithLoad(tables);
        HashSet<(string Area, string Slot)> given = GivenFactors(factors);
        IEnumerable<(string Area, string Slot)> missing = slots
            .SelectMany(slot => areas.Select(area => (area, slot)))
            .Where(pair => !given.Contains(pair));
        int count = missing.Count();
        if (count == 0)
            return;
        (string firstArea, string firstSlot) = missing.First();
        string cause =
            given.Count == 0
                ? $"the case gives no load factors, so all {slots.Length} slots have the same load"
                : $"area {FileFindings.Quote(firstArea)} has no load factor in slot {FileFindings.Quote(firstSlot)}, "
                    + $"so it is 1{Others(count - 1, "area and slot", "areas and slots")}";
        findings.Warn(cause, factors.RowCount > 0 ? factors.OriginOf(0).Table : factors.Name);
    }

    public static void WarnOfCosts(
        TableSet tables,
        ColumnReads reads,
        IReadOnlyList<Problem> known,
        FileFindings findings
    )
    {
        if (tables.Find("StaticGen") is not { } units || !reads.IsRead(units, "pmax"))
            return;
        Table? costs = tables.Find("GCost");
        HashSet<string> priced =
        [
            .. costs?.Ids("gen") ?? [],
            .. tables.Find("PiecewiseCost")?.Ids("gen") ?? [],
            .. tables.Find("UCSlotCost")?.Ids("gen") ?? [],
        ];
        bool hasValues =
            costs is not null && Schema.ColumnsOf("GCost").Any(name => name != "gen" && costs.HasValues(name));
        if (!hasValues && (tables.Find("PiecewiseCost") ?? tables.Find("UCSlotCost")) is null)
        {
            if (!known.Any(problem => problem.Cause == MatpowerReader.NoCosts))
                findings.Warn("the case gives no costs, so generating costs nothing", "GCost");
            return;
        }
        string[] free = [.. UnitsThatBurnFuel(tables, units).Where(unit => !priced.Contains(unit))];
        if (free.Length == 0)
            return;
        findings.Warn(
            $"unit {FileFindings.Quote(free[0])} has no row here or in PiecewiseCost, so its output costs nothing"
                + $"{Others(free.Length - 1, "unit", "units")}; a row of zeros says that this is meant",
            "GCost"
        );
    }

    private static string Others(int count, string one, string several) =>
        count switch
        {
            0 => "",
            1 => $" (likewise 1 more {one})",
            _ => $" (likewise {count} more {several})",
        };

    private static string[] AreasWithLoad(TableSet tables)
    {
        HashSet<string> loaded = [.. tables["StaticLoad"].Ids("bus")];
        Cell[] buses = tables["Bus"].Column("idx");
        Cell[] areas = tables["Bus"].Column("area");
        return [.. areas.Where((_, row) => loaded.Contains(buses[row].Id)).Select(area => area.Id).Distinct()];
    }

    private static HashSet<(string Area, string Slot)> GivenFactors(Table factors)
    {
        Cell[] areas = factors.Column("area");
        Cell[] slots = factors.Column("slot");
        Cell[] values = factors.Column("sd");
        // The reader of a profile has warned of its blanks.
        IEnumerable<int> rows = factors
            .Rows()
            .Where(row => !values[row].IsBlank || factors.OriginOf(row).Table == ProfileReader.Name);
        return [.. rows.Select(row => (areas[row].Id, slots[row].Id))];
    }

    /// <summary>
    /// The units that can produce, less the storage and the renewables, whose output is usually free.
    /// </summary>
    private static IEnumerable<string> UnitsThatBurnFuel(TableSet tables, Table units)
    {
        HashSet<string> devices = [.. tables.Find("DG")?.Ids("gen") ?? []];
        Cell[] ids = units.Column("idx");
        Cell[] capacities = units.Column("pmax");
        Cell[] renewable = units.Column("renewable");
        return units
            .Rows()
            .Where(row => capacities[row].NumberOr(0) > 0 && renewable[row].NumberOr(0) == 0)
            .Select(row => ids[row].Id)
            .Where(id => !devices.Contains(id));
    }
}
