namespace UcTyped;

// Rows that hold for whole commitments and cut off fractional ones: a unit that has just started, or is about to stop,
// is not far above its limit for that. They are those of UC, for ramps and limits that differ by direction and slot.
public partial class SCUC
{
    // In p.u.: well above the tolerance within which a solver would let the unit stop.
    private const double NegligibleExcess = 1e-4;

    // In $/h: a smaller gain is the rounding of two lines that meet.
    private const double NegligibleGain = 1e-6;

    /// <summary>
    /// Whether the cuts hold for a unit: it is controllable, always available, and never draws power.
    /// </summary>
    [Service]
    protected bool IsCuttable(Gen g) =>
        Renewable[g] == 0 && Ctrl[g] != 0 && Sum(Slots, t => IsAvailable(g, t) && LowestOutput(g, t) >= 0 ? 0 : 1) == 0;

    /// <summary>
    /// How many slots up to this one a start limits the output in this one from, within the minimum run.
    /// </summary>
    [Service(Unit = "1")]
    protected int StartsInReach(Gen g, Slot t)
    {
        int slots = 0;
        while (
            IsCuttable(g)
            && slots < Math.Min(SureRun(g), t.Index + 1)
            && AfterStart(g, t - slots, t) < HighestOutput(g, t)
        )
        {
            slots++;
        }
        return slots;
    }

    /// <summary>
    /// How many slots after this one a stop limits the output in this one from, within the minimum run.
    /// </summary>
    [Service(Unit = "1")]
    protected int StopsInReach(Gen g, Slot t)
    {
        int slots = 0;
        while (
            IsCuttable(g)
            && slots < Math.Min(SureRun(g), Slots.Last.Index - t.Index)
            && AheadOfStop(g, t + slots + 1, t) < HighestOutput(g, t)
        )
        {
            slots++;
        }
        return slots;
    }

    /// <summary>How many slots a unit that is on before the horizon needs before it can stop.</summary>
    [Service(Unit = "1")]
    protected int SlotsToFirstStop(Gen g)
    {
        double least = InitialOutput(g);
        foreach (Slot t in Slots)
        {
            if (!IsRunningBefore(g) || least <= ShutdownLimit(g, t) + NegligibleExcess)
                return t.Index;
            least -= RampDownLimit(g, t);
        }
        return Slots.Count;
    }

    /// <summary>Output is limited after a start, and before as many stops as cannot follow it.</summary>
    [Cut(
        nameof(Ugd),
        nameof(Vgd),
        nameof(Wgd),
        nameof(Actv),
        nameof(Actv0),
        nameof(Don),
        nameof(Doff),
        nameof(Pglb),
        nameof(Pgub),
        nameof(Rgu),
        nameof(Rgd),
        nameof(Headroom),
        nameof(Footroom),
        Unit = "p.u."
    )]
    protected virtual Relation StartReach(Gen g, Slot t) =>
        StartsInReach(g, t) > 0 ? OutputReach(g, t, FavourStarts(g, t)) : Relation.None;

    /// <summary>Output is limited before a stop, and after as many starts as cannot precede it.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation StopReach(Gen g, Slot t) =>
        NeedsStopReach(g, t) ? OutputReach(g, t, FavourStops(g, t)) : Relation.None;

    /// <summary>Output and the reserve that shares its ramp are limited after a start.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation ReserveReach(Gen g, Slot t) =>
        StartsInReach(g, t) > 0
        && (HoldsSpinning(g, t) || Sum(Offers.To(g), o => IsUpward(o) && SharesRamp(o) ? 1 : 0) > 0)
            ? OutputReach(g, t, (StartsInReach(g, t), 0)).AddLeft(RampingUpReserve(g, t))
            : Relation.None;

    /// <summary>A ramp up is as large as the unit is on.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation RiseReach(Gen g, Slot t)
    {
        double ramp = RampUpLimit(g, t);
        if (t.IsFirst || !IsCuttable(g) || ramp >= HighestOutput(g, t) - LowestOutput(g, t - 1))
            return Relation.None;
        return Pg[g, t] + RampingUpReserve(g, t) - Pg[g, t - 1]
            <= (ramp * Ugd[g, t]) + ((AfterStart(g, t, t) - ramp) * Vgd[g, t]) - (LowestOutput(g, t - 1) * Wgd[g, t]);
    }

    /// <summary>A ramp down is as large as the unit was on.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation FallReach(Gen g, Slot t)
    {
        double ramp = RampDownLimit(g, t);
        if (t.IsFirst || !IsCuttable(g) || ramp >= HighestOutput(g, t - 1) - LowestOutput(g, t))
            return Relation.None;
        return Pg[g, t - 1] - Pg[g, t]
            <= (ramp * Ugd[g, t - 1])
                + ((AheadOfStop(g, t, t - 1) - ramp) * Wgd[g, t])
                - (LowestOutput(g, t) * Vgd[g, t]);
    }

    /// <summary>A unit cannot stop before it has ramped from its initial output down to its shut-down limit.</summary>
    [Cut(nameof(StartReach), Unit = "1")]
    protected virtual Relation FirstStopReach(Gen g, Slot t) =>
        t.Index < SlotsToFirstStop(g) ? Wgd[g, t] <= 0 : Relation.None;

