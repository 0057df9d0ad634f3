using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>
/// A JSON object with fixed keys. What is missing or of the wrong type is recorded, and reading goes on.
/// </summary>
internal sealed class JsonRecord
{
    private readonly Dictionary<string, JsonProperty> _entries = [];
    private readonly HashSet<string> _read = [];
    private readonly RowOrigin? _origin;
    private readonly FileFindings _findings;
    private readonly string _prefix;

    public JsonRecord(JsonElement value, RowOrigin? origin, FileFindings findings, string prefix = "")
    {
        _origin = origin;
        _findings = findings;
        _prefix = prefix;
        foreach (JsonProperty entry in value.EnumerateObject())
        {
            if (!_entries.TryAdd(Key(entry.Name), entry))
                Error(entry.Name, "the key appears twice");
        }
    }

    public RowOrigin Origin => _origin.GetValueOrDefault();

    public static string Key(string name) => name.Trim().ToLowerInvariant();

    public bool Has(string key)
    {
        _read.Add(key);
        return _entries.TryGetValue(key, out JsonProperty entry) && entry.Value.ValueKind != JsonValueKind.Null;
    }

    public IEnumerable<(string Name, JsonElement Value)> Unread() =>
        _entries.Where(entry => !_read.Contains(entry.Key)).Select(entry => (entry.Value.Name, entry.Value.Value));

    /// <summary>NaN after an error.</summary>
    public double Number(string key) => Find(key) is { } value ? ToNumber(value, key, place: null) : double.NaN;

    /// <summary>One number for each slot; empty after an error in the list itself.</summary>
    public double[] Series(string key, int length)
    {
        if (Find(key, JsonValueKind.Array, "a list of numbers") is not { } list)
            return [];
        string mismatch = $"there are {list.GetArrayLength()} values, but time_periods is {length}";
        if (list.GetArrayLength() < length)
        {
            Error(key, mismatch);
            return [];
        }
        if (list.GetArrayLength() > length)
            Warn(key, $"{mismatch}, so the later values are left out");
        return [.. list.EnumerateArray().Take(length).Select((value, slot) => ToNumber(value, key, slot + 1))];
    }

    /// <summary>The objects in a list.</summary>
    public IEnumerable<JsonRecord> Items(string key)
    {
        if (Find(key, JsonValueKind.Array, "a list") is not { } list)
            yield break;
        foreach (JsonElement item in list.EnumerateArray())
        {
            _findings.Reserve(Origin.Table, rows: 1, columns: 3);
            if (item.ValueKind == JsonValueKind.Object)
                yield return new JsonRecord(item, _origin, _findings, $"{key}.");
            else
                Error(key, "each entry must be an object");
        }
    }

    /// <summary>The objects in an object, by name. Each one's row is its place there.</summary>
    public IEnumerable<(string Name, JsonRecord Record)> Members(string key)
    {
        if (Find(key, JsonValueKind.Object, "an object that maps names to units") is not { } members)
            yield break;
        int place = 0;
        foreach (JsonProperty member in members.EnumerateObject())
        {
            var origin = new RowOrigin(null, key, ++place);
            if (member.Value.ValueKind == JsonValueKind.Object)
                yield return (member.Name, new JsonRecord(member.Value, origin, _findings));
            else
                _findings.Error(origin, null, $"unit {FileFindings.Quote(member.Name)} must be an object");
        }
    }

    private JsonElement? Find(string key, JsonValueKind? kind = null, string? expected = null)
    {
        if (!Has(key))
            Error(key, "a value is required");
        else if (kind is not null && _entries[key].Value.ValueKind != kind)
            Error(key, $"this must be {expected}");
        else
            return _entries[key].Value;
        return null;
    }

    private double ToNumber(JsonElement value, string key, int? place)
    {
        Cell cell = JsonText.ToCell(value);
        if (cell.TryGetNumber(out double number) && (place is null || double.IsFinite(number)))
            return number;
        string cause = cell.IsBlank
            ? "a number is required"
            : $"{FileFindings.Quote(cell.ToString())} is not a finite number";
        Error(key, place is null ? cause : $"value {place}: {cause}");
        return double.NaN;
    }

    private void Warn(string key, string cause)
    {
        if (_origin is { } origin)
            _findings.Warn(origin, _prefix + key, cause);
        else
            _findings.Warn(cause, key);
    }

    private void Error(string key, string cause)
    {
        if (_origin is { } origin)
            _findings.Error(origin, _prefix + key, cause);
        else
            _findings.Error(cause, key);
    }
}
