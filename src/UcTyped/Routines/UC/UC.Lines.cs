namespace UcTyped;

// Flows and their limits.
public partial class UC
{
    // An angle limit of a full turn, as files round it, is no limit.
    private const double FullTurn = 6.28;

    /// <summary>The bus that a line's flow leaves.</summary>
    [Param("Line.bus1")]
    public virtual partial Ref<Line, Bus> FromBus { get; }

    /// <summary>The bus that a line's flow enters.</summary>
    [Param("Line.bus2")]
    public virtual partial Ref<Line, Bus> ToBus { get; }

    /// <summary>Line connection status.</summary>
    [Param("Line.u", Default = 1, Unit = "1")]
    public virtual partial Param<Line> Ul { get; }

    /// <summary>Reactance, on the line's own base; 0 ties the angles of its ends.</summary>
    [Param("Line.x", Unit = "p.u.")]
    public virtual partial Param<Line> X { get; }

    /// <summary>Tap ratio; 0 means 1.</summary>
    [Param("Line.tap", Default = 1, Unit = "1")]
    public virtual partial Param<Line> Tap { get; }

    /// <summary>Phase shift.</summary>
    [Param("Line.phi", Unit = "rad", Default = 0)]
    public virtual partial Param<Line> Phi { get; }

    /// <summary>The power base of a line; 0 for the system's.</summary>
    [Param("Line.Sn", Unit = "MVA", Default = 0)]
    public virtual partial Param<Line> LineSn { get; }

    /// <summary>The voltage base of a line; 0 for that of the bus it leaves.</summary>
    [Param("Line.Vn1", Unit = "kV", Default = 0)]
    public virtual partial Param<Line> LineVn { get; }

    /// <summary>Long-term flow limit; 0 for none.</summary>
    [Param("Line.rate_a", Name = "rate_a", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Line> RateA { get; }

    /// <summary>Max line angle difference; 0 or a full turn for no limit.</summary>
    [Param("Line.amax", Unit = "rad", Default = 0)]
    public virtual partial Param<Line> Amax { get; }

    /// <summary>Min line angle difference; 0 or a full turn for no limit.</summary>
    [Param("Line.amin", Unit = "rad", Default = 0)]
    public virtual partial Param<Line> Amin { get; }

    /// <summary>Whether a line and both its buses are in service, in any slot.</summary>
    [Service]
    protected virtual bool IsClosed(Line l) => Ul[l] != 0 && Ub[FromBus[l]] != 0 && Ub[ToBus[l]] != 0;

    /// <summary>
    /// The flow for each radian across a line, on the system's base; 0 for a line that is out, and infinite if x = 0.
    /// </summary>
    [Service(Unit = "p.u./rad")]
    protected virtual double Susceptance(Line l)
    {
        if (!IsClosed(l))
            return 0;
        if (X[l] == 0)
            return FromBus[l] == ToBus[l] ? 0 : double.PositiveInfinity;
        return 1 / (X[l] * ImpedanceRatio(LineSn[l], LineVn[l], FromBus[l]) * (Tap[l] == 0 ? 1 : Tap[l]));
    }

    /// <summary>Whether a line is in service and has a flow limit.</summary>
    [Service]
    protected virtual bool HasFlowLimit(Line l) => IsClosed(l) && RateA[l] > 0 && double.IsFinite(RateA[l]);

    /// <summary>2D Line flow, from bus1 to bus2.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear Plf(Line l, Slot t)
    {
        double susceptance = SusceptanceAt(l, t);
        if (double.IsInfinity(susceptance) && CoupledLines.HasCoupler(l))
            return CouplerFlow[CoupledLines.CouplerOf(l), t];
        return susceptance * (ABus[FromBus[l], t] - ABus[ToBus[l], t] - Phi[l]);
    }

    /// <summary>Line flow lower bound.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation Plflb(Line l, Slot t) => HasFlowLimit(l) ? -Plf(l, t) <= RateA[l] : Relation.None;

    /// <summary>Line flow upper bound.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation Plfub(Line l, Slot t) => HasFlowLimit(l) ? Plf(l, t) <= RateA[l] : Relation.None;

    /// <summary>Line angle difference lower bound.</summary>
    [Constraint(Unit = "rad", Lazy = true)]
    protected virtual Relation Alflb(Line l, Slot t) =>
        IsAngleLimit(Amin[l]) && TiesAngles(l, t) ? ABus[FromBus[l], t] - ABus[ToBus[l], t] >= Amin[l] : Relation.None;

    /// <summary>Line angle difference upper bound.</summary>
    [Constraint(Unit = "rad", Lazy = true)]
    protected virtual Relation Alfub(Line l, Slot t) =>
        IsAngleLimit(Amax[l]) && TiesAngles(l, t) ? ABus[FromBus[l], t] - ABus[ToBus[l], t] <= Amax[l] : Relation.None;

    private protected static bool IsAngleLimit(double angle) => angle != 0 && Math.Abs(angle) < FullTurn;

    private bool TiesAngles(Line l, Slot t) => IsClosed(l) && SusceptanceAt(l, t) != 0;

    /// <summary>Takes an impedance from a device's own base to the system's.</summary>
    private double ImpedanceRatio(double ownMva, double ownKv, Bus bus)
    {
        double voltageRatio = ownKv > 0 && BusVn[bus] > 0 ? ownKv / BusVn[bus] : 1;
        return (ownMva > 0 ? BaseMva / ownMva : 1) * voltageRatio * voltageRatio;
    }
}
