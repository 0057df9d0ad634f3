using System.Text;
using System.Text.Unicode;

namespace UcTyped.Cases;

/// <summary>Recognises the encodings in which editors and spreadsheets save text.</summary>
internal static class TextDecoding
{
    /// <summary>The text as UTF-8 with no byte-order mark, or null when the bytes are not text.</summary>
    public static ReadOnlyMemory<byte>? ToUtf8(ReadOnlyMemory<byte> bytes)
    {
        (Encoding? encoding, int mark) = bytes.Span switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => ((Encoding?)null, 0),
        };
        bytes = bytes[mark..];
        if (encoding is null && !Utf8.IsValid(bytes.Span))
            encoding = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        if (encoding is not null)
            bytes = Encoding.UTF8.GetBytes(encoding.GetString(bytes.Span));
        if (bytes.Span.Contains((byte)0))
            return null;
        return bytes;
    }
}
