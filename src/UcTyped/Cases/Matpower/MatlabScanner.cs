using System.Globalization;
using System.Text;

namespace UcTyped.Cases;

/// <summary>A cursor over MATLAB source that counts lines and knows comments, continuations and strings.</summary>
internal sealed class MatlabScanner(string source, FileFindings findings)
{
    private readonly string _text = source.Replace("\r\n", "\n").Replace('\r', '\n');

    public int Position { get; private set; }

    public int Line { get; private set; } = 1;

    public bool AtEnd => Position >= _text.Length;

    /// <summary>The current character; NUL at the end.</summary>
    public char Current => AtEnd ? '\0' : _text[Position];

    public bool AtStatementEnd => Current is '\0' or '\n' or ';' or ',';

    public bool AtWordEnd =>
        AtStatementEnd
        || Current is ']' or '}' or '%' or '#'
        || char.IsWhiteSpace(Current)
        || (Current == '.' && IsAt("..."));

    /// <summary>Whether a space or a continuation follows the current character.</summary>
    public bool IsBlankNext => char.IsWhiteSpace(Next) || (Next == '.' && Rest[1..].StartsWith("..."));

    private char Next => Position + 1 < _text.Length ? _text[Position + 1] : '\0';

    private ReadOnlySpan<char> Rest => _text.AsSpan(Position);

    public static bool IsNameLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.';

    /// <summary>The text from an earlier position up to the cursor.</summary>
    public ReadOnlySpan<char> Since(int position) => _text.AsSpan(position, Position - position);

    public bool IsAt(string text) => Rest.StartsWith(text);

    public void Rewind(int position, int line)
    {
        Position = position;
        Line = line;
    }

    public void Advance()
    {
        Line += Current == '\n' ? 1 : 0;
        Position += AtEnd ? 0 : 1;
    }

    public bool Take(char letter)
    {
        if (Current != letter)
            return false;
        Advance();
        return true;
    }

    /// <summary>Skips spaces, comments and continuations, but not the end of a line.</summary>
    public void SkipBlanks()
    {
        while (true)
        {
            if (Current is '%' or '#')
            {
                SkipComment();
            }
            else if (Current == '.' && Rest.StartsWith("..."))
            {
                TakeLine();
                Advance();
            }
            else if (Current != '\n' && (char.IsWhiteSpace(Current) || Current == '\u001A'))
            {
                Position++;
            }
            else
            {
                return;
            }
        }
    }

    public ReadOnlySpan<char> TakeName()
    {
        int start = Position;
        while (IsNameLetter(Current) && (Current != '.' || char.IsAsciiLetter(Next)))
            Position++;
        return Since(start);
    }

    /// <summary>
    /// Everything up to the next separator, so that an expression such as 1/3 comes whole and fails as a number.
    /// </summary>
    public ReadOnlySpan<char> TakeWord()
    {
        int start = Position;
        while (!AtWordEnd)
            Position++;
        return Since(start);
    }

    /// <summary>The number without a sign that starts at the cursor, if any.</summary>
    public double? TakeNumber()
    {
        if (!char.IsAsciiDigit(Current == '.' ? Next : Current))
            return null;
        int start = Position;
        SkipDigits();
        // In 2.*x the point belongs to the operator.
        if (Current == '.' && Next is not ('*' or '/' or '^' or '\'') && !IsAt("..."))
            Position++;
        SkipDigits();
        // MATLAB also writes exponents with d, as Fortran does.
        if (Current is 'e' or 'E' or 'd' or 'D')
        {
            Position += Next is '+' or '-' ? 2 : 1;
            SkipDigits();
        }
        string digits = Since(start).ToString().Replace('d', 'e').Replace('D', 'e');
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw new MatlabRefusal($"{FileFindings.Quote(Since(start))} is not a number");
    }

    /// <summary>
    /// Whether a comma comes before the parenthesis that closes the one just passed. The cursor stays.
    /// </summary>
    public bool HasSecondArgument()
    {
        int start = Position;
        int line = Line;
        int depth = 0;
        while (depth >= 0 && Current is not ('\0' or '\n') && (depth > 0 || Current != ','))
        {
            depth += Nesting(Current);
            Advance();
            SkipBlanks();
        }
        bool hasComma = depth == 0 && Current == ',';
        Rewind(start, line);
        return hasComma;
    }

    /// <summary>
    /// Moves past an element of a matrix, at least by one character and at most to the end of the line.
    /// </summary>
    public void SkipElement()
    {
        int depth = 0;
        do
        {
            depth += Nesting(Current);
            Advance();
        } while (Current is not ('\0' or '\n') && (depth > 0 || !AtWordEnd));
    }

    /// <summary>The string that opens at the cursor, or null when its line ends first.</summary>
    public string? TakeString()
    {
        char quote = Current;
        var text = new StringBuilder();
        for (Position++; Current is not ('\0' or '\n'); Position++)
        {
            if (Take(quote) && Current != quote)
                return text.ToString();
            text.Append(Current);
        }
        return null;
    }

    /// <summary>Moves to the end of the statement, over brackets that span lines.</summary>
    public void SkipStatement()
    {
        for (int depth = 0; !AtEnd && (depth > 0 || !AtStatementEnd); SkipBlanks())
        {
            char previous = Position > 0 ? _text[Position - 1] : ' ';
            // After a value, a single quote transposes it.
            if (
                Current == '"'
                || (Current == '\'' && !IsNameLetter(previous) && previous is not (')' or ']' or '}' or '\''))
            )
            {
                TakeString();
                continue;
            }
            depth += Nesting(Current);
            Advance();
        }
    }

    private static int Nesting(char letter) =>
        letter switch
        {
            '(' or '[' or '{' => 1,
            ')' or ']' or '}' => -1,
            _ => 0,
        };

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(Current))
            Position++;
    }

    private void SkipComment()
    {
        int line = Line;
        bool startsLine = _text.AsSpan(0, Position).TrimEnd(" \t") is [] or [.., '\n'];
        int depth = TakeLine().Trim() is "%{" or "#{" && startsLine ? 1 : 0;
        while (depth > 0)
        {
            if (AtEnd)
            {
                throw findings.Fatal(
                    $"line {line}: the block comment is never closed; the file may be truncated",
                    row: line
                );
            }
            Advance();
            depth += TakeLine().Trim() switch
            {
                "%{" or "#{" => 1,
                "%}" or "#}" => -1,
                _ => 0,
            };
        }
    }

    private ReadOnlySpan<char> TakeLine()
    {
        int start = Position;
        Position += Rest.IndexOf('\n') is >= 0 and int length ? length : Rest.Length;
        return Since(start);
    }
}
