using System.Text.RegularExpressions;

namespace UcTyped.Cases;

/// <summary>What the headings of the columns of a profile or a series usually mean.</summary>
internal static partial class Headings
{
    private static readonly string[] Times = ["timestamp", "datetime", "time", "utc", "intervalstart", "start"];
    private static readonly string[] Hours = ["hour", "hourending", "hourbeginning", "hr", "he"];
    private static readonly string[] Counts = ["slot", "timeslot", "period", "interval", "step", "timestep", "t"];
    private static readonly string[] Indices = ["idx", "id", "index"];
    private static readonly string[] Calendar = ["date", "year", "month", "day"];

    private static readonly string[] Factors =
    [
        "sd",
        "load",
        "demand",
        "factor",
        "loadfactor",
        "demandfactor",
        "scale",
        "scaling",
        "scalingfactor",
        "multiplier",
        "profile",
        "value",
        "pu",
        "loadpu",
        "systemload",
    ];

    /// <summary>A heading in lower case, without a remark in brackets, spaces or punctuation.</summary>
    public static string Key(string heading) =>
        string.Concat(heading.Split('(', '[')[0].Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static bool IsOfTimes(string heading)
    {
        string key = Key(heading);
        // Such as utc_timestamp and datetime_beginning.
        return Times.Contains(key)
            || key.Contains("timestamp", StringComparison.Ordinal)
            || key.Contains("datetime", StringComparison.Ordinal);
    }

    public static bool IsOfHours(string heading) => Hours.Contains(Key(heading));

    public static bool IsOfMinutes(string heading) => Key(heading) is "minute" or "minutes" or "min";

    /// <summary>Whether the column numbers the slots of a day.</summary>
    public static bool IsOfCounts(string heading) => Counts.Contains(Key(heading));

    /// <summary>Whether the column says which slot a row is, wholly or in part.</summary>
    public static bool IsOfSlots(string heading) =>
        IsOfTimes(heading)
        || IsOfHours(heading)
        || IsOfCounts(heading)
        || Indices.Contains(Key(heading))
        || Calendar.Contains(Key(heading));

    public static bool IsOfFactors(string heading) => Factors.Contains(Key(heading));

    public static bool IsNote(string heading) => Schema.NoteColumns.Contains(Key(heading));

    /// <summary>Whether the heading names a unit of power or energy, which a factor has not.</summary>
    public static bool IsOfPower(string heading) => PowerUnit().IsMatch(heading);

    [GeneratedRegex("(?<![a-zA-Z])(?i:[kmg]wh?)(?![a-zA-Z])|[a-z][MG]Wh?$", RegexOptions.CultureInvariant)]
    private static partial Regex PowerUnit();
}
