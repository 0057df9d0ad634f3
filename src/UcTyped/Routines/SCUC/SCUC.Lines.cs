using UcTyped.Markets;

namespace UcTyped;

// Line ratings and outages by slot, interfaces, and their priced slack.
public partial class SCUC
{
    /// <summary>0 if a line is out in this slot.</summary>
    [Param("UCSlotLine.u", Unit = "1", Default = 1)]
    public virtual partial Param<Line, Slot> SlotUl { get; }

    /// <summary>Not NaN in the slots whose status outranks the line's own: those that the case gives one.</summary>
    [Param("UCSlotLine.u", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Line, Slot> StatedUl { get; }

    /// <summary>The flow limit in a slot, or 0 for none; NaN for the line's own.</summary>
    [Param("UCSlotLine.rate_a", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Line, Slot> SlotRateA { get; }

    /// <summary>The penalty for flow above a line's limits; NaN forbids it.</summary>
    [Param("Line.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Line> LinePenalty { get; }

    /// <summary>That penalty in a slot; NaN for the line's own.</summary>
    [Param("UCSlotLine.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Line, Slot> SlotLinePenalty { get; }

    /// <summary>The lines that the case gives a penalty.</summary>
    [Axis(Where = nameof(HasPenalty), Key = "line")]
    public partial Subset<SoftLine, Line> SoftLines { get; }

    /// <summary>The interfaces.</summary>
    [Axis("Interface", Key = "interface", Role = AxisRole.System)]
    public partial Axis<LineInterface> Interfaces { get; }

    /// <summary>The lines of each interface.</summary>
    [Axis("InterfaceLine", Key = "part", Role = AxisRole.System)]
    public partial Pairs<InterfaceLine, LineInterface, Line> InterfaceLines { get; }

    /// <summary>What a line's flow counts for: -1 for one that runs the other way.</summary>
    [Param("InterfaceLine.weight", Unit = "1", Default = 1)]
    public virtual partial Param<InterfaceLine> LineWeight { get; }

    /// <summary>The least flow across an interface.</summary>
    [Param("Interface.pmin", Unit = "p.u.", Default = double.NegativeInfinity)]
    public virtual partial Param<LineInterface> InterfaceMin { get; }

    /// <summary>The most flow across an interface.</summary>
    [Param("Interface.pmax", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<LineInterface> InterfaceMax { get; }

    /// <summary>The penalty for flow outside those limits; NaN forbids it.</summary>
    [Param("Interface.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<LineInterface> InterfacePenalty { get; }

    /// <summary>The least flow in a slot; NaN for the interface's own.</summary>
    [Param("UCSlotInterface.pmin", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<LineInterface, Slot> SlotInterfaceMin { get; }

    /// <summary>The most flow in a slot; NaN for the interface's own.</summary>
    [Param("UCSlotInterface.pmax", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<LineInterface, Slot> SlotInterfaceMax { get; }

    /// <summary>The penalty in a slot; NaN for the interface's own.</summary>
    [Param("UCSlotInterface.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<LineInterface, Slot> SlotInterfacePenalty { get; }

    /// <summary>The most by which a line's flow is above its limit, before or after a contingency.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<SoftLine, Slot> Overflow { get; }

    /// <summary>The flow outside the limits of an interface.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<LineInterface, Slot> InterfaceExcess { get; }

    /// <summary>Whether both its buses are in service, and the line is too, by its own status or a slot's.</summary>
    protected override bool IsClosed(Line l) =>
        base.IsClosed(l) || (ComesIntoService(l) && Ub[FromBus[l]] != 0 && Ub[ToBus[l]] != 0);

    /// <summary>A line's susceptance in a slot; 0 while it is out.</summary>
    protected override double SusceptanceAt(Line l, Slot t) => IsOut(l, t) ? 0 : base.SusceptanceAt(l, t);

    /// <summary>The flow limit of a line in a slot; infinite for none, and for a line that is out.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Rating(Line l, Slot t)
    {
        double rating = Given(SlotRateA[l, t], HasFlowLimit(l) ? RateA[l] : 0);
        return rating > 0 && Carries(l, t) ? rating : double.PositiveInfinity;
    }

    /// <summary>Line flow, from bus1 to bus2; 0 while the line is out.</summary>
    protected override Linear Plf(Line l, Slot t) => Carries(l, t) ? base.Plf(l, t) : 0;

    /// <summary>The flow across an interface.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear InterfaceFlow(LineInterface i, Slot t) =>
        Sum(InterfaceLines.From(i), part => LineWeight[part] * Plf(InterfaceLines[part].Second, t));

    /// <summary>Line flow lower bound, with its slack.</summary>
    protected override Relation Plflb(Line l, Slot t) =>
        double.IsInfinity(Rating(l, t)) ? Relation.None : -Plf(l, t) <= Rating(l, t) + OverflowOf(l, t);

    /// <summary>Line flow upper bound, with its slack.</summary>
    protected override Relation Plfub(Line l, Slot t) =>
        double.IsInfinity(Rating(l, t)) ? Relation.None : Plf(l, t) <= Rating(l, t) + OverflowOf(l, t);

    /// <summary>Line angle difference lower bound, while the line is in service.</summary>
    protected override Relation Alflb(Line l, Slot t) => Carries(l, t) ? base.Alflb(l, t) : Relation.None;

    /// <summary>Line angle difference upper bound, while the line is in service.</summary>
    protected override Relation Alfub(Line l, Slot t) => Carries(l, t) ? base.Alfub(l, t) : Relation.None;

    /// <summary>An overflow needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation OverflowLimit(SoftLine s, Slot t) =>
        double.IsNaN(PenaltyOf(SoftLines[s], t)) ? Overflow[s, t] == 0 : Relation.None;

    /// <summary>The least flow across an interface.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation InterfaceFloor(LineInterface i, Slot t)
    {
        double least = Given(SlotInterfaceMin[i, t], InterfaceMin[i]);
        return double.IsInfinity(least) ? Relation.None : InterfaceFlow(i, t) + InterfaceExcess[i, t] >= least;
    }

    /// <summary>The most flow across an interface.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation InterfaceCeiling(LineInterface i, Slot t)
    {
        double most = Given(SlotInterfaceMax[i, t], InterfaceMax[i]);
        return double.IsInfinity(most) ? Relation.None : InterfaceFlow(i, t) - InterfaceExcess[i, t] <= most;
    }

    /// <summary>Flow outside the limits of an interface needs a penalty.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation InterfaceExcessLimit(LineInterface i, Slot t) =>
        double.IsNaN(Given(SlotInterfacePenalty[i, t], InterfacePenalty[i]))
            ? InterfaceExcess[i, t] == 0
            : Relation.None;

    /// <summary>Whether a line that is out by its own status is in service in some slot.</summary>
    [Service]
    private bool ComesIntoService(Line l) =>
        Ul[l] == 0 && Sum(Slots, t => SlotUl[l, t] != 0 && !double.IsNaN(StatedUl[l, t]) ? 1 : 0) > 0;

    private bool IsOut(Line l, Slot t) => SlotUl[l, t] == 0 || (ComesIntoService(l) && double.IsNaN(StatedUl[l, t]));

    private bool Carries(Line l, Slot t) => SusceptanceAt(l, t) != 0;

    private Linear OverflowOf(Line l, Slot t) => SoftLines.Find(l) is { } soft ? Overflow[soft, t] : 0;

    private Linear OverflowRate(Slot t) =>
        Sum(SoftLines, s => Given(PenaltyOf(SoftLines[s], t), 0) * Overflow[s, t])
        + Sum(Interfaces, i =>
            Given(SlotInterfacePenalty[i, t], Given(InterfacePenalty[i], 0)) * InterfaceExcess[i, t]
        );

    private double PenaltyOf(Line l, Slot t) => Given(SlotLinePenalty[l, t], LinePenalty[l]);

    private bool HasPenalty(Line l) => Sum(Slots, t => double.IsNaN(PenaltyOf(l, t)) ? 0 : 1) > 0;
}
