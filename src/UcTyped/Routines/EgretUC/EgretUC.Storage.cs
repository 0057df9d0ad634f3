namespace UcTyped;

// The ramps of storage.
public partial class EgretUC
{
    /// <summary>The most that charging power rises in the time that ramp_t gives.</summary>
    [Param("ESD1.charge_up", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<Storage> ChargeRampUp { get; }

    /// <summary>The most that charging power falls in the time that ramp_t gives.</summary>
    [Param("ESD1.charge_down", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<Storage> ChargeRampDown { get; }

    /// <summary>The most that discharging power rises in the time that ramp_t gives.</summary>
    [Param("ESD1.discharge_up", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<Storage> DischargeRampUp { get; }

    /// <summary>The most that discharging power falls in the time that ramp_t gives.</summary>
    [Param("ESD1.discharge_down", Unit = "p.u.", Default = double.PositiveInfinity)]
    public virtual partial Param<Storage> DischargeRampDown { get; }

    /// <summary>The charging power before the first slot.</summary>
    [Param("ESD1.pc0", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Storage> InitialCharge { get; }

    /// <summary>The discharging power before the first slot.</summary>
    [Param("ESD1.pd0", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Storage> InitialDischarge { get; }

    /// <summary>Nothing is lost in the first slot.</summary>
    protected override double Retention(Storage e, Slot t) => t.IsFirst && IsContinued == 0 ? 1 : base.Retention(e, t);

    /// <summary>The ramps of charging.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation ChargeRamp(Storage e, Slot t)
    {
        double range = MaxCharge(e, t) - LeastCharge[e];
        double up = StoreRampInto(t, ChargeRampUp[e], range);
        double down = StoreRampInto(t, ChargeRampDown[e], range);
        return double.IsInfinity(Math.Min(up, down))
            ? Relation.None
            : -down <= Pce[e, t] - (t.IsFirst ? InitialCharge[e] : Pce[e, t - 1]) <= up;
    }

    /// <summary>The ramps of discharging.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation DischargeRamp(Storage e, Slot t)
    {
        double range = MaxDischarge(e, t) - LeastDischarge[e];
        double up = StoreRampInto(t, DischargeRampUp[e], range);
        double down = StoreRampInto(t, DischargeRampDown[e], range);
        return double.IsInfinity(Math.Min(up, down))
            ? Relation.None
            : -down <= Pde[e, t] - (t.IsFirst ? InitialDischarge[e] : Pde[e, t - 1]) <= up;
    }

    // Egret drops a ramp that spans the range between the least and the most power.
    private double StoreRampInto(Slot t, double ramp, double range)
    {
        double inSlot = ramp * RampPeriodsIn(t);
        return inSlot < range ? inSlot : double.PositiveInfinity;
    }

    private void ContinueStorage(EgretUCResult schedule, Slot last)
    {
        foreach (Storage e in Storages)
        {
            InitialCharge[e] = Math.Max(schedule.Pce[e, last], 0);
            InitialDischarge[e] = Math.Max(schedule.Pde[e, last], 0);
        }
    }
}
