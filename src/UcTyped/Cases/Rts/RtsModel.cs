using System.Text.Json.Nodes;

namespace UcTyped.Cases;

/// <summary>The model of Egret that RTS-GMLC's files are read into.</summary>
internal sealed class RtsModel(RtsFiles files)
{
    private static readonly Dictionary<string, string> Requirements = new()
    {
        ["Spin_Up"] = "spinning_reserve_requirement",
        ["Reg_Up"] = "regulation_up_requirement",
        ["Reg_Down"] = "regulation_down_requirement",
        ["Flex_Up"] = "flexible_ramp_up_requirement",
        ["Flex_Down"] = "flexible_ramp_down_requirement",
    };

    private readonly JsonObject _elements = [];

    public JsonObject System { get; } = new() { ["baseMVA"] = ConfigLayout.DefaultBaseMva };

    /// <summary>Each bus by its Bus ID.</summary>
    public Dictionary<string, (string Name, string Area)> Buses { get; } = [];

    public List<(string Bus, string Area, double Mw)> Loads { get; } = [];

    /// <summary>The units that Egret leaves out.</summary>
    public List<string> Omitted { get; } = [];

    /// <summary>Every name that a reserve can have.</summary>
    public IEnumerable<string> ReserveNames =>
        Requirements.Keys.SelectMany(product => Names("area").Select(area => $"{product}_R{area}").Prepend(product));

    public static JsonNode? Given(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    public static JsonArray ListOf(IEnumerable<double> values) => new([.. values.Select(Given)]);

    public JsonObject ToJson() => new() { ["system"] = System, ["elements"] = _elements };

    public JsonObject Elements(string kind) => (JsonObject)(_elements[kind] ??= new JsonObject());

    public IEnumerable<string> Names(string kind) => Elements(kind).Select(element => element.Key);

    public JsonObject Add(string kind, Table table, int row, string idColumn, JsonObject element) =>
        files.Text(table, row, idColumn) is { Length: > 0 } id && Elements(kind).TryAdd(id, element)
            ? element
            : throw files.Fatal(table, row, idColumn, "each row needs a name of its own");

    public (string Name, string Area) BusOf(Table table, int row, string column) =>
        Buses.TryGetValue(files.Text(table, row, column), out (string, string) bus)
            ? bus
            : throw files.Fatal(table, row, column, $"there is no bus {FileFindings.Quote(table[row, column].Id)}");

    /// <summary>A reserve is named for its product, followed by _R and an area if it is not the system's.</summary>
    public (JsonObject Region, string Product, string Key)? PlaceOf(string reserve)
    {
        string[] parts = reserve.Split("_R", 2);
        JsonObject? region = parts is [_, string area] ? Elements("area")[area] as JsonObject : System;
        return region is not null && Requirements.TryGetValue(parts[0], out string? key)
            ? (region, parts[0], key)
            : null;
    }
}
