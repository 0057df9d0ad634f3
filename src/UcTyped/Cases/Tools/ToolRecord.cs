using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>
/// An object in another tool's JSON, whose values may be series. What is wrong is recorded, and reading goes on.
/// </summary>
internal sealed class ToolRecord
{
    private readonly OrderedDictionary<string, JsonElement> _entries = new(StringComparer.Ordinal);
    private readonly HashSet<string> _read = [];
    private readonly ToolFindings _findings;

    public ToolRecord(string name, JsonElement value, RowOrigin origin, ToolFindings findings, int slotCount)
    {
        Name = name;
        Origin = origin;
        SlotCount = slotCount;
        _findings = findings;
        if (value.ValueKind != JsonValueKind.Object)
        {
            Error(null, "this must be an object");
            return;
        }
        foreach (JsonProperty entry in value.EnumerateObject())
        {
            if (_entries.ContainsKey(entry.Name))
                Warn(entry.Name, "the key appears twice, and the last one holds");
            _entries[entry.Name] = entry.Value;
        }
    }

    public string Name { get; }

    public RowOrigin Origin { get; }

    /// <summary>The length of a series, here and in the objects that are opened from here.</summary>
    public int SlotCount { get; set; }

    public IEnumerable<string> Keys => _entries.Keys;

    /// <summary>The keys that have a value and were never asked for.</summary>
    public IEnumerable<string> Unread =>
        _entries
            .Where(entry => !_read.Contains(entry.Key) && entry.Value.ValueKind != JsonValueKind.Null)
            .Select(entry => entry.Key);

    public JsonElement? this[string key]
    {
        get
        {
            _read.Add(key);
            return _entries.TryGetValue(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null
                ? value
                : null;
        }
    }

    public bool Has(string key) => this[key] is not null;

    /// <summary>Whether the key is there, with null for its value.</summary>
    public bool IsNull(string key) => _entries.ContainsKey(key) && !Has(key);

    /// <summary>The first of several spellings that has a value, or else the first.</summary>
    public string KeyAmong(params string[] keys) => Array.Find(keys, Has) ?? keys[0];

    public void Ignore(params IEnumerable<string> keys) => _read.UnionWith(keys);

    public Cell Text(string key, bool isRequired = true) =>
        Find(key, isRequired) is { } value ? JsonText.ToCell(value) : default;

    public bool Flag(string key, bool otherwise = false) => Number(key, otherwise ? 1 : 0) != 0;

    /// <summary>A number, which is required unless it has a default.</summary>
    public double Number(string key, double? otherwise = null) =>
        Find(key, otherwise is null) is { } value ? ToNumber(value, key) : otherwise ?? double.NaN;

    /// <summary>
    /// A number, a list with one for each slot, or such a list under <c>values</c>. It is required unless it has a
    /// default.
    /// </summary>
    public Series Series(string key, double? otherwise = null) =>
        Find(key, otherwise is null) is { } value ? ToSeries(value, key, otherwise) : otherwise ?? double.NaN;

    public Series ToSeries(JsonElement value, string key, double? otherwise = null)
    {
        if (SlotValues(value, key) is not { } items)
            return ToNumber(value, key);
        return new Series(
            Array.ConvertAll(items, item =>
                item.ValueKind == JsonValueKind.Null && otherwise is { } usual ? usual : ToNumber(item, key)
            )
        );
    }

    /// <summary>The entries of a series, one for each slot; null for a value that is no series.</summary>
    public JsonElement[]? SlotValues(JsonElement value, string key)
    {
        if (
            value.ValueKind == JsonValueKind.Object
            && value.TryGetProperty("data_type", out JsonElement type)
            && type.ToString() == "time_series"
        )
        {
            value.TryGetProperty("values", out value);
        }
        if (value.ValueKind != JsonValueKind.Array)
            return null;
        int length = value.GetArrayLength();
        if (length < SlotCount)
            throw Fatal(key, $"there are {length} values, but {SlotCount} slots");
        if (length > SlotCount)
            Warn(key, $"there are {length} values, but {SlotCount} slots, so the later values are left out");
        return [.. value.EnumerateArray().Take(SlotCount)];
    }

    public double ToNumber(JsonElement value, string key)
    {
        Cell cell = JsonText.ToCell(value);
        if (cell.TryGetNumber(out double number))
            return number;
        Error(key, cell.IsBlank ? "a number is required" : $"{FileFindings.Quote(cell.ToString())} is not a number");
        return double.NaN;
    }

    /// <summary>The entries of a list; none if it is absent.</summary>
    public JsonElement[] List(string key)
    {
        if (this[key] is { ValueKind: not JsonValueKind.Array })
            Error(key, "this must be a list");
        return this[key] is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];
    }

    /// <summary>The entries of a list, or one value that stands for a list of one; none if it is absent.</summary>
    public JsonElement[] OneOrMore(string key) =>
        this[key] is { ValueKind: JsonValueKind.Number or JsonValueKind.String } only ? [only] : List(key);

    public double[] Numbers(string key) => Array.ConvertAll(OneOrMore(key), item => ToNumber(item, key));

    /// <summary>A list of pairs of numbers.</summary>
    public (double X, double Y)[] Points(string key) =>
        Array.ConvertAll(List(key), item =>
            item.ValueKind == JsonValueKind.Array && item.GetArrayLength() == 2
                ? (ToNumber(item[0], key), ToNumber(item[1], key))
                : throw Fatal(key, "each entry must be a pair of numbers")
        );

    /// <summary>An object within this one, whose errors name this one's place.</summary>
    public ToolRecord Part(JsonElement value) => new(Name, value, Origin, _findings, SlotCount);

    /// <summary>An object within this one that is a table of its own in errors.</summary>
    public ToolRecord Section(string key) =>
        new(
            key,
            this[key] ?? throw _findings.File.Fatal("the file has no such section", key),
            new RowOrigin(null, key, 1),
            _findings,
            SlotCount
        );

    /// <summary>The objects in an object, by name; none if it is absent. Each one's row is its place there.</summary>
    public ToolRecord[] Members(string key)
    {
        if (!Has(key) || (this[key] is { ValueKind: JsonValueKind.Array } list && list.GetArrayLength() == 0))
            return [];
        OrderedDictionary<string, JsonElement> members = Section(key)._entries;
        _findings.File.Reserve(key, members.Count, columns: 10);
        return
        [
            .. members.Select(
                (member, place) =>
                    new ToolRecord(member.Key, member.Value, new RowOrigin(null, key, place + 1), _findings, SlotCount)
            ),
        ];
    }

    public void Error(string? key, string cause) => _findings.File.Error(Origin, key, About(cause));

    public void Warn(string? key, string cause) => _findings.Warn(this, key, cause);

    /// <summary>Warns of each key that has a value and was never asked for.</summary>
    public void WarnOfUnread(string tool)
    {
        foreach (string key in Unread.ToArray())
            Warn(key, $"{tool} does not read this key here, so it has no effect");
    }

    public void Refuse(string? key, string feature) =>
        Error(key, $"{feature} is not modelled, so the case cannot be solved as it stands");

    public CaseException Fatal(string? key, string cause)
    {
        Error(key, cause);
        return new CaseException([.. _findings.File.Problems]);
    }

    /// <summary>A cause, with the name of the element that it is about.</summary>
    public string About(string cause) => Name == Origin.Table ? cause : $"{FileFindings.Quote(Name)}: {cause}";

    private JsonElement? Find(string key, bool isRequired)
    {
        if (isRequired && !Has(key))
            Error(key, "a value is required");
        return this[key];
    }
}
