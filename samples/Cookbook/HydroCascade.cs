using UcTyped;

namespace Cookbook;

/// <summary>A row of the table Reservoir.</summary>
public readonly record struct Reservoir(int Index) : IIndex;

/// <summary>What a reservoir releases drives its plant, and reaches the next reservoir some hours later.</summary>
public partial class HydroCascade : UCES
{
    [Axis("Reservoir")]
    public partial Axis<Reservoir> Reservoirs { get; }

    [Param("Reservoir.gen")]
    private partial Ref<Reservoir, Gen> Plant { get; }

    [Param("Reservoir.below")]
    private partial OptionalRef<Reservoir, Reservoir> Below { get; }

    [Param("Reservoir.delay", Unit = "h", Default = 0)]
    private partial Param<Reservoir> Delay { get; }

    [Param("Reservoir.yield", Unit = "MWh/hm3")]
    private partial Param<Reservoir> Yield { get; }

    [Param("Reservoir.initial", Unit = "hm3")]
    private partial Param<Reservoir> Initial { get; }

    [Var(Lower = 0, Unit = "hm3")]
    private partial Var<Reservoir, Slot> Volume { get; }

    [Var(Lower = 0, Unit = "hm3/h")]
    private partial Var<Reservoir, Slot> Release { get; }

    [Constraint(Unit = "hm3")]
    private Relation Water(Reservoir r, Slot t) =>
        Volume[r, t]
        == (t.IsFirst ? Initial[r] : Volume[r, t - 1])
            + Below.To(r).Sum(up => Slots.Between(0, t.Index).Sum(s => Arriving(up, s, t) * Release[up, s]))
            - (HoursOf(t) * Release[r, t]);

    [Constraint(Unit = "p.u.")]
    private Relation Turbine(Reservoir r, Slot t) => Pg[Plant[r], t] <= Yield[r] * Release[r, t] / BaseMva;

    [Service(Unit = "h")]
    private double EndOf(Slot t) => Slots.Between(0, t.Index).Sum(HoursOf);

    // For how long, in slot t, the water of slot s arrives. Less than 1e-9 h is rounding in the sums of lengths.
    private double Arriving(Reservoir up, Slot s, Slot t)
    {
        double last = Math.Min(EndOf(s) + Delay[up], EndOf(t));
        double first = Math.Max(EndOf(s) + Delay[up] - HoursOf(s), EndOf(t) - HoursOf(t));
        return last - first > 1e-9 ? last - first : 0;
    }
}
