namespace UcTyped.Cases;

/// <summary>The cells of one sheet of a workbook.</summary>
/// <param name="name">The sheet's name.</param>
/// <param name="rows">The rows that are not empty.</param>
/// <param name="places">The sheet's 0-based column for each cell of a row.</param>
/// <param name="survey">Tells the error cells and uncalculated formulas, which the rows hold as text.</param>
internal sealed class Sheet(string name, List<WrittenRow> rows, int[] places, SheetSurvey survey)
{
    public string Name => name;

    public bool IsEmpty => rows.Count == 0;

    /// <summary>How much the sheet looks like such a table.</summary>
    public int Score(TableShape shape) => TableReader.FindHeader(rows, shape).Score;

    public WrittenTable Read(TableShape shape, string? file, FileFindings findings)
    {
        WrittenTable table = new TableReader(shape, file, findings).ReadSheet(rows, places);
        ReportFaults(table);
        return table;
    }

    /// <summary>In other columns the text stays, and a subclass that binds it as a number is told then.</summary>
    private void ReportFaults(WrittenTable table)
    {
        const string Remedy = "open the workbook in a spreadsheet program and save it";
        RowOrigin header = table.HeaderOrigin;
        foreach (((int row, int column), string text) in survey.Faults.Where(fault => IsRead(fault.Key)))
        {
            string cause = text.StartsWith('=')
                ? $"the formula {FileFindings.Quote(text)} has no saved value: {Remedy}"
                : $"the cell holds the error {FileFindings.Quote(text)}";
            table.Findings.Error(header with { Row = row }, Heading(column), cause);
        }
        foreach (
            (int row, int column) in survey
                .ZeroFormulas.Where(cell => survey.AwaitsCalculation && IsRead(cell))
                .DistinctBy(cell => cell.Column)
        )
        {
            string cause = $"the formula's saved value is 0, and it may never have been calculated: {Remedy}";
            table.Findings.Warn(header with { Row = row }, Heading(column), cause);
        }

        string Heading(int place) => Array.BinarySearch(table.Places, place) is >= 0 and int i ? table.Header[i] : "";

        bool IsRead((int Row, int Column) cell) =>
            cell.Row == header.Row
                ? table.Shape.IsKnown
                : cell.Row > header.Row && table.Shape.KindOf(Heading(cell.Column)) != ColumnKind.Unknown;
    }
}
