using System.Text;

namespace UcTyped.Cases;

/// <summary>Splits delimited text into records, with quoting as in RFC 4180.</summary>
internal static class CsvText
{
    /// <summary>The records that are not empty, each with the line it starts on. Fields are trimmed.</summary>
    public static IEnumerable<(int Line, List<string> Fields)> Records(
        string text,
        char delimiter,
        FileFindings findings
    )
    {
        List<string> fields = [];
        var field = new StringBuilder();
        int line = 1;
        int firstLine = 1;
        bool isQuoted = false;
        bool isStarted = false;
        for (int at = 0; at <= text.Length; at++)
        {
            char letter = at < text.Length ? text[at] : '\n';
            char next = at + 1 < text.Length ? text[at + 1] : '\0';
            if (letter == '\r' && next == '\n')
                continue;
            bool endsLine = letter is '\r' or '\n';
            line += endsLine ? 1 : 0;
            if (letter == '"' && isQuoted && next == '"')
            {
                field.Append(text[at++]);
            }
            else if (letter == '"' && (isQuoted || !isStarted))
            {
                isQuoted = !isQuoted;
                isStarted = true;
            }
            else if (isQuoted || (letter != delimiter && !endsLine))
            {
                field.Append(letter);
                isStarted |= letter != ' ';
            }
            else
            {
                fields.Add(field.ToString().Trim());
                field.Clear();
                isStarted = false;
                if (fields.Count > CaseLimits.Columns)
                {
                    throw findings.Fatal(
                        $"the row has more than the limit of {CaseLimits.Columns} columns",
                        row: firstLine
                    );
                }
                if (!endsLine)
                    continue;
                if (fields.Exists(value => value.Length > 0))
                    yield return (firstLine, fields);
                fields = [];
                firstLine = line;
            }
        }
        if (isQuoted)
        {
            findings.Add(
                new Problem("a quote is never closed: the file may be truncated")
                {
                    File = findings.File,
                    Row = firstLine,
                }
            );
        }
    }
}
