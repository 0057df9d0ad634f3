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
        int offset = ((Number(time, "zh") * 60) + Number(time, "zm")) * (time.Groups["sign"].Value == "-" ? -1 : 1);
        // Spreadsheets save 1:00 as 0:59:59.999 when they have added up its steps.
        return Math.Round((((hour * 60) + minute - offset) * 60) + second);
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
            \s* (?: Z | UTC | GMT )? \s* (?: (?<sign>[+-]) (?<zh>[0-9]{2}) (?: :? (?<zm>[0-9]{2}) )? )? $
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Clock();

    // A bare 20240301 is left to be a number.
    [GeneratedRegex(
        """
            ^ (?<y>[0-9]{4}) (?<mo>[0-9]{2}) (?<d>[0-9]{2}) [T\ _]?
            (?<h>[0-9]{2}) :? (?<m>[0-9]{2}) (?: :? (?<s>[0-9]{2}) )? Z? $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Compact();

    [GeneratedRegex("(?<part>[0-9]+)(?:st|nd|rd|th)?|(?<part>\\p{L}+)")]
    private static partial Regex DatePart();

    [GeneratedRegex("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Weekday();
}
