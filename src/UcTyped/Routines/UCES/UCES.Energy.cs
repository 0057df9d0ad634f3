namespace UcTyped;

// The state of charge, as a fraction of the capacity.
public partial class UCES
{
    /// <summary>Rated energy capacity.</summary>
    [Param("ESD1.En", Name = "En", Unit = "MWh", Default = 100)]
    public virtual partial Param<Storage> En { get; }

    /// <summary>Minimum required value for SOC in limiter, as a fraction.</summary>
    [Param("ESD1.SOCmin", Default = 0, Unit = "1")]
    public virtual partial Param<Storage> SOCmin { get; }

    /// <summary>Maximum allowed value for SOC in limiter, as a fraction.</summary>
    [Param("ESD1.SOCmax", Default = 1, Unit = "1")]
    public virtual partial Param<Storage> SOCmax { get; }

    /// <summary>Initial SOC, as a fraction.</summary>
    [Param("ESD1.SOCinit", Default = 0.5, Unit = "1")]
    public virtual partial Param<Storage> SOCinit { get; }

    /// <summary>The least SOC after the last slot; NaN to end at exactly SOCinit.</summary>
    [Param("ESD1.SOCend", Default = double.NaN, Unit = "1")]
    public virtual partial Param<Storage> SOCend { get; }

    /// <summary>
    /// The SOC to end at where SOCend is not given; NaN for SOCinit. The last part of a longer horizon needs it.
    /// </summary>
    [Param(Default = double.NaN, Unit = "1")]
    public virtual partial Param<Storage> SOCreturn { get; }

    /// <summary>Efficiency during charging, as a fraction.</summary>
    [Param("ESD1.EtaC", Name = "EtaC", Default = 1, Unit = "1")]
    public virtual partial Param<Storage> EtaC { get; }

    /// <summary>Efficiency during discharging, as a fraction.</summary>
    [Param("ESD1.EtaD", Name = "EtaD", Default = 1, Unit = "1")]
    public virtual partial Param<Storage> EtaD { get; }

    /// <summary>ESD1 State of Charge at the end of a slot, as a fraction.</summary>
    [Var(Lower = 0, Unit = "1")]
    public virtual partial Var<Storage, Slot> SOC { get; }

    /// <summary>The energy of a full device.</summary>
    [Service(Unit = "p.u.*h")]
    protected virtual double EnergyCapacity(Storage e) => En[e] / BaseMva;

    /// <summary>The energy that a device carries into a slot.</summary>
    [Expression(Unit = "p.u.*h")]
    protected virtual Linear EnergyBefore(Storage e, Slot t) =>
        EnergyCapacity(e) * (t.IsFirst ? SOCinit[e] : SOC[e, t - 1]);

    /// <summary>The energy that a device gains in a slot.</summary>
    [Expression(Unit = "p.u.*h")]
    protected virtual Linear EnergyStored(Storage e, Slot t) =>
        HoursOf(t) * ((EtaC[e] * Zce[e, t]) - (Zde[e, t] / EtaD[e]));

    /// <summary>ESD1 SOC balance.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid)]
    protected virtual Relation SOCb(Storage e, Slot t) =>
        t.IsFirst ? Relation.None : (EnergyCapacity(e) * SOC[e, t]) - EnergyBefore(e, t) == EnergyStored(e, t);

    /// <summary>ESD1 SOC initial balance.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid)]
    protected virtual Relation SOCb0(Storage e) =>
        (EnergyCapacity(e) * SOC[e, Slots.First]) - EnergyBefore(e, Slots.First) == EnergyStored(e, Slots.First);

    /// <summary>SOC lower bound.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation SOClb(Storage e, Slot t) => SOC[e, t] >= SOCmin[e];

    /// <summary>SOC upper bound.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation SOCub(Storage e, Slot t) => SOC[e, t] <= SOCmax[e];

    /// <summary>SOC requirement after the last slot, for a device that can run.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation SOCr(Storage e)
    {
        Gen g = Gendg[Genesd[e]];
        if (Udg[Genesd[e]] == 0 || IsStopped(g) || Sum(Slots, t => IsAvailable(g, t) ? 1 : 0) == 0)
            return Relation.None;
        if (!double.IsNaN(SOCend[e]))
            return SOC[e, Slots.Last] >= SOCend[e];
        return SOC[e, Slots.Last] == (double.IsNaN(SOCreturn[e]) ? SOCinit[e] : SOCreturn[e]);
    }

    /// <inheritdoc/>
    public override void ContinueFrom(UC whole, UCResult schedule, Slot start)
    {
        base.ContinueFrom(whole, schedule, start);
        if (start.IsFirst)
            return;
        Values<Storage, Slot> charge = ((UCESResult)schedule).SOC;
        foreach (Storage e in Storages)
            SOCinit[e] = Math.Clamp(charge[e, start.Previous], SOCmin[e], SOCmax[e]);
    }

    private protected override double SustainableOutput(UCResult result, Gen g, Slot t)
    {
        double output = double.PositiveInfinity;
        foreach (Storage e in StoresOf(g).Where(e => DeviceShare(Genesd[e]) > 0))
        {
            double charge = t.IsFirst ? SOCinit[e] : ((UCESResult)result).SOC[e, t.Previous];
            double energy = (charge - SOCmin[e]) * EnergyCapacity(e) * EtaD[e];
            output = Math.Min(output, energy / (HoursOf(t) * DeviceShare(Genesd[e])));
        }
        return output;
    }

    private IEnumerable<Storage> StoresOf(Gen g) => Gendg.To(g).SelectMany(d => Genesd.To(d));
}
