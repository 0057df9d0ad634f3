namespace UcTyped.Cases;

/// <summary>Finds a row among the slots that is none, such as a mean, and would make every slot an hour long.</summary>
internal static class StraySlots
{
    private const string Consequence = "so the slots' times give no order or length";

    /// <summary>Call for slots whose times could not be read.</summary>
    public static void Warn(Table slots, FileFindings findings)
    {
        Cell[] cells = slots.Column(slots.HasValues(SlotLength.TimeColumn) ? SlotLength.TimeColumn : "idx");
        bool[] isTime = Array.ConvertAll(cells, cell => !cell.TryGetNumber(out _) && Timestamp.IsTime(cell.Id));
        if (2 * isTime.Count(flag => flag) <= cells.Length)
        {
            WarnOfSummary(slots, findings);
        }
        else if (Array.IndexOf(isTime, false) is >= 0 and int row)
        {
            string text = FileFindings.Quote(cells[row].Id);
            findings.Warn(slots.OriginOf(row), null, $"{text} is no time, as the others are, {Consequence}");
        }
        // Dates that stand beside each of their hours are understood, though they tell no slot from the next.
        else if (SlotTimes.Read(Array.ConvertAll(cells, cell => cell.Id)) is null)
        {
            findings.WarnOfTable(slots.OriginOf(0), $"the dates are not all written in one way, {Consequence}");
        }
    }

    /// <summary>Where the other slots have words for names too, such as Low and High, Mean may well be one.</summary>
    private static void WarnOfSummary(Table slots, FileFindings findings)
    {
        string[] ids = Array.ConvertAll(slots.Column("idx"), cell => cell.Id);
        if (ids is not [_, .., string last] || !SummaryRows.IsLabel(last) || !ids[..^1].All(id => id.Any(char.IsDigit)))
            return;
        string cause = $"{FileFindings.Quote(last)} looks like a summary of the other rows, but is solved as a slot";
        findings.Warn(slots.OriginOf(ids.Length - 1), null, cause);
    }
}
