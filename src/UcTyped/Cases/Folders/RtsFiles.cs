using System.Globalization;

namespace UcTyped.Cases;

/// <summary>
/// The tables and time series of an RTS-GMLC source folder. Its day-ahead series are the only ones opened.
/// </summary>
internal sealed class RtsFiles(string folder, FileFindings findings)
{
    private readonly Dictionary<string, (Table Table, Dictionary<(DateOnly Day, int Period), int> Rows)> _series = [];

    public Table? Find(string file) =>
        CsvFile.Find(folder, file) is { } path ? CsvFile.Read(path, file, findings) : null;

    public Table Require(string file) => Find(file) ?? throw findings.Fatal($"the folder has no {file}");

    /// <summary>A number that must be there.</summary>
    public double Number(Table table, int row, string column) =>
        table[row, column].TryGetNumber(out double number)
            ? number
            : throw Fatal(
                table,
                row,
                column,
                table[row, column].IsBlank
                    ? "a number is required"
                    : $"{FileFindings.Quote(table[row, column].ToString())} is not a number"
            );

    /// <summary>A number, or NaN for a cell that is blank or says NA.</summary>
    public double Optional(Table table, int row, string column) =>
        table[row, column].Id is "" or "NA" or "N/A" or "NaN" ? double.NaN : Number(table, row, column);

    public CaseException Fatal(Table table, int row, string column, string cause)
    {
        findings.Error(table.OriginOf(row), column, cause);
        return new CaseException([.. findings.Problems]);
    }

    /// <summary>
    /// The values that a row of the pointers leads to. A file has a column for each object or for each period of a day.
    /// </summary>
    public double[] Series(Table pointers, int pointer, DateOnly from, int days, int periods)
    {
        string relative = pointers[pointer, "Data File"].ToString();
        string path = CsvFile.Find(folder, relative)
            ?? throw Fatal(pointers, pointer, "Data File", $"there is no file {FileFindings.Quote(relative)}");
        if (!_series.ContainsKey(path))
            _series[path] = Indexed(CsvFile.Read(path, Path.GetFileName(path), findings));
        (Table table, Dictionary<(DateOnly Day, int Period), int> rows) = _series[path];
        bool hasPeriods = table.IndexOf("Period") >= 0;

        findings.Reserve(table.Name, (long)days * periods, columns: 1);
        var values = new double[days * periods];
        for (int slot = 0; slot < values.Length; slot++)
        {
            DateOnly day = from.AddDays(slot / periods);
            int period = (slot % periods) + 1;
            if (!rows.TryGetValue((day, hasPeriods ? period : 0), out int row))
            {
                throw new FileFindings(path).Fatal(
                    FormattableString.Invariant($"there is no value for {day:yyyy-MM-dd}, period {period}")
                );
            }
            values[slot] = Number(
                table,
                row,
                hasPeriods ? pointers[pointer, "Object"].Id : period.ToString(CultureInfo.InvariantCulture)
            );
        }
        return values;
    }

    private (Table, Dictionary<(DateOnly Day, int Period), int>) Indexed(Table table)
    {
        Dictionary<(DateOnly Day, int Period), int> rows = [];
        foreach (int row in table.Rows())
        {
            string date = $"{table[row, "Year"].Id}-{table[row, "Month"].Id}-{table[row, "Day"].Id}";
            if (
                !DateOnly.TryParseExact(
                    date,
                    "yyyy-M-d",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out DateOnly day
                )
            )
            {
                throw Fatal(table, row, "Day", $"{FileFindings.Quote(date)} is not a date");
            }
            if (!rows.TryAdd((day, table.IndexOf("Period") >= 0 ? (int)Number(table, row, "Period") : 0), row))
                throw Fatal(table, row, "Day", "an earlier row has the same time");
        }
        return (table, rows);
    }
}
