using System.Buffers;
using System.Globalization;
using System.Text;

namespace UcTyped.Export;

/// <summary>
/// Writes comma-separated fields as RFC 4180 has them, such that a spreadsheet runs none as a formula.
/// </summary>
/// <param name="stream">Where to write; it is left open.</param>
/// <param name="isAscii">
/// Whether all text is. Excel needs a byte-order mark to read any other, and some readers trip over one.
/// </param>
internal sealed class CsvWriter(Stream stream, bool isAscii) : IDisposable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly StreamWriter _text = new(
        stream,
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: !isAscii),
        1 << 16,
        leaveOpen: true
    );
    private bool _isInRow;

    public void Write(string text)
    {
        Separate();
        string field = LooksLikeFormula(text) ? "'" + text : text;
        _text.Write(
            field.AsSpan().ContainsAny(NeedQuotes)
                ? $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : field
        );
    }

    /// <summary>What is not finite is left blank.</summary>
    public void Write(double number)
    {
        Separate();
        Span<char> digits = stackalloc char[32];
        if (double.IsFinite(number) && number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture))
            _text.Write(digits[..length]);
    }

    public void WriteRow(IEnumerable<string> texts)
    {
        foreach (string text in texts)
            Write(text);
        EndRow();
    }

    public void EndRow()
    {
        _text.Write("\r\n");
        _isInRow = false;
    }

    public void Dispose() => _text.Dispose();

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart() switch
        {
            ['=' or '+' or '@', ..] => true,
            ['-', ..] => !(
                double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                && double.IsFinite(number)
            ),
            _ => false,
        };

    private void Separate()
    {
        if (_isInRow)
            _text.Write(',');
        _isInRow = true;
    }
}
