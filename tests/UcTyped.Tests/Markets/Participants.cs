using UcTyped.Markets;

namespace UcTyped.Tests.Markets;

// Subclasses that bring participants of their own, and declare nothing unless they say so.
internal readonly record struct Plant(int Index) : IIndex;

internal readonly record struct Pump(int Index) : IIndex;

/// <summary>Up to 0.4 can be bought at the first bus, for 500 a unit.</summary>
internal sealed partial class Importing : SCUC
{
    [Var(Lower = 0, Upper = 0.4)]
    public partial Var<Slot> Bought { get; }

    protected override Linear Injection(Bus b, Slot t) => base.Injection(b, t) + (b == Buses.First ? Bought[t] : 0);

    protected override Quadratic Cost() => base.Cost() + Slots.Sum(t => 500 * HoursOf(t) * Bought[t]);
}

/// <summary>Up to 0.6 can be sent from the first bus to the last.</summary>
internal sealed partial class Sending : SCUC
{
    [Var(Lower = 0, Upper = 0.6)]
    public partial Var<Slot> Sent { get; }

    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t) + (b == Buses.First ? -Sent[t] : 0) + (b == Buses.Last ? Sent[t] : 0);
}

/// <summary>
/// A plant pumps at its full size unless it rests, and gets three quarters back. So its draw is a constant.
/// </summary>
internal sealed partial class Pumping : SCUC
{
    [Axis("Plant")]
    public partial Axis<Plant> Plants { get; }

    [Param("Plant.bus")]
    public partial Ref<Plant, Bus> PlantBus { get; }

    [Param("Plant.size")]
    public partial Param<Plant> Size { get; }

    [Var(Domain.Binary)]
    public partial Var<Plant, Slot> Resting { get; }

    [Var(Lower = 0)]
    public partial Var<Plant, Slot> Turbine { get; }

    [Var(Lower = 0)]
    public partial Var<Plant, Slot> Level { get; }

    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t) + PlantBus.To(b).Sum(p => Turbine[p, t] - (Size[p] * (1 - Resting[p, t])));

    [Constraint]
    private Relation Mode(Plant p, Slot t) => Turbine[p, t] <= Size[p] * Resting[p, t];

    [Constraint]
    private Relation Water(Plant p, Slot t) =>
        Level[p, t]
        == (t.IsFirst ? 0 : Level[p, t - 1]) + (HoursOf(t) * ((0.75 * Size[p] * (1 - Resting[p, t])) - Turbine[p, t]));
}

/// <summary>
/// The same, with time as the first index of everything, and with the pumps as declared parts of the plants.
/// </summary>
internal sealed partial class PumpingBySlot : SCUC
{
    [Axis(Where = nameof(IsPump), BelongsTo = nameof(Plants))]
    public partial Subset<Pump, Plant> Pumps { get; }

    [Axis("Plant", Role = AxisRole.Owner)]
    public partial Axis<Plant> Plants { get; }

    [Param("Plant.bus")]
    public partial Ref<Plant, Bus> PlantBus { get; }

    [Param("Plant.size")]
    public partial Param<Plant> Size { get; }

    [Var(Domain.Binary)]
    public partial Var<Slot, Pump> Resting { get; }

    [Var(Lower = 0)]
    public partial Var<Slot, Plant> Turbine { get; }

    [Var(Lower = 0)]
    public partial Var<Slot, Plant> Level { get; }

    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t) + PlantBus.To(b).Sum(p => Turbine[t, p] - Drawn(t, p));

    private bool IsPump(Plant p) => Size[p] > 0;

    private Linear Drawn(Slot t, Plant p) => Pumps.Find(p) is { } pump ? Size[p] * (1 - Resting[t, pump]) : 0;

    [Constraint]
    private Relation Mode(Slot t, Plant p) => Turbine[t, p] <= Size[p] - Drawn(t, p);

    [Constraint]
    private Relation Water(Slot t, Plant p) =>
        Level[t, p] == (t.IsFirst ? 0 : Level[t - 1, p]) + (HoursOf(t) * ((0.75 * Drawn(t, p)) - Turbine[t, p]));
}

