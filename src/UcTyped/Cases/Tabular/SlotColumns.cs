namespace UcTyped.Cases;

/// <summary>The columns of a profile or a series that say which slot each row is, and when.</summary>
internal sealed class SlotColumns
{
    private readonly WrittenTable _table;
    private readonly int[] _candidates;
    private readonly int _position;
    private readonly int _id;
    private readonly int[] _date;
    private readonly int _time;
    private readonly bool _countsHours;

    /// <param name="table">The profile or series.</param>
    /// <param name="isOfValues">Whether a heading is an element's, however much it looks like that of a time.</param>
    /// <param name="needsSlots">Whether the first column holds the slots even then, if no other does.</param>
    public SlotColumns(WrittenTable table, Func<string, bool> isOfValues, bool needsSlots = false)
    {
        _table = table;
        _candidates = [.. table.Columns.Where(i => !isOfValues(table.Header[i]))];
        _position = Named("position");
        _date = Named("date") >= 0 ? [Named("date")] : [Named("year"), Named("month"), Named("day")];
        if (_date.Contains(-1))
            _date = [];
        _id = Array.FindIndex(table.Header, name => Headings.Key(name) == "slot");
        _time = Find(Headings.IsOfTimes);
        if (_time < 0 && _date.Length > 0)
            _time = Find(Headings.IsOfHours) is >= 0 and int hours ? hours : Find(Headings.IsOfCounts);
        _countsHours = _date.Length > 0 && _time >= 0 && Headings.IsOfHours(table.Header[_time]);
        if (_id < 0 && !HasTimes)
            _id = Find(Headings.IsOfSlots) is >= 0 and int named ? named : FirstUnlessFactors();
        if (_id < 0 && !HasTimes && needsSlots)
            _id = 0;
        Used = [.. _date.Concat([_position, _id, _time]).Where(column => column >= 0)];
    }

    public HashSet<int> Used { get; }

    /// <summary>The heading to name in an error about a slot.</summary>
    public string Heading =>
        _table.Header[
            _id >= 0 ? _id
            : _time >= 0 ? _time
            : _date.FirstOrDefault()
        ];

    /// <summary>Whether a heading promises times, rather than mere ids.</summary>
    public bool NamesTimes => HasTimes || Headings.IsOfHours(Heading) || Headings.IsOfMinutes(Heading);

    private bool HasTimes => _time >= 0 || _date.Length > 0;

    /// <summary>
    /// A row of UCSlot for each of the table's. Without any column for them, the slots are T1, T2 and so on.
    /// </summary>
    /// <param name="rows">The table's cells.</param>
    public Table ToSlots(IReadOnlyList<Cell[]> rows)
    {
        var slots = new TableDraft("UCSlot");
        foreach ((int row, Cell[] cells) in rows.Index())
        {
            Cell stamp = HasTimes ? Stamp(cells) : null;
            Cell unnamed = HasTimes ? stamp : $"T{row + 1}";
            slots.Add(
                _table.OriginOf(row),
                ("idx", _id >= 0 ? cells[_id] : unnamed),
                ("position", _position >= 0 ? cells[_position] : default),
                (SlotLength.TimeColumn, _id >= 0 ? stamp : default)
            );
        }
        return slots.ToTable();
    }

    /// <summary>Times in a spelling that is not understood would pass for slots of an hour.</summary>
    public void WarnOfUnreadTimes(Table slots)
    {
        string[] texts = SlotLength.TextsOf(slots);
        if (texts.Length < 2 || SlotTimes.Read(texts) is not null)
            return;
        bool countsByOne = NumberText.Small(texts[1]) - NumberText.Small(texts[0]) == 1;
        if (countsByOne || !(NamesTimes || texts.All(text => text.Contains(':'))))
            return;
        string cause =
            "the slots' times are not understood, so they give no slot length; "
            + "write them as in 2024-03-01 06:15, or give the length yourself";
        _table.Findings.Warn(_table.HeaderOrigin, Heading, cause);
    }

    /// <summary>The error for a slot that an earlier row has too.</summary>
    public static string Repeated(string slot, int firstRow)
    {
        const string Clocks = ". Where the clocks go back, add each time's offset from UTC, as in 02:00+01:00";
        string hint = slot.Contains(':') ? Clocks : "";
        return $"{FileFindings.Quote(slot)} is repeated; it is first in row {firstRow}{hint}";
    }

    private static string Spelled(Cell cell) => Timestamp.SpellSerial(cell.Id) ?? cell.ToString().Trim();

    private string Stamp(Cell[] cells)
    {
        string time = _time < 0 ? "" : Spelled(cells[_time]);
        if (_date.Length == 0 || IsWhole(time))
            return time;
        string date = _date is [int only]
            ? Spelled(cells[only])
            : string.Join('-', _date.Select(column => cells[column].Id.PadLeft(2, '0')));
        if (time.Length == 0)
            return date;
        // A serial day, and a date in a workbook, come with their midnight.
        date = date.EndsWith(" 00:00", StringComparison.Ordinal) ? date[..^" 00:00".Length] : date;
        if (time.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return $"{date} {time}".Trim();
        // A period of the day may be of any length, so it is not written as a time.
        return _countsHours ? $"{date} {time.PadLeft(2, '0')}:00" : $"{date} #{time}";
    }

    private static bool IsWhole(string time) =>
        (Timestamp.Instant(time, isDayFirst: true) ?? Timestamp.Instant(time, isDayFirst: false)) is not null;

    private int FirstUnlessFactors() =>
        _candidates.Contains(0) && _position != 0 && !Headings.IsOfFactors(_table.Header[0]) ? 0 : -1;

    private int Named(string key) => Find(heading => Headings.Key(heading) == key);

    private int Find(Func<string, bool> isHeading) =>
        _candidates.FirstOrDefault(column => isHeading(_table.Header[column]), -1);
}
