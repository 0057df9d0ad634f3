using UcTyped.Export;
using UcTyped.Routines;

namespace UcTyped;

// What the CSV files of a result say about its slots.
public partial class UC : CsvAxisColumn.ISource
{
    IEnumerable<CsvAxisColumn> CsvAxisColumn.ISource.ColumnsAbout(RoutineResult result)
    {
        var calendar = new SlotCalendar(result.AsSolved<UC>());
        yield return new(
            Slots,
            "slotHours",
            "h",
            "The length of the slot.",
            Array.ConvertAll(calendar.Hours, CsvExport.Text)
        );
        if (calendar.Timestamps is { } timestamps)
            yield return new(Slots, "timestamp", "", "The time of the slot, as the case gives it.", timestamps);
    }
}
