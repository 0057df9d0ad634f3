using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UcTyped.Cases;

namespace UcTyped.Hosting;

/// <summary>
/// Reads a scenario's JSON. The serializer stops at the first mistake and words it in .NET's terms, so the shape is
/// checked first.
/// </summary>
internal sealed class ScenarioReader(FileFindings findings)
{
    /// <summary>A file's content as UTF-8.</summary>
    public static ReadOnlyMemory<byte> TextOf(string path) =>
        TextDecoding.ToUtf8(InputFile.Read(path))
        ?? throw new FileFindings(path).Fatal("the file is not text, and scenarios are JSON");

    /// <summary>Reads one scenario. If it is an excerpt of a file, the caller names the line.</summary>
    /// <exception cref="CaseException">The text is not a scenario.</exception>
    public static Scenario Read(ReadOnlyMemory<byte> utf8, string? file, bool isExcerpt = false)
    {
        var findings = new FileFindings(file);
        if (utf8.Span.Trim(" \t\r\n"u8).IsEmpty)
            throw findings.Fatal("the scenario is empty; {} is the one that changes nothing");
        using JsonDocument document = JsonText.Parse(utf8, findings, isExcerpt);
        try
        {
            new ScenarioReader(findings).Check(document.RootElement, typeof(Scenario), path: "");
            findings.ThrowIfErrors();
            Scenario scenario = document.Deserialize(ScenarioJson.Default.Scenario)!;
            bool hasBlankWeight = scenario.Weight is null && document.RootElement.TryGetProperty("weight", out _);
            return scenario with { HasBlankWeight = hasBlankWeight };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // Such as half a surrogate pair in a string.
            throw findings.Fatal($"the JSON cannot be read: {error.Message}");
        }
    }

    private void Check(JsonElement value, Type type, string path)
    {
        if (findings.IsFull || (value.ValueKind == JsonValueKind.Null && Nullable.GetUnderlyingType(type) is not null))
            return;
        JsonTypeInfo shape = ScenarioJson.Default.Options.GetTypeInfo(type);
        if (Mismatch(value, Nullable.GetUnderlyingType(type) ?? type, shape.Kind) is { } wanted)
        {
            Fail(path, $"must be {wanted}, not {FileFindings.Shorten(value.GetRawText(), 40)}");
        }
        else if (shape.Kind == JsonTypeInfoKind.Enumerable)
        {
            foreach ((int index, JsonElement item) in value.EnumerateArray().Index())
                Check(item, shape.ElementType!, $"{path}[{index}]");
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            CheckKeys(value, shape, path);
        }
    }

    private static string? Mismatch(JsonElement value, Type type, JsonTypeInfoKind kind)
    {
        if (type == typeof(string))
            return value.ValueKind is JsonValueKind.String or JsonValueKind.Number ? null : "text";
        if (type == typeof(bool))
            return value.ValueKind is JsonValueKind.True or JsonValueKind.False ? null : "true or false";
        if (type == typeof(double))
            return value.ValueKind == JsonValueKind.Number || IsQuotedNumber(value) ? null : "a number";
        if (kind == JsonTypeInfoKind.Enumerable)
            return value.ValueKind == JsonValueKind.Array ? null : "a list in [ ]";
        return value.ValueKind == JsonValueKind.Object ? null : "an object in { }";
    }

    private static bool IsQuotedNumber(JsonElement value)
    {
        const NumberStyles Plain =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        string? text = value.ValueKind == JsonValueKind.String ? value.GetString() : null;
        if (text is "NaN" or "Infinity" or "-Infinity")
            return true;
        return double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number);
    }

    private void CheckKeys(JsonElement value, JsonTypeInfo shape, string path)
    {
        HashSet<string> seen = [];
        foreach (JsonProperty property in value.EnumerateObject().TakeWhile(_ => !findings.IsFull))
        {
            JsonPropertyInfo? known = shape.Properties.FirstOrDefault(candidate => candidate.Name == property.Name);
            string key = FileFindings.Shorten(property.Name, 60);
            string inner = path.Length == 0 ? key : $"{path}.{key}";
            if (!seen.Add(property.Name))
            {
                Fail(path, $"the key '{key}' is repeated");
            }
            else if (shape.Kind == JsonTypeInfoKind.Dictionary)
            {
                Check(property.Value, shape.ElementType!, inner);
            }
            else if (known is null)
            {
                Fail(
                    path,
                    $"there is no key '{key}'{Hint(property.Name, [.. shape.Properties.Select(candidate => candidate.Name)])}"
                );
            }
            else if (known.IsRequired || property.Value.ValueKind != JsonValueKind.Null)
            {
                Check(property.Value, known.PropertyType, inner);
            }
        }
        foreach (
            JsonPropertyInfo missing in shape.Properties.Where(candidate =>
                candidate.IsRequired && !seen.Contains(candidate.Name)
            )
        )
        {
            Fail(path, $"the key '{missing.Name}' is missing");
        }
    }

    private static string Hint(string key, string[] keys) =>
        Spelling.Suggest(key, keys) is { Length: > 0 } suggestion
            ? suggestion
            : $"; the keys are {string.Join(", ", keys)}";

    private void Fail(string path, string cause) =>
        findings.Error($"{(path.Length == 0 ? "scenario" : path)}: {cause}");
}
