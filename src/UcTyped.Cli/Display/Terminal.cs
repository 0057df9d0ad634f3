using System.Globalization;
using System.Text;
using Spectre.Console;
using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>
/// Standard output or standard error: in colour on a terminal, and as plain UTF-8 in a pipe or a file.
/// </summary>
internal sealed class Terminal
{
    private const int DefaultWidth = 100;
    private const int MostWarnings = 20;

    private readonly bool _isError;

    private Terminal(bool isError) => _isError = isError;

    public static Terminal StandardOutput { get; } = new(isError: false);

    public static Terminal StandardError { get; } = new(isError: true);

    public bool IsInteractive =>
        !(_isError ? Console.IsErrorRedirected : Console.IsOutputRedirected)
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Whether block characters will show.</summary>
    public bool HasUnicode => IsInteractive && Console.OutputEncoding.CodePage == Encoding.UTF8.CodePage;

    public int Width
    {
        get
        {
            if (
                int.TryParse(
                    Environment.GetEnvironmentVariable("COLUMNS"),
                    CultureInfo.InvariantCulture,
                    out int columns
                )
                && columns > 0
            )
            {
                return columns;
            }
            try
            {
                return IsInteractive && Console.WindowWidth is > 0 and int width ? width : DefaultWidth;
            }
            catch (IOException)
            {
                return DefaultWidth;
            }
        }
    }

    public static void Note(string message) => StandardError.Write(new Page().Line().Add(message));

    public static void Error(string message)
    {
        var page = new Page();
        foreach (string line in message.ReplaceLineEndings("\n").Split('\n'))
            page.Line().Add(page.Lines.Count == 1 ? "error: " : "  ", Tone.Bad).Add(line);
        StandardError.Write(page);
    }

    /// <summary>
    /// Prints warnings up to a limit, and then every error, so that the errors are what stays on the screen.
    /// </summary>
    public static void Report(IReadOnlyList<Problem> problems, int limit = MostWarnings)
    {
        var page = new Page();
        int warnings = 0;
        foreach (Problem problem in problems)
        {
            if (problem.IsWarning && warnings++ < limit)
                page.Line().Add("warning: ", Tone.Caution).Add(problem.ToString());
        }
        if (warnings > limit)
        {
            page.Line()
                .Add("warning: ", Tone.Caution)
                .Add(
                    $"and {Wording.Number(warnings - limit, 0)} more, "
                        + $"which 'uctyped check' lists for a case without errors"
                );
        }
        foreach (Problem problem in problems)
        {
            if (!problem.IsWarning)
                page.Line().Add("error: ", Tone.Bad).Add(problem.ToString());
        }
        StandardError.Write(page);
    }

    public void Write(Page page)
    {
        if (page.Lines.Count == 0)
            return;
        bool isInteractive = IsInteractive;
        // A stream is opened each time: on Windows, muting the native output changes the handle.
        using Stream stream = _isError ? Console.OpenStandardError() : Console.OpenStandardOutput();
        using var writer = new StreamWriter(
            stream,
            isInteractive && !HasUnicode ? Console.OutputEncoding : new UTF8Encoding(false),
            1 << 14
        );
        if (isInteractive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")))
        {
            WriteInColour(page, writer);
            return;
        }
        foreach (IReadOnlyList<Page.Run> line in page.Lines)
            writer.WriteLine(string.Concat(line.Select(run => run.Text)).TrimEnd());
    }

    /// <summary>
    /// A method of its own, so that Spectre is loaded only for a terminal. It is given text, never markup.
    /// </summary>
    public static void WriteInColour(Page page, TextWriter writer)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer), Interactive = InteractionSupport.No }
        );
        // The terminal wraps long lines itself, and they can then be copied whole.
        console.Profile.Width = int.MaxValue / 2;
        foreach (IReadOnlyList<Page.Run> line in page.Lines)
        {
            var paragraph = new Paragraph();
            foreach (Page.Run run in line)
                paragraph.Append(run.Text, StyleOf(run.Tone));
            console.Write(paragraph);
            writer.WriteLine();
        }
    }

    private static Style StyleOf(Tone tone) =>
        tone switch
        {
            Tone.Faint => new Style(decoration: Decoration.Dim),
            Tone.Strong => new Style(decoration: Decoration.Bold),
            Tone.Accent => new Style(Color.Teal),
            Tone.Good => new Style(Color.Green, decoration: Decoration.Bold),
            Tone.Caution => new Style(Color.Olive, decoration: Decoration.Bold),
            Tone.Bad => new Style(Color.Red, decoration: Decoration.Bold),
            _ => Style.Plain,
        };
}
