using System.Text.Json;
using UcTyped.Cases;
using UcTyped.Hosting;

namespace UcTyped.Cli;

/// <summary>Splits a file into scenarios: a JSON list, or objects one after another, usually one to a line.</summary>
internal static class ScenarioFile
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <exception cref="CaseException">
    /// The file cannot be read, has no scenarios, or is broken so that they cannot be told apart.
    /// </exception>
    public static IReadOnlyList<BatchEntry> Read(string path)
    {
        ReadOnlyMemory<byte> text = ScenarioReader.TextOf(path);
        List<BatchEntry> entries;
        try
        {
            entries = ByValue(text, path);
        }
        catch (JsonException error)
        {
            // With one scenario to a line, a broken line costs only itself.
            entries = ByLine(text, path)
                ?? throw new FileFindings(path).Fatal(
                    $"line {error.LineNumber + 1}: this is not valid JSON: "
                        + $"{FileFindings.Shorten(error.Message.Split(" LineNumber:")[0], 160)}"
                );
        }
        return entries.Count > 0 ? entries : throw new FileFindings(path).Fatal("the file has no scenarios");
    }

    private static List<BatchEntry> ByValue(ReadOnlyMemory<byte> text, string path)
    {
        List<BatchEntry> entries = [];
        var reader = new Utf8JsonReader(text.Span, Lenient);
        int line = 1;
        int counted = 0;
        while (reader.Read())
        {
            if (reader.CurrentDepth == 0 && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.EndArray)
                continue;
            int start = (int)reader.TokenStartIndex;
            reader.Skip();
            line = line + text.Span[counted..start].Count((byte)'\n');
            counted = start;
            entries.Add(new BatchEntry(entries.Count, path, line, text[start..(int)reader.BytesConsumed]));
        }
        return entries;
    }

    /// <summary>Null unless most lines are whole objects that start at the margin.</summary>
    private static List<BatchEntry>? ByLine(ReadOnlyMemory<byte> text, string path)
    {
        List<BatchEntry> entries = [];
        int line = 0;
        int whole = 0;
        foreach (Range range in text.Span.Split((byte)'\n'))
        {
            line++;
            ReadOnlySpan<byte> content = text.Span[range].TrimEnd(" \t\r"u8);
            if (content.IsEmpty || content.TrimStart(" \t"u8).StartsWith("//"u8))
                continue;
            if (entries.Count == 0 && content.TrimStart(" \t"u8).StartsWith("["u8))
                return null;
            whole += content is [(byte)'{', .., (byte)'}'] ? 1 : 0;
            entries.Add(new BatchEntry(entries.Count, path, line, text[range]));
        }
        return 2 * whole >= entries.Count ? entries : null;
    }
}
