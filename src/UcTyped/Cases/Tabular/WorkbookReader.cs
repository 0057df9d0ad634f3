using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace UcTyped.Cases;

/// <summary>Reads an .xlsx workbook: each sheet is a table.</summary>
internal static class WorkbookReader
{
    // ExcelDataReader asks for Windows-1252 even where it has no use for it.
    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Whether the bytes are a zip archive, as a workbook is.</summary>
    public static bool Recognises(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', < 8, ..];

    public static List<Table> Read(ArraySegment<byte> bytes, FileFindings findings)
    {
        List<Table> tables = Sheets(bytes, findings)
            .ConvertAll(sheet => sheet.Read(TableShape.Of(sheet.Name), file: null, findings).ToTable([]));
        return SummaryRows.LeaveOut(tables, findings);
    }

    public static List<Sheet> Sheets(ArraySegment<byte> bytes, FileFindings findings)
    {
        List<Sheet> sheets = [];
        try
        {
            using var package = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
            Dictionary<string, SheetSurvey> surveys = WorkbookSurvey.Take(package, findings);
            package.Position = 0;
            using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(package);
            for (int i = 0; i < reader.ResultsCount; i++, reader.NextResult())
            {
                if (surveys.Remove(reader.Name, out SheetSurvey? survey))
                    sheets.Add(ReadSheet(reader, survey));
            }
            if (surveys.Count > 0)
                throw new InvalidDataException($"sheet {surveys.Keys.First()} cannot be read");
        }
        catch (Exception error) when (error is not (CaseException or OutOfMemoryException))
        {
            // The zip, XML and workbook libraries answer damage with exceptions of every type.
            throw findings.Fatal($"the workbook is damaged or truncated ({FileFindings.Shorten(error.Message, 160)})");
        }
        return sheets;
    }

    private static Sheet ReadSheet(IExcelDataReader reader, SheetSurvey survey)
    {
        int[] columns = survey.Columns();
        List<WrittenRow> rows = [];
        bool hasMore = true;
        for (int row = 1; row <= survey.LastRow; row++)
        {
            hasMore = hasMore && reader.Read();
            if (!survey.Rows.Contains(row))
                continue;
            var cells = new Cell[columns.Length];
            for (int i = 0; i < cells.Length; i++)
            {
                if (survey.Faults.TryGetValue((row, columns[i]), out string? fault))
                    cells[i] = fault;
                else if (hasMore && columns[i] < reader.FieldCount)
                    cells[i] = ToCell(reader.GetValue(columns[i]));
            }
            if (!Header.IsEmpty(cells))
                rows.Add(new WrittenRow(row, cells));
        }
        return new Sheet(Schema.TableName(reader.Name), rows, columns, survey);
    }

    private static Cell ToCell(object? value) =>
        value switch
        {
            null => default(Cell),
            double number => number,
            bool flag => flag ? 1 : 0,
            // A sheet cannot hold an infinite number, so a saved case spells it out.
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            DateTime time => Format(time.AddMilliseconds(500)),
            TimeSpan span =>
                $"{(long)Math.Round(span.TotalMinutes) / 60:00}:{(long)Math.Round(span.TotalMinutes) % 60:00}",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    // A time of day with no date comes as a moment just before 1900.
    private static string Format(DateTime time) =>
        time.ToString(
            (time.Year < 1900 ? "HH:mm" : "yyyy-MM-dd HH:mm") + (time.Second == 0 ? "" : ":ss"),
            CultureInfo.InvariantCulture
        );
}
