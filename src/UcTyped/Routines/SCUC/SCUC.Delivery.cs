using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

// Only reserve that a unit could deliver counts: for its limits, its ramp rate and its rest.
public partial class SCUC
{
    // The spinning reserve of table SR is due within ten minutes.
    private const double SpinningResponse = 1.0 / 6;

    // Ten minutes are written as 0.1667 h.
    private const double ResponseTolerance = 1e-3;

    /// <summary>Spinning reserve: any part of the headroom that the unit can deliver.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public override partial Var<Gen, Slot> Prs { get; }

    /// <summary>Non-spinning reserve: any part of what the unit could give on starting.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public override partial Var<Gen, Slot> Prns { get; }

    /// <inheritdoc/>
    protected override bool HoldsDeliverableReserve => true;

    /// <summary>Whether a unit may hold the spinning reserve of its area in a slot.</summary>
    [Service]
    protected bool HoldsSpinning(Gen g, Slot t) => Renewable[g] == 0 && Dsr(BusArea[GenBus[g]], t) > 0;

    /// <summary>Whether a unit may hold the non-spinning reserve of its area in a slot.</summary>
    [Service]
    protected bool HoldsNonSpinning(Gen g, Slot t) => Renewable[g] == 0 && Dnsr(BusArea[GenBus[g]], t) > 0;

    /// <summary>
    /// The share of a unit that can hold reserve: all but that of its devices out of service, and none if a store is
    /// out.
    /// </summary>
    [Service(Unit = "1")]
    protected virtual double ReserveShare(Gen g) =>
        Math.Max(
            1
                - Sum(Gendg.To(g).Where(d => Udg[d] == 0 && Gammapd[d] != 0), d =>
                    Genesd.To(d).Count > 0 ? 1 : Gammapd[d]
                ),
            0
        );

    /// <summary>How fast a unit raises its output when reserve is called: R10, or else its ramp.</summary>
    [Service(Unit = "p.u./h")]
    protected virtual double RiseRate(Gen g, Slot t) => R10[g] > 0 ? R10[g] : RampUpLimit(g, t) / HoursOf(t);

    /// <summary>How fast a unit lowers its output when reserve is called: R10, or else its ramp.</summary>
    [Service(Unit = "p.u./h")]
    protected virtual double FallRate(Gen g, Slot t) => R10[g] > 0 ? R10[g] : RampDownLimit(g, t) / HoursOf(t);

    /// <summary>What a unit can move within the response time of an offer; infinite for no limit.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double ResponseLimit(ReserveOffer o, Slot t)
    {
        (ReserveProduct r, Gen g) = Offers[o];
        double rate = ProductUp[r] != 0 ? RiseRate(g, t) : FallRate(g, t);
        return double.IsInfinity(rate) || double.IsInfinity(ResponseTime[r])
            ? double.PositiveInfinity
            : rate * ResponseTime[r];
    }

    /// <summary>What a unit that is off could give if it were started; 0 if it cannot be.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double StandbyCapacity(Gen g, Slot t)
    {
        bool isResting = InitialStatus(g) == 0 && t.Index < HistorySlots(g);
        if (isResting || !IsAvailable(g, t) || Ctrl[g] == 0 || RatedFloor(g, t) > StartupLimit(g, t))
            return 0;
        return ReserveShare(g) * Math.Max(Math.Min(RunningCeiling(g, t), StartupLimit(g, t)), 0);
    }

    /// <summary>The upward reserve that shares a unit's ramp.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear RampingUpReserve(Gen g, Slot t) =>
        (HoldsSpinning(g, t) ? Prs[g, t] : 0)
        + Sum(Offers.To(g).Where(o => IsUpward(o) && SharesRamp(o)), o => Award[o, t]);

    /// <summary>The downward reserve that shares a unit's ramp.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear RampingDownReserve(Gen g, Slot t) =>
        Sum(Offers.To(g).Where(o => IsDownward(o) && SharesRamp(o)), o => Award[o, t]);

    /// <summary>Spinning reserve is held only where it is needed, and is within ten minutes' ramp.</summary>
    protected override Relation Prsb(Gen g, Slot t)
    {
        if (!HoldsSpinning(g, t))
            return Prs[g, t] == 0;
        if (double.IsInfinity(RiseRate(g, t)))
            return Relation.None;
        return Prs[g, t]
                + Sum(Offers.To(g).Where(o => IsUpward(o) && IsDueWithin(o, SpinningResponse)), o => Award[o, t])
            <= RiseRate(g, t) * SpinningResponse * Ugd[g, t];
    }

    /// <summary>Non-spinning reserve is held only where it is needed.</summary>
    protected override Relation Prnsb(Gen g, Slot t) => HoldsNonSpinning(g, t) ? Relation.None : Prns[g, t] == 0;

    /// <summary>The upward reserve of a unit that is on fits between its output and its upper limit.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Headroom(Gen g, Slot t) =>
        HoldsSpinning(g, t) || Sum(Offers.To(g), o => IsUpward(o) ? 1 : 0) > 0
            ? Prs[g, t] + Sum(Offers.To(g).Where(IsUpward), o => Award[o, t])
                <= ReserveShare(g) * (Pmaxe(g, t) - Pg[g, t])
            : Relation.None;

