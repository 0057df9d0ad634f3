using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

// The limits of a group hold with its reserve called. A call draws on what the slots up to its own have left of a
// budget, as it does on a store. A subclass that overrides a budget's row takes over the rows for its reserve.
public partial class SCUC
{
    /// <summary>
    /// Where reserve draws on a fuel budget: no less than the fuel of a slot. It keeps the rows of later slots short.
    /// </summary>
    [Var(Unit = "fuel")]
    private partial Var<UnitGroup, Slot> FuelTally { get; }

    /// <summary>Whether the limits of a group also hold with its reserve called.</summary>
    [Service]
    protected virtual bool LimitsReserve(UnitGroup u) => true;

    /// <summary>What is left of a group's energy keeps up its reserve.</summary>
    [Constraint(Unit = "p.u.*h", Lazy = true)]
    protected virtual Relation EnergyForReserve(UnitGroup u, Slot t)
    {
        bool applies = double.IsFinite(EnergyBudget[u]) && MayBeRaised(u, t);
        if (!applies || Subclass.Overrides(nameof(EnergyLimit)))
            return Relation.None;

        // A group that can take energy back may run ahead of its budget, so only its total says what is left.
        int last = MayDraw(u) ? Slots.Last.Index : t.Index;
        return Sum(Slots.Between(0, last), s => HoursOf(s) * GroupOutput(u, s))
                + Sum(GroupUnits.From(u), m => Math.Abs(UnitWeight[m]) * EnergyToRaise(m, t))
            <= EnergyBudget[u] / BaseMva;
    }

    /// <summary>What is left of a group's fuel keeps up its reserve.</summary>
    [Constraint(Unit = "fuel")]
    protected virtual Relation FuelForReserve(UnitGroup u, Slot t) =>
        TalliesFuel(u) && BurnsForReserve(u, t)
            ? Sum(Slots.Between(0, t.Index - 1), s => FuelTally[u, s]) + FuelWhenCalled(u, t, isThroughSlot: false)
                <= FuelBudget[u]
            : Relation.None;

    /// <summary>The tally has at least the fuel that is burnt.</summary>
    [Constraint(Unit = "fuel", Firmness = Firmness.Rigid)]
    private Relation FuelTallied(UnitGroup u, Slot t) =>
        TalliesFuel(u) ? FuelTally[u, t] >= GroupFuel(u, t) : Relation.None;

    /// <summary>Whether any reserve draws on a group's fuel budget.</summary>
    [Service]
    private bool TalliesFuel(UnitGroup u) =>
        double.IsFinite(FuelBudget[u])
        && !Subclass.Overrides(nameof(FuelLimit))
        && Sum(Slots, t => BurnsForReserve(u, t) ? 1 : 0) > 0;

    /// <summary>Whether the weighted output of a unit of a group can be below 0.</summary>
    [Service]
    private bool MayDraw(UnitGroup u)
    {
        foreach (GroupUnit m in GroupUnits.From(u))
        {
            Gen g = GroupUnits[m].Second;
            bool drawsOnTrajectory = Sum(StepGen.To(g), k => StepOutput[k] < 0 ? 1 : 0) > 0;
            if (UnitWeight[m] < 0 || drawsOnTrajectory || Sum(Slots, t => BottomOutput(g, t) < 0 ? 1 : 0) > 0)
                return true;
        }
        return false;
    }

    /// <summary>The most that calls for reserve move the weighted output of a group, one way.</summary>
    private Linear GroupReserve(UnitGroup u, Slot t, bool isRise) =>
        Sum(GroupUnits.From(u).Where(_ => LimitsReserve(u)), m =>
            Math.Abs(UnitWeight[m]) * ReserveOneWay(GroupUnits[m].Second, t, isUp: isRise == (UnitWeight[m] > 0))
        );

    private Linear ReserveOneWay(Gen g, Slot t, bool isUp) =>
        isUp
            ? CalledPower(g, t, ReserveKind.Running) + CalledPower(g, t, ReserveKind.Standby)
            : CalledPower(g, t, ReserveKind.Down);

    private Linear EnergyToRaise(GroupUnit m, Slot t)
    {
        Gen g = GroupUnits[m].Second;
        return UnitWeight[m] > 0
            ? CalledEnergy(g, t, ReserveKind.Running, double.PositiveInfinity)
                + CalledEnergy(g, t, ReserveKind.Standby, double.PositiveInfinity)
            : CalledEnergy(g, t, ReserveKind.Down, double.PositiveInfinity);
    }

    private bool MayBeRaised(UnitGroup u, Slot t) =>
        LimitsReserve(u) && Sum(GroupUnits.From(u), m => RaisesGroup(m, t) ? 1 : 0) > 0;

    private bool RaisesGroup(GroupUnit m, Slot t) =>
        UnitWeight[m] > 0 ? HoldsUpward(GroupUnits[m].Second, t) : HoldsDownward(GroupUnits[m].Second);

    private bool BurnsForReserve(UnitGroup u, Slot t) =>
        LimitsReserve(u) && Sum(GroupUnits.From(u), m => HoldsUpward(GroupUnits[m].Second, t) ? 1 : 0) > 0;

    /// <summary>A slot's fuel with all upward reserve called: through the slot, or each for its duration.</summary>
    private Linear FuelWhenCalled(UnitGroup u, Slot t, bool isThroughSlot)
    {
        // Where a subclass has its own account of fuel, no curve can be followed, so reserve burns at the dearest rate.
        bool followsCurves = !Subclass.Overrides(nameof(GroupFuel));
        Linear fuel = followsCurves ? 0 : GroupFuel(u, t);
        foreach (GroupUnit m in GroupUnits.From(u))
        {
            Gen g = GroupUnits[m].Second;
            Linear energy = EnergyOfCall(g, t, ReserveKind.Running, isThroughSlot);
            fuel += followsCurves
                ? (HoursOf(t) * Burn(g, t, energy / HoursOf(t))) + StartFuel(g, t)
                : SteepestFuelSlope(g) * energy;
            fuel += StandbyFuel(g, t, isThroughSlot);
        }
        return fuel;
    }

    /// <summary>
    /// A part of what a unit could give on starting takes that part of the fuel for a cold start and for running.
    /// </summary>
    private Linear StandbyFuel(Gen g, Slot t, bool isThroughSlot)
    {
        double capacity = StandbyCapacity(g, t);
        if (capacity <= 0)
            return 0;
        return (BurnAt(g, capacity) / capacity * EnergyOfCall(g, t, ReserveKind.Standby, isThroughSlot))
            + (ColdStartFuel(g) / capacity * CalledPower(g, t, ReserveKind.Standby));
    }

    private Linear EnergyOfCall(Gen g, Slot t, ReserveKind kind, bool isThroughSlot) =>
        isThroughSlot ? HoursOf(t) * CalledPower(g, t, kind) : CalledEnergy(g, t, kind, double.PositiveInfinity);

    private double SteepestFuelSlope(Gen g)
    {
        double slope = 0;
        foreach (FuelPoint k in FuelPointGen.To(g))
            slope = Math.Max(slope, FuelSlope(k));
        return slope;
    }
}
