using UcTyped.Markets;

namespace UcTyped;

// DC links, whose flow is chosen. Losses are taken from the receiving end.
public partial class SCUC
{
    /// <summary>The DC links.</summary>
    [Axis("DcLink", Key = "link", Role = AxisRole.Owner)]
    public partial Axis<DcLink> Links { get; }

    /// <summary>The bus that a link's forward flow leaves.</summary>
    [Param("DcLink.bus1")]
    public virtual partial Ref<DcLink, Bus> LinkFrom { get; }

    /// <summary>The bus that it enters.</summary>
    [Param("DcLink.bus2")]
    public virtual partial Ref<DcLink, Bus> LinkTo { get; }

    /// <summary>0 for a link that is out.</summary>
    [Param("DcLink.u", Unit = "1", Default = 1)]
    public virtual partial Param<DcLink> LinkStatus { get; }

    /// <summary>The least flow; below 0 for a link that also runs backward.</summary>
    [Param("DcLink.pmin", Unit = "p.u.", Default = 0)]
    public virtual partial Param<DcLink> LinkMin { get; }

    /// <summary>The most flow.</summary>
    [Param("DcLink.pmax", Unit = "p.u.")]
    public virtual partial Param<DcLink> LinkMax { get; }

    /// <summary>The loss at any flow, taken at bus2.</summary>
    [Param("DcLink.loss0", Unit = "p.u.", Default = 0)]
    public virtual partial Param<DcLink> LinkFixedLoss { get; }

    /// <summary>The fraction of the power sent that is lost.</summary>
    [Param("DcLink.loss1", Unit = "1", Default = 0)]
    public virtual partial Param<DcLink> LinkLossShare { get; }

    /// <summary>0 if a link is out in this slot.</summary>
    [Param("UCSlotLink.u", Unit = "1", Default = 1)]
    public virtual partial Param<DcLink, Slot> SlotLinkStatus { get; }

    /// <summary>Not NaN in the slots whose status outranks the link's own: those that the case gives one.</summary>
    [Param("UCSlotLink.u", Unit = "1", Default = double.NaN)]
    public virtual partial Param<DcLink, Slot> StatedLinkStatus { get; }

    /// <summary>The least flow in a slot; NaN for the link's own.</summary>
    [Param("UCSlotLink.pmin", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<DcLink, Slot> SlotLinkMin { get; }

    /// <summary>The most flow in a slot; NaN for the link's own.</summary>
    [Param("UCSlotLink.pmax", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<DcLink, Slot> SlotLinkMax { get; }

    /// <summary>The power sent from bus1.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<DcLink, Slot> LinkForward { get; }

    /// <summary>The power sent from bus2.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<DcLink, Slot> LinkBackward { get; }

    /// <summary>Whether a link and both its buses are in service.</summary>
    [Service]
    protected virtual bool IsLinked(DcLink k, Slot t) =>
        SlotLinkStatus[k, t] != 0
        && (LinkStatus[k] != 0 || !double.IsNaN(StatedLinkStatus[k, t]))
        && Ub[LinkFrom[k]] != 0
        && Ub[LinkTo[k]] != 0;

    /// <summary>The power sent over a link, from bus1 to bus2.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear LinkFlow(DcLink k, Slot t) => LinkForward[k, t] - LinkBackward[k, t];

    /// <summary>The limits of the forward flow.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation ForwardLimit(DcLink k, Slot t) =>
        Math.Max(LeastSent(k, t), 0) <= LinkForward[k, t] <= Math.Max(MostSent(k, t), 0);

    /// <summary>The limits of the backward flow.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation BackwardLimit(DcLink k, Slot t) =>
        Math.Max(-MostSent(k, t), 0) <= LinkBackward[k, t] <= Math.Max(-LeastSent(k, t), 0);

    private Linear LinkInjection(Bus b, Slot t) =>
        Sum(LinkFrom.To(b), k => -LinkFlow(k, t) - (LinkLossShare[k] * LinkBackward[k, t]))
        + Sum(LinkTo.To(b), k =>
            LinkFlow(k, t) - (LinkLossShare[k] * LinkForward[k, t]) - (IsLinked(k, t) ? LinkFixedLoss[k] : 0)
        );

    private double LeastSent(DcLink k, Slot t) => IsLinked(k, t) ? Given(SlotLinkMin[k, t], LinkMin[k]) : 0;

    private double MostSent(DcLink k, Slot t) => IsLinked(k, t) ? Given(SlotLinkMax[k, t], LinkMax[k]) : 0;
}
