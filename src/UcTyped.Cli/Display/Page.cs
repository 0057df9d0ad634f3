using System.Globalization;
using System.Text;

namespace UcTyped.Cli;

/// <summary>
/// Lines of text in tones. Every text passes through <see cref="Printable"/>, so no id or file name can steer a
/// terminal.
/// </summary>
internal sealed class Page
{
    private readonly List<List<Run>> _lines = [];

    public IReadOnlyList<IReadOnlyList<Run>> Lines => _lines;

    /// <summary>
    /// The text with its control characters, and those that reorder or break a line, spelled as <c>\u001B</c>.
    /// </summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                printable.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            else
                printable.Append(letter);
        }
        return printable.ToString();
    }

    /// <summary>Starts a line.</summary>
    public Page Line()
    {
        _lines.Add([]);
        return this;
    }

    public Page Add(string text, Tone tone = Tone.Plain)
    {
        _lines[^1].Add(new Run(Printable(text), tone));
        return this;
    }

    public sealed record Run(string Text, Tone Tone);
}
