using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>The columns of a JSON table. Keys such as co2 and CO2 are one column, unless some row has both.</summary>
internal sealed class JsonHeader
{
    private readonly TableDraft _keys;
    private readonly int[] _columnOfKey;

    public JsonHeader(string table, JsonElement[] rows, FileFindings findings)
    {
        _keys = new TableDraft(table);
        Dictionary<string, Spellings> byName = new(StringComparer.OrdinalIgnoreCase);
        List<Spellings> spellingsOfKey = [];
        foreach ((int row, JsonElement entry) in rows.Index().Where(row => row.Item.ValueKind == JsonValueKind.Object))
        {
            foreach (JsonProperty cell in entry.EnumerateObject())
            {
                int key = _keys.Column(cell.Name);
                if (key == spellingsOfKey.Count)
                {
                    findings.Reserve(table, rows: 0, key + 1);
                    string name = Schema.ColumnKey(table, cell.Name);
                    byName.TryAdd(name, new Spellings(key));
                    spellingsOfKey.Add(byName[name]);
                }
                spellingsOfKey[key].See(row);
            }
        }

        List<string> names = [];
        _columnOfKey = new int[spellingsOfKey.Count];
        foreach ((int key, string name) in _keys.ToTable().Columns.Index())
        {
            bool isOwnColumn = spellingsOfKey[key].FirstKey == key || spellingsOfKey[key].ShareARow;
            _columnOfKey[key] = isOwnColumn ? names.Count : _columnOfKey[spellingsOfKey[key].FirstKey];
            if (isOwnColumn)
                names.Add(name);
        }
        Names = Header.Names(table, names, findings);
    }

    public string[] Names { get; }

    public int ColumnOf(string key) => _columnOfKey[_keys.Column(key)];

    private sealed class Spellings(int firstKey)
    {
        private int _lastRow = -1;

        public int FirstKey => firstKey;

        public bool ShareARow { get; private set; }

        public void See(int row)
        {
            ShareARow = ShareARow || row == _lastRow;
            _lastRow = row;
        }
    }
}
