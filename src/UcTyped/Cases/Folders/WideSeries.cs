namespace UcTyped.Cases;

/// <summary>
/// One column of a table by slot, in a file of its own: a row for each slot, and a column for each id.
/// </summary>
internal static class WideSeries
{
    public const string SlotKey = "slot";

    /// <summary>The columns that can name an element in a known table by slot, the usual one first.</summary>
    public static string[] KeysOf(string table) =>
        Schema.ColumnsOf(table) switch
        {
            ["area", "zone", SlotKey, ..] => ["area", SlotLayout.LoadKey],
            [_, SlotKey, "p", ..] => [],
            [string key, SlotKey, ..] => [key],
            _ => [],
        };

    /// <summary>Joins the files of one table into its rows, one for each element and slot.</summary>
    public static Table Join(
        string name,
        IEnumerable<(string Key, string Column, Table Wide)> files,
        FileFindings findings
    )
    {
        var joined = new TableDraft(name);
        Dictionary<(string Key, string Id, string Slot), int> rows = [];
        foreach ((string key, string column, Table wide) in files)
        {
            HashSet<string> slots = [];
            foreach (int row in wide.Rows().Where(row => wide[row, 0].IsBlank || !slots.Add(wide[row, 0].Id)))
                findings.Error(wide.OriginOf(row), wide.Columns[0], "each row needs a slot of its own");
            findings.Reserve(name, (long)wide.RowCount * wide.Columns.Count, columns: 3);
            for (int id = 1; id < wide.Columns.Count; id++)
            {
                foreach (int row in wide.Rows().Where(row => !wide[row, id].IsBlank))
                {
                    (string, string, string) place = (key.ToLowerInvariant(), wide.Columns[id], wide[row, 0].Id);
                    if (rows.TryAdd(place, joined.RowCount))
                        joined.Add(wide.OriginOf(row), (key, wide.Columns[id]), (SlotKey, wide[row, 0]));
                    joined.Set(rows[place], column, wide[row, id]);
                }
            }
        }
        return joined.ToTable();
    }

    /// <summary>A table as wide ones, named as their files are; null if they could not hold it whole.</summary>
    public static List<Table>? Split(Table table, string[] slots)
    {
        string[] keys = [.. KeysOf(table.Name).Where(table.HasValues)];
        if (keys is not [string key] || table.IndexOf(SlotKey) < 0)
            return null;
        string[] columns =
        [
            .. table.Columns.Where(
                (_, i) => i != table.IndexOf(key) && i != table.IndexOf(SlotKey) && table.HasValues(table.Columns[i])
            ),
        ];
        Dictionary<string, int> slotRows = slots.Index().ToDictionary(slot => slot.Item, slot => slot.Index);
        (string Id, string Slot)[] places =
        [
            .. table.Rows().Select(row => (table[row, key].Id, table[row, SlotKey].Id)),
        ];
        bool fits =
            columns.Length > 0
            && columns.All(column => Schema.KnownColumn(table.Name, column) is not null)
            && table.Ids(key).Length < CaseLimits.Columns
            && places.All(place => place.Id.Length > 0 && place.Id != SlotKey && slotRows.ContainsKey(place.Slot))
            && places.Distinct().Count() == places.Length;
        return fits ? [.. columns.Select(Widen)] : null;

        Table Widen(string column)
        {
            int[] given = [.. table.Rows().Where(row => !table[row, column].IsBlank)];
            Dictionary<string, int> ids = given
                .Select(row => places[row].Id)
                .Distinct()
                .Index()
                .ToDictionary(id => id.Item, id => id.Index + 1);
            Cell[][] rows = Array.ConvertAll(slots, slot => (Cell[])[slot, .. new Cell[ids.Count]]);
            foreach (int row in given)
                rows[slotRows[places[row].Slot]][ids[places[row].Id]] = table[row, column];
            string name = key == KeysOf(table.Name)[0] ? $"{table.Name}.{column}" : $"{table.Name}.{key}.{column}";
            return new Table(name, [SlotKey, .. ids.Keys], rows, origins: null);
        }
    }
}
