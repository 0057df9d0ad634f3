namespace UcTyped;

// The cuts of UC, restated for this routine's ramps, which limit the output above minimum and count reserve as a rise.
public partial class PglibUC
{
    /// <summary>Output and reserve together are limited after a start and just before a stop.</summary>
    [Cut(nameof(Climb), Unit = "p.u.")]
    private Relation ReserveClimb(Gen g, Slot t)
    {
        if (!IsSteady(g) || ClimbSlots(g) == 0)
            return Relation.None;
        (int starts, int stops) = StartsFirst(g);
        double highest = HighestOutput(g, t);
        return Pg[g, t] + Prs[g, t]
            <= (highest * Ugd[g, t])
                - Sum(Slots.Window(t, starts), s => (highest - OutputAfterStart(g, t.Index - s.Index)) * Vgd[g, s])
                - Sum(Slots.Between(t.Index + 1, t.Index + Math.Min(stops, 1)), s =>
                    Math.Max(highest - ShutdownLimit(g, s), 0) * Wgd[g, s]
                );
    }

    private protected override double Rise(Gen g) => RampUpLimit(g);

    private protected override double Fall(Gen g) => RampDownLimit(g);

    private protected override double FirstOutput(Gen g) =>
        Math.Min(base.FirstOutput(g), PminAt(g, Slots.Last) + RampUpLimit(g));

    private protected override double LastOutput(Gen g) =>
        Math.Min(base.LastOutput(g), PminAt(g, Slots.Last) + RampDownLimit(g));

    private protected override bool IsSteady(Gen g) =>
        Renewable[g] == 0
        && base.IsSteady(g)
        && Sum(Slots, t => PmaxAt(g, t) == HighestOutput(g, t) && PminAt(g, t) == LowestOutput(g, t) ? 0 : 1) == 0;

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
        nameof(Prs),
        nameof(Prsb),
        nameof(BeforeStop),
        nameof(AboveMinimum),
        Unit = "p.u."
    )]
    private protected override Relation Climb(Gen g, Slot t) =>
        StartsFirst(g).Stops > 1 ? base.Climb(g, t) : Relation.None;

    [Cut(nameof(Pb), nameof(Pdz), nameof(Prs), nameof(Prsb), nameof(Rsr), nameof(Pgub), nameof(Pmaxe), Unit = "p.u.")]
    private protected override Relation Cover(Slot t) =>
        Sum(Gens, g => (Renewable[g] != 0 ? HighestOutput(g, t) : PmaxAt(g, t)) * Ugd[g, t])
            + Sum(Loads, d => Pdu[d, t])
        >= Sum(Areas, a => Pdz(a, t) + Math.Max(Dsr(a, t), 0)) + Sum(Shunts, s => Psh(s));

    // Overriding a cut states that it still holds under this class's rows.
    private protected override Relation Descent(Gen g, Slot t) => base.Descent(g, t);

    private protected override Relation RiseHull(Gen g, Slot t) =>
        Limits(g, t, Rise(g))
            ? AboveMinimum(g, t) + Prs[g, t] - AboveMinimum(g, t.Previous)
                <= (Rise(g) * Ugd[g, t]) + ((FirstOutput(g) - PminAt(g, t) - Rise(g)) * Vgd[g, t])
            : Relation.None;

    private protected override Relation FallHull(Gen g, Slot t) => base.FallHull(g, t);

    private protected override Relation ClimbCost(CostPoint k, Slot t) => base.ClimbCost(k, t);

    private protected override Relation DescentCost(CostPoint k, Slot t) => base.DescentCost(k, t);
}
