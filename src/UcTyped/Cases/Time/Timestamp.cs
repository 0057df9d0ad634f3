using System.Globalization;
using System.Text.RegularExpressions;

namespace UcTyped.Cases;

/// <summary>Reads dates and times of day as people and programs spell them, whatever the machine's locale.</summary>
internal static partial class Timestamp
{
    public const double SecondsInDay = 86_400;

    private const int LongestText = 64;

    // Any leap year serves for a date that names none.
    private const int UnnamedYear = 2000;

    // 1982 to 2091 in a spreadsheet's days, and 2001 to 2096 in Unix seconds.
    private const double FirstSerialDay = 30_000;
    private const double LastSerialDay = 70_000;
    private const double FirstUnixSecond = 1e9;
    private const double LastUnixSecond = 4e9;

    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;

    /// <summary>The seconds since midnight of a bare time such as 6:30, 24:00 or 6 PM; otherwise null.</summary>
    public static double? TimeOfDay(string text) =>
        text.Length <= LongestText && Clock().Match(text) is { Success: true, Index: 0 } time ? Seconds(time) : null;

    /// <summary>The seconds since the year 1 of a date, with or without a time; otherwise null.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isDayFirst">How to read a date that has no month's name and does not start with its year.</param>
    public static double? Instant(string text, bool isDayFirst)
    {
        if (text.Length > LongestText)
            return null;
        if (Compact().Match(text) is { Success: true } compact)
            return Day(Number(compact, "y"), Number(compact, "mo"), Number(compact, "d")) + Seconds(compact);
        Match time = Clock().Match(text);
        return time.Success
            ? Date(text[..time.Index], isDayFirst, needsYear: false) + Seconds(time)
            : Date(text, isDayFirst, needsYear: true);
    }

    /// <summary>The seconds of a time of day, a date or a time saved as a number; otherwise null.</summary>
    public static double? Moment(string text, bool isDayFirst) =>
        TimeOfDay(text) ?? Instant(SpellSerial(text) ?? text, isDayFirst);

    public static bool IsTime(string text) =>
        (Moment(text, isDayFirst: true) ?? Moment(text, isDayFirst: false)) is not null;

    /// <summary>The seconds by which a time's clock is ahead of UTC; null if it does not say.</summary>
    public static double? Offset(string text)
    {
        if (text.Length > LongestText)
            return null;
        Match time = Compact().Match(text) is { Success: true } compact ? compact : Clock().Match(text);
        return time.Groups["utc"].Success || time.Groups["sign"].Success ? OffsetMinutes(time) * 60 : null;
    }

    /// <summary>
    /// A spreadsheet's serial day, or Unix seconds or milliseconds, as a date and time; otherwise null.
    /// </summary>
    public static string? SpellSerial(string text)
    {
        DateTime? time = NumberText.Small(text) switch
        {
            // Serial days are saved with few digits, so the nearest minute is meant.
            >= FirstSerialDay and <= LastSerialDay and double days => DateTime.FromOADate(days).AddSeconds(30),
            double number => Unix(number) ?? Unix(number / 1000),
            null => null,
        };
        return time?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

        // Ids such as 2024030101 are in the range too, but slots begin on the minute.
        static DateTime? Unix(double seconds) =>
            seconds is >= FirstUnixSecond and <= LastUnixSecond && seconds % 60 == 0
                ? DateTime.UnixEpoch.AddSeconds(seconds)
                : null;
    }

    /// <summary>
    /// A time in ISO 8601, with the offset that it has. Any other text, and a date with no year, stays.
    /// </summary>
    public static string InIso(string text, bool isDayFirst)
    {
        double? offset = Offset(text);
        string zone = offset switch
        {
            null => "",
            0 => "Z",
            _ => (offset < 0 ? "-" : "+")
                + TimeSpan.FromSeconds(offset.Value).ToString(@"hh\:mm", CultureInfo.InvariantCulture),
        };
        if (TimeOfDay(text) + (offset ?? 0) is { } seconds)
        {
            var clock = TimeSpan.FromSeconds(seconds);
            return FormattableString.Invariant($"{(int)clock.TotalHours:00}:{clock:mm\\:ss}{zone}");
        }
        if (Instant(text, isDayFirst) + (offset ?? 0) is not { } instant)
            return text;
        DateTime time = DateTime.MinValue.AddSeconds(instant);
        bool lacksYear = time.Year == UnnamedYear && !text.Contains($"{UnnamedYear}", StringComparison.Ordinal);
        return lacksYear ? text : time.ToString("s", CultureInfo.InvariantCulture) + zone;
    }