    /// <summary>The ramp up from the initial output is as large as the unit stays on.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation FirstRiseReach(Gen g)
    {
        Slot t = Slots.First;
        double reach = InitialOutput(g) + RampUpLimit(g, t);
        return IsRunningBefore(g) && reach < HighestOutput(g, t)
            ? Pg[g, t] + RampingUpReserve(g, t) <= reach * Ugd[g, t]
            : Relation.None;
    }

    /// <summary>The same for the ramp down.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation FirstFallReach(Gen g)
    {
        Slot t = Slots.First;
        double reach = InitialOutput(g) - RampDownLimit(g, t);
        return IsRunningBefore(g) && reach > LowestOutput(g, t) ? Pg[g, t] >= reach * Ugd[g, t] : Relation.None;
    }

    /// <summary>After a start, a unit cannot reach the dearer segments of its curve.</summary>
    [Cut(nameof(StartReach), nameof(CurveExcess), nameof(Segment), nameof(Zuglb), nameof(Zugub), Unit = "$/h")]
    protected virtual Relation StartCostReach(CostPoint k, Slot t) =>
        StartsInReach(PointGen[k], t) > 0 && Gain(k, t, AfterStart(PointGen[k], t, t)) > 0
            ? CostReach(k, t, FavourStarts(PointGen[k], t))
            : Relation.None;

    /// <summary>The same before a stop.</summary>
    [Cut(nameof(StartCostReach), Unit = "$/h")]
    protected virtual Relation StopCostReach(CostPoint k, Slot t) =>
        NeedsStopReach(PointGen[k], t) && Gain(k, t, AheadOfStop(PointGen[k], t + 1, t)) > 0
            ? CostReach(k, t, FavourStops(PointGen[k], t))
            : Relation.None;

    private bool IsRunningBefore(Gen g) => IsCuttable(g) && InitialStatus(g) != 0;

    private int SureRun(Gen g) => IsEven() ? Math.Max(MinUpSlots(g), 1) : 1;

    private double AfterStart(Gen g, Slot start, Slot t) =>
        Math.Min(
            StartupLimit(g, start) + Sum(Slots.Between(start.Index + 1, t.Index), s => RampUpLimit(g, s)),
            HighestOutput(g, t)
        );

    private double AheadOfStop(Gen g, Slot stop, Slot t) =>
        Math.Min(
            ShutdownLimit(g, stop) + Sum(Slots.Between(t.Index + 1, stop.Index - 1), s => RampDownLimit(g, s)),
            HighestOutput(g, t)
        );

    // The starts and stops of one row span at most the minimum run, so only one of them can occur.
    private (int Starts, int Stops) FavourStarts(Gen g, Slot t)
    {
        int starts = Math.Min(StartsInReach(g, t), Math.Max(SureRun(g) - Math.Min(StopsInReach(g, t), 1), 1));
        return (starts, Math.Min(StopsInReach(g, t), SureRun(g) - starts));
    }

    private (int Starts, int Stops) FavourStops(Gen g, Slot t) =>
        (Math.Min(StartsInReach(g, t), SureRun(g) - StopsInReach(g, t)), StopsInReach(g, t));

    private bool NeedsStopReach(Gen g, Slot t) =>
        StopsInReach(g, t) > 0 && (StartsInReach(g, t) == 0 || FavourStops(g, t) != FavourStarts(g, t));

    private Relation OutputReach(Gen g, Slot t, (int Starts, int Stops) span) =>
        Pg[g, t]
            + Sum(Slots.Window(t, span.Starts), s => (HighestOutput(g, t) - AfterStart(g, s, t)) * Vgd[g, s])
            + Sum(Slots.Between(t.Index + 1, t.Index + span.Stops), s =>
                (HighestOutput(g, t) - AheadOfStop(g, s, t)) * Wgd[g, s]
            )
        <= HighestOutput(g, t) * Ugd[g, t];

    private Relation CostReach(CostPoint k, Slot t, (int Starts, int Stops) span)
    {
        Gen g = PointGen[k];
        return Segment(k, t)
            .AddRight(
                Sum(Slots.Window(t, span.Starts), s => Gain(k, t, AfterStart(g, s, t)) * Vgd[g, s])
                    + Sum(Slots.Between(t.Index + 1, t.Index + span.Stops), s =>
                        Gain(k, t, AheadOfStop(g, s, t)) * Wgd[g, s]
                    )
            );
    }

    /// <summary>
    /// The least by which the unit's curve lies above a segment's line, at any output up to this one.
    /// </summary>
    private double Gain(CostPoint k, Slot t, double output)
    {
        double gain = 0;
        foreach (CostPoint flatter in PointGen.To(PointGen[k]))
        {
            double steeper = ExtraSlope(k) - ExtraSlope(flatter);
            gain =
                steeper > 0 ? Math.Max(gain, ExtraIntercept(flatter) - ExtraIntercept(k) - (steeper * output)) : gain;
        }
        return gain < NegligibleGain || HasSlotCurve(PointGen[k], t) ? 0 : gain;
    }
}