    /// <summary>The downward reserve of a unit fits between its output and its lower limit.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Footroom(Gen g, Slot t) =>
        HoldsDownward(g)
            ? Sum(Offers.To(g).Where(IsDownward), o => Award[o, t]) <= ReserveShare(g) * (Pg[g, t] - Pmine(g, t))
            : Relation.None;

    /// <summary>A unit that is off holds what it could give on starting, once its minimum time off is over.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Standby(Gen g, Slot t)
    {
        if (!HoldsStandby(g, t))
            return Relation.None;

        // A unit that may be off for a single slot could as well have stayed on.
        int rest = RestWindow(g, t) > 1 || Td2[g] > HoursOf(t) ? RestWindow(g, t) : 0;
        return Prns[g, t] + Sum(Offers.To(g).Where(IsOffline), o => Award[o, t])
            <= StandbyCapacity(g, t) * (1 - Ugd[g, t] - Sum(Slots.Window(t, rest), s => Wgd[g, s]));
    }

    /// <summary>
    /// A product, with the faster ones of its kind, is no more than the unit can move in its response time.
    /// </summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Response(ReserveOffer o, Slot t)
    {
        if (double.IsInfinity(ResponseLimit(o, t)))
            return Relation.None;
        (ReserveProduct r, Gen g) = Offers[o];
        bool hasSpinning =
            IsUpward(o) && ProductAlone[r] == 0 && ResponseTime[r] >= SpinningResponse && HoldsSpinning(g, t);
        return Sum(Offers.To(g).Where(other => other == o || IsCalledWith(o, other)), other => Award[other, t])
                + (hasSpinning ? Prs[g, t] : 0)
            <= ResponseLimit(o, t) * (IsOffline(o) ? 1 - Ugd[g, t] : Ugd[g, t]);
    }

    /// <summary>Whether an offer is of a unit that is off.</summary>
    protected bool IsOffline(ReserveOffer o) => ProductOffline[Offers[o].First] != 0;

    /// <summary>Whether an offer is to raise the output of a unit that is on.</summary>
    protected bool IsUpward(ReserveOffer o) => ProductUp[Offers[o].First] != 0 && !IsOffline(o);

    /// <summary>Whether an offer is to lower a unit's output.</summary>
    protected bool IsDownward(ReserveOffer o) => ProductUp[Offers[o].First] == 0;

    private ReserveKind KindOf(ReserveOffer o) =>
        IsDownward(o) ? ReserveKind.Down
        : IsOffline(o) ? ReserveKind.Standby
        : ReserveKind.Running;

    private bool HoldsStandby(Gen g, Slot t) =>
        HoldsNonSpinning(g, t) || Sum(Offers.To(g), o => IsOffline(o) ? 1 : 0) > 0;

    private bool HoldsUpward(Gen g, Slot t) =>
        HoldsSpinning(g, t) || HoldsNonSpinning(g, t) || Sum(Offers.To(g), o => IsDownward(o) ? 0 : 1) > 0;

    private bool HoldsDownward(Gen g) => Sum(Offers.To(g), o => IsDownward(o) ? 1 : 0) > 0;

    /// <summary>All that a unit holds of a kind.</summary>
    private Linear CalledPower(Gen g, Slot t, ReserveKind kind) =>
        AreaReserve(g, t, kind) + Sum(Offers.To(g).Where(o => KindOf(o) == kind), o => Award[o, t]);

    /// <summary>The energy that it comes to in the first hours of a call, each product for its duration.</summary>
    private Linear CalledEnergy(Gen g, Slot t, ReserveKind kind, double hours) =>
        (Math.Min(HoursOf(t), hours) * AreaReserve(g, t, kind))
        + Sum(Offers.To(g).Where(o => KindOf(o) == kind), o => Math.Min(SustainedFor(o, t), hours) * Award[o, t]);

    private Linear AreaReserve(Gen g, Slot t, ReserveKind kind) =>
        (kind == ReserveKind.Running && HoldsSpinning(g, t) ? Prs[g, t] : 0)
        + (kind == ReserveKind.Standby && HoldsNonSpinning(g, t) ? Prns[g, t] : 0);

    private bool SharesRamp(ReserveOffer o) => ProductRamps[Offers[o].First] != 0;

    private bool IsDueWithin(ReserveOffer o, double hours) =>
        ProductAlone[Offers[o].First] == 0 && ResponseTime[Offers[o].First] <= hours * (1 + ResponseTolerance);

    private bool IsCalledWith(ReserveOffer o, ReserveOffer other) =>
        ProductAlone[Offers[o].First] == 0
        && IsUpward(other) == IsUpward(o)
        && IsOffline(other) == IsOffline(o)
        && IsDueWithin(other, ResponseTime[Offers[o].First]);

    private double SustainedFor(ReserveOffer o, Slot t) => Given(SustainTime[Offers[o].First], HoursOf(t));
}
