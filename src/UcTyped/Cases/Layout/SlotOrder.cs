using System.Globalization;

namespace UcTyped.Cases;

/// <summary>Puts slots in time order, since a sheet sorted as text has T10 before T2.</summary>
internal static class SlotOrder
{
    private const string Remedy = "a column 'position' sets another order";
    private const int HoursInDay = 24;

    public static Table Sort(Table slots, FileFindings findings)
    {
        if (slots.HasValues("position"))
            return ByPosition(slots, findings);
        string[] ids = SlotLength.TextsOf(slots);
        if (Read(ids) is not (double[] times, Kind kind) || IsAscending(times))
            return slots;
        string table = slots.OriginOf(0).Table;
        string? file = slots.OriginOf(0).File ?? findings.File;
        if (kind != Kind.Timestamp && WrapsAtMidnight(times, out bool isWholeDay) && (kind == Kind.Hour || !isWholeDay))
        {
            if (isWholeDay)
            {
                Warn(
                    $"the slots are taken as they stand, "
                        + $"from {FileFindings.Quote(ids[0])} through midnight to {FileFindings.Quote(ids[^1])}"
                );
            }
            return slots;
        }
        int[] order = [.. slots.Rows().OrderBy(row => times[row])];
        Warn(
            $"the rows are not in the order of their ids, so the slots are sorted to run "
                + $"from {FileFindings.Quote(ids[order[0]])} to {FileFindings.Quote(ids[order[^1]])}"
        );
        return slots.Pick(order);

        void Warn(string cause) =>
            findings.Add(
                new Problem($"{cause}; {Remedy}")
                {
                    File = file,
                    Table = table,
                    IsWarning = true,
                }
            );
    }

    /// <summary>Whether a column is numbered, and out of order.</summary>
    public static bool IsShuffled(Table table, string column) =>
        Read(Array.ConvertAll(table.Column(column), cell => cell.Id)) is (double[] numbers, _) && !IsAscending(numbers);

    private static Table ByPosition(Table slots, FileFindings findings)
    {
        Cell[] cells = slots.Column("position");
        var positions = new double[cells.Length];
        HashSet<double> taken = [];
        foreach (
            int row in slots
                .Rows()
                .Where(row => !cells[row].TryGetNumber(out positions[row]) || !taken.Add(positions[row]))
        )
        {
            findings.Error(slots.OriginOf(row), "position", "each slot needs a number of its own here");
        }
        return slots.Pick(slots.Rows().OrderBy(row => positions[row]));
    }

    private static bool IsAscending(double[] times) => times.Zip(times.Skip(1)).All(pair => pair.First <= pair.Second);

    /// <summary>
    /// Whether the times rise to the end of a day, start again, and stop short of the first, as 22, 23, 0, 1 do.
    /// </summary>
    private static bool WrapsAtMidnight(double[] times, out bool isWholeDay)
    {
        double[] steps = [.. times.Zip(times.Skip(1), (earlier, later) => later - earlier)];
        int drop = Array.FindIndex(steps, step => step < 0);
        double stride = (steps.Max() > 0 ? steps.Max() : 1) + 1e-9;
        isWholeDay = times[0] - times[^1] <= stride;
        return steps.Count(step => step <= 0) == 1
            && times[^1] < times[0]
            && times[drop] + stride >= HoursInDay
            && times[drop + 1] <= stride
            && steps.All(step => step < 0 || step + 2e-9 >= stride);
    }

    /// <summary>The time that each id stands for, or null when the ids do not all tell one in the same way.</summary>
    private static (double[] Times, Kind Kind)? Read(string[] ids)
    {
        string prefix = ids.Length == 0 ? "" : ids[0].TrimEnd("0123456789".ToCharArray());
        bool countsHours = prefix.TrimEnd(' ', '_', '-').ToUpperInvariant() is "H" or "HE" or "HB" or "HR" or "HOUR";
        return All(Number, Kind.Hour)
            ?? All(TimeOfDay, Kind.Hour)
            ?? Dates(ids)
            ?? All(YearFirst, Kind.Timestamp)
            ?? All(
                id =>
                    id.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? Digits(id.AsSpan(prefix.Length)) : null,
                countsHours ? Kind.Hour : Kind.Count
            );

        (double[], Kind)? All(Func<string, double?> parse, Kind kind)
        {
            double[] times = [.. ids.Select(parse).TakeWhile(time => time is not null).Select(time => time!.Value)];
            return times.Length == ids.Length ? (times, kind) : null;
        }
    }

    private static (double[], Kind)? Dates(string[] ids) =>
        SlotTimes.Read(ids) is { HasDates: true, Seconds.Length: > 0 } times ? (times.Seconds, Kind.Timestamp) : null;

    private static double? Number(string id) =>
        double.TryParse(id, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    private static double? Digits(ReadOnlySpan<char> text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;

    private static double? TimeOfDay(string id) =>
        id.Split(':') is { Length: 2 or 3 } parts
            ? Digits(parts[0]) + (Digits(parts[1]) / 60) + (parts.Length == 3 ? Digits(parts[2]) / 3600 : 0)
            : null;

    // Any other spelling that leaves no doubt of its order.
    private static double? YearFirst(string id) =>
        id.Length >= 8
        && Digits(id.AsSpan(0, 4)) is not null
        && id[4] is '-' or '/'
        && DateTimeOffset.TryParse(
            id,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset time
        )
            ? time.ToUnixTimeMilliseconds()
            : null;

    private enum Kind
    {
        Count,
        Hour,
        Timestamp,
    }
}
