namespace UcTyped.Cases;

/// <summary>
/// Finds the table in a sheet's cells: its header may stand below a title, and away from the left edge.
/// </summary>
/// <param name="name">The table's name.</param>
/// <param name="rows">The rows that are not empty.</param>
/// <param name="numbers">The sheet's number for each row.</param>
/// <param name="sheetColumns">The sheet's 0-based column for each cell of a row.</param>
/// <param name="survey">Tells the error cells and uncalculated formulas, which the rows hold as text.</param>
internal sealed class Sheet(string name, List<Cell[]> rows, List<int> numbers, int[] sheetColumns, SheetSurvey survey)
{
    private const int RowsSearched = 30;

    public Table ToTable(FileFindings findings)
    {
        if (rows.Count == 0)
            return new Table(name, [], [], origins: null);
        int headerRow = FindHeader(name, rows[..Math.Min(rows.Count, RowsSearched)]);
        Cell[] header = rows[headerRow];
        List<Cell[]> body = rows[(headerRow + 1)..];
        int[] kept =
        [
            .. Enumerable.Range(0, header.Length).Where(i => !header[i].IsBlank || body.Exists(row => !row[i].IsBlank)),
        ];
        if (Schema.IsKnown(name))
        {
            // pandas leaves its index without a heading, in the first column.
            foreach (int i in kept.Where(i => header[i].IsBlank && sheetColumns[i] > 0))
            {
                findings.Warn(
                    new RowOrigin(null, name, numbers[headerRow]),
                    null,
                    $"column {sheetColumns[i] + 1} has values but no heading, so no routine reads them"
                );
            }
            foreach (
                int above in Enumerable.Range(0, headerRow).Where(row => rows[row].Count(cell => cell.IsNumber) > 1)
            )
            {
                findings.Warn(
                    new RowOrigin(null, name, numbers[above]),
                    null,
                    $"the row stands above the header in row {numbers[headerRow]}, so it is left out"
                );
            }
        }
        ReportFaults(headerRow, findings);
        string[] written = Array.ConvertAll(kept, i =>
            header[i].IsBlank ? Header.Unnamed(sheetColumns[i]) : header[i].ToString()
        );
        return new Table(
            name,
            Header.Names(name, written, findings),
            kept.Length == header.Length ? [.. body] : [.. body.Select(row => Array.ConvertAll(kept, i => row[i]))],
            [.. numbers.Skip(headerRow + 1).Select(number => new RowOrigin(null, name, number))]
        );
    }

    /// <summary>In other columns the text stays, and a subclass that binds it as a number is told then.</summary>
    private void ReportFaults(int headerRow, FileFindings findings)
    {
        const string Remedy = "open the workbook in a spreadsheet program and save it";
        foreach (((int row, int column), string text) in survey.Faults.Where(fault => IsRead(fault.Key)))
        {
            string cause = text.StartsWith('=')
                ? $"the formula {FileFindings.Quote(text)} has no saved value: {Remedy}"
                : $"the cell holds the error {FileFindings.Quote(text)}";
            findings.Error(new RowOrigin(null, name, row), Heading(column), cause);
        }
        foreach (
            (int row, int column) in survey
                .ZeroFormulas.Where(cell => survey.AwaitsCalculation && IsRead(cell))
                .DistinctBy(cell => cell.Column)
        )
        {
            findings.Warn(
                new RowOrigin(null, name, row),
                Heading(column),
                $"the formula's saved value is 0, and it may never have been calculated: {Remedy}"
            );
        }

        string Heading(int column) => rows[headerRow][Array.BinarySearch(sheetColumns, column)].ToString().Trim();

        bool IsRead((int Row, int Column) cell) =>
            cell.Row == numbers[headerRow]
                ? Schema.IsKnown(name)
                : cell.Row > numbers[headerRow] && Schema.KnownColumn(name, Heading(cell.Column)) is not null;
    }

    /// <summary>
    /// The row with the most known column names, or else the first that is more than half as full as the fullest.
    /// </summary>
    private static int FindHeader(string name, List<Cell[]> rows)
    {
        int[] filled = [.. rows.Select(row => row.Count(cell => !cell.IsBlank))];
        int[] known =
        [
            .. rows.Select(row =>
                row.Count(cell => !cell.IsNumber && Schema.KnownColumn(name, cell.ToString()) is not null)
            ),
        ];
        int fullest = filled.Max();
        return known.Max() > 0
            ? Array.IndexOf(known, known.Max())
            : Array.FindIndex(filled, count => 2 * count > fullest);
    }
}
