namespace UcTyped;

// Rows that the constraints imply for whole commitments but not for fractional ones. A unit that has just started, or
// is about to stop, cannot be far above its minimum; the cuts take that out of its capacity, its ramps and its cost
// curve (Knueven, Ostrowski and Watson, "On mixed integer programming formulations for the unit commitment problem").
public partial class UC
{
    // In $/h: a smaller gain is the rounding of two lines that meet.
    private const double NegligibleCost = 1e-6;

    /// <summary>For the cuts: the most that output can rise in a slot.</summary>
    [Service(Unit = "p.u.")]
    private protected virtual double Rise(Gen g) => RampLimit(g);

    /// <summary>For the cuts: the most that output can fall in a slot.</summary>
    [Service(Unit = "p.u.")]
    private protected virtual double Fall(Gen g) => RampLimit(g);

    /// <summary>For the cuts: the most that a unit gives in the slot in which it starts.</summary>
    [Service(Unit = "p.u.")]
    private protected virtual double FirstOutput(Gen g) =>
        Math.Min(StartupLimit(g, Slots.Last), HighestOutput(g, Slots.Last));

    /// <summary>For the cuts: the most that a unit gives in the slot before it stops.</summary>
    [Service(Unit = "p.u.")]
    private protected virtual double LastOutput(Gen g) =>
        Math.Min(ShutdownLimit(g, Slots.Last), HighestOutput(g, Slots.Last));

    /// <summary>
    /// For the cuts, which hold for such units only: whether a unit is always available, with the same limits in every
    /// slot.
    /// </summary>
    [Service]
    private protected virtual bool IsSteady(Gen g) => Sum(Slots, t => HasLastSlotsLimits(g, t) ? 0 : 1) == 0;

    /// <summary>
    /// For the cuts: the slots after a start in which output is limited, as far as the minimum ON duration keeps a stop
    /// away.
    /// </summary>
    [Service(Unit = "1")]
    private protected int ClimbSlots(Gen g) => SlotsToFull(g, FirstOutput(g), Rise(g));

    /// <summary>For the cuts: the same before a stop.</summary>
    [Service(Unit = "1")]
    private protected int DescentSlots(Gen g) => SlotsToFull(g, LastOutput(g), Fall(g));

    /// <summary>Output is limited after a start, and before as many stops as cannot follow it.</summary>
    [Cut(
        nameof(Ugd),
        nameof(Vgd),
        nameof(Wgd),
        nameof(Actv),
        nameof(Actv0),
        nameof(Don),
        nameof(Doff),
        nameof(LowestOutput),
        nameof(HighestOutput),
        nameof(Pglb),
        nameof(Pgub),
        nameof(Pmine),
        nameof(Pmaxe),
        nameof(Rgu),
        nameof(Rgd),
        Unit = "p.u."
    )]
    private protected virtual Relation Climb(Gen g, Slot t) =>
        IsSteady(g) && ClimbSlots(g) > 0 ? OutputHull(g, t, StartsFirst(g)) : Relation.None;

    /// <summary>Output is limited before a stop, and after as many starts as cannot precede it.</summary>
    [Cut(nameof(Climb), Unit = "p.u.")]
    private protected virtual Relation Descent(Gen g, Slot t) =>
        NeedsDescent(g) ? OutputHull(g, t, StopsFirst(g)) : Relation.None;

    /// <summary>A ramp up is as large as the unit is on.</summary>
    [Cut(nameof(Climb), Unit = "p.u.")]
    private protected virtual Relation RiseHull(Gen g, Slot t) =>
        Limits(g, t, Rise(g))
            ? Pg[g, t] - Pg[g, t.Previous]
                <= (Rise(g) * Ugd[g, t]) + ((FirstOutput(g) - Rise(g)) * Vgd[g, t]) - (LowestOutput(g, t) * Wgd[g, t])
            : Relation.None;

    /// <summary>A ramp down is as large as the unit was on.</summary>
    [Cut(nameof(Climb), Unit = "p.u.")]
    private protected virtual Relation FallHull(Gen g, Slot t) =>
        Limits(g, t, Fall(g))
            ? Pg[g, t.Previous] - Pg[g, t]
                <= (Fall(g) * Ugd[g, t.Previous])
                    + ((LastOutput(g) - Fall(g)) * Wgd[g, t])
                    - (LowestOutput(g, t) * Vgd[g, t])
            : Relation.None;

    /// <summary>After a start, a unit cannot reach the dearer segments, whose lines lie below its cost there.</summary>
    [Cut(
        nameof(Climb),
        nameof(CurveExcess),
        nameof(Segment),
        nameof(ExtraIntercept),
        nameof(Zuglb),
        nameof(Zugub),
        Unit = "$/h"
    )]
    private protected virtual Relation ClimbCost(CostPoint k, Slot t) =>
        IsSteady(PointGen[k]) && IsOutOfReach(k, FirstOutput(PointGen[k]))
            ? CostHull(k, t, StartsFirst(PointGen[k]))
            : Relation.None;

