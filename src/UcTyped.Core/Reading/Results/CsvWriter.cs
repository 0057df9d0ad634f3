using System.Buffers;
using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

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

    private readonly List<string> _fields = [];

    // Sep would quote for commas only, and a spreadsheet in another locale splits at semicolons and tabs.
    private readonly SepWriter _rows = new SepWriterOptions(new Sep(','))
    {
        WriteHeader = false,
        DisableColCountCheck = true,
        ColNotSetOption = SepColNotSetOption.Skip,
    }.To(
        new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: !isAscii), 1 << 16, leaveOpen: true)
        {
            NewLine = "\r\n",
        }
    );

    /// <summary>The text of a field that this class has written.</summary>
    public static string Unguarded(string field) =>
        field.StartsWith('\'') && LooksLikeFormula(field[1..]) ? field[1..] : field;

    public void Write(string text)
    {
        string field = LooksLikeFormula(text) ? "'" + text : text;
        _fields.Add(
            field.AsSpan().ContainsAny(NeedQuotes)
                ? $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : field
        );
    }

    /// <summary>What is not finite is left blank.</summary>
    public void Write(double number) =>
        _fields.Add(double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "");

    public void WriteRow(IEnumerable<string> texts)
    {
        foreach (string text in texts)
            Write(text);
        EndRow();
    }

    public void EndRow()
    {
        using (SepWriter.Row row = _rows.NewRow())
        {
            for (int column = 0; column < _fields.Count; column++)
                row[column].Set(_fields[column]);
        }
        _fields.Clear();
    }

    public void Dispose() => _rows.Dispose();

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
}
