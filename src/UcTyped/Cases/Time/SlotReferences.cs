namespace UcTyped.Cases;

/// <summary>
/// Gives every row that refers to a slot by its time that slot's id, so that ids alone match from here on.
/// </summary>
internal static class SlotReferences
{
    public const string Column = "slot";

    /// <summary>The table that lists the slots, in either layout of AMS.</summary>
    public static Table? SlotsIn(IEnumerable<Table> tables) =>
        tables.FirstOrDefault(table => table.RowCount > 0 && (table.IsNamed("UCSlot") || table.IsNamed("UCTSlot")));

    /// <summary>Whether a table can refer to the case's slots. The ED tables of AMS have slots of their own.</summary>
    public static bool CanRefer(Table table) =>
        table.IndexOf(Column) >= 0 && !table.Name.StartsWith("EDSlot", StringComparison.OrdinalIgnoreCase);

    /// <summary>The tables in the same order. A text that is no slot's time stays, for a routine to report.</summary>
    public static Table[] Unify(Table[] tables, FileFindings findings)
    {
        Table? slots = SlotsIn(tables) ?? NamedBy(Array.Find(tables, table => table.IsNamed("UCSlotLoad")));
        if (slots is null)
            return tables;
        HashSet<string> ids = [.. slots.Ids("idx")];
        string[][] strays = Array.ConvertAll(tables, table =>
            CanRefer(table) ? Array.FindAll(table.Ids(Column), id => !ids.Contains(id)) : []
        );
        if (Array.TrueForAll(strays, texts => texts.Length == 0))
            return tables;
        var matcher = new SlotMatcher(slots, [.. strays.SelectMany(texts => texts).Distinct()]);
        return
        [
            .. tables.Select(
                (table, i) => table == slots ? matcher.Slots : Respell(table, strays[i], matcher, findings)
            ),
        ];
    }

    /// <summary>The slots that a table of load factors names; null if it names none.</summary>
    public static Table? NamedBy(Table? factors)
    {
        Cell[] named = factors?.Column(Column) ?? [];
        int[] firstRows =
        [
            .. Enumerable.Range(0, named.Length).Where(row => !named[row].IsBlank).DistinctBy(row => named[row].Id),
        ];
        if (factors is null || firstRows.Length == 0)
            return null;
        return new Table(
            "UCSlot",
            ["idx"],
            [.. firstRows.Select(row => new[] { named[row] })],
            Array.ConvertAll(firstRows, factors.OriginOf)
        );
    }

    private static Table Respell(Table table, string[] strays, SlotMatcher matcher, FileFindings findings)
    {
        if (strays.Length == 0)
            return table;
        int[] rows = matcher.Match(strays, cause => findings.WarnOfTable(table.OriginOf(0), cause));
        Dictionary<string, Cell> ids = strays
            .Zip(rows)
            .Where(pair => pair.Second >= 0)
            .ToDictionary(pair => pair.First, pair => matcher.Slots[pair.Second, "idx"]);
        Cell[] cells = table.Column(Column);
        return ids.Count == 0
            ? table
            : table.WithColumn(Column, row => ids.GetValueOrDefault(cells[row].Id, cells[row]));
    }
}
