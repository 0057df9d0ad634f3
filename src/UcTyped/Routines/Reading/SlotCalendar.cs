using UcTyped.Cases;

namespace UcTyped.Routines;

/// <summary>How long each slot is and when it is, which turns a schedule's powers into energies and dates.</summary>
internal sealed class SlotCalendar(UC routine)
{
    public IReadOnlyList<string> Ids => routine.Slots.Ids;

    // The class's name tells a member of a later release from a subclass's own of that name.
    public double[] Hours { get; } = [.. routine.Slots.Select(routine.FindService<Slot, double>("UC.HoursOf"))];

    /// <summary>In ISO 8601, as the case was laid out; null if it has none.</summary>
    public IReadOnlyList<string>? Timestamps { get; } = TimestampsOf(routine.Slots);

    /// <summary>With the parameters that were solved; null for a routine that has no slots.</summary>
    public static SlotCalendar? Of(RoutineResult result) => result is UCResult ? new(result.AsSolved<UC>()) : null;

    private static IReadOnlyList<string>? TimestampsOf(Axis slots)
    {
        if (slots.Table is { } table && table.HasValues(SlotLength.TimeColumn))
            return Array.ConvertAll(slots.Rows, row => table[row, SlotLength.TimeColumn].ToString());
        return SlotTimes.Read([.. slots.Ids]) is null ? null : slots.Ids;
    }
}
