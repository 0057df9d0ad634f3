using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>JSON as people and Python write it: with comments, trailing commas, and bare NaN and Infinity.</summary>
internal static class JsonText
{
    /// <summary>Valid JSON that every reader of doubles takes as infinity.</summary>
    public const string Infinity = "1e999";

    private const int ExactDigits = 15;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = CaseLimits.Nesting,
    };

    /// <summary>Errors in an excerpt name no line, since its lines are not the file's.</summary>
    public static JsonDocument Parse(ReadOnlyMemory<byte> utf8, FileFindings findings, bool isExcerpt = false)
    {
        if (utf8.Span.IndexOf("NaN"u8) >= 0 || utf8.Span.IndexOf("Infinity"u8) >= 0)
            utf8 = ReplaceBareWords(utf8.Span);
        try
        {
            return JsonDocument.Parse(utf8, Lenient);
        }
        catch (JsonException error)
        {
            return (isExcerpt ? null : UcjlBeforeTail(utf8.Span, findings))
                ?? throw findings.Fatal(Explain(utf8.Span, error, isExcerpt));
        }
    }

    /// <summary>A list or an object in a cell is kept as its JSON text.</summary>
    public static Cell ToCell(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => ToCell(JsonMarshal.GetRawUtf8Value(value), value),
            JsonValueKind.String => value.GetString(),
            JsonValueKind.True => 1,
            JsonValueKind.False => 0,
            JsonValueKind.Array or JsonValueKind.Object => value.GetRawText(),
            _ => default(Cell),
        };

    private static Cell ToCell(ReadOnlySpan<byte> digits, JsonElement value)
    {
        double number = double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);
        // Long whole numbers are ids, and rounding could make two of them one.
        bool isRounded =
            digits.Length > ExactDigits
            && !digits.ContainsAnyExceptInRange((byte)'0', (byte)'9')
            && number.ToString(CultureInfo.InvariantCulture) != value.GetRawText();
        return isRounded ? value.GetRawText() : number;
    }

    /// <summary>UnitCommitment.jl stops reading after the first value, and some of its own files go on.</summary>
    private static JsonDocument? UcjlBeforeTail(ReadOnlySpan<byte> utf8, FileFindings findings)
    {
        var reader = new Utf8JsonReader(utf8, ReaderOptions(CaseLimits.Nesting));
        JsonDocument first;
        try
        {
            first = JsonDocument.ParseValue(ref reader);
        }
        catch (JsonException)
        {
            return null;
        }
        if (first.RootElement.ValueKind != JsonValueKind.Object || !UcjlReader.Recognises(first.RootElement))
        {
            first.Dispose();
            return null;
        }

        // Stray closing braces lose nothing. Anything else may be sections that an early brace has cut off.
        int end = (int)reader.BytesConsumed;
        if (utf8[end..].ContainsAnyExcept("} \t\r\n"u8))
        {
            findings.Warn(
                $"the JSON ends at line {utf8[..end].Count((byte)'\n') + 1}; "
                    + "UnitCommitment.jl does not read the text after it, so that is left out"
            );
        }
        return first;
    }

    private static JsonReaderOptions ReaderOptions(int maxDepth) =>
        new()
        {
            AllowTrailingCommas = Lenient.AllowTrailingCommas,
            CommentHandling = Lenient.CommentHandling,
            MaxDepth = maxDepth,
        };

    private static string Explain(ReadOnlySpan<byte> utf8, JsonException error, bool isExcerpt)
    {
        // A reader that expects more to come fails only on what no continuation could mend.
        var reader = new Utf8JsonReader(
            utf8,
            isFinalBlock: false,
            new JsonReaderState(ReaderOptions(CaseLimits.Nesting + 1))
        );
        string line = $"line {error.LineNumber + 1}";
        string tooDeep = $"the JSON is nested deeper than the limit of {CaseLimits.Nesting} levels";
        try
        {
            while (reader.Read())
            {
                if (
                    reader.CurrentDepth >= CaseLimits.Nesting
                    && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject
                )
                {
                    return isExcerpt ? tooDeep : $"{line}: {tooDeep}";
                }
            }
            return isExcerpt
                ? "the line ends before its JSON is complete"
                : $"the JSON stops at {line} before it is complete: the file is truncated";
        }
        catch (JsonException)
        {
            string reason = error.Message.Split(" LineNumber:")[0];
            string position = $"position {error.BytePositionInLine + 1}";
            string place = isExcerpt ? position : $"{line}, {position}";
            return $"{place}: this is not valid JSON: {FileFindings.Shorten(reason, 160)}";
        }
    }

    private static ReadOnlyMemory<byte> ReplaceBareWords(ReadOnlySpan<byte> text)
    {
        var output = new ArrayBufferWriter<byte>(text.Length + 16);
        while (text.IndexOfAny("\"/NI"u8) is >= 0 and int start)
        {
            output.Write(text[..start]);
            text = text[start..];
            int length =
                text.StartsWith("NaN"u8) ? 3
                : text.StartsWith("Infinity"u8) ? 8
                : 0;
            if (length > 0)
                output.Write(length == 3 ? "null"u8 : "1e999"u8);
            else
                output.Write(text[..(length = OpaqueLength(text))]);
            text = text[length..];
        }
        output.Write(text);
        return output.WrittenMemory;
    }

    /// <summary>The length of the string or comment that starts the text; 1 for anything else.</summary>
    private static int OpaqueLength(ReadOnlySpan<byte> text)
    {
        if (text.StartsWith("//"u8))
            return text.IndexOfAny("\r\n"u8) is >= 0 and int lineEnd ? lineEnd : text.Length;
        if (text.StartsWith("/*"u8))
            return text[2..].IndexOf("*/"u8) is >= 0 and int close ? close + 4 : text.Length;
        if (text[0] != '"')
            return 1;
        int at = 1;
        while (at < text.Length && text[at] != '"')
            at += text[at] == '\\' ? 2 : 1;
        return Math.Min(at + 1, text.Length);
    }
}
