using System.Text;
using System.Text.Json.Nodes;

namespace UcTyped.Tests.Markets;

internal static class Charts
{
    private const string Opening = "id=\"report-data\">";

    /// <summary>The rows of the report's chart of output against load, in MW.</summary>
    public static Dictionary<string, double[]> Layers(UCResult result)
    {
        using var page = new MemoryStream();
        result.WriteHtml(page);
        string data = Encoding.UTF8.GetString(page.ToArray()).Split(Opening)[1].Split("</script>")[0];
        JsonNode chart = JsonNode.Parse(data)!["charts"]!
            .AsArray()
            .Single(one => (string?)one!["title"] == "Output against load")!;
        return chart["rows"]!
            .AsArray()
            .ToDictionary(row => (string)row!["name"]!, row => row!["values"]!.AsArray().GetValues<double>().ToArray());
    }
}
