using System.Globalization;
using System.Text;
using UcTyped.Export;

namespace UcTyped.Cases;

/// <summary>
/// Reads one CSV file of a folder as a table, in the encodings and with the delimiters that spreadsheets save.
/// </summary>
internal static class CsvFile
{
    private const string Delimiters = ",;\t|";

    public static bool IsCsv(string path) =>
        InputFile.HasExtension(path, ".csv") || InputFile.HasExtension(path, ".csv.gz");

    /// <summary>The file's name without its endings.</summary>
    public static string Stem(string path) =>
        Path.GetFileName(path)[..^(InputFile.HasExtension(path, ".gz") ? ".csv.gz" : ".csv").Length];

    /// <summary>
    /// The file or folder at a relative path, whatever its letter case and slashes, and packed or not.
    /// </summary>
    public static string? Find(string folder, string relative)
    {
        string? found = folder;
        foreach (string part in relative.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!Directory.Exists(found))
                return null;
            string exact = Path.Combine(found, part);
            found = Path.Exists(exact)
                ? exact
                : Directory
                    .EnumerateFileSystemEntries(found)
                    .Order(StringComparer.Ordinal)
                    .FirstOrDefault(entry => IsNamed(entry, part) || IsNamed(entry, part + ".gz"));
        }
        return found is null ? null : Path.GetFullPath(found);

        static bool IsNamed(string entry, string name) =>
            Path.GetFileName(entry).Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    public static Table Read(string path, string name, FileFindings all)
    {
        var findings = new FileFindings(path);
        ReadOnlyMemory<byte> utf8 = TextDecoding.ToUtf8(Gzip.Unpack(InputFile.Read(path), findings))
            ?? throw findings.Fatal("the file is not text");
        string text = Encoding.UTF8.GetString(utf8.Span);

        // Excel reads, and some programs write, a first line that names the delimiter.
        bool isNamed =
            text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && text.Length > 4
            && Delimiters.Contains(text[4]);
        char delimiter = isNamed
            ? text[4]
            : Delimiters.MaxBy(candidate =>
                CsvText.Records(text, candidate, new FileFindings(path)).FirstOrDefault().Fields?.Count ?? 0
            );

        string[]? header = null;
        List<Cell[]> rows = [];
        List<RowOrigin> origins = [];
        foreach ((int line, List<string> fields) in CsvText.Records(text, delimiter, findings).Skip(isNamed ? 1 : 0))
        {
            var origin = new RowOrigin(path, name, line);
            int width = fields.FindLastIndex(field => field.Length > 0) + 1;
            if (header is null)
            {
                header = Header.Names(name, fields[..width].ConvertAll(CsvWriter.Unguarded), findings);
            }
            else if (width > header.Length || fields.Count < header.Length)
            {
                findings.Error(origin, null, $"the row has {fields.Count} values, but the header has {header.Length}");
            }
            else
            {
                all.Reserve(name, rows: 1, header.Length);
                rows.Add([
                    .. fields.Take(header.Length).Select(field => ToCell(field, hasDecimalCommas: delimiter != ',')),
                ]);
                origins.Add(origin);
            }
        }
        foreach (Problem problem in findings.Problems)
            all.Add(problem);
        return new Table(name, header ?? [], [.. rows], [.. origins]);
    }

    /// <summary>
    /// A number that would be written otherwise, such as 007, stays text: it may be an id, and reads as a number
    /// anyway.
    /// </summary>
    private static Cell ToCell(string field, bool hasDecimalCommas)
    {
        if (hasDecimalCommas && field.Contains(',') && IsNumber(field.Replace(',', '.'), out double local))
            return local;
        return IsNumber(field, out double number) && ((Cell)number).ToString() == field ? number
            : CsvWriter.Unguarded(field) is var text && text == "-Infinity" ? double.NegativeInfinity
            : text;
    }

    private static bool IsNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && !double.IsNaN(number);
}
