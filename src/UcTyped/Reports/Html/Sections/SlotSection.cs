using UcTyped.Routines;

namespace UcTyped.Reports;

/// <summary>The slots' lengths and times, where the charts' equal columns and their names do not tell them.</summary>
internal static class SlotSection
{
    // A week of hours.
    private const int MostRows = 168;

    public static void Add(HtmlPage page, SlotCalendar calendar)
    {
        double longest = calendar.Hours.Max();
        bool isEven = calendar.Hours.Min() == longest;
        IReadOnlyList<string>? times =
            calendar.Timestamps?.SequenceEqual(calendar.Ids) == false ? calendar.Timestamps : null;
        if (isEven && times is null)
            return;
        page.Section("Slots", () =>
        {
            if (!isEven)
                page.Note("The slots differ in length, though a chart gives each the same width.");
            page.Table(
                times is null ? ["Slot", "Length, h"] : ["Slot", "Time", "Length, h"],
                textColumns: times is null ? 1 : 2,
                calendar.Hours.Take(MostRows).Select((hours, t) => (Cells(t), isEven ? (double?)null : hours / longest))
            );
            if (calendar.Hours.Length > MostRows)
                page.Note($"The first {MostRows} are shown; the JSON and CSV exports have all.");
        });

        string[] Cells(int t) =>
            [
                Wording.Shorten(calendar.Ids[t], Chart.LongestName),
                .. times is null ? [] : (string[])[Wording.Shorten(times[t], Chart.LongestName)],
                Wording.Short(calendar.Hours[t]),
            ];
    }
}
