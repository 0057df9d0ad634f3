using UcTyped.Markets;

namespace UcTyped;

// Egret's reserves, which it knows by their names.
public partial class EgretUC
{
    private const string Basic = "reserve";
    private const string RegulationUp = "regulation_up";
    private const string RegulationDown = "regulation_down";
    private const string FlexibleUp = "flexible_ramp_up";
    private const string FlexibleDown = "flexible_ramp_down";

    /// <summary>
    /// 1 if the ancillary services share a unit's ramp, as Egret's reserve_ramping_constraints has it.
    /// </summary>
    [Param("Config.reserve_ramps", Unit = "1", Default = 0)]
    public virtual partial Param ReserveRamps { get; }

    /// <summary>The units for which being switched to regulation has a cost or narrows their limits.</summary>
    [Axis("Regulation", Id = "gen", Key = "gen", BelongsTo = nameof(RegulatorGen))]
    public partial Axis<Regulator> Regulators { get; }

    /// <summary>The unit of each.</summary>
    [Param("Regulation.gen")]
    public virtual partial Ref<Regulator, Gen> RegulatorGen { get; }

    /// <summary>The least output while regulating.</summary>
    [Param("UCSlotRegulation.pmin", Unit = "p.u.")]
    public virtual partial Param<Regulator, Slot> RegulationMin { get; }

    /// <summary>The most output while regulating.</summary>
    [Param("UCSlotRegulation.pmax", Unit = "p.u.")]
    public virtual partial Param<Regulator, Slot> RegulationMax { get; }

    /// <summary>The cost of being switched to regulation.</summary>
    [Param("UCSlotRegulation.cost", Unit = "$/h", Default = 0)]
    public virtual partial Param<Regulator, Slot> RegulationPrice { get; }

    /// <summary>1 or 0 to fix whether the unit regulates; NaN leaves it free.</summary>
    [Param("UCSlotRegulation.status", Unit = "1", Default = double.NaN)]
    public virtual partial Param<Regulator, Slot> RegulationStatus { get; }

    /// <summary>1 while a unit is switched to regulation.</summary>
    [Var(Domain.Binary, Unit = "1")]
    public virtual partial Var<Regulator, Slot> Regulating { get; }

    /// <summary>
    /// An offer's size also limits the faster products called with it. A unit that is off needs no ramp.
    /// </summary>
    protected override double ResponseLimit(ReserveOffer o, Slot t) =>
        IsOffline(o) ? OfferLimit(o, t) : Math.Min(base.ResponseLimit(o, t), OfferLimit(o, t));

    /// <summary>A fuel supply limits only what is scheduled.</summary>
    protected override bool LimitsReserve(UnitGroup u) => false;

    /// <summary>A run-down and a run-up may share a slot, and then add.</summary>
    protected override int TrajectorySlots(Gen g) => 0;

    /// <summary>The cost of being switched to regulation.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear RegulationCost(Slot t) =>
        HoursOf(t) * Sum(Regulators, a => RegulationPrice[a, t] * Regulating[a, t]);

    /// <summary>
    /// The basic reserve is measured against the fixed load alone, so it counts bids and shunts, and not trajectories.
    /// </summary>
    protected override Relation ReserveMet(ReserveNeed n, Slot t) =>
        Products.IdOf(NeedProduct[n]) == Basic
            ? base.ReserveMet(n, t)
                .AddLeft(
                    Sum(Bids, d => BidServed[d, t]) + Sum(Shunts, s => Psh(s)) - Sum(Gens, g => TrajectoryOutput(g, t))
                )
            : base.ReserveMet(n, t);

    /// <summary>A unit that is off holds what it offers, whether or not it could start.</summary>
    protected override Relation Standby(Gen g, Slot t) =>
        IsAvailable(g, t) && !HoldsNonSpinning(g, t) ? Relation.None : base.Standby(g, t);

