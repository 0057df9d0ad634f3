namespace UcTyped;

// A unit's status by slot, and how fast its output and reserve change.
public partial class SCUC
{
    /// <summary>1 for a unit that has no commitment and no ramps, and holds reserve only by an offer.</summary>
    [Param("StaticGen.renewable", Unit = "1", Default = 0)]
    public virtual partial Param<Gen> Renewable { get; }

    /// <summary>1 if the unit must be on in a slot, 0 if it need not; NaN for its own.</summary>
    [Param("UCSlotGen.mustrun", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotMustrun { get; }

    /// <summary>The status to hold an available unit at, 0 or 1; NaN leaves it free.</summary>
    [Param("UCSlotGen.status", Default = double.NaN, Unit = "1")]
    public override partial Param<Gen, Slot> Commitment { get; }

    /// <summary>The most that output rises in the time that ramp_t gives; NaN for what R30 gives.</summary>
    [Param("StaticGen.ramp_up", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen> RampUp { get; }

    /// <summary>The most that output falls in the time that ramp_t gives; NaN for what R30 gives.</summary>
    [Param("StaticGen.ramp_down", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen> RampDown { get; }

    /// <summary>The time for which ramps are given; NaN for a slot of the case's length.</summary>
    [Param("Config.ramp_t", Unit = "h", Default = double.NaN)]
    public virtual partial Param RampPeriod { get; }

    /// <summary>The most that a unit gives if it starts in this slot; NaN for its own psu.</summary>
    [Param("UCSlotGen.psu", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotPsu { get; }

    /// <summary>The most that a unit gave in the slot before, if it stops in this one; NaN for its own psd.</summary>
    [Param("UCSlotGen.psd", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotPsd { get; }

    /// <summary>1 if the unit is on before the first slot, as a renewable unit always is.</summary>
    protected override double InitialStatus(Gen g) => Renewable[g] != 0 ? Ub[GenBus[g]] : base.InitialStatus(g);

    /// <summary>Whether the unit is on whenever it is available, as a renewable unit is.</summary>
    protected override bool IsMustRun(Gen g) => Renewable[g] != 0 || base.IsMustRun(g);

    /// <summary>The length of a slot, as a multiple of the time for which ramps are given.</summary>
    [Service(Unit = "1")]
    protected double RampPeriodsIn(Slot t) => HoursOf(t) / Given(RampPeriod, Hours);

    /// <summary>The most that output rises into a slot; infinite for no limit.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double RampUpLimit(Gen g, Slot t) =>
        double.IsNaN(RampUp[g]) ? RampLimit(g) * (HoursOf(t) / Hours) : RampUp[g] * RampPeriodsIn(t);

    /// <summary>The most that output falls into a slot; infinite for no limit.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double RampDownLimit(Gen g, Slot t) =>
        double.IsNaN(RampDown[g]) ? RampLimit(g) * (HoursOf(t) / Hours) : RampDown[g] * RampPeriodsIn(t);

    /// <summary>
    /// The most that a unit gives if it starts in this slot: by default the larger of pmin and a ramp up.
    /// </summary>
    protected override double StartupLimit(Gen g, Slot t) =>
        Given(SlotPsu[g, t], Given(Psu[g], Math.Max(RatedFloor(g, t), RampUpLimit(g, t))));

    /// <summary>
    /// The most that a unit gave in the slot before, if it stops in this one: by default the larger of pmin and a ramp
    /// down.
    /// </summary>
    protected override double ShutdownLimit(Gen g, Slot t) =>
        Given(SlotPsd[g, t], Given(Psd[g], Math.Max(FloorBefore(g, t), RampDownLimit(g, t))));

    /// <summary>The output in the slot before.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear OutputBefore(Gen g, Slot t) => t.IsFirst ? OutputBeforeHorizon(g) : Pg[g, t - 1];

    /// <summary>A unit is on in the slots in which it must run.</summary>
    protected override Relation ForcedOn(Gen g, Slot t) =>
        Given(SlotMustrun[g, t], IsMustRun(g) ? 1 : 0) != 0 && IsAvailable(g, t)
            ? Ugd[g, t] == 1 - RestsAfterTrip(g, t)
            : Relation.None;

    /// <summary>Ramping up with the reserve called, and the limit on starting.</summary>
    protected override Relation Rgu(Gen g, Slot t)
    {
        if (Renewable[g] != 0 || !IsAvailable(g, t))
            return Relation.None;
        double ramp = RampUpLimit(g, t);
        double start = StartupLimit(g, t);
        double highest = TopOutput(g, t);
        Linear called = Pg[g, t] + RampingUpReserve(g, t);
        if (double.IsInfinity(ramp))
            return start < highest ? called + ((highest - start) * Vgd[g, t]) <= highest * Ugd[g, t] : Relation.None;
        return called - OutputBefore(g, t)
            <= (ramp * StatusBefore(g, t)) + ((double.IsInfinity(start) ? highest : start) * Vgd[g, t]);
    }

    /// <summary>
    /// Ramping down with the reserve called, and the limit on stopping. An outage stops a unit from any output.
    /// </summary>
    protected override Relation Rgd(Gen g, Slot t)
    {
        if (Renewable[g] != 0 || !IsAvailable(g, t))
            return Relation.None;
        double ramp = RampDownLimit(g, t);
        double stop = ShutdownLimit(g, t);
        double highest = t.IsFirst ? OutputBeforeHorizon(g) : TopOutput(g, t - 1);
        if (!double.IsInfinity(ramp))
        {
            return OutputBefore(g, t) - Pg[g, t] + RampingDownReserve(g, t)
                <= (ramp * Ugd[g, t]) + ((double.IsInfinity(stop) ? highest : stop) * Wgd[g, t]);
        }
        if (stop >= highest)
            return Relation.None;
        return OutputBefore(g, t) + ((highest - stop) * Wgd[g, t]) <= (t.IsFirst ? highest : highest * Ugd[g, t - 1]);
    }

    /// <summary>1 if the unit is on in the slot before.</summary>
    protected Linear StatusBefore(Gen g, Slot t) => t.IsFirst ? InitialStatus(g) : Ugd[g, t - 1];

    private double FloorBefore(Gen g, Slot t) => t.IsFirst ? FloorBeforeHorizon(g) : RatedFloor(g, t - 1);
}
