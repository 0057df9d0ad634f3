namespace UcTyped.Cases;

/// <summary>
/// One column of a table by slot, in a file of its own: a row for each slot, and a column for each id.
/// </summary>
internal static class WideSeries
{
    private const string SlotKey = SlotReferences.Column;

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
    /// <param name="name">The table's name.</param>
    /// <param name="listed">The rows that the table has in a file of its own, if any.</param>
    /// <param name="files">Its series.</param>
    /// <param name="findings">Those of the folder.</param>
    public static Table Join(
        string name,
        Table? listed,
        IEnumerable<(SeriesName Name, Table Wide)> files,
        FileFindings findings
    )
    {
        TableDraft joined = listed is null ? new TableDraft(name) : TableDraft.Of(listed);
        Dictionary<string, Dictionary<(string Id, string Slot), int>> rowsByKey = new(StringComparer.OrdinalIgnoreCase);
        foreach (((_, string key, string column), Table wide) in files)
        {
            if (!rowsByKey.TryGetValue(key, out Dictionary<(string Id, string Slot), int>? rows))
                rowsByKey[key] = rows = RowsOf(listed, key);
            findings.Reserve(name, (long)wide.RowCount * wide.Columns.Count, columns: 3);
            for (int id = 1; id < wide.Columns.Count; id++)
            {
                foreach (int row in wide.Rows().Where(row => !wide[row, id].IsBlank))
                {
                    (string, string) place = (Cell.NormalizeId(wide.Columns[id]), wide[row, 0].Id);
                    if (rows.TryAdd(place, joined.RowCount))
                        joined.Add(wide.OriginOf(row), (key, wide.Columns[id]), (SlotKey, wide[row, 0]));
                    if (joined.Get(rows[place], column) is { IsBlank: false } other && other.Id != wide[row, id].Id)
                    {
                        string cause = $"another file gives {column} as {FileFindings.Quote(other.Id)} here: keep one";
                        findings.Error(wide.OriginOf(row), wide.Columns[id], cause);
                    }
                    joined.Set(rows[place], column, wide[row, id]);
                }
            }
        }
        return joined.ToTable();
    }

    private static Dictionary<(string Id, string Slot), int> RowsOf(Table? listed, string key)
    {
        Dictionary<(string Id, string Slot), int> rows = [];
        // A row that names a load is not its area's.
        bool isOfAreas = key.Equals("area", StringComparison.OrdinalIgnoreCase);
        foreach (int row in listed?.Rows() ?? [])
        {
            if (!isOfAreas || listed![row, SlotLayout.LoadKey].IsBlank)
                rows.TryAdd((listed![row, key].Id, listed[row, SlotKey].Id), row);
        }
        return rows;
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
            && table.Rows().All(row => columns.Any(column => !table[row, column].IsBlank))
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
