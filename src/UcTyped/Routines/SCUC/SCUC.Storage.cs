namespace UcTyped;

// Storage with costs, losses, inflow, and limits by slot.
public partial class SCUC
{
    /// <summary>The cost of charging.</summary>
    [Param("ESD1.cesdc", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<Storage> ChargePrice { get; }

    /// <summary>cesdc in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.cesdc", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotChargePrice { get; }

    /// <summary>The cost of discharging.</summary>
    [Param("ESD1.cesdd", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<Storage> DischargePrice { get; }

    /// <summary>cesdd in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.cesdd", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotDischargePrice { get; }

    /// <summary>The fraction of the stored energy that is lost in an hour.</summary>
    [Param("ESD1.loss", Unit = "1", Default = 0)]
    public virtual partial Param<Storage> SelfDischarge { get; }

    /// <summary>loss in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.loss", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotSelfDischarge { get; }

    /// <summary>Power that enters the store from outside the grid, such as a river.</summary>
    [Param("ESD1.inflow", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Storage> Inflow { get; }

    /// <summary>inflow in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.inflow", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotInflow { get; }

    /// <summary>The least power while charging.</summary>
    [Param("ESD1.pcmin", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Storage> LeastCharge { get; }

    /// <summary>pcmin in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.pcmin", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotLeastCharge { get; }

    /// <summary>The least power while discharging.</summary>
    [Param("ESD1.pdmin", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Storage> LeastDischarge { get; }

    /// <summary>pdmin in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.pdmin", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotLeastDischarge { get; }

    /// <summary>1 if a device may charge and discharge at once.</summary>
    [Param("ESD1.simultaneous", Unit = "1", Default = 0)]
    public virtual partial Param<Storage> Simultaneous { get; }

    /// <summary>simultaneous in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.simultaneous", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotSimultaneous { get; }

    /// <summary>SOCmin in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.SOCmin", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotSOCmin { get; }

    /// <summary>SOCmax in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.SOCmax", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotSOCmax { get; }

    /// <summary>EtaC in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.EtaC", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotEtaC { get; }

    /// <summary>EtaD in a slot; NaN for the device's own.</summary>
    [Param("UCSlotStorage.EtaD", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage, Slot> SlotEtaD { get; }

    /// <summary>The highest SOC after the last slot; NaN for no limit.</summary>
    [Param("ESD1.SOCendmax", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Storage> SOCendMax { get; }

    /// <summary>ESD1 discharging decision.</summary>
    [Var(Domain.Binary, Unit = "1")]
    public override partial Var<Storage, Slot> Ude { get; }

    /// <summary>Inflow that is let pass.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<Storage, Slot> Spill { get; }

    /// <summary>The efficiency of charging in a slot.</summary>
    [Service(Unit = "1")]
    protected virtual double ChargeEfficiency(Storage e, Slot t) => Given(SlotEtaC[e, t], EtaC[e]);

    /// <summary>The efficiency of discharging in a slot.</summary>
    [Service(Unit = "1")]
    protected virtual double DischargeEfficiency(Storage e, Slot t) => Given(SlotEtaD[e, t], EtaD[e]);

    /// <summary>The lowest SOC at the end of a slot.</summary>
    [Service(Unit = "1")]
    protected virtual double LowestCharge(Storage e, Slot t) => Given(SlotSOCmin[e, t], SOCmin[e]);

    /// <summary>The highest SOC at the end of a slot.</summary>
    [Service(Unit = "1")]
    protected virtual double HighestCharge(Storage e, Slot t) => Given(SlotSOCmax[e, t], SOCmax[e]);

    /// <summary>
    /// The fraction of the stored energy that lasts through a slot. A device that is out of service keeps all.
    /// </summary>
    [Service(Unit = "1")]
    protected virtual double Retention(Storage e, Slot t) =>
        Math.Pow(1 - (Udg[Genesd[e]] * Given(SlotSelfDischarge[e, t], SelfDischarge[e])), HoursOf(t));

    /// <summary>The energy that a device carries through a slot.</summary>
    protected override Linear EnergyBefore(Storage e, Slot t) => Retention(e, t) * base.EnergyBefore(e, t);

    /// <summary>The energy that a device gains in a slot, from the grid and from its inflow.</summary>
    protected override Linear EnergyStored(Storage e, Slot t) =>
        HoursOf(t)
        * (
            (ChargeEfficiency(e, t) * Zce[e, t])
            - (Zde[e, t] / DischargeEfficiency(e, t))
            + InflowAt(e, t)
            - Spill[e, t]
        );

    /// <summary>The cost of charging and discharging.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear StorageCost(Slot t) =>
        HoursOf(t)
        * Sum(Storages, e =>
            (Given(SlotChargePrice[e, t], ChargePrice[e]) * Pce[e, t])
            + (Given(SlotDischargePrice[e, t], DischargePrice[e]) * Pde[e, t])
        );

    /// <summary>No more is spilt than flows in.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation SpillLimit(Storage e, Slot t) => Spill[e, t] <= InflowAt(e, t);

    /// <summary>
    /// A device charges or discharges, unless it may do both. With a least power it may also do neither.
    /// </summary>
    protected override Relation Cdb(Storage e, Slot t)
    {
        int modes = IsSimultaneous(e, t) ? 2 : 1;
        bool hasLeast = LeastChargeAt(e, t) > 0 || LeastDischargeAt(e, t) > 0;
        return hasLeast ? Uce[e, t] + Ude[e, t] <= modes : Uce[e, t] + Ude[e, t] == modes;
    }

    /// <summary>A device that charges takes its least power.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation ChargeFloor(Storage e, Slot t) =>
        LeastChargeAt(e, t) > 0 ? Pce[e, t] >= LeastChargeAt(e, t) * Uce[e, t] : Relation.None;

    /// <summary>A device that discharges gives its least power.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation DischargeFloor(Storage e, Slot t) =>
        LeastDischargeAt(e, t) > 0 ? Pde[e, t] >= LeastDischargeAt(e, t) * Ude[e, t] : Relation.None;

    /// <summary>SOC lower bound, by slot.</summary>
    protected override Relation SOClb(Storage e, Slot t) => SOC[e, t] >= LowestCharge(e, t);

    /// <summary>SOC upper bound, by slot.</summary>
    protected override Relation SOCub(Storage e, Slot t) => SOC[e, t] <= HighestCharge(e, t);

    /// <summary>The highest SOC after the last slot.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation FinalCeiling(Storage e) =>
        double.IsNaN(SOCendMax[e]) ? Relation.None : SOC[e, Slots.Last] <= SOCendMax[e];

    /// <inheritdoc/>
    protected override bool HasInflow(Storage e) => Slots.Any(t => InflowAt(e, t) > 0);

    private bool IsSimultaneous(Storage e, Slot t) => Given(SlotSimultaneous[e, t], Simultaneous[e]) != 0;

    private double InflowAt(Storage e, Slot t) => Given(SlotInflow[e, t], Inflow[e]);

    private double LeastChargeAt(Storage e, Slot t) => Given(SlotLeastCharge[e, t], LeastCharge[e]);

    private double LeastDischargeAt(Storage e, Slot t) => Given(SlotLeastDischarge[e, t], LeastDischarge[e]);
}
