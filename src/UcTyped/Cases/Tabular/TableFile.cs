using System.Text;

namespace UcTyped.Cases;

/// <summary>Opens a file that holds one table: delimited text or a workbook, gzipped or not.</summary>
internal static class TableFile
{
    /// <param name="bytes">The file's content, which decides the format.</param>
    /// <param name="shape">What to look for.</param>
    /// <param name="findings">Those of the file.</param>
    public static WrittenTable Read(ArraySegment<byte> bytes, TableShape shape, FileFindings findings)
    {
        bytes = Gzip.Unpack(bytes, findings);
        if (WorkbookReader.Recognises(bytes))
            return ReadWorkbook(bytes, shape, findings);
        ReadOnlyMemory<byte> utf8 = TextDecoding.ToUtf8(bytes)
            ?? throw findings.Fatal("the file is not text, nor an .xlsx workbook: save it as CSV");
        return new TableReader(shape, findings.File, findings).ReadText(Encoding.UTF8.GetString(utf8.Span));
    }

    private static WrittenTable ReadWorkbook(ArraySegment<byte> bytes, TableShape shape, FileFindings findings)
    {
        List<Sheet> sheets = WorkbookReader.Sheets(bytes, findings).FindAll(sheet => !sheet.IsEmpty);
        Sheet? chosen = sheets.MaxBy(sheet =>
            (sheet.Name.Equals(shape.Name, StringComparison.OrdinalIgnoreCase), sheet.Score(shape))
        );
        if (chosen is null)
            return new TableReader(shape, findings.File, findings).ReadSheet([], []);
        foreach (Sheet other in sheets.Where(sheet => sheet != chosen))
        {
            findings.Warn(
                $"sheet {FileFindings.Quote(other.Name)} is not read: "
                    + $"the file stands for one table, which is taken from {FileFindings.Quote(chosen.Name)}",
                shape.Name
            );
        }
        return chosen.Read(shape, findings.File, findings);
    }
}
