namespace UcTyped;

// When each unit is on, starts and stops.
public partial class UC
{
    /// <summary>Gen connection status: 1 if the unit is on before the first slot.</summary>
    [Param("StaticGen.u", Default = 1, Unit = "1")]
    public virtual partial Param<Gen> Ug { get; }

    /// <summary>Minimum ON duration.</summary>
    [Param("StaticGen.td1", Unit = "h", Default = 1)]
    public virtual partial Param<Gen> Td1 { get; }

    /// <summary>Minimum OFF duration.</summary>
    [Param("StaticGen.td2", Unit = "h", Default = 0.5)]
    public virtual partial Param<Gen> Td2 { get; }

    /// <summary>How long a unit that is on before the first slot has been on.</summary>
    [Param("StaticGen.ton0", Unit = "h", Default = double.PositiveInfinity)]
    public virtual partial Param<Gen> Ton0 { get; }

    /// <summary>How long a unit that is off before the first slot has been off.</summary>
    [Param("StaticGen.toff0", Unit = "h", Default = double.PositiveInfinity)]
    public virtual partial Param<Gen> Toff0 { get; }

    /// <summary>Commitment decision.</summary>
    [Var(Domain.Binary, Unit = "1", Shared = true, SharedWhere = nameof(IsPlannedAhead))]
    public virtual partial Var<Gen, Slot> Ugd { get; }

    /// <summary>Startup action.</summary>
    [Var(Domain.Binary, Implied = true, Unit = "1")]
    public virtual partial Var<Gen, Slot> Vgd { get; }

    /// <summary>Shutdown action.</summary>
    [Var(Domain.Binary, Implied = true, Unit = "1")]
    public virtual partial Var<Gen, Slot> Wgd { get; }

    /// <summary>1 if the unit is on before the first slot, at a bus in service.</summary>
    [Service(Unit = "1")]
    protected virtual double InitialStatus(Gen g) => Ug[g] * Ub[GenBus[g]];

    /// <summary>The fewest slots that a unit runs once it has started.</summary>
    [Service(Unit = "1")]
    protected virtual int MinUpSlots(Gen g) => Math.Max(1, Steps(Td1[g]));

    /// <summary>The fewest slots that a unit rests once it has stopped.</summary>
    [Service(Unit = "1")]
    protected virtual int MinDownSlots(Gen g) => Math.Max(1, Steps(Td2[g]));

    /// <summary>
    /// The slots that remain of the minimum duration that began before the first slot. An outage ends a run.
    /// </summary>
    [Service(Unit = "1")]
    protected virtual int HistorySlots(Gen g) =>
        InitialStatus(g) == 0
            ? SlotsLeft(MinDownSlots(g), Td2[g], Toff0[g])
            : SlotsBeforeOutage(g, atMost: SlotsLeft(MinUpSlots(g), Td1[g], Ton0[g]));

    /// <summary>Startup action: the status changes by a start less a stop.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Actv(Gen g, Slot t) =>
        t.IsFirst ? Relation.None : Ugd[g, t] - Ugd[g, t.Previous] == Vgd[g, t] - Wgd[g, t];

    /// <summary>Initial startup action.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Actv0(Gen g) =>
        Ugd[g, Slots.First] - InitialStatus(g) == Vgd[g, Slots.First] - Wgd[g, Slots.First];

    /// <summary>Shutdown action: a unit does not both start and stop.</summary>
    [Constraint(Firmness = Firmness.Rigid, Lazy = true, Unit = "1")]
    protected virtual Relation Actw(Gen g, Slot t) => t.IsFirst ? Relation.None : Vgd[g, t] + Wgd[g, t] <= 1;

    /// <summary>Initial shutdown action.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Actw0(Gen g) => Vgd[g, Slots.First] + Wgd[g, Slots.First] <= 1;

    /// <summary>Minimum online duration.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation Don(Gen g, Slot t) =>
        Sum(Slots.Window(t, SlotsSinceTrip(g, t, ShortestRun(g))), s => Vgd[g, s]) <= Ugd[g, t];

    /// <summary>Minimum offline duration.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation Doff(Gen g, Slot t) =>
        Sum(Slots.Window(t, ShortestPause(g)), s => Wgd[g, s]) <= 1 - Ugd[g, t];

    /// <summary>A unit keeps its initial status until its minimum duration is over.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation History(Gen g, Slot t) =>
        t.Index < HistorySlots(g) ? Ugd[g, t] == InitialStatus(g) : Relation.None;

    // An override may say 0 for no minimum, but a unit that starts is on for that slot, and one that stops is off.
    private int ShortestRun(Gen g) => Math.Max(MinUpSlots(g), 1);

    private int ShortestPause(Gen g) => Math.Max(MinDownSlots(g), 1);

    /// <summary>What remains of a minimum duration: of its hours, unless an override gives other slots.</summary>
    private int SlotsLeft(int slots, double hours, double elapsed)
    {
        int usual = Math.Max(1, Steps(hours));
        int ofHours = slots < usual ? 0 : Steps(hours - elapsed);
        int ofSlots = slots == usual ? 0 : Steps((slots * Hours) - elapsed);
        return Math.Max(ofHours, ofSlots);
    }

    private int SlotsBeforeOutage(Gen g, int atMost)
    {
        foreach (Slot t in Slots.Between(0, atMost - 1))
        {
            if (!IsAvailable(g, t))
                return t.Index;
        }
        return atMost;
    }
}