/// <summary>Load may be interrupted at a bus or in an area, at a price that is never worth paying.</summary>
internal sealed partial class Interruptible : SCUC
{
    [Var(Domain.Binary)]
    public partial Var<Bus, Slot> AtBus { get; }

    [Var(Domain.Binary)]
    public partial Var<Slot, Area> InArea { get; }

    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t) + (0.1 * (AtBus[b, t] + InArea[t, BusArea[b]]));

    protected override Quadratic Cost() =>
        base.Cost() + Slots.Sum(t => Buses.Sum(b => 1e6 * AtBus[b, t]) + Areas.Sum(a => 1e6 * InArea[t, a]));
}

/// <summary>Binaries on every kind of axis, in either order, which are in no row and cost nothing.</summary>
internal sealed partial class Idling : SCUC
{
    [Axis("Plant")]
    public partial Axis<Plant> Stations { get; }

#pragma warning disable UCT020
    [Var(Domain.Binary)]
    public partial Var<Bus, Slot> OfBus { get; }

    [Var(Domain.Binary)]
    public partial Var<Slot, Area> OfArea { get; }

    [Var(Domain.Binary)]
    public partial Var<Slot, Gen> OfUnit { get; }

    [Var(Domain.Binary)]
    public partial Var<Load, Slot> OfLoad { get; }

    [Var(Domain.Binary)]
    public partial Var<Line, Gen> OfLineAndUnit { get; }

    [Var(Domain.Binary)]
    public partial Var<UnitGroup, ReserveNeed> OfGroupAndNeed { get; }

    [Var(Domain.Binary)]
    public partial Var<Plant, Slot> OfStation { get; }
#pragma warning restore UCT020
}

/// <summary>The balance in MW and demand first, with the load added up where no sum of the routine sees it.</summary>
internal sealed partial class Rebalanced : UC
{
    [Constraint(Unit = "MW")]
    protected override Relation Pb(Bus b, Slot t) =>
        BaseMva * LoadBus.To(b).Sum(d => Pds(d, t))
        == BaseMva
            * (GenBus.To(b).Sum(g => Pg[g, t]) + ToBus.To(b).Sum(l => Plf(l, t)) - FromBus.To(b).Sum(l => Plf(l, t)));
}

/// <summary>Each unit draws 0.05 for itself whether it runs or not, and the first bus gets 0.1 from nobody.</summary>
internal sealed partial class Drawing : UC
{
    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t) - (0.5 * Sum(GenBus.To(b), _ => 0.1)) + (b == Buses.First ? 0.1 : 0);
}

/// <summary>A cap on all output but B's, as a market of its own.</summary>
internal sealed partial class Permitted : UC
{
    [Constraint(Market = "permits")]
    private Relation Permits(Slot t) => Gens.Where(g => Gens.IdOf(g) != "B").Sum(g => Pg[g, t]) <= 0.75;
}

/// <summary>
/// Each station supplies the first unit with 1.4 in all, and with more at a price above any other unit's.
/// </summary>
internal sealed partial class Contracted : SCUC
{
    [Axis("Plant")]
    public partial Axis<Plant> Stations { get; }

    [Var(Lower = 0)]
    public partial Var<Plant> Extra { get; }

    [Constraint]
    private Relation Supplied(Plant p) => Slots.Sum(t => HoursOf(t) * Pg[Gens.First, t]) <= 1.4 + Extra[p];

    protected override Quadratic Cost() => base.Cost() + Stations.Sum(p => 9000 * Extra[p]);
}

/// <summary>Each unit pays for changing its output, and the system for its largest unit.</summary>
internal sealed partial class Wearing : SCUC
{
    protected override Quadratic Cost() =>
        base.Cost()
        + Slots.Sum(t => 100 * Gens.Max(g => Pg[g, t]))
        + Slots.Where(t => !t.IsFirst).Sum(t => 300 * Gens.Sum(g => Abs(Pg[g, t] - Pg[g, t - 1])));
}
