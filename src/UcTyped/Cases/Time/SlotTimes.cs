namespace UcTyped.Cases;

/// <summary>The times that a list of slots' ids stand for.</summary>
/// <param name="Seconds">Each slot's time.</param>
/// <param name="HasDates">False for bare times of day, which start again at midnight.</param>
/// <param name="Doubt">What to tell the user where day and month could be the other way round.</param>
internal sealed record SlotTimes(double[] Seconds, bool HasDates, string? Doubt = null)
{
    /// <summary>How the dates were read; null if they may be other days just as well.</summary>
    public bool? IsDayFirst { get; private init; }

    /// <summary>The seconds from each slot to the next.</summary>
    public double[] Steps => [.. Seconds.Zip(Seconds.Skip(1), Step)];

    /// <summary>Null unless every text tells a time in the same way. No times, if they cannot be told.</summary>
    public static SlotTimes? Read(string[] texts)
    {
        if (texts.Length == 0)
            return null;
        if (ReadAll(texts, Timestamp.TimeOfDay) is { } times)
            return new SlotTimes(times, HasDates: false) { IsDayFirst = true };
        SlotTimes? dayFirst = ReadDates(texts, isDayFirst: true);
        SlotTimes? monthFirst = ReadDates(texts, isDayFirst: false);
        if (dayFirst is null || monthFirst is null || dayFirst.Seconds.SequenceEqual(monthFirst.Seconds))
            return dayFirst ?? monthFirst;
        if (dayFirst.Steps.SequenceEqual(monthFirst.Steps))
            return dayFirst with { IsDayFirst = null };

        string doubt = $"dates such as {FileFindings.Quote(texts[^1])} may have the day or the month first";
        const string Remedy = "write the year first to settle it";
        if (dayFirst.IsEven() == monthFirst.IsEven())
            return new SlotTimes([], HasDates: true, $"{doubt}, so they give the slots no order or length; {Remedy}");
        SlotTimes even = dayFirst.IsEven() ? dayFirst : monthFirst;
        string first = dayFirst.IsEven() ? "day" : "month";
        return even with { Doubt = $"{doubt}; the {first} is taken as first, which spaces the slots evenly; {Remedy}" };
    }

    private static SlotTimes? ReadDates(string[] texts, bool isDayFirst) =>
        ReadAll(texts, text => Timestamp.Instant(text, isDayFirst)) is { } times
            ? new(times, HasDates: true) { IsDayFirst = isDayFirst }
            : null;

    private static double[]? ReadAll(string[] texts, Func<string, double?> read)
    {
        var times = new double[texts.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            if (read(texts[i]) is not { } time)
                return null;
            times[i] = time;
        }
        return times;
    }

    private double Step(double from, double to) =>
        HasDates || to >= from ? to - from : to - from + Timestamp.SecondsInDay;

    /// <summary>Whether the times are evenly spaced, once they are in order.</summary>
    private bool IsEven()
    {
        SlotTimes ordered = this with { Seconds = [.. Seconds.Order()] };
        return ordered.Steps.Distinct().Count() == 1;
    }
}
