namespace UcTyped;

/// <summary>
/// The default model of UnitCommitment.jl: ramps limit the output above minimum, and reserve counts against a ramp down
/// too.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
[VouchesForCuts]
public partial class UcjlUC(Case data) : SCUC(data)
{
    /// <summary>1 for a window of a rolling horizon that has slots before it.</summary>
    [Param(Default = 0, Unit = "1")]
    private partial Param IsContinued { get; }

    /// <summary>1 if reserve counts against the shut-down limit and not a ramp down, as in version 0.5.</summary>
    [Param("Config.reserve_at_stop", Unit = "1", Default = 0)]
    public virtual partial Param ReserveAtStop { get; }

    /// <inheritdoc/>
    public override void ContinueFrom(UC whole, UCResult schedule, Slot start)
    {
        base.ContinueFrom(whole, schedule, start);
        IsContinued.Value = start.IsFirst ? 0 : 1;
        if (start.IsFirst)
            return;

        // The reserve held in the slot before uses up part of the first ramp down.
        foreach (Gen g in Gens.Where(g => Ug[g] != 0))
            ReserveBefore[g] = Offers.To(g).Sum(o => ((SCUCResult)schedule).Award[o, start - 1]);
    }

    /// <summary>The reserve that a unit held before the first slot.</summary>
    [Param(Default = 0, Unit = "p.u.")]
    private partial Param<Gen> ReserveBefore { get; }

    /// <summary>The output before the first slot, even outside the unit's limits.</summary>
    protected override double InitialOutput(Gen g) => InitialStatus(g) * Pg0[g];

    /// <summary>A start sooner than the first delay is a cold one.</summary>
    protected override double TierBegins(StartupTier k) => TierLag[k];

    /// <summary>A start is also a ramp up from the minimum, except in the first slot.</summary>
    protected override double StartupLimit(Gen g, Slot t) =>
        HasSteadyMinimum(g, t) && (!t.IsFirst || IsContinued != 0)
            ? Math.Min(base.StartupLimit(g, t), PminAt(g, t) + RampUpLimit(g, t))
            : base.StartupLimit(g, t);

    /// <summary>A stop is also a ramp down to the minimum.</summary>
    protected override double ShutdownLimit(Gen g, Slot t) =>
        HasSteadyMinimum(g, t)
            ? Math.Min(base.ShutdownLimit(g, t), PminAt(g, t) + RampDownLimit(g, t))
            : base.ShutdownLimit(g, t);

    /// <summary>
    /// A unit can ramp down from the output at which its reserve had been called. Where its minimum changes, that
    /// output is also within the shut-down limit before a stop. With reserve_at_stop, only that limit holds.
    /// </summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation FallFromReserve(Gen g, Slot t)
    {
        if (Offers.To(g).Count == 0 || !IsAvailable(g, t))
            return Relation.None;
        double ramp = RampDownLimit(g, t);
        Linear called = OutputBefore(g, t) + (t.IsFirst ? ReserveBefore[g] : RampingUpReserve(g, t - 1));
        double highest = t.IsFirst ? InitialOutput(g) + ReserveBefore[g] : HighestOutput(g, t - 1);
        if (ReserveAtStop != 0)
        {
            double excess = highest - base.ShutdownLimit(g, t);
            return excess > 0 ? called <= (highest * StatusBefore(g, t)) - (excess * Wgd[g, t]) : Relation.None;
        }
        Linear fall = called - Pg[g, t];
        if (HasSteadyMinimum(g, t))
        {
            return double.IsInfinity(ramp)
                ? Relation.None
                : fall <= (ramp * StatusBefore(g, t)) + (PminAt(g, t) * (Wgd[g, t] - Vgd[g, t]));
        }
        double furthest = Math.Min(ramp, highest - Math.Min(LowestOutput(g, t), 0));
        return fall <= (furthest * Ugd[g, t]) + (Math.Min(ShutdownLimit(g, t), highest) * Wgd[g, t]);
    }

    private bool HasSteadyMinimum(Gen g, Slot t) => t.IsFirst || PminAt(g, t) == PminAt(g, t - 1);
}