    /// <summary>Regulation needs the unit to be switched to it.</summary>
    protected override Relation Response(ReserveOffer o, Slot t)
    {
        Group<Regulator> switches = RegulatorGen.To(Offers[o].Second);
        return switches.Count > 0 && NameOf(o) is RegulationUp or RegulationDown
            ? Award[o, t] <= ResponseLimit(o, t) * Regulating[switches[0], t]
            : base.Response(o, t);
    }

    /// <summary>The upper limit is lower while regulating.</summary>
    protected override Relation Headroom(Gen g, Slot t) =>
        base.Headroom(g, t)
            .AddLeft(
                Sum(RegulatorGen.To(g), a => Math.Max(HighestOutput(g, t) - RegulationMax[a, t], 0) * Regulating[a, t])
            );

    /// <summary>The lower limit is higher while regulating.</summary>
    protected override Relation Footroom(Gen g, Slot t) =>
        base.Footroom(g, t)
            .AddLeft(
                Sum(RegulatorGen.To(g), a => Math.Max(RegulationMin[a, t] - LowestOutput(g, t), 0) * Regulating[a, t])
            );

    /// <summary>Only a unit that is on regulates.</summary>
    [Constraint(Unit = "1", Firmness = Firmness.Rigid)]
    protected virtual Relation RegulatesWhileOn(Regulator a, Slot t) => Regulating[a, t] <= Ugd[RegulatorGen[a], t];

    /// <summary>A unit regulates as the case says.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation RegulationHeld(Regulator a, Slot t) =>
        double.IsNaN(RegulationStatus[a, t]) ? Relation.None : Regulating[a, t] == RegulationStatus[a, t];

    /// <summary>Output and the basic reserve stay within the shut-down limit in the slot before a stop.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation ReserveBeforeStop(Gen g, Slot t)
    {
        if (t == Slots.Last || !IsAvailable(g, t + 1) || Sum(Offers.To(g), o => NameOf(o) == Basic ? 1 : 0) == 0)
            return Relation.None;
        double excess = HighestOutput(g, t) - ShutdownLimit(g, t + 1);
        return excess > 0 ? Pg[g, t] + RampingUpReserve(g, t) <= Pmaxe(g, t) - (excess * Wgd[g, t + 1]) : Relation.None;
    }

    /// <summary>The upward services share the ramp up, each as if it were called throughout the slot.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation ServiceRise(Gen g, Slot t)
    {
        if (!SharesRamps(g, t))
            return Relation.None;
        double floor = t.IsFirst ? 0 : PminAt(g, t - 1);
        return Pg[g, t]
                + RampingUpReserve(g, t)
                - OutputBefore(g, t)
                + Sum(Offers.To(g).Where(o => IsUpward(o) && NameOf(o) != Basic), o => Called(o, t))
            <= (RampUpLimit(g, t) * (Ugd[g, t] - Vgd[g, t])) + (StartupLimit(g, t) * Vgd[g, t]) - (floor * Wgd[g, t]);
    }

    /// <summary>The downward services share the ramp down.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation ServiceFall(Gen g, Slot t)
    {
        if (!SharesRamps(g, t) || Sum(Offers.To(g), o => IsDownward(o) ? 1 : 0) == 0)
            return Relation.None;
        return OutputBefore(g, t) - Pg[g, t] + Sum(Offers.To(g).Where(IsDownward), o => Called(o, t))
            <= (RampDownLimit(g, t) * (StatusBefore(g, t) - Wgd[g, t]))
                + (ShutdownLimit(g, t) * Wgd[g, t])
                - (PminAt(g, t) * Vgd[g, t]);
    }

    private bool SharesRamps(Gen g, Slot t) => ReserveRamps != 0 && Offers.To(g).Count > 0 && IsAvailable(g, t);

    // All but the flexible ramps are averaged with the slot before.
    private Linear Called(ReserveOffer o, Slot t) =>
        HoursOf(t)
        / ResponseTime[Offers[o].First]
        * (t.IsFirst || NameOf(o) is FlexibleUp or FlexibleDown ? Award[o, t] : 0.5 * (Award[o, t] + Award[o, t - 1]));

    private string NameOf(ReserveOffer o) => Products.IdOf(Offers[o].First);
}
