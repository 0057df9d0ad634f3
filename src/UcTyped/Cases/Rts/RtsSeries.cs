using System.Globalization;

namespace UcTyped.Cases;

/// <summary>
/// A file of time series in RTS-GMLC's form. It has a column for each object, or for each period of a day.
/// </summary>
internal sealed class RtsSeries
{
    private static readonly string[] DateColumns = ["Year", "Month", "Day"];
    private static readonly string[] TimeColumns = [.. DateColumns, "Period"];

    private readonly RtsFiles _files;
    private readonly FileFindings _findings;
    private readonly Table _table;
    private readonly int _periods;
    private readonly Dictionary<(DateOnly Day, int Period), int> _rows = [];
    private DateOnly? _lastDay;

    /// <param name="path">The file.</param>
    /// <param name="periods">The periods of a day.</param>
    /// <param name="files">The folder's.</param>
    /// <param name="findings">Those of the folder.</param>
    public RtsSeries(string path, int periods, RtsFiles files, FileFindings findings)
    {
        _files = files;
        _findings = findings.About(path);
        _periods = periods;
        TableShape shape = RtsHeadings.Times.Shape(Path.GetFileName(path), others: ColumnKind.Numbers);
        _table = files.Read(path, shape, RtsHeadings.Times.Respell);
        foreach (int row in _table.Rows())
            Index(row);
        bool isFiner = HasPeriods ? _rows.Keys.Any(key => key.Period > periods) : _table.HasValues($"{periods + 1}");
        if (isFiner)
        {
            _findings.Warn(
                $"Period_Resolution gives a day {periods} periods, so the file's later ones are not read",
                _table.Name
            );
        }
    }

    private bool HasPeriods => _table.IndexOf("Period") >= 0;

    public double[] Values(string name, DateOnly from, int days)
    {
        _findings.Reserve(_table.Name, (long)days * _periods, columns: 1);
        var values = new double[days * _periods];
        for (int slot = 0; slot < values.Length; slot++)
        {
            DateOnly day = from.AddDays(slot / _periods);
            int period = (slot % _periods) + 1;
            if (!_rows.TryGetValue((day, HasPeriods ? period : 0), out int row))
            {
                throw _findings.Fatal(
                    FormattableString.Invariant($"there is no value for {day:yyyy-MM-dd}, period {period}")
                );
            }
            values[slot] = _files.Number(
                _table,
                row,
                HasPeriods ? name : period.ToString(CultureInfo.InvariantCulture)
            );
        }
        return values;
    }

    /// <summary>Warns of the columns that are none of these objects'.</summary>
    public void WarnOfOthers(IEnumerable<string> objects)
    {
        HashSet<string> known = new([.. objects, .. TimeColumns, Header.Unnamed(0)], StringComparer.OrdinalIgnoreCase);
        string[] others = HasPeriods ? [.. _table.Columns.Where(column => !known.Contains(column))] : [];
        if (others.Length == 0)
            return;
        string more = others.Length > 1 ? $" (likewise {others.Length - 1} more)" : "";
        _findings.Warn($"no day-ahead pointer names this column, so it is not read{more}", _table.Name, others[0]);
    }

    private void Index(int row)
    {
        // Reading a date costs more than the rest of its row, and a day has many rows.
        bool isSameDay =
            row > 0 && Array.TrueForAll(DateColumns, column => _table[row, column] == _table[row - 1, column]);
        _lastDay = isSameDay && _lastDay is not null ? _lastDay : DayOf(row);
        if (
            _lastDay is { } day
            && !_rows.TryAdd((day, HasPeriods ? (int)_files.Number(_table, row, "Period") : 0), row)
        )
        {
            throw _files.Fatal(_table, row, "Day", "an earlier row has the same time");
        }
    }

    /// <summary>Null for a row that sums up the others.</summary>
    private DateOnly? DayOf(int row)
    {
        string[] parts = Array.ConvertAll(DateColumns, column => _files.Text(_table, row, column));
        if (Array.Find(parts, SummaryRows.IsLabel) is { } label)
        {
            SummaryRows.WarnOfLeavingOut(_table.OriginOf(row), label, _findings);
            return null;
        }
        string date = string.Join('-', parts);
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
            throw _files.Fatal(_table, row, "Day", $"{FileFindings.Quote(date)} is not a date");
        }
        return day;
    }
}