    /// <summary>The same before a stop.</summary>
    [Cut(
        nameof(Climb),
        nameof(CurveExcess),
        nameof(Segment),
        nameof(ExtraIntercept),
        nameof(Zuglb),
        nameof(Zugub),
        Unit = "$/h"
    )]
    private protected virtual Relation DescentCost(CostPoint k, Slot t) =>
        NeedsDescent(PointGen[k]) && IsOutOfReach(k, LastOutput(PointGen[k]))
            ? CostHull(k, t, StopsFirst(PointGen[k]))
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

    private protected double OutputAfterStart(Gen g, int slots) =>
        slots == 0 ? FirstOutput(g) : FirstOutput(g) + (slots * Rise(g));

    private protected bool Limits(Gen g, Slot t, double ramp) =>
        !t.IsFirst && IsSteady(g) && ramp < HighestOutput(g, t) - LowestOutput(g, t);

    /// <summary>
    /// How many starts behind and stops ahead one row takes. Together they are at most the minimum ON duration, so only
    /// one can occur.
    /// </summary>
    private protected (int Starts, int Stops) StartsFirst(Gen g)
    {
        int starts = Math.Min(ClimbSlots(g), Math.Max(ShortestRun(g) - Math.Min(DescentSlots(g), 1), 1));
        return (starts, Math.Min(DescentSlots(g), ShortestRun(g) - starts));
    }

    private (int Starts, int Stops) StopsFirst(Gen g) =>
        (Math.Min(ClimbSlots(g), ShortestRun(g) - DescentSlots(g)), DescentSlots(g));

    private bool NeedsDescent(Gen g) =>
        IsSteady(g) && DescentSlots(g) > 0 && (ClimbSlots(g) == 0 || StopsFirst(g) != StartsFirst(g));

    private double OutputBeforeStop(Gen g, int slots) => slots == 0 ? LastOutput(g) : LastOutput(g) + (slots * Fall(g));

    private Relation OutputHull(Gen g, Slot t, (int Starts, int Stops) reach) =>
        Pg[g, t]
        <= (HighestOutput(g, t) * Ugd[g, t])
            - Sum(Slots.Window(t, reach.Starts), s =>
                (HighestOutput(g, t) - OutputAfterStart(g, t.Index - s.Index)) * Vgd[g, s]
            )
            - Sum(Slots.Between(t.Index + 1, t.Index + reach.Stops), s =>
                (HighestOutput(g, t) - OutputBeforeStop(g, s.Index - t.Index - 1)) * Wgd[g, s]
            );

    private Relation CostHull(CostPoint k, Slot t, (int Starts, int Stops) reach)
    {
        Gen g = PointGen[k];
        return CurveExcess[g, t]
            >= (ExtraSlope(k) * Zug[g, t])
                + (ExtraIntercept(k) * Ugd[g, t])
                + Sum(Slots.Window(t, reach.Starts), s =>
                    CostAbove(k, OutputAfterStart(g, t.Index - s.Index)) * Vgd[g, s]
                )
                + Sum(Slots.Between(t.Index + 1, t.Index + reach.Stops), s =>
                    CostAbove(k, OutputBeforeStop(g, s.Index - t.Index - 1)) * Wgd[g, s]
                );
    }

    private bool IsOutOfReach(CostPoint k, double output) => ExtraSlope(k) != 0 && CostAbove(k, output) > 0;

    /// <summary>The least by which the curve lies above a segment's line at any output up to this one.</summary>
    private double CostAbove(CostPoint k, double output)
    {
        double above = 0;
        foreach (CostPoint other in PointGen.To(PointGen[k]))
        {
            if (ExtraSlope(other) < ExtraSlope(k))
            {
                above = Math.Max(
                    above,
                    ExtraIntercept(other) - ExtraIntercept(k) + ((ExtraSlope(other) - ExtraSlope(k)) * output)
                );
            }
        }
        return above < NegligibleCost ? 0 : above;
    }

    private int SlotsToFull(Gen g, double output, double ramp)
    {
        double highest = HighestOutput(g, Slots.Last);
        double missing = highest - output;
        return !Exceeds(highest, output)
            ? 0
            : (int)Math.Clamp(Math.Ceiling((missing / ramp) - StepTolerance), 1, ShortestRun(g));
    }

    private bool HasLastSlotsLimits(Gen g, Slot t) =>
        IsAvailable(g, t)
        && HighestOutput(g, t) == HighestOutput(g, Slots.Last)
        && LowestOutput(g, t) == LowestOutput(g, Slots.Last)
        && StartupLimit(g, t) == StartupLimit(g, Slots.Last)
        && ShutdownLimit(g, t) == ShutdownLimit(g, Slots.Last);
}
