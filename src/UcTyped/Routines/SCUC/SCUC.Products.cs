using UcTyped.Markets;

namespace UcTyped;

// Named reserve products: what is needed, and who offers it.
public partial class SCUC
{
    /// <summary>The reserve products.</summary>
    [Axis("Reserve", Key = "reserve", Role = AxisRole.System)]
    public partial Axis<ReserveProduct> Products { get; }

    /// <summary>1 for a product that raises output, 0 for one that lowers it.</summary>
    [Param("Reserve.up", Unit = "1", Default = 1)]
    public virtual partial Param<ReserveProduct> ProductUp { get; }

    /// <summary>The time within which a product is due.</summary>
    [Param("Reserve.response", Unit = "h", Default = double.PositiveInfinity)]
    public virtual partial Param<ReserveProduct> ResponseTime { get; }

    /// <summary>How long storage must be able to keep it up; NaN for the slot.</summary>
    [Param("Reserve.duration", Unit = "h", Default = double.NaN)]
    public virtual partial Param<ReserveProduct> SustainTime { get; }

    /// <summary>1 for a product that units hold while they are off.</summary>
    [Param("Reserve.offline", Unit = "1", Default = 0)]
    public virtual partial Param<ReserveProduct> ProductOffline { get; }

    /// <summary>1 if a product shares the slot's ramp with the change of output.</summary>
    [Param("Reserve.ramps", Unit = "1", Default = 1)]
    public virtual partial Param<ReserveProduct> ProductRamps { get; }

    /// <summary>1 if a product does not share its response time with faster ones.</summary>
    [Param("Reserve.alone", Unit = "1", Default = 0)]
    public virtual partial Param<ReserveProduct> ProductAlone { get; }

    /// <summary>Another product towards whose needs a product counts.</summary>
    [Param("Reserve.parent")]
    public virtual partial OptionalRef<ReserveProduct, ReserveProduct> ProductParent { get; }

    /// <summary>The requirements for reserve products.</summary>
    [Axis("ReserveNeed", Key = "need", Role = AxisRole.System)]
    public partial Axis<ReserveNeed> Needs { get; }

    /// <summary>The product that is needed.</summary>
    [Param("ReserveNeed.reserve")]
    public virtual partial Ref<ReserveNeed, ReserveProduct> NeedProduct { get; }

    /// <summary>The area whose units count; blank for all.</summary>
    [Param("ReserveNeed.area")]
    public virtual partial OptionalRef<ReserveNeed, Area> NeedArea { get; }

    /// <summary>The group whose units count; blank for all.</summary>
    [Param("ReserveNeed.group")]
    public virtual partial OptionalRef<ReserveNeed, UnitGroup> NeedGroup { get; }

    /// <summary>A need for a better product, whose excess counts towards this one.</summary>
    [Param("ReserveNeed.includes")]
    public virtual partial OptionalRef<ReserveNeed, ReserveNeed> NeedIncludes { get; }

    /// <summary>The reserve that is needed.</summary>
    [Param("ReserveNeed.demand", Unit = "p.u.", Default = 0)]
    public virtual partial Param<ReserveNeed> NeedDemand { get; }

    /// <summary>A further need, as a fraction of the load of the area or the system.</summary>
    [Param("ReserveNeed.share", Unit = "1", Default = 0)]
    public virtual partial Param<ReserveNeed> NeedShare { get; }

