using UcTyped;

namespace Cookbook;

/// <summary>24 hours of the horizon.</summary>
public readonly record struct Day(int Index) : IIndex;

/// <summary>A unit starts only so often in each day.</summary>
public partial class StartsPerDay : UCES
{
    [Axis(From = nameof(CountDays))]
    public partial Axis<Day> Days { get; }

    [Param("StaticGen.starts", Default = double.PositiveInfinity)]
    private partial Param<Gen> MostStarts { get; }

    [Constraint]
    private Relation DailyStarts(Gen g, Day d) =>
        Slots.Where(t => DayOf(t) == d.Index).Sum(t => Vgd[g, t]) <= MostStarts[g];

    // The day that holds the slot's middle, which no rounding of the lengths can move.
    [Service]
    private int DayOf(Slot t) => (int)((Slots.Between(0, t.Index).Sum(HoursOf) - (HoursOf(t) / 2)) / 24);

    private int CountDays() => DayOf(Slots.Last) + 1;
}
