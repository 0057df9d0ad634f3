namespace UcTyped;

// Rows that the constraints imply for whole commitments but not for fractional ones. A unit that has just started, or
// is about to stop, cannot be far above its minimum; the cuts take that out of its capacity, its ramps and its cost
// curve (Knueven, Ostrowski and Watson, "On mixed integer programming formulations for the unit commitment problem").
// A subclass with other ramps restates the four limits that they are written in, and vouches for them.
public partial class UC
{
    // In $/h: a smaller gain is the rounding of two lines that meet.
    private const double NegligibleCost = 1e-6;

    /// <summary>For the cuts: the most that output rises into a slot.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double MostRise(Gen g, Slot t) => RampLimit(g);

    /// <summary>For the cuts: the most that output falls into a slot.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double MostFall(Gen g, Slot t) => RampLimit(g);

    /// <summary>For the cuts: the most that a unit gives if it starts in this slot.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double MostAtStart(Gen g, Slot t) => StartupLimit(g, t);

    /// <summary>For the cuts: the most that a unit gave in the slot before, if it stops in this one.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double MostBeforeStop(Gen g, Slot t) => ShutdownLimit(g, t);

    /// <summary>
    /// Whether the cuts hold for a unit: it is controllable, always available, and never draws power.
    /// </summary>
    [Service]
    protected virtual bool IsCuttable(Gen g) =>
        Ctrl[g] != 0 && Sum(Slots, t => IsAvailable(g, t) && LowestOutput(g, t) >= 0 ? 0 : 1) == 0;

