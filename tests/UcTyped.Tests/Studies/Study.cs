using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace UcTyped.Tests.Studies;

/// <summary>Small cases in JSON without the quotes around words.</summary>
internal static partial class Study
{
    /// <summary>
    /// A load of 1 p.u. for two slots at bus 2; unit A at 1,000 $ at bus 1, and unit B at 5,000 $ at bus 2.
    /// </summary>
    private const string Usual = """
        Bus: [{idx: 1}, {idx: 2}], Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1}], PQ: [{idx: D, bus: 2, p0: 1}],
        PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, pmax: 2}], GCost: [{gen: A, c1: 1000}, {gen: B, c1: 5000}],
        UCSlot: [{idx: T1}, {idx: T2}], UCSlotLoad: [{slot: T1, sd: 1}, {slot: T2, sd: 1}]
        """;

    /// <summary>The usual case with these tables added or replaced.</summary>
    public static Case With(string tables)
    {
        JsonObject all = Parse(Usual);
        foreach ((string name, JsonNode? rows) in Parse(tables))
            all[name] = rows!.DeepClone();
        return Load(all.ToJsonString());
    }

    public static Case Load(string json) => Case.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)), "study.json");

    private static JsonObject Parse(string tables) =>
        JsonNode.Parse($"{{{Word().Replace(tables, "\"$0\"")}}}")!.AsObject();

    [GeneratedRegex(@"(?<![\w.])[A-Za-z*]\w*")]
    private static partial Regex Word();
}
