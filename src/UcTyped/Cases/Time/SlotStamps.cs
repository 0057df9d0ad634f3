namespace UcTyped.Cases;

/// <summary>
/// Writes the slots' times into the column timestamp in ISO 8601, wherever and however they were given.
/// </summary>
internal static class SlotStamps
{
    public static void Arrange(CaseLayout layout)
    {
        Table slots = layout.Find("UCSlot")!;
        string[] texts = SlotLength.TextsOf(slots);
        if (SlotTimes.Read(texts) is not { } times)
            return;
        // A date that may be either way round stays as it was written.
        layout.Put(
            slots.WithColumn(SlotLength.TimeColumn, row =>
                times.IsDayFirst is { } isDayFirst ? Timestamp.InIso(texts[row], isDayFirst) : texts[row]
            )
        );
    }
}