    private static int OffsetMinutes(Match time) =>
        ((Number(time, "zh") * 60) + Number(time, "zm")) * (time.Groups["sign"].Value == "-" ? -1 : 1);

    private static double? Seconds(Match time)
    {
        int hour = Number(time, "h");
        int minute = Number(time, "m");
        Group seconds = time.Groups["s"];
        double second = seconds.Success ? double.Parse(seconds.ValueSpan, CultureInfo.InvariantCulture) : 0;
        if (hour > 24 || minute > 59 || second >= 61)
            return null;
        if (time.Groups["half"] is { Success: true } half)
            hour = (hour % 12) + (half.Value is "p" or "P" ? 12 : 0);
        // Spreadsheets save 1:00 as 0:59:59.999 when they have added up its steps.
        return Math.Round((((hour * 60) + minute - OffsetMinutes(time)) * 60) + second);
    }

    private static double? Date(string text, bool isDayFirst, bool needsYear)
    {
        string bare = Weekday().Replace(text, "");
        string[] parts = [.. DatePart().Matches(bare).Select(part => part.Groups["part"].Value)];
        // ISO 8601 puts a T before the time.
        if (parts is [.. string[] date, "T" or "t"])
            parts = date;
        if (parts.Length == 2 && !needsYear)
            parts = [.. parts, $"{UnnamedYear}"];
        if (parts is not [string first, string second, string third])
            return null;
        if (first.Length == 4 && char.IsAsciiDigit(first[0]))
            return Day(Digits(first), Month(second), Digits(third));
        // Ids such as 1-2-3 are no dates.
        if (third.Length is not (2 or 4) || Digits(third) < 0)
            return null;
        int year = Digits(third);
        if (third.Length == 2)
            year = CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(year);
        bool startsWithDay = Digits(second) < 0 || (Digits(first) >= 0 && isDayFirst);
        return startsWithDay ? Day(year, Month(second), Digits(first)) : Day(year, Month(first), Digits(second));
    }

    private static double? Day(int year, int month, int day)
    {
        // Other years are ids that happen to look like dates.
        bool exists = year is >= 1900 and < 2300 && month is >= 1 and <= 12;
        if (!exists || day < 1 || day > DateTime.DaysInMonth(year, month))
            return null;
        return new DateOnly(year, month, day).DayNumber * SecondsInDay;
    }

    private static int Month(string text) =>
        Digits(text) >= 0 || text.Length < 3
            ? Digits(text)
            : Array.FindIndex(Months, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase)) + 1;

    private static int Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;

    private static int Number(Match match, string group) => Math.Max(Digits(match.Groups[group].ValueSpan), 0);

    [GeneratedRegex(
        """
            (?<![0-9:+]) (?<h>[0-9]{1,2})
            (?: [:h] (?<m>[0-9]{2}) (?: : (?<s>[0-9]{2} (?:\.[0-9]+)?) )? (?: \s* (?<half>[ap]) \.?m\.? )?
              | \s* (?<half>[ap]) \.?m\.? )
            \s* (?<utc> Z | UTC | GMT )? \s* (?: (?<sign>[+-]) (?<zh>[0-9]{2}) (?: :? (?<zm>[0-9]{2}) )? )? $
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Clock();

    // A bare 20240301 is left to be a number.
    [GeneratedRegex(
        """
            ^ (?<y>[0-9]{4}) (?<mo>[0-9]{2}) (?<d>[0-9]{2}) [T\ _]?
            (?<h>[0-9]{2}) :? (?<m>[0-9]{2}) (?: :? (?<s>[0-9]{2}) )?
            (?: (?<utc>Z) | (?<sign>[+-]) (?<zh>[0-9]{2}) :? (?<zm>[0-9]{2}) )? $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Compact();

    [GeneratedRegex("(?<part>[0-9]+)(?:st|nd|rd|th)?|(?<part>\\p{L}+)")]
    private static partial Regex DatePart();

    [GeneratedRegex("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Weekday();
}
