namespace UcTyped;

// Loads, the part of them that is not served, and shunts.
public partial class UC
{
    /// <summary>The bus of each load.</summary>
    [Param("StaticLoad.bus")]
    public virtual partial Ref<Load, Bus> LoadBus { get; }

    /// <summary>Active demand.</summary>
    [Param("StaticLoad.p0", Unit = "p.u.")]
    public virtual partial Param<Load> Pd { get; }

    /// <summary>Load connection status.</summary>
    [Param("StaticLoad.u", Default = 1, Unit = "1")]
    public virtual partial Param<Load> Ud { get; }

    /// <summary>Load controllability: with 0, the load is never shed.</summary>
    [Param("StaticLoad.ctrl", Default = 1, Unit = "1")]
    public virtual partial Param<Load> Dctrl { get; }

    /// <summary>Zonal load factor for UC.</summary>
    [Param("UCSlotLoad.sd", Default = 1, Unit = "1")]
    public virtual partial Param<Area, Slot> Sd { get; }

    /// <summary>Penalty for unserved load; NaN for a load with no DCost row, which is never shed.</summary>
    [Param("DCost.cdp", Keys = "pq", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Load> Cdp { get; }

    /// <summary>The bus of each shunt.</summary>
    [Param("Shunt.bus")]
    public virtual partial Ref<Shunt, Bus> ShuntBus { get; }

    /// <summary>Shunt conductance, on the shunt's own base.</summary>
    [Param("Shunt.g", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Shunt> Gsh { get; }

    /// <summary>Shunt connection status.</summary>
    [Param("Shunt.u", Default = 1, Unit = "1")]
    public virtual partial Param<Shunt> Ush { get; }

    /// <summary>The power base of a shunt; 0 for the system's.</summary>
    [Param("Shunt.Sn", Unit = "MVA", Default = 0)]
    public virtual partial Param<Shunt> ShuntSn { get; }

    /// <summary>The voltage base of a shunt; 0 for its bus's.</summary>
    [Param("Shunt.Vn", Unit = "kV", Default = 0)]
    public virtual partial Param<Shunt> ShuntVn { get; }

    /// <summary>Unserved demand.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Load, Slot> Pdu { get; }

    /// <summary>Scaled load.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Pds(Load d, Slot t) => Ud[d] * Ub[LoadBus[d]] * Pd[d] * Sd[BusArea[LoadBus[d]], t];

    /// <summary>Positive demand.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Pdsp(Load d, Slot t) => Math.Max(Pds(d, t), 0);

    /// <summary>Zonal total load.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Pdz(Area a, Slot t) => Sum(BusArea.To(a), b => Sum(LoadBus.To(b), d => Pds(d, t)));

    /// <summary>Whether a load may go unserved.</summary>
    [Service]
    protected virtual bool CanShed(Load d) => Dctrl[d] != 0 && !double.IsNaN(Cdp[d]);

    /// <summary>The power that a shunt draws.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double Psh(Shunt s) =>
        Ush[s] * Ub[ShuntBus[s]] * Gsh[s] / ImpedanceRatio(ShuntSn[s], ShuntVn[s], ShuntBus[s]);

    /// <summary>Unserved demand upper bound.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Pdumax(Load d, Slot t) => Pdu[d, t] <= (CanShed(d) ? Pdsp(d, t) : 0);
}
