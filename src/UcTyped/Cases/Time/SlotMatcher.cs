namespace UcTyped.Cases;

/// <summary>
/// Matches the times in other tables to a case's slots, with day and month in the order that they all show.
/// </summary>
internal sealed class SlotMatcher
{
    private const string Remedy = "write the year first to settle it";

    private readonly SlotIndex _index;

    /// <summary>The order that the dates are expected in; null if none of them shows it.</summary>
    private readonly bool? _isDayFirst;

    /// <param name="slots">A table of slots.</param>
    /// <param name="references">All the texts that are to be matched.</param>
    public SlotMatcher(Table slots, IReadOnlyCollection<string> references)
    {
        string[] texts = SlotLength.TextsOf(slots);
        bool? shown = OrderShownBy(texts);
        bool isOpen = shown is null && texts.Any(IsAmbiguous);
        bool? settled = isOpen ? OrderThatMatches(texts, references) : null;
        _index = new SlotIndex(texts, shown ?? settled ?? true);
        // Where the slots' own order stays open, either will do, as long as the others are read alike.
        _isDayFirst = isOpen ? settled ?? true : shown ?? OrderShownBy(references);
        Slots = settled is { } order
            ? slots.WithColumn(SlotLength.TimeColumn, row => Timestamp.InIso(texts[row], order))
            : slots;
    }

    /// <summary>The slots, with their timestamps written out if only the references told day from month.</summary>
    public Table Slots { get; }

    /// <summary>The row of the slot for each of one table's texts, or -1.</summary>
    /// <param name="texts">The texts.</param>
    /// <param name="warn">Is told what had to be assumed.</param>
    public int[] Match(string[] texts, Action<string> warn)
    {
        int[] dayFirst = Array.ConvertAll(texts, text => _index.Find(text, isDayFirst: true));
        int[] monthFirst = Array.ConvertAll(texts, text => _index.Find(text, isDayFirst: false));
        int[] rows = dayFirst;
        if (Enumerable.Range(0, texts.Length).FirstOrDefault(i => dayFirst[i] != monthFirst[i], -1) is >= 0 and int odd)
        {
            string doubt = $"dates such as {FileFindings.Quote(texts[odd])} may have the day or the month first";
            int lead = dayFirst.Count(row => row >= 0) - monthFirst.Count(row => row >= 0);
            bool? shown = OrderShownBy(texts);
            if ((shown ?? (lead == 0 ? _isDayFirst : lead > 0)) is not { } isDayFirst)
            {
                warn($"{doubt}, and the case has slots for both; {Remedy}");
                return Array.ConvertAll(texts, _ => -1);
            }
            if (shown is null && isDayFirst == !_isDayFirst)
                warn($"{doubt}; they fit the slots only in another order than the other tables have; {Remedy}");
            rows = isDayFirst ? dayFirst : monthFirst;
        }
        int mixed = Enumerable
            .Range(0, texts.Length)
            .FirstOrDefault(i => rows[i] >= 0 && _index.DiffersInZone(texts[i], rows[i]), -1);
        if (mixed >= 0)
        {
            string slot = FileFindings.Quote(Slots[rows[mixed], "idx"].Id);
            warn(
                $"{FileFindings.Quote(texts[mixed])} is taken for slot {slot} by the clock, "
                    + "since only one of them has an offset from UTC; give offsets everywhere or nowhere"
            );
        }
        return rows;
    }

    private static bool IsAmbiguous(string text) =>
        Timestamp.Instant(text, isDayFirst: true) is { } dayFirst
        && Timestamp.Instant(text, isDayFirst: false) is { } monthFirst
        && dayFirst != monthFirst;

    /// <summary>
    /// Whether the day is first, as dates such as 13/01/2024 show; null if none does, or they disagree.
    /// </summary>
    private static bool? OrderShownBy(IEnumerable<string> texts) =>
        texts.Select(OrderOf).OfType<bool>().Distinct().ToArray() is [bool order] ? order : null;

    private static bool? OrderOf(string text)
    {
        bool canBeDayFirst = Timestamp.Instant(text, isDayFirst: true) is not null;
        bool canBeMonthFirst = Timestamp.Instant(text, isDayFirst: false) is not null;
        return canBeDayFirst == canBeMonthFirst ? null : canBeDayFirst;
    }

    /// <summary>The reading of the slots that meets more of the references that leave no doubt.</summary>
    private static bool? OrderThatMatches(string[] texts, IEnumerable<string> references)
    {
        string[] certain = [.. references.Where(text => !IsAmbiguous(text))];
        int lead = Met(isDayFirst: true) - Met(isDayFirst: false);
        return lead == 0 ? null : lead > 0;

        int Met(bool isDayFirst)
        {
            var index = new SlotIndex(texts, isDayFirst);
            return certain.Count(text => index.Find(text, OrderOf(text) ?? true) >= 0);
        }
    }
}
