using System.Globalization;

namespace UcTyped.Cases;

/// <summary>The columns of a profile that say which slot each row is, and when.</summary>
internal sealed class SlotColumns
{
    // 1982 to 2091 in a spreadsheet's days, and 2001 to 2096 in Unix seconds.
    private const double FirstSerialDay = 30_000;
    private const double LastSerialDay = 70_000;
    private const double FirstUnixSecond = 1e9;
    private const double LastUnixSecond = 4e9;

    private readonly ProfileText _profile;
    private readonly int[] _candidates;
    private readonly int _position;
    private readonly int _id;
    private readonly int[] _date;
    private readonly int _time;
    private readonly bool _countsHours;
    private readonly HashSet<int> _serialColumns;

    public SlotColumns(ProfileText profile, string[] areas)
    {
        _profile = profile;
        _candidates = [.. profile.Columns.Where(i => !areas.Contains(profile.Header[i]))];
        _position = Named("position");
        _date = Named("date") >= 0 ? [Named("date")] : [Named("year"), Named("month"), Named("day")];
        if (_date.Contains(-1))
            _date = [];
        _id = profile.Header.FindIndex(name => Headings.Key(name) == "slot");
        _time = Find(Headings.IsOfTimes);
        if (_time < 0 && _date.Length > 0)
            _time = Find(Headings.IsOfHours) is >= 0 and int hours ? hours : Find(Headings.IsOfCounts);
        _countsHours = _date.Length > 0 && _time >= 0 && Headings.IsOfHours(profile.Header[_time]);
        if (_id < 0 && _time < 0 && _date.Length == 0)
            _id = Find(Headings.IsOfSlots) is >= 0 and int named ? named : FirstUnlessFactors();
        Used = [.. _date.Concat([_position, _id, _time]).Where(column => column >= 0)];
        _serialColumns = [.. Used.Where(column => profile.ValuesOf(column).All(field => Serial(field) is not null))];
    }

    public HashSet<int> Used { get; }

    /// <summary>The heading to name in an error about a slot.</summary>
    public string Heading =>
        _profile.Header[
            _id >= 0 ? _id
            : _time >= 0 ? _time
            : _date.FirstOrDefault()
        ];

    /// <summary>Whether a heading promises times, rather than mere ids.</summary>
    public bool NamesTimes =>
        _time >= 0 || _date.Length > 0 || Headings.IsOfHours(Heading) || Headings.IsOfMinutes(Heading);

    public Cell PositionOf(List<string> fields) => _position < 0 ? null : fields[_position];

    /// <summary>Without any column for them, the slots are T1, T2 and so on.</summary>
    public Cell IdOf(List<string> fields, int row)
    {
        if (_id >= 0)
            return fields[_id];
        return _time >= 0 || _date.Length > 0 ? Stamp(fields) : $"T{row + 1}";
    }

    /// <summary>The row's time, where its id does not tell it; otherwise blank.</summary>
    public Cell TimeOf(List<string> fields)
    {
        bool hasOwnColumn = _date.Length > 0 || _time >= 0;
        return _id >= 0 && hasOwnColumn ? Stamp(fields) : default(Cell);
    }

    /// <summary>A time that a program saved as a number.</summary>
    private static DateTime? Serial(string field) =>
        ProfileReader.Number(field) switch
        {
            >= FirstSerialDay and <= LastSerialDay and double days => DateTime.FromOADate(days),
            >= FirstUnixSecond and <= LastUnixSecond and double seconds => DateTime.UnixEpoch.AddSeconds(seconds),
            _ => null,
        };

    private string Spelled(List<string> fields, int column, string format)
    {
        if (!_serialColumns.Contains(column) || Serial(fields[column]) is not { } time)
            return fields[column];
        // Serial days are saved with few digits, so the nearest minute is meant.
        return time.AddSeconds(30).ToString(format, CultureInfo.InvariantCulture);
    }

    private string Stamp(List<string> fields)
    {
        string time = _time < 0 ? "" : Spelled(fields, _time, "yyyy-MM-dd HH:mm");
        if (_date.Length == 0 || IsWhole(time))
            return time;
        string date = _date is [int only]
            ? Spelled(fields, only, _time < 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd")
            : string.Join('-', _date.Select(column => fields[column].PadLeft(2, '0')));
        if (time.Length == 0 || time.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return $"{date} {time}".Trim();
        // A period of the day may be of any length, so it is not written as a time.
        return _countsHours ? $"{date} {time.PadLeft(2, '0')}:00" : $"{date} #{time}";
    }

    private static bool IsWhole(string time) =>
        (Timestamp.Instant(time, isDayFirst: true) ?? Timestamp.Instant(time, isDayFirst: false)) is not null;

    private int FirstUnlessFactors() =>
        _candidates.Contains(0) && _position != 0 && !Headings.IsOfFactors(_profile.Header[0]) ? 0 : -1;

    private int Named(string key) => Find(heading => Headings.Key(heading) == key);

    private int Find(Func<string, bool> isHeading) =>
        _candidates.FirstOrDefault(column => isHeading(_profile.Header[column]), -1);
}
