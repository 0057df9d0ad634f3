namespace UcTyped;

/// <summary>Unit commitment with energy storage.</summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
[VouchesForCuts(nameof(Cover))] // It still holds with less reserve.
public partial class UCES(Case data) : UCDG(data)
{
    /// <summary>The storage devices.</summary>
    [Axis("ESD1", BelongsTo = nameof(Genesd))]
    public partial Axis<Storage> Storages { get; }

    /// <summary>Gen of ESD1: its place among the DG devices, which names its generator.</summary>
    [Param("ESD1.idx")]
    public virtual partial Ref<Storage, Device> Genesd { get; }

    /// <summary>ESD1 charging power.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Storage, Slot> Pce { get; }

    /// <summary>ESD1 discharging power.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Storage, Slot> Pde { get; }

    /// <summary>ESD1 charging decision.</summary>
    [Var(Domain.Binary, Unit = "1")]
    public virtual partial Var<Storage, Slot> Uce { get; }

    /// <summary>ESD1 discharging decision.</summary>
    [Var(Domain.Binary, Implied = true, Unit = "1")]
    public virtual partial Var<Storage, Slot> Ude { get; }

    /// <summary>Aux var for charging, zce = uce * pce.</summary>
    [Var(Lower = 0, Unit = "p.u.", Implied = true)]
    public virtual partial Var<Storage, Slot> Zce { get; }

    /// <summary>Aux var for discharging, zde = ude * pde.</summary>
    [Var(Lower = 0, Unit = "p.u.", Implied = true)]
    public virtual partial Var<Storage, Slot> Zde { get; }

    /// <summary>The big M for charging: the most that the device can draw.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double MaxCharge(Storage e, Slot t) =>
        DeviceShare(Genesd[e]) * Math.Max(-LowestOutput(Gendg[Genesd[e]], t), 0);

    /// <summary>The big M for discharging: the most that the device can give.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double MaxDischarge(Storage e, Slot t) =>
        DeviceShare(Genesd[e]) * Math.Max(HighestOutput(Gendg[Genesd[e]], t), 0);

    /// <summary>Select pce from DG.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Cescb(Storage e, Slot t) => Pce[e, t] >= -Pgdg[Genesd[e], t];

    /// <summary>Select pde from DG.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Cesdb(Storage e, Slot t) => Pde[e, t] - Pce[e, t] == Pgdg[Genesd[e], t];

    /// <summary>The generator of a device that is out of service neither draws nor gives.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation StorageOutage(Storage e, Slot t) =>
        StopsItsGenerator(e) ? Pg[Gendg[Genesd[e]], t] == 0 : Relation.None;

    /// <summary>Charging decision bound.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Cdb(Storage e, Slot t) => Uce[e, t] + Ude[e, t] == 1;

    /// <summary>zce bound 1.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zce1(Storage e, Slot t) => Zce[e, t] >= Pce[e, t];

    /// <summary>zce bound 2. Its smallest valid M is 0.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zce2(Storage e, Slot t) => Zce[e, t] <= Pce[e, t];

    /// <summary>zce bound 3.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zce3(Storage e, Slot t) => Zce[e, t] <= TopCharge(e, t) * Uce[e, t];

    /// <summary>zde bound 1.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zde1(Storage e, Slot t) => Zde[e, t] >= Pde[e, t];

    /// <summary>zde bound 2. Its smallest valid M is 0.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zde2(Storage e, Slot t) => Zde[e, t] <= Pde[e, t];

    /// <summary>zde bound 3.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zde3(Storage e, Slot t) => Zde[e, t] <= TopDischarge(e, t) * Ude[e, t];

    private protected override double ShareInService(Gen g) => IsStopped(g) ? 0 : base.ShareInService(g);

    private bool StopsItsGenerator(Storage e) => Udg[Genesd[e]] == 0 && Gammapd[Genesd[e]] != 0;

    private bool IsStopped(Gen g) => Sum(Gendg.To(g), d => Sum(Genesd.To(d), e => StopsItsGenerator(e) ? 1 : 0)) > 0;

    /// <summary>The big M for charging, with what an overridden pmine or pglb adds.</summary>
    [Service(Unit = "p.u.")]
    private double TopCharge(Storage e, Slot t)
    {
        Gen g = Gendg[Genesd[e]];
        double further = Math.Min(LowestOutput(g, t), 0) - BottomOutput(g, t);
        return MaxCharge(e, t) + (DeviceShare(Genesd[e]) * Math.Max(further, 0));
    }

    /// <summary>The big M for discharging, with what an overridden pmaxe or pgub adds.</summary>
    private double TopDischarge(Storage e, Slot t)
    {
        Gen g = Gendg[Genesd[e]];
        double further = TopOutput(g, t) - Math.Max(HighestOutput(g, t), 0);
        return MaxDischarge(e, t) + (DeviceShare(Genesd[e]) * Math.Max(further, 0));
    }
}
