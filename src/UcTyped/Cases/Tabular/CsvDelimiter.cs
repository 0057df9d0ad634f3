namespace UcTyped.Cases;

/// <summary>Tells what separates the values of a text file.</summary>
internal static class CsvDelimiter
{
    private const string Candidates = ",;\t|";

    /// <summary>The delimiter that gives the best header and, among equals, the most rows that fit it.</summary>
    public static char Of(string text, TableShape shape, string? file) =>
        Named(text) ?? Candidates.MaxBy(candidate => Merit(text, candidate, shape, file));

    /// <summary>Excel reads, and some programs write, a first line that names the delimiter.</summary>
    public static char? Named(string text) =>
        text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 4 && Candidates.Contains(text[4])
            ? text[4]
            : null;

    private static (int Score, int Fitting, int Earliness, int Width) Merit(
        string text,
        char delimiter,
        TableShape shape,
        string? file
    )
    {
        // The errors are reported when the file is read with the delimiter that wins.
        WrittenRow[] rows = [.. CsvText.Rows(text, delimiter, new FileFindings(file)).Take(TableReader.RowsSearched)];
        (int row, int score) = TableReader.FindHeader(rows, shape);
        // A saved folder does not quote bars, so those below its header are text.
        if (row < 0 || (delimiter == '|' && score == 0 && row > 0))
            return (0, -1, 0, 0);
        WrittenRow header = rows[row];
        int fitting = rows[row..].Count(other => other.Cells.Length >= header.Width && other.Width <= header.Width);
        return (score, header.Width > 1 ? fitting : 0, -header.Number, header.Width);
    }
}
