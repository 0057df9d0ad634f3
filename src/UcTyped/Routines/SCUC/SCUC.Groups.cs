using UcTyped.Markets;

namespace UcTyped;

// Limits on the output, the energy and the fuel of groups of units.
public partial class SCUC
{
    /// <summary>The groups of units.</summary>
    [Axis("UnitGroup", Key = "group", Role = AxisRole.System)]
    public partial Axis<UnitGroup> Groups { get; }

    /// <summary>The units of each group.</summary>
    [Axis("GroupUnit", Key = "member", BelongsTo = nameof(Gens))]
    public partial Pairs<GroupUnit, UnitGroup, Gen> GroupUnits { get; }

    /// <summary>What a unit's output counts for in its group.</summary>
    [Param("GroupUnit.weight", Unit = "1", Default = 1)]
    public virtual partial Param<GroupUnit> UnitWeight { get; }

    /// <summary>The least output of a group.</summary>
    [Param("UnitGroup.pmin", Unit = "p.u.", Default = double.NegativeInfinity)]
    public virtual partial Param<UnitGroup> GroupMin { get; }

    /// <summary>The most output of a group.</summary>
    [Param("UnitGroup.pmax", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<UnitGroup> GroupMax { get; }

    /// <summary>The penalty for output outside those limits; NaN forbids it.</summary>
    [Param("UnitGroup.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<UnitGroup> GroupPenalty { get; }

    /// <summary>The most energy that a group gives over the horizon.</summary>
    [Param("UnitGroup.energy", Unit = "MWh", Default = double.PositiveInfinity)]
    public virtual partial Param<UnitGroup> EnergyBudget { get; }

    /// <summary>The most fuel that a group burns over the horizon.</summary>
    [Param("UnitGroup.fuel", Unit = "fuel", Default = double.PositiveInfinity)]
    public virtual partial Param<UnitGroup> FuelBudget { get; }

    /// <summary>The most fuel that a group burns in an hour.</summary>
    [Param("UnitGroup.fuel_rate", Unit = "fuel/h", Default = double.PositiveInfinity)]
    public virtual partial Param<UnitGroup> FuelRate { get; }

    /// <summary>The least output in a slot; NaN for the group's own.</summary>
    [Param("UCSlotGroup.pmin", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<UnitGroup, Slot> SlotGroupMin { get; }

    /// <summary>The most output in a slot; NaN for the group's own.</summary>
    [Param("UCSlotGroup.pmax", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<UnitGroup, Slot> SlotGroupMax { get; }

    /// <summary>The penalty in a slot; NaN for the group's own.</summary>
    [Param("UCSlotGroup.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<UnitGroup, Slot> SlotGroupPenalty { get; }

    /// <summary>The most fuel in an hour of a slot; NaN for the group's own.</summary>
    [Param("UCSlotGroup.fuel_rate", Unit = "fuel/h", Default = double.NaN)]
    public virtual partial Param<UnitGroup, Slot> SlotFuelRate { get; }

    /// <summary>The points of all fuel curves, each unit's by rising output.</summary>
    [Axis("FuelCurve", Id = "gen,p", OrderBy = "gen,p", Key = "fuelpoint", BelongsTo = nameof(FuelPointGen))]
    public partial Axis<FuelPoint> FuelPoints { get; }

    /// <summary>The unit whose curve a point is on.</summary>
    [Param("FuelCurve.gen")]
    public virtual partial Ref<FuelPoint, Gen> FuelPointGen { get; }

    /// <summary>The output at a point.</summary>
    [Param("FuelCurve.p", Unit = "p.u.")]
    public virtual partial Param<FuelPoint> FuelPointOutput { get; }

    /// <summary>The fuel burnt in an hour at a point.</summary>
    [Param("FuelCurve.fuel", Unit = "fuel/h")]
    public virtual partial Param<FuelPoint> FuelPointRate { get; }

    /// <summary>The fuel burnt by a start in a tier.</summary>
    [Param("StartupCost.fuel", Unit = "fuel", Default = 0)]
    public virtual partial Param<StartupTier> TierFuel { get; }

    /// <summary>The most output outside the limits of a group, with its reserve called or not.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<UnitGroup, Slot> GroupExcess { get; }

    /// <summary>The weighted output of a group.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear GroupOutput(UnitGroup u, Slot t) =>
        Sum(GroupUnits.From(u), m =>
            UnitWeight[m] * (Pg[GroupUnits[m].Second, t] + TrajectoryOutput(GroupUnits[m].Second, t))
        );

    /// <summary>The fuel that a group burns in a slot, running and starting.</summary>
    [Expression(Unit = "fuel")]
    protected virtual Linear GroupFuel(UnitGroup u, Slot t) =>
        Sum(GroupUnits.From(u), m =>
            (HoursOf(t) * Burn(GroupUnits[m].Second, t, 0)) + StartFuel(GroupUnits[m].Second, t)
        );

    /// <summary>The least output of a group, with its reserve called.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation GroupFloor(UnitGroup u, Slot t)
    {
        double least = Given(SlotGroupMin[u, t], GroupMin[u]);
        return double.IsInfinity(least)
            ? Relation.None
            : GroupOutput(u, t) - GroupReserve(u, t, isRise: false) + GroupExcess[u, t] >= least;
    }

    /// <summary>The most output of a group, with its reserve called.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation GroupCeiling(UnitGroup u, Slot t)
    {
        double most = Given(SlotGroupMax[u, t], GroupMax[u]);
        return double.IsInfinity(most)
            ? Relation.None
            : GroupOutput(u, t) + GroupReserve(u, t, isRise: true) - GroupExcess[u, t] <= most;
    }

    /// <summary>Output outside the limits of a group needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation GroupExcessLimit(UnitGroup u, Slot t) =>
        double.IsNaN(Given(SlotGroupPenalty[u, t], GroupPenalty[u])) ? GroupExcess[u, t] == 0 : Relation.None;

    /// <summary>The energy of a group over the horizon.</summary>
    [Constraint(Unit = "p.u.*h")]
    protected virtual Relation EnergyLimit(UnitGroup u) =>
        double.IsInfinity(EnergyBudget[u])
            ? Relation.None
            : Sum(Slots, t => HoursOf(t) * GroupOutput(u, t)) <= EnergyBudget[u] / BaseMva;

    /// <summary>The fuel of a group over the horizon.</summary>
    [Constraint(Unit = "fuel")]
    protected virtual Relation FuelLimit(UnitGroup u) =>
        double.IsInfinity(FuelBudget[u]) ? Relation.None : Sum(Slots, t => GroupFuel(u, t)) <= FuelBudget[u];

    /// <summary>The fuel of a group in a slot, with its reserve called.</summary>
    [Constraint(Unit = "fuel")]
    protected virtual Relation FuelSupply(UnitGroup u, Slot t)
    {
        double rate = Given(SlotFuelRate[u, t], FuelRate[u]);
        if (double.IsInfinity(rate))
            return Relation.None;
        return (BurnsForReserve(u, t) ? FuelWhenCalled(u, t, isThroughSlot: true) : GroupFuel(u, t))
            <= rate * HoursOf(t);
    }

    /// <summary>The fuel for an hour at a unit's output, or at any up to so much more.</summary>
    private Linear Burn(Gen g, Slot t, Linear more) =>
        FuelPointGen.To(g).Count == 0
            ? 0
            : FuelPointGen
                .To(g)
                .Where(StartsFuelSegment)
                .Max(k =>
                    (FuelSlope(k) * Pg[g, t]) + (Math.Max(FuelSlope(k), 0) * more) + (FuelIntercept(k) * Ugd[g, t])
                );

    private double BurnAt(Gen g, double output)
    {
        double rate = 0;
        foreach (FuelPoint k in FuelPointGen.To(g))
            rate = StartsFuelSegment(k) ? Math.Max(rate, FuelIntercept(k) + (FuelSlope(k) * output)) : rate;
        return rate;
    }

    private Linear StartFuel(Gen g, Slot t) =>
        (ColdStartFuel(g) * Vgd[g, t]) - Sum(TierGen.To(g), k => (ColdStartFuel(g) - TierFuel[k]) * TierStart[k, t]);

    private double ColdStartFuel(Gen g) =>
        TierGen.To(g).Count == 0 ? 0 : TierFuel[TierGen.To(g)[TierGen.To(g).Count - 1]];

    private double FuelIntercept(FuelPoint k) => FuelPointRate[k] - (FuelSlope(k) * FuelPointOutput[k]);

    private bool HasNextFuelPoint(FuelPoint k) => k != FuelPoints.Last && FuelPointGen[k + 1] == FuelPointGen[k];

    // A unit's only point starts a level segment.
    private bool StartsFuelSegment(FuelPoint k) => HasNextFuelPoint(k) || FuelPointGen.To(FuelPointGen[k]).Count == 1;

    /// <summary>The slope from a point of a fuel curve to the next; 0 at the last.</summary>
    [Service(Unit = "fuel/(p.u.*h)")]
    private double FuelSlope(FuelPoint k) =>
        HasNextFuelPoint(k)
            ? (FuelPointRate[k + 1] - FuelPointRate[k]) / (FuelPointOutput[k + 1] - FuelPointOutput[k])
            : 0;

    private Linear GroupExcessRate(Slot t) =>
        Sum(Groups, u => Given(SlotGroupPenalty[u, t], Given(GroupPenalty[u], 0)) * GroupExcess[u, t]);

    /// <summary>A window may use all that the slots before it have left.</summary>
    private void ContinueBudgets(SCUC whole, SCUCResult schedule, Slot start)
    {
        Slot[] before = [.. whole.Slots.Take(start.Index)];
        foreach (UnitGroup u in Groups.Where(u => double.IsFinite(whole.EnergyBudget[u])))
        {
            double given = before.Sum(t =>
                whole.HoursOf(t)
                * BaseMva
                * GroupUnits.From(u).Sum(m => UnitWeight[m] * schedule.Pg[GroupUnits[m].Second, t])
            );
            EnergyBudget[u] = Math.Max(whole.EnergyBudget[u] - given, 0);
        }
        foreach (UnitGroup u in Groups.Where(u => double.IsFinite(whole.FuelBudget[u])))
            FuelBudget[u] = Math.Max(whole.FuelBudget[u] - before.Sum(t => schedule.GroupFuel[u, t]), 0);
    }
}
