using UcTyped.Markets;

namespace UcTyped;

// Each load's own profile, bids, and the slack of a bus's balance.
public partial class SCUC
{
    /// <summary>A load's own factor in a slot; NaN for its area's.</summary>
    [Param("UCSlotLoad.sd", Keys = "pq,slot", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Load, Slot> LoadFactor { get; }

    /// <summary>A load's demand in a slot, to which no factor applies; NaN for pd times the factor.</summary>
    [Param("UCSlotLoad.p0", Keys = "pq,slot", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Load, Slot> SlotDemand { get; }

    /// <summary>The penalty for unserved load in a slot; NaN for the load's own.</summary>
    [Param("UCSlotLoad.cdp", Keys = "pq,slot", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Load, Slot> SlotCdp { get; }

    /// <summary>The price-sensitive loads.</summary>
    [Axis("Bid", Role = AxisRole.Owner)]
    public partial Axis<Bid> Bids { get; }

    /// <summary>The bus of each bid.</summary>
    [Param("Bid.bus")]
    public virtual partial Ref<Bid, Bus> BidBus { get; }

    /// <summary>The most that a bid takes.</summary>
    [Param("Bid.pmax", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Bid> BidMax { get; }

    /// <summary>What a bid is willing to pay.</summary>
    [Param("Bid.price", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<Bid> BidPrice { get; }

    /// <summary>The most that a bid takes in a slot; NaN for its own.</summary>
    [Param("UCSlotBid.pmax", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Bid, Slot> SlotBidMax { get; }

    /// <summary>The price of a bid in a slot; NaN for its own.</summary>
    [Param("UCSlotBid.price", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Bid, Slot> SlotBidPrice { get; }

    /// <summary>The buses whose balance may be broken at a price.</summary>
    [Axis("SoftBus", Id = "bus", Key = "bus", Role = AxisRole.System)]
    public partial Axis<SoftBus> SoftBuses { get; }

    /// <summary>The bus of each.</summary>
    [Param("SoftBus.bus")]
    public virtual partial Ref<SoftBus, Bus> SoftBusOf { get; }

    /// <summary>The penalty for power that nothing takes; NaN forbids it.</summary>
    [Param("SoftBus.surplus", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<SoftBus> SurplusPenalty { get; }

    /// <summary>The penalty for power that nothing supplies, beyond unserved load; NaN forbids it.</summary>
    [Param("SoftBus.deficit", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<SoftBus> DeficitPenalty { get; }

    /// <summary>The power that a bid takes.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Bid, Slot> BidServed { get; }

    /// <summary>Power that nothing takes.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<SoftBus, Slot> Surplus { get; }

    /// <summary>Power that nothing supplies.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<SoftBus, Slot> Deficit { get; }

    /// <summary>A load's demand: its own for the slot, or pd times its own or its area's factor.</summary>
    protected override double Pds(Load d, Slot t) =>
        Ud[d] * Ub[LoadBus[d]] * Given(SlotDemand[d, t], Pd[d] * Given(LoadFactor[d, t], Sd[BusArea[LoadBus[d]], t]));

    /// <summary>The value of the bids that are served, as a cost below 0.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear BidCost(Slot t) =>
        -HoursOf(t) * Sum(Bids, d => Given(SlotBidPrice[d, t], BidPrice[d]) * BidServed[d, t]);

    /// <summary>The penalty for unserved load, at each slot's price.</summary>
    protected override Linear UnservedCost(Slot t) =>
        HoursOf(t) * Sum(Loads.Where(d => !double.IsNaN(Cdp[d])), d => Given(SlotCdp[d, t], Cdp[d]) * Pdu[d, t]);

    /// <summary>A bid takes no more than it asks for.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation BidLimit(Bid d, Slot t) =>
        BidServed[d, t] <= Ub[BidBus[d]] * Given(SlotBidMax[d, t], BidMax[d]);

    /// <summary>A surplus needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation SurplusLimit(SoftBus s, Slot t) =>
        double.IsNaN(SurplusPenalty[s]) ? Surplus[s, t] == 0 : Relation.None;

    /// <summary>A deficit needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation DeficitLimit(SoftBus s, Slot t) =>
        double.IsNaN(DeficitPenalty[s]) ? Deficit[s, t] == 0 : Relation.None;

    private Linear ImbalanceRate(Slot t) =>
        Sum(SoftBuses, s =>
            (Given(SurplusPenalty[s], 0) * Surplus[s, t]) + (Given(DeficitPenalty[s], 0) * Deficit[s, t])
        );
}