    /// <summary>
    /// How many slots up to this one a start limits the output in this one from, within the minimum run.
    /// </summary>
    [Service(Unit = "1")]
    protected int StartsInReach(Gen g, Slot t)
    {
        int slots = 0;
        while (
            IsCuttable(g)
            && slots < Math.Min(ShortestRun(g), t.Index + 1)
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
            && slots < Math.Min(ShortestRun(g), Slots.Last.Index - t.Index)
            && AheadOfStop(g, t + slots + 1, t) < HighestOutput(g, t)
        )
        {
            slots++;
        }
        return slots;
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
        Unit = "p.u."
    )]
    protected virtual Relation StartReach(Gen g, Slot t) =>
        StartsInReach(g, t) > 0 ? OutputReach(g, t, FavourStarts(g, t)) : Relation.None;

    /// <summary>Output is limited before a stop, and after as many starts as cannot precede it.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation StopReach(Gen g, Slot t) =>
        NeedsStopReach(g, t) ? OutputReach(g, t, FavourStops(g, t)) : Relation.None;

    /// <summary>A ramp up is as large as the unit is on.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation RiseReach(Gen g, Slot t)
    {
        double ramp = MostRise(g, t);
        if (t.IsFirst || !IsCuttable(g) || ramp >= HighestOutput(g, t) - LowestOutput(g, t - 1))
            return Relation.None;
        return Pg[g, t] - Pg[g, t - 1]
            <= (ramp * Ugd[g, t]) + ((AfterStart(g, t, t) - ramp) * Vgd[g, t]) - (LowestOutput(g, t - 1) * Wgd[g, t]);
    }

    /// <summary>A ramp down is as large as the unit was on.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation FallReach(Gen g, Slot t)
    {
        double ramp = MostFall(g, t);
        if (t.IsFirst || !IsCuttable(g) || ramp >= HighestOutput(g, t - 1) - LowestOutput(g, t))
            return Relation.None;
        return Pg[g, t - 1] - Pg[g, t]
            <= (ramp * Ugd[g, t - 1])
                + ((AheadOfStop(g, t, t - 1) - ramp) * Wgd[g, t])
                - (LowestOutput(g, t) * Vgd[g, t]);
    }

    /// <summary>After a start, a unit cannot reach the dearer segments of its curve.</summary>
    [Cut(nameof(StartReach), nameof(CurveExcess), nameof(Segment), nameof(Zuglb), nameof(Zugub), Unit = "$/h")]
    protected virtual Relation StartCostReach(CostPoint k, Slot t) =>
        StartsInReach(PointGen[k], t) > 0 && Gain(k, AfterStart(PointGen[k], t, t)) > 0
            ? CostReach(k, t, FavourStarts(PointGen[k], t))
            : Relation.None;

    /// <summary>The same before a stop.</summary>
    [Cut(nameof(StartCostReach), Unit = "$/h")]
    protected virtual Relation StopCostReach(CostPoint k, Slot t) =>
        NeedsStopReach(PointGen[k], t) && Gain(k, AheadOfStop(PointGen[k], t + 1, t)) > 0
            ? CostReach(k, t, FavourStops(PointGen[k], t))
            : Relation.None;

    /// <summary>
    /// The units that are on can cover load and reserve. The relaxation knows this already, but HiGHS derives further
    /// cuts from seeing it in one row.
    /// </summary>
    [Cut(
        nameof(Pb),
        nameof(Pdz),
        nameof(Pgub),
        nameof(Prs),
        nameof(Prsb),
        nameof(Rsr),
        nameof(Zuglb),
        nameof(Zugub),
        Unit = "p.u."
    )]
    private protected virtual Relation Cover(Slot t) =>
        Sum(Gens, g => Math.Max(PmaxAt(g, t), HighestOutput(g, t)) * Ugd[g, t]) + Sum(Loads, d => Pdu[d, t])
        >= Sum(Areas, a => Pdz(a, t) + Math.Max(Dsr(a, t), 0)) + Sum(Shunts, s => Psh(s));

    /// <summary>For the cuts: output is limited by so many starts up to a slot, and so many stops after it.</summary>
    protected Relation OutputReach(Gen g, Slot t, (int Starts, int Stops) span) =>
        Pg[g, t]
            + Sum(Slots.Window(t, span.Starts), s => (HighestOutput(g, t) - AfterStart(g, s, t)) * Vgd[g, s])
            + Sum(Slots.Between(t.Index + 1, t.Index + span.Stops), s =>
                (HighestOutput(g, t) - AheadOfStop(g, s, t)) * Wgd[g, s]
            )
        <= HighestOutput(g, t) * Ugd[g, t];

    private double AfterStart(Gen g, Slot start, Slot t) =>
        Math.Min(
            MostAtStart(g, start) + Sum(Slots.Between(start.Index + 1, t.Index), s => MostRise(g, s)),
            HighestOutput(g, t)
        );

    private double AheadOfStop(Gen g, Slot stop, Slot t) =>
        Math.Min(
            MostBeforeStop(g, stop) + Sum(Slots.Between(t.Index + 1, stop.Index - 1), s => MostFall(g, s)),
            HighestOutput(g, t)
        );

    // The starts and stops of one row span at most the minimum run, so only one of them can occur.
    private protected (int Starts, int Stops) FavourStarts(Gen g, Slot t)
    {
        int starts = Math.Min(StartsInReach(g, t), Math.Max(ShortestRun(g) - Math.Min(StopsInReach(g, t), 1), 1));
        return (starts, Math.Min(StopsInReach(g, t), ShortestRun(g) - starts));
    }

    private (int Starts, int Stops) FavourStops(Gen g, Slot t) =>
        (Math.Min(StartsInReach(g, t), ShortestRun(g) - StopsInReach(g, t)), StopsInReach(g, t));

    private bool NeedsStopReach(Gen g, Slot t) =>
        StopsInReach(g, t) > 0 && (StartsInReach(g, t) == 0 || FavourStops(g, t) != FavourStarts(g, t));

    private Relation CostReach(CostPoint k, Slot t, (int Starts, int Stops) span)
    {
        Gen g = PointGen[k];
        return Segment(k, t)
            .AddRight(
                Sum(Slots.Window(t, span.Starts), s => Gain(k, AfterStart(g, s, t)) * Vgd[g, s])
                    + Sum(Slots.Between(t.Index + 1, t.Index + span.Stops), s =>
                        Gain(k, AheadOfStop(g, s, t)) * Wgd[g, s]
                    )
            );
    }

    /// <summary>
    /// The least by which the unit's curve lies above a segment's line, at any output up to this one.
    /// </summary>
    private double Gain(CostPoint k, double output)
    {
        double gain = 0;
        foreach (CostPoint flatter in PointGen.To(PointGen[k]))
        {
            double steeper = ExtraSlope(k) - ExtraSlope(flatter);
            gain =
                steeper > 0 ? Math.Max(gain, ExtraIntercept(flatter) - ExtraIntercept(k) - (steeper * output)) : gain;
        }
        return gain < NegligibleCost ? 0 : gain;
    }
}
