using UcTyped.Export;

namespace UcTyped.Cases;

/// <summary>
/// Finds the table in the rows of a sheet or a text file: its header may stand below a title, and away from the left
/// edge. Workbooks, profiles and folders of every kind are read through this.
/// </summary>
/// <param name="shape">What to look for.</param>
/// <param name="file">The file that rows remember; null for the case's own.</param>
/// <param name="findings">Those of the file.</param>
internal sealed class TableReader(TableShape shape, string? file, FileFindings findings)
{
    public const int RowsSearched = 30;

    /// <summary>The row that scores highest, or else the first that is more than half as full as the fullest.</summary>
    public static (int Row, int Score) FindHeader(IEnumerable<WrittenRow> rows, TableShape shape)
    {
        WrittenRow[] first = [.. rows.Take(RowsSearched)];
        if (first.Length == 0)
            return (-1, 0);
        string[][] texts = Array.ConvertAll(first, row => row.Texts());
        int[] scores = [.. texts.Select((names, i) => shape.Score(names, texts.ElementAtOrDefault(i + 1) ?? []))];
        int best = scores.Max();
        int fullest = first.Max(row => row.Filled);
        return (best > 0 ? Array.IndexOf(scores, best) : Array.FindIndex(first, row => 2 * row.Filled > fullest), best);
    }

    /// <param name="rows">The rows that are not empty.</param>
    /// <param name="places">The sheet's 0-based column for each cell of a row.</param>
    public WrittenTable ReadSheet(List<WrittenRow> rows, int[] places) => Read(rows, places, delimiter: null);

    public WrittenTable ReadText(string text)
    {
        char delimiter = CsvDelimiter.Of(text, shape, findings.File);
        List<WrittenRow> rows = [];
        foreach (WrittenRow row in CsvText.Rows(text, delimiter, findings))
        {
            findings.Reserve(shape.Name, rows: 1, row.Cells.Length);
            rows.Add(row);
        }
        return Read(rows, places: null, delimiter);
    }

    private WrittenTable Read(List<WrittenRow> rows, int[]? places, char? delimiter)
    {
        (int headerRow, int score) = FindHeader(rows, shape);
        if (score == 0 && shape.NoHeader is { } refusal)
            throw findings.Fatal(refusal);
        if (headerRow < 0)
            return new WrittenTable(shape, Origin(1), findings);
        WrittenRow header = rows[headerRow];
        string[] headings = Array.ConvertAll(header.Cells, cell => cell.ToString().Trim());
        List<WrittenRow> body = rows[(headerRow + 1)..];
        if (delimiter is not null)
        {
            headings = Array.ConvertAll(headings[..header.Width], CsvWriter.Unguarded);
            body = Fitted(body, headings, delimiter.Value);
        }

        int[] kept =
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Where(i => headings[i].Length > 0 || body.Exists(row => !row.Cells[i].IsBlank)),
        ];
        if (kept.Length < headings.Length)
            body = body.ConvertAll(row => row with { Cells = Array.ConvertAll(kept, i => row.Cells[i]) });
        var table = new WrittenTable(shape, Origin(header.Number), findings)
        {
            Delimiter = delimiter,
            Header = Array.ConvertAll(kept, i => headings[i]),
            Places = places is null ? kept : Array.ConvertAll(kept, i => places[i]),
            Rows = body,
        };
        if (shape.IsKnown)
            WarnOfStrayValues(table, rows[..headerRow]);
        return table;
    }

    /// <summary>The rows of a text file that have a field for each heading.</summary>
    private List<WrittenRow> Fitted(List<WrittenRow> rows, string[] headings, char delimiter)
    {
        int needed = Array.FindLastIndex(headings, heading => !shape.MayBeLeftOff(heading)) + 1;
        List<WrittenRow> fitted = new(rows.Count);
        foreach (WrittenRow row in rows.Where(row => headings.Length == 1 || !IsComment(row)))
        {
            Cell[] cells = row.Cells;
            if (cells.Length < needed || row.Width > headings.Length)
            {
                bool hasTooMany = delimiter == ',' && cells.Length > headings.Length;
                string hint = hasTooMany ? "; with decimal commas, separate the values by semicolons" : "";
                string cause = $"the row has {cells.Length} values, but the header has {headings.Length}{hint}";
                findings.Error(Origin(row.Number), null, cause);
                continue;
            }
            findings.Reserve(shape.Name, rows: 1, Math.Max(headings.Length - cells.Length, 0));
            Array.Resize(ref cells, headings.Length);
            fitted.Add(row with { Cells = cells });
        }
        return fitted;
    }

    private static bool IsComment(WrittenRow row) => row.Cells is [Cell only] && only.ToString().StartsWith('#');

    private void WarnOfStrayValues(WrittenTable table, List<WrittenRow> above)
    {
        // pandas leaves its index without a heading, in the first column.
        foreach (int i in table.Columns.Where(i => table.Header[i].Length == 0 && table.Places[i] > 0))
        {
            string cause = $"column {table.Places[i] + 1} has values but no heading, so no routine reads them";
            findings.Warn(table.HeaderOrigin, null, cause);
        }
        foreach (WrittenRow row in above.Where(row => LooksLikeValues(row, table.Header.Length)))
        {
            string cause = $"the row stands above the header in row {table.HeaderOrigin.Row}, so it is left out";
            findings.Warn(Origin(row.Number), null, cause);
        }
    }

    private static bool LooksLikeValues(WrittenRow row, int width)
    {
        int numbers = row.Texts().Count(text => NumberText.Small(text) is not null);
        return numbers > 1 || (numbers == 1 && row.Filled == width);
    }

    private RowOrigin Origin(int number) => new(file, shape.Name, number);
}
