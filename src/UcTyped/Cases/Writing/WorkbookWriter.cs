using System.Globalization;
using System.Text;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace UcTyped.Cases;

/// <summary>
/// Writes tables as an .xlsx workbook, one to a sheet. Text is always stored as text, never as a formula.
/// </summary>
internal static class WorkbookWriter
{
    private const int LongestSheetName = 31;
    private const int LongestText = 32_767;

    public static void Write(TableSet tables, Stream stream, string path)
    {
        var findings = new FileFindings(path);
        if (tables.Count == 0)
            findings.Error("a workbook needs at least one table");
        foreach (Table table in tables)
            CheckFit(table, findings);
        findings.ThrowIfErrors();
        // SpreadCheetah is asynchronous only; on the pool it cannot deadlock on the caller's synchronization context.
        Task.Run(() => WriteAsync(tables, stream)).GetAwaiter().GetResult();
    }

    private static void CheckFit(Table table, FileFindings findings)
    {
        string name = table.Name;
        if (
            name.Length is 0 or > LongestSheetName
            || name.Any(IsBarredFromSheetName)
            || name[0] == '\''
            || name[^1] == '\''
        )
        {
            findings.Error(
                $@"a sheet's name has 1 to {LongestSheetName} characters, none of \ / ? * [ ] : and no ' at either end; save the case as .json",
                name
            );
        }
        if (table.RowCount >= SheetSurvey.MostRows || table.Columns.Count > CaseLimits.Columns)
        {
            findings.Error(
                $"a sheet holds {SheetSurvey.MostRows - 1} rows and {CaseLimits.Columns} columns at most; "
                    + $"save the case as .json",
                name
            );
        }
        foreach ((int column, string heading) in table.Columns.Index())
        {
            foreach (
                int row in table
                    .Rows()
                    .Where(row => !table[row, column].IsNumber && table[row, column].ToString().Length > LongestText)
            )
            {
                findings.Error(
                    new RowOrigin(null, name, row + 2),
                    heading,
                    $"a cell holds {LongestText} characters at most; save the case as .json"
                );
            }
        }
    }

    private static bool IsBarredFromSheetName(char letter) =>
        letter is < ' ' or '\\' or '/' or '?' or '*' or '[' or ']' or ':';

    private static async Task WriteAsync(TableSet tables, Stream stream)
    {
        await using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(stream);
        foreach (Table table in tables)
        {
            await workbook.StartWorksheetAsync(table.Name, new WorksheetOptions { FrozenRows = 1 });
            DataCell[] cells = [.. table.Columns.Select(column => new DataCell(Escape(column)))];
            await workbook.AddRowAsync(cells);
            for (int row = 0; row < table.RowCount; row++)
            {
                for (int column = 0; column < cells.Length; column++)
                    cells[column] = ToDataCell(table[row, column]);
                await workbook.AddRowAsync(cells);
            }
        }
        await workbook.FinishAsync();
    }

    private static DataCell ToDataCell(Cell cell) =>
        cell.IsBlank ? new DataCell((string?)null)
        : cell.IsNumber && cell.TryGetNumber(out double number) && double.IsFinite(number) ? new DataCell(number)
        : new DataCell(Escape(cell.ToString()));

    /// <summary>
    /// Workbooks write what XML cannot carry as _xHHHH_, and so must write the underscore of a literal _x that way too.
    /// </summary>
    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            bool looksEscaped = text.AsSpan(i) is ['_', 'x', _, _, _, _, '_', ..];
            if (looksEscaped || text[i] is (< ' ' and not ('\n' or '\t')) or '\uFFFE' or '\uFFFF')
                escaped.Append(CultureInfo.InvariantCulture, $"_x{(int)text[i]:X4}_");
            else
                escaped.Append(text[i]);
        }
        return escaped.ToString();
    }
}
