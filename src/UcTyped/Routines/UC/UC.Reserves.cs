namespace UcTyped;

// Spinning and non-spinning reserve.
public partial class UC
{
    /// <summary>Spinning reserve requirement, as a fraction of the area's load.</summary>
    [Param("SR.demand", Default = 0, Unit = "1")]
    public virtual partial Param<Area> Dsrp { get; }

    /// <summary>Non-spinning reserve requirement, as a fraction of the area's load.</summary>
    [Param("NSR.demand", Default = 0, Unit = "1")]
    public virtual partial Param<Area> Dnsrp { get; }

    /// <summary>2D Spinning reserve.</summary>
    [Var(Lower = 0, Unit = "p.u.", Implied = true)]
    public virtual partial Var<Gen, Slot> Prs { get; }

    /// <summary>2D Non-spinning reserve.</summary>
    [Var(Lower = 0, Unit = "p.u.", Implied = true)]
    public virtual partial Var<Gen, Slot> Prns { get; }

    /// <summary>Zonal spinning reserve requirement.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Dsr(Area a, Slot t) => Dsrp[a] * Pdz(a, t);

    /// <summary>Zonal non-spinning reserve requirement.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Dnsr(Area a, Slot t) => Dnsrp[a] * Pdz(a, t);

    /// <summary>The share of a unit that can hold reserve: all but that of its devices out of service.</summary>
    [Service(Unit = "1")]
    private protected virtual double ShareInService(Gen g) => 1;

    /// <summary>The spinning reserve that counts towards an area's requirement.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear SpinningReserve(Area a, Slot t) =>
        Sum(BusArea.To(a), b => Sum(GenBus.To(b), g => CountedReserve(g, t)));

    /// <summary>The non-spinning reserve that counts towards an area's requirement.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear NonSpinningReserve(Area a, Slot t) =>
        Sum(BusArea.To(a), b => Sum(GenBus.To(b), g => Prns[g, t]));

    /// <summary>Spinning reserve balance: the headroom of a unit that is on.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Prsb(Gen g, Slot t) =>
        Prs[g, t]
        == ShareInService(g)
            * ((Ctrl[g] == 0 ? PmaxAt(g, t) * Ugd[g, t] : Pmaxe(g, t)) - Zug[g, t] + OverloadRoom(g, t));

    /// <summary>Spinning reserve requirement.</summary>
    [Constraint(Unit = "p.u.", Market = Settlement.Reserve)]
    protected virtual Relation Rsr(Area a, Slot t) =>
        Dsr(a, t) <= 0 ? Relation.None : SpinningReserve(a, t) >= Dsr(a, t);

    /// <summary>Non-spinning reserve balance: the capacity of a unit that is off and available.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Prnsb(Gen g, Slot t) =>
        Prns[g, t] == (IsAvailable(g, t) ? ShareInService(g) * Math.Max(RatedCeiling(g, t), 0) : 0) * (1 - Ugd[g, t]);

    /// <summary>Non-spinning reserve requirement.</summary>
    [Constraint(Unit = "p.u.", Market = Settlement.Reserve)]
    protected virtual Relation Rnsr(Area a, Slot t) =>
        Dnsr(a, t) <= 0 ? Relation.None : NonSpinningReserve(a, t) >= Dnsr(a, t);

    private Linear OverloadRoom(Gen g, Slot t) => Overridden.UpperRowAlone ? Overload(g, t) * Ugd[g, t] : 0;

    private Linear CountedReserve(Gen g, Slot t) =>
        Overridden.UpperRowAlone ? Prs[g, t] - (ShareInService(g) * OverloadRoom(g, t)) : Prs[g, t];
}
