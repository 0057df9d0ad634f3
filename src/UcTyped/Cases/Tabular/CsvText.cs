using nietras.SeparatedValues;

namespace UcTyped.Cases;

/// <summary>Splits delimited text into records, with quoting as in RFC 4180.</summary>
internal static class CsvText
{
    private const string Fence = "```";

    /// <summary>The rows that are not empty. Fields are trimmed.</summary>
    public static IEnumerable<WrittenRow> Rows(string text, char delimiter, FileFindings findings)
    {
        // A table that was copied from a chat or a manual keeps its fences.
        bool isFenced = text.StartsWith(Fence, StringComparison.Ordinal);
        return Records(text, delimiter, findings)
            .Skip(CsvDelimiter.Named(text) is null ? 0 : 1)
            .Where(row => !isFenced || !row.Cells[0].ToString().StartsWith(Fence, StringComparison.Ordinal));
    }

    private static IEnumerable<WrittenRow> Records(string text, char delimiter, FileFindings findings)
    {
        var options = new SepReaderOptions(new Sep(delimiter))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        };
        using SepReader reader = Guarded(() => options.FromText(text), findings);

        // Without a header, Sep numbers the first row as if it were the second.
        int line = 1;
        while (Guarded(reader.MoveNext, findings))
        {
            if (Read(reader, ref line, findings) is { } record && record.Width > 0)
                yield return record;
        }
    }

    private static WrittenRow? Read(SepReader reader, ref int nextLine, FileFindings findings)
    {
        SepReader.Row row = reader.Current;
        int line = nextLine;
        nextLine += 1 + row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n");
        if (row.ColCount > CaseLimits.Columns)
        {
            throw findings.Fatal($"the row has more than the limit of {CaseLimits.Columns} columns", row: line);
        }
        if (row.Span.Count('"') % 2 == 1)
        {
            findings.Add(
                new Problem(
                    "a quote is never closed: the file may be truncated, "
                        + "or a field with a quote in it is not itself in quotes"
                )
                {
                    File = findings.File,
                    Row = line,
                }
            );
            return null;
        }
        var fields = new Cell[row.ColCount];
        for (int column = 0; column < row.ColCount; column++)
            fields[column] = row[column].Span.Trim().ToString();
        return new WrittenRow(line, fields);
    }

    private static T Guarded<T>(Func<T> read, FileFindings findings)
    {
        try
        {
            return read();
        }
        catch (NotSupportedException)
        {
            throw findings.Fatal("a row is longer than the limit of 16 million characters, or a quote is never closed");
        }
    }
}
