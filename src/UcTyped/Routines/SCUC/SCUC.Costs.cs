using UcTyped.Markets;

namespace UcTyped;

// Costs and cost curves that change from slot to slot.
public partial class SCUC
{
    // As a share of the slope: a smaller bend is rounding, and gets no row.
    private const double LeastBend = 1e-8;

    /// <summary>c2 in a slot; NaN for the unit's own.</summary>
    [Param("UCSlotGen.c2", Unit = "$/(p.u.^2*h)", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotC2 { get; }

    /// <summary>c1 in a slot; NaN for the unit's own.</summary>
    [Param("UCSlotGen.c1", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotC1 { get; }

    /// <summary>c0 in a slot; NaN for the unit's own.</summary>
    [Param("UCSlotGen.c0", Unit = "$/h", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotC0 { get; }

    /// <summary>The cost of a start in a slot, of a unit with no StartupCost rows; NaN for its own.</summary>
    [Param("UCSlotGen.csu", Unit = "$", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotCsu { get; }

    /// <summary>The cost of a stop in a slot; NaN for the unit's own.</summary>
    [Param("UCSlotGen.csd", Unit = "$", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotCsd { get; }

    /// <summary>The points of the curves that replace a unit's own in a slot, each curve's by rising output.</summary>
    [Axis("UCSlotCost", Id = "gen,slot,p", OrderBy = "gen,slot,p", Key = "slotpoint", BelongsTo = nameof(SlotPointGen))]
    public partial Axis<SlotCostPoint> SlotPoints { get; }

    /// <summary>The unit whose curve a point is on.</summary>
    [Param("UCSlotCost.gen")]
    public virtual partial Ref<SlotCostPoint, Gen> SlotPointGen { get; }

    /// <summary>The slot in which that curve holds.</summary>
    [Param("UCSlotCost.slot")]
    public virtual partial Ref<SlotCostPoint, Slot> SlotPointSlot { get; }

    /// <summary>The output at a point.</summary>
    [Param("UCSlotCost.p", Unit = "p.u.")]
    public virtual partial Param<SlotCostPoint> SlotPointOutput { get; }

    /// <summary>The cost at a point.</summary>
    [Param("UCSlotCost.cost", Unit = "$/h")]
    public virtual partial Param<SlotCostPoint> SlotPointCost { get; }

    /// <summary>
    /// For each unit and slot, the position of its curve's first point, or -1; empty if no unit has such a curve.
    /// </summary>
    [Service(nameof(FindSlotCurves))]
    private partial int[] SlotCurveStarts { get; }

    /// <summary>Whether a unit has a curve of its own for a slot.</summary>
    [Service]
    protected bool HasSlotCurve(Gen g, Slot t) =>
        SlotPoints.Count > 0 && SlotCurveStarts[(g.Index * Slots.Count) + t.Index] >= 0;

    /// <summary>The slope from a point to the next of its curve; 0 at the last.</summary>
    [Service(Unit = "$/(p.u.*h)")]
    protected double SlotSlope(SlotCostPoint k) =>
        IsFollowed(k) ? (SlotPointCost[k + 1] - SlotPointCost[k]) / (SlotPointOutput[k + 1] - SlotPointOutput[k]) : 0;

    /// <summary>The cost on the unit's curve for the slot, at its output.</summary>
    protected override Linear Piecewise(Gen g, Slot t) =>
        HasSlotCurve(g, t) ? OnLineOf(FirstSlotPoint(g, t)) + CurveExcess[g, t] : base.Piecewise(g, t);

    /// <summary>The cost of the energy produced, at each slot's prices.</summary>
    protected override Quadratic EnergyCost(Slot t) =>
        HoursOf(t)
        * Sum(Gens, g =>
            (Given(SlotC2[g, t], C2[g]) * Square(Zug[g, t], zeroUnless: Ugd[g, t]))
            + (Given(SlotC1[g, t], C1[g]) * Zug[g, t])
            + Piecewise(g, t)
        );

    /// <summary>The cost of being on, at each slot's price.</summary>
    protected override Linear NoLoadCost(Slot t) => HoursOf(t) * Sum(Gens, g => Given(SlotC0[g, t], C0[g]) * Ugd[g, t]);

    /// <summary>The cost of starts, at each slot's price.</summary>
    protected override Linear StartupCost(Slot t) =>
        Sum(Gens, g => (double.IsNaN(SlotCsu[g, t]) ? ColdStartCost(g) : SlotCsu[g, t]) * Vgd[g, t])
        - Sum(StartupTiers, k => TierSaving(k) * TierStart[k, t]);

    /// <summary>The cost of stops, at each slot's price.</summary>
    protected override Linear ShutdownCost(Slot t) => Sum(Gens, g => Given(SlotCsd[g, t], Csd[g]) * Wgd[g, t]);

    /// <summary>The segments of a unit's own curve, in the slots that have no other.</summary>
    protected override Relation Segment(CostPoint k, Slot t) =>
        HasSlotCurve(PointGen[k], t) ? Relation.None : base.Segment(k, t);

    /// <summary>
    /// A unit whose curve in a slot is straight, or that has none, has no excess over its first segment.
    /// </summary>
    protected override Relation Straight(Gen g, Slot t)
    {
        if (!HasSlotCurve(g, t))
            return base.Straight(g, t);
        SlotCostPoint first = FirstSlotPoint(g, t);
        return IsFollowed(first) && IsFollowed(first + 1) ? Relation.None : CurveExcess[g, t] == 0;
    }

    /// <summary>The cost lies on or above the line of each segment of a slot's curve.</summary>
    [Constraint(Unit = "$/h", Firmness = Firmness.Rigid)]
    protected virtual Relation SlotSegment(SlotCostPoint k)
    {
        Gen g = SlotPointGen[k];
        Slot t = SlotPointSlot[k];
        SlotCostPoint first = FirstSlotPoint(g, t);
        bool isSteeper = SlotSlope(k) > SlotSlope(first) + (LeastBend * Math.Abs(SlotSlope(first)));
        return isSteeper && IsFollowed(k) ? CurveExcess[g, t] >= OnLineOf(k) - OnLineOf(first) : Relation.None;
    }

    private Linear OnLineOf(SlotCostPoint k) =>
        (SlotSlope(k) * Zug[SlotPointGen[k], SlotPointSlot[k]])
        + ((SlotPointCost[k] - (SlotSlope(k) * SlotPointOutput[k])) * Ugd[SlotPointGen[k], SlotPointSlot[k]]);

    private SlotCostPoint FirstSlotPoint(Gen g, Slot t) => new(SlotCurveStarts[(g.Index * Slots.Count) + t.Index]);

    private bool IsFollowed(SlotCostPoint k) =>
        k != SlotPoints.Last && SlotPointGen[k + 1] == SlotPointGen[k] && SlotPointSlot[k + 1] == SlotPointSlot[k];

    private int[] FindSlotCurves()
    {
        int[] starts = new int[SlotPoints.Count == 0 ? 0 : Gens.Count * Slots.Count];
        Array.Fill(starts, -1);
        foreach (SlotCostPoint k in SlotPoints)
        {
            if (k.Index == 0 || !IsFollowed(k - 1))
                starts[(SlotPointGen[k].Index * Slots.Count) + SlotPointSlot[k].Index] = k.Index;
        }
        return starts;
    }
}