    /// <summary>The penalty for a shortfall; NaN forbids one.</summary>
    [Param("ReserveNeed.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<ReserveNeed> NeedPenalty { get; }

    /// <summary>The reserve that is needed in a slot; NaN for the need's own.</summary>
    [Param("UCSlotNeed.demand", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<ReserveNeed, Slot> SlotNeedDemand { get; }

    /// <summary>The products that each unit may hold.</summary>
    [Axis("ReserveOffer", Key = "offer", BelongsTo = nameof(Gens))]
    public partial Pairs<ReserveOffer, ReserveProduct, Gen> Offers { get; }

    /// <summary>The price of an offer.</summary>
    [Param("ReserveOffer.cost", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<ReserveOffer> OfferCost { get; }

    /// <summary>The most that is offered.</summary>
    [Param("ReserveOffer.pmax", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<ReserveOffer> OfferMax { get; }

    /// <summary>The price of an offer in a slot; NaN for its own.</summary>
    [Param("UCSlotOffer.cost", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<ReserveOffer, Slot> SlotOfferCost { get; }

    /// <summary>The most that is offered in a slot; NaN for the offer's own.</summary>
    [Param("UCSlotOffer.pmax", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<ReserveOffer, Slot> SlotOfferMax { get; }

    /// <summary>The penalty for a shortfall of spinning reserve; NaN forbids one.</summary>
    [Param("SR.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Area> SpinningPenalty { get; }

    /// <summary>The penalty for a shortfall of non-spinning reserve; NaN forbids one.</summary>
    [Param("NSR.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Area> NonSpinningPenalty { get; }

    /// <summary>The reserve that a unit holds of a product.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<ReserveOffer, Slot> Award { get; }

    /// <summary>The reserve that is needed and not held.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<ReserveNeed, Slot> Shortfall { get; }

    /// <summary>The spinning reserve that is needed and not held.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Area, Slot> SpinningShortfall { get; }

    /// <summary>The non-spinning reserve that is needed and not held.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Area, Slot> NonSpinningShortfall { get; }

    /// <summary>The reserve that a need asks for.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Required(ReserveNeed n, Slot t) =>
        Given(SlotNeedDemand[n, t], NeedDemand[n])
        + (
            NeedShare[n] == 0
                ? 0
                : NeedShare[n] * Math.Max(Sum(Areas.Where(a => (NeedArea[n] ?? a) == a), a => Pdz(a, t)), 0)
        );

    /// <summary>Whether a need is another, or includes it through any others.</summary>
    [Service]
    protected bool Includes(ReserveNeed n, ReserveNeed other)
    {
        ReserveNeed? link = n;
        for (int steps = 0; link is { } next && next != other && steps < Needs.Count; steps++)
            link = NeedIncludes[next];
        return link == other;
    }

    /// <summary>Whether a product is another, or has it among its parents.</summary>
    [Service]
    protected bool Serves(ReserveProduct r, ReserveProduct other)
    {
        ReserveProduct? link = r;
        for (int steps = 0; link is { } next && next != other && steps < Products.Count; steps++)
            link = ProductParent[next];
        return link == other;
    }

    /// <summary>Whether an offer counts towards a need.</summary>
    [Service]
    protected virtual bool Counts(ReserveNeed n, ReserveOffer o)
    {
        (ReserveProduct r, Gen g) = Offers[o];
        return Serves(r, NeedProduct[n])
            && (NeedArea[n] is not { } area || BusArea[GenBus[g]] == area)
            && (NeedGroup[n] is not { } group || GroupUnits.Find(group, g) is not null);
    }

    /// <summary>The most that is offered in a slot.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double OfferLimit(ReserveOffer o, Slot t) => Given(SlotOfferMax[o, t], OfferMax[o]);

    /// <summary>The reserve that counts towards a need.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear ReserveHeld(ReserveNeed n, Slot t) =>
        Sum(Offers.Where(o => Counts(n, o)), o => Award[o, t]);

    /// <summary>The cost of reserve of every kind.</summary>
    protected override Linear ReserveCost(Slot t) =>
        base.ReserveCost(t) + (HoursOf(t) * Sum(Offers, o => Given(SlotOfferCost[o, t], OfferCost[o]) * Award[o, t]));

    /// <summary>A need is met together with those that it includes. An award counts once.</summary>
    [Constraint(Unit = "p.u.", Market = Settlement.Reserve)]
    protected virtual Relation ReserveMet(ReserveNeed n, Slot t) =>
        ReserveHeld(n, t)
            + Sum(Offers.Where(o => CountsByInclusion(n, o)), o => Award[o, t])
            + Sum(Needs.Where(m => Includes(n, m)), m => Shortfall[m, t])
        >= Sum(Needs.Where(m => Includes(n, m)), m => Required(m, t));

    /// <summary>A shortfall needs a penalty, and is no larger than its need.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation ShortfallLimit(ReserveNeed n, Slot t) =>
        Shortfall[n, t] <= (double.IsNaN(NeedPenalty[n]) ? 0 : Required(n, t));

    /// <summary>A unit holds no more than it offers.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation AwardLimit(ReserveOffer o, Slot t) =>
        double.IsInfinity(OfferLimit(o, t)) ? Relation.None : Award[o, t] <= OfferLimit(o, t);

    /// <summary>Spinning reserve requirement, with its shortfall.</summary>
    protected override Relation Rsr(Area a, Slot t) => base.Rsr(a, t).AddLeft(SpinningShortfall[a, t]);

    /// <summary>Non-spinning reserve requirement, with its shortfall.</summary>
    protected override Relation Rnsr(Area a, Slot t) => base.Rnsr(a, t).AddLeft(NonSpinningShortfall[a, t]);

    /// <summary>A shortfall of spinning reserve needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation SpinningShortfallLimit(Area a, Slot t) =>
        double.IsNaN(SpinningPenalty[a]) ? SpinningShortfall[a, t] == 0 : Relation.None;

    /// <summary>A shortfall of non-spinning reserve needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation NonSpinningShortfallLimit(Area a, Slot t) =>
        double.IsNaN(NonSpinningPenalty[a]) ? NonSpinningShortfall[a, t] == 0 : Relation.None;

    /// <summary>The cost of one more MW of a need for an hour, with the commitment fixed.</summary>
    [Output(Unit = "$/MWh")]
    protected virtual double ReservePrice(ReserveNeed n, Slot t)
    {
        double price =
            Sum(Needs.Where(m => Includes(m, n)), m => DualOf(ReserveMet(m, t)))
            + DualOf(ShortfallLimit(n, t)) * (double.IsNaN(NeedPenalty[n]) ? 0 : 1);
        return price / (HoursOf(t) * BaseMva);
    }

    /// <summary>Whether an offer counts towards a need only through one that it includes.</summary>
    [Service]
    private bool CountsByInclusion(ReserveNeed n, ReserveOffer o) =>
        !Counts(n, o) && Sum(Needs, m => Includes(n, m) && Counts(m, o) ? 1 : 0) > 0;

    private Linear ShortfallRate(Slot t) =>
        Sum(Needs, n => Given(NeedPenalty[n], 0) * Shortfall[n, t])
        + Sum(Areas, a =>
            (Given(SpinningPenalty[a], 0) * SpinningShortfall[a, t])
            + (Given(NonSpinningPenalty[a], 0) * NonSpinningShortfall[a, t])
        );
}
