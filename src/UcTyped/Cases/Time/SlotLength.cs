namespace UcTyped.Cases;

/// <summary>Takes the length of a slot from the slots' timestamps, unless it is given.</summary>
internal static class SlotLength
{
    /// <summary>The column of UCSlot that holds the times where the ids do not.</summary>
    public const string TimeColumn = "timestamp";

    private const double SecondsInHour = 3600;
    private const int SerialDayDigits = 5;

    // A length given as 0.0833 or 0.083 h is five minutes.
    private const double RelativeTolerance = 0.005;

    public static void Arrange(CaseLayout layout)
    {
        Table slots = layout.Find("UCSlot")!;
        string[] texts = TextsOf(slots);
        if (Array.TrueForAll(slots.Column("duration"), cell => !cell.IsBlank))
            return;
        if (SlotTimes.Read(texts) is not { } times)
        {
            StraySlots.Warn(slots, layout.Findings);
            return;
        }
        if (times.Doubt is { } doubt)
            Warn(row: null, doubt);
        double[] steps = times.Steps;
        if (!steps.Any(step => step > 0))
            return;

        double usual = UsualStep(steps);
        int[] odd = [.. Enumerable.Range(0, steps.Length).Where(i => steps[i] != usual)];
        if (odd.Length > 0)
            Warn(odd[0] + 1, DescribeUneven(texts, steps, odd, usual));
        // Slots that are no grid with holes in it have no length of their own.
        if (2 * odd.Length >= steps.Length && odd.Any(i => steps[i] % usual != 0))
            return;

        Table config = layout.Find("Config")!;
        double hours = usual / SecondsInHour;
        if (!config[0, "t"].TryGetNumber(out double given))
        {
            layout.Put(config.WithColumn("t", _ => hours));
        }
        else if (Math.Abs(given - hours) > RelativeTolerance * hours)
        {
            string cause =
                $"the timestamps are {Show(usual)} apart, but the slot length is given as "
                + $"{Show(given * SecondsInHour)}, and that holds";
            Warn(row: null, cause);
        }

        void Warn(int? row, string cause)
        {
            Problem problem = Problem.At(layout.Findings.File, slots.OriginOf(row ?? 0), column: null, cause);
            layout.Findings.Add(problem with { IsWarning = true, Row = row is null ? null : problem.Row });
        }
    }

    /// <summary>The text that may tell each slot's time.</summary>
    public static string[] TextsOf(Table slots)
    {
        string[] stamps = Array.ConvertAll(slots.Column(TimeColumn), cell => Timestamp.SpellSerial(cell.Id) ?? cell.Id);
        // A date that stands beside each of its hours does not tell them apart.
        bool areUsable = SlotTimes.Read(stamps) is { } times && !times.Steps.Contains(0);
        if (areUsable)
            return stamps;
        string[] ids = Array.ConvertAll(slots.Column("idx"), cell => cell.Id);
        // Whole numbers in the range of serial days may just as well count the slots.
        if (ids.All(id => id.Length <= SerialDayDigits))
            return ids;
        string[] spelled = Array.ConvertAll(ids, id => Timestamp.SpellSerial(id) ?? id);
        return spelled.SequenceEqual(ids) || SlotTimes.Read(spelled) is null ? ids : spelled;
    }

    private static double UsualStep(double[] steps) =>
        steps
            .Where(step => step > 0)
            .CountBy(step => step)
            .OrderByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .First()
            .Key;

    private static string DescribeUneven(string[] texts, double[] steps, int[] odd, double usual)
    {
        int first = odd[0];
        string relation = steps[first] switch
        {
            0 => "the same time as",
            < 0 => $"{Show(-steps[first])} before",
            _ => $"{Show(steps[first])} after",
        };
        string others = odd.Length > 1 ? $" ({odd.Length} steps differ in all)" : "";
        return $"the timestamps are uneven: {FileFindings.Quote(texts[first + 1])} is {relation} "
            + $"{FileFindings.Quote(texts[first])}, where the usual step is {Show(usual)}{others}. "
            + "The slots are solved one after another, all of one length";
    }

    private static string Show(double seconds) => FormattableString.Invariant($"{seconds / SecondsInHour:G4} h");
}
