using System.Text.Encodings.Web;
using System.Text.Json;
using UcTyped.Export;

namespace UcTyped.Cli;

/// <summary>The form of one line of a batch's output.</summary>
/// <param name="Index">The scenario's 0-based position in its file.</param>
/// <param name="Scenario">The scenario's fingerprint; null if it could not be read.</param>
/// <param name="Case">The case's fingerprint.</param>
/// <param name="Options">The options' fingerprint.</param>
/// <param name="Verdict">Null for an error, which the next run tries again.</param>
internal sealed record JournalLine(int Index, string? Scenario, string? Case, string? Options, Verdict? Verdict)
{
    /// <summary>
    /// How every line starts. The index comes first, so that a scenario that moves needs only this part rewritten.
    /// </summary>
    public static ReadOnlySpan<byte> Opening => "{\"index\":"u8;

    /// <summary>Null for a line that is not whole.</summary>
    public static JournalLine? Read(ReadOnlyMemory<byte> line)
    {
        if (!line.Span.StartsWith(Opening))
            return null;
        try
        {
            using var document = JsonDocument.Parse(line);
            JsonElement root = document.RootElement;
            JsonElement keys = root.GetProperty("fingerprints");
            Verdict? verdict =
                !root.TryGetProperty("result", out JsonElement result) ? null
                : result.GetProperty("objective").ValueKind == JsonValueKind.Number ? Cli.Verdict.Scheduled
                : Cli.Verdict.Unscheduled;
            return new(root.GetProperty("index").GetInt32(), Text("scenario"), Text("case"), Text("options"), verdict);

            string? Text(string name) => keys.GetProperty(name).GetString();
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    public static void Write(
        Stream stream,
        int index,
        Scenario? scenario,
        BatchSettings settings,
        UCResult? result,
        IEnumerable<string> errors
    )
    {
        using (var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("index", index);
            json.WriteString("name", scenario?.Name);
            json.WriteStartObject("fingerprints");
            json.WriteString("scenario", scenario is null ? null : BatchEntry.FingerprintOf(scenario));
            json.WriteString("case", settings.CaseFingerprint);
            json.WriteString("options", settings.OptionsFingerprint);
            json.WriteEndObject();
            json.WritePropertyName(result is null ? "errors" : "result");
            if (result is null)
                WriteTexts(json, errors);
            else if (settings.IsSummary)
                WriteSummary(json, result);
            else
                result.WriteJson(json);
            json.WriteEndObject();
        }
        stream.WriteByte((byte)'\n');
    }

    private static void WriteTexts(Utf8JsonWriter json, IEnumerable<string> texts)
    {
        json.WriteStartArray();
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private static void WriteSummary(Utf8JsonWriter json, UCResult result)
    {
        json.WriteStartObject();
        json.WriteString("status", StatusNames.Of(result.Status));
        foreach (
            (string name, double number) in ((string, double)[])
                [("objective", result.Objective), ("bound", result.Bound), ("gap", result.Gap)]
        )
        {
            if (double.IsFinite(number))
                json.WriteNumber(name, number);
            else
                json.WriteNull(name);
        }
        if (result.Warnings.Count > 0)
        {
            json.WritePropertyName("warnings");
            WriteTexts(json, result.Warnings.Select(warning => warning.ToString()));
        }
        json.WriteEndObject();
    }
}
