namespace UcTyped;

// How fast output changes.
public partial class UC
{
    /// <summary>
    /// 10-min ramp rate; 0 for no limit. No built-in constraint uses it, only the warning on spinning reserve.
    /// </summary>
    [Param("StaticGen.R10", Name = "R10", Unit = "p.u./h", Default = 0)]
    public virtual partial Param<Gen> R10 { get; }

    /// <summary>30-min ramp rate; 0 for no limit.</summary>
    [Param("StaticGen.R30", Name = "R30", Unit = "p.u./h", Default = 0)]
    public virtual partial Param<Gen> R30 { get; }

    /// <summary>
    /// The most that a unit gives in the slot in which it starts; NaN for the larger of pmin and one slot's ramp.
    /// </summary>
    [Param("StaticGen.psu", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen> Psu { get; }

    /// <summary>
    /// The most that a unit gives in the slot before it stops; NaN for the larger of pmin and one slot's ramp.
    /// </summary>
    [Param("StaticGen.psd", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen> Psd { get; }

    /// <summary>
    /// The output before the first slot: 0 if the unit is off, else pg0, within the unit's own limits if it is
    /// controllable.
    /// </summary>
    [Service(Unit = "p.u.")]
    protected virtual double InitialOutput(Gen g) =>
        InitialStatus(g) * (Ctrl[g] == 0 ? Pg0[g] : Math.Min(Math.Max(Pg0[g], Pmin[g]), Pmax[g]));

    /// <summary>The most that output changes from one slot to the next; infinite for no limit.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double RampLimit(Gen g) => R30[g] == 0 ? double.PositiveInfinity : Hours * R30[g];

    /// <summary>The most that a unit gives if it starts in this slot; infinite for no limit.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double StartupLimit(Gen g, Slot t) =>
        double.IsNaN(Psu[g]) ? Math.Max(PminAt(g, t), RampLimit(g)) : Psu[g];

    /// <summary>The most that a unit gave in the slot before, if it stops in this one; infinite for no limit.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double ShutdownLimit(Gen g, Slot t) =>
        double.IsNaN(Psd[g]) ? Math.Max(t.IsFirst ? Pmin[g] : PminAt(g, t.Previous), RampLimit(g)) : Psd[g];

    /// <summary>Ramping up, and the limit on starting.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation Rgu(Gen g, Slot t)
    {
        if (!IsAvailable(g, t))
            return Relation.None;
        double ramp = RampLimit(g);
        double start = StartCeiling(g, t);
        double highest = TopOutput(g, t);
        if (double.IsInfinity(ramp))
            return start < highest ? Pg[g, t] + ((highest - start) * Vgd[g, t]) <= highest * Ugd[g, t] : Relation.None;
        double jump = double.IsInfinity(start) ? highest : start;
        return t.IsFirst
            ? Pg[g, t] - OutputBeforeHorizon(g) <= (ramp * InitialStatus(g)) + (jump * Vgd[g, t])
            : Pg[g, t] - Pg[g, t.Previous] <= (ramp * Ugd[g, t.Previous]) + (jump * Vgd[g, t]);
    }

    /// <summary>Ramping down, and the limit on stopping. An outage stops a unit from any output.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation Rgd(Gen g, Slot t)
    {
        if (!IsAvailable(g, t))
            return Relation.None;
        double ramp = RampLimit(g);
        double stop = StopCeiling(g, t);
        double highest = t.IsFirst ? OutputBeforeHorizon(g) : TopOutput(g, t.Previous);
        if (double.IsInfinity(ramp))
        {
            if (!Exceeds(highest, stop))
                return Relation.None;
            return t.IsFirst
                ? (highest - stop) * Wgd[g, t] <= 0
                : Pg[g, t.Previous] + ((highest - stop) * Wgd[g, t]) <= highest * Ugd[g, t.Previous];
        }
        double drop = double.IsInfinity(stop) ? highest : stop;
        return t.IsFirst
            ? OutputBeforeHorizon(g) - Pg[g, t] <= (ramp * Ugd[g, t]) + (drop * Wgd[g, t])
            : Pg[g, t.Previous] - Pg[g, t] <= (ramp * Ugd[g, t]) + (drop * Wgd[g, t]);
    }
}
