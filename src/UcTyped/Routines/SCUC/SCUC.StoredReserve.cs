using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

// A store's reserve needs energy or room, whenever in the slot it is called. The charge moves evenly through a slot, so
// it is enough to call all reserve at the slot's start, and to look when each product ends and when the slot does. A
// subclass that overrides the row for the whole call takes over the others of its direction.
public partial class SCUC
{
    /// <summary>A store that is called upon for all its upward reserve does not run empty.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid)]
    protected virtual Relation ReserveEnergy(Storage e, Slot t) =>
        HoldsUpward(UnitOf(e), t) ? EnergyLasts(e, t, LongestCall(e, t, isDown: false)) : Relation.None;

    /// <summary>A store that is called upon for all its downward reserve does not run full.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid)]
    protected virtual Relation ReserveRoom(Storage e, Slot t) =>
        NeedsRoom(e, t) ? RoomLasts(e, t, LongestCall(e, t, isDown: true)) : Relation.None;

    /// <summary>Nor has it run empty or full by the time that a product ends.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid)]
    protected virtual Relation ReserveMidway(Storage e, ReserveProduct r, Slot t)
    {
        bool isDown = ProductUp[r] == 0;
        bool isTakenOver = Subclass.Overrides(isDown ? nameof(ReserveRoom) : nameof(ReserveEnergy));
        if (Offers.Find(r, UnitOf(e)) is null || isTakenOver)
            return Relation.None;

        // The longest product ends with the whole call, so its row is free to look at the end of the slot.
        double longest = LongestCall(e, t, isDown);
        double duration = Given(SustainTime[r], HoursOf(t));
        double hours = duration < longest ? duration : HoursOf(t);
        if (hours == longest || (isDown && !NeedsRoom(e, t)))
            return Relation.None;
        return isDown ? RoomLasts(e, t, hours) : EnergyLasts(e, t, hours);
    }

    /// <summary>A store that gives reserve by charging less goes without what that would have stored.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid, Lazy = true)]
    protected virtual Relation ForgoneCharge(Storage e, Slot t)
    {
        bool applies = HoldsUpward(UnitOf(e), t) && CanCharge(e, t) && EfficiencyGap(e, t) > 0;
        if (!applies || Subclass.Overrides(nameof(ReserveEnergy)))
            return Relation.None;
        double hours = LongestCall(e, t, isDown: false);
        return (CalledOut(e, t, hours) / DischargeEfficiency(e, t))
                - (EfficiencyGap(e, t) * CalledOut(e, t, HoursOf(t)))
            <= SpareEnergy(e, t, hours);
    }

    /// <summary>A store that gives reserve by discharging less keeps what that would have used.</summary>
    [Constraint(Unit = "p.u.*h", Firmness = Firmness.Rigid)]
    protected virtual Relation ForgoneDischarge(Storage e, Slot t)
    {
        bool applies = NeedsRoom(e, t) && !StopsBeforeCharging(e, t) && EfficiencyGap(e, t) > 0;
        if (!applies || Subclass.Overrides(nameof(ReserveRoom)))
            return Relation.None;
        double hours = LongestCall(e, t, isDown: true);
        double share = DeviceShare(Genesd[e]);
        double mostCharge = share * Math.Max(-BottomOutput(UnitOf(e), t), 0);
        double range = mostCharge + (share * Math.Max(TopOutput(UnitOf(e), t), 0));
        Linear byCharging = IsSimultaneous(e, t) ? mostCharge - Zce[e, t] : range * (1 - Ude[e, t]);
        return (ChargeEfficiency(e, t) * CalledIn(e, t, hours))
                + (EfficiencyGap(e, t) * (CalledIn(e, t, HoursOf(t)) - (HoursOf(t) * byCharging)))
            <= SpareRoom(e, t, hours);
    }

    // Reserve costs a discharge's energy, but less as far as it only stops a charge.
    private Relation EnergyLasts(Storage e, Slot t, double hours) =>
        (CalledOut(e, t, hours) / DischargeEfficiency(e, t))
            - (EfficiencyGap(e, t) * Math.Min(hours, HoursOf(t)) * Zce[e, t])
        <= SpareEnergy(e, t, hours);

    // Reserve takes a charge's room, and more as far as it first stops a discharge.
    private Relation RoomLasts(Storage e, Slot t, double hours) =>
        (ChargeEfficiency(e, t) * CalledIn(e, t, hours))
            + ((StopsBeforeCharging(e, t) ? EfficiencyGap(e, t) : 0) * Math.Min(hours, HoursOf(t)) * Zde[e, t])
        <= SpareRoom(e, t, hours);

    private Linear CalledOut(Storage e, Slot t, double hours) =>
        DeviceShare(Genesd[e])
        * (
            CalledEnergy(UnitOf(e), t, ReserveKind.Running, hours)
            + CalledEnergy(UnitOf(e), t, ReserveKind.Standby, hours)
        );

    private Linear CalledIn(Storage e, Slot t, double hours) =>
        DeviceShare(Genesd[e]) * CalledEnergy(UnitOf(e), t, ReserveKind.Down, hours);

    /// <summary>The energy above the lower limit so long after the slot's start, if nothing more is spilt.</summary>
    private Linear SpareEnergy(Storage e, Slot t, double hours)
    {
        double part = Math.Min(hours / HoursOf(t), 1);
        double lowest = Math.Min(LowestCharge(e, t), t.IsFirst ? SOCinit[e] : LowestCharge(e, t - 1));
        return (EnergyCapacity(e) * (1 - part) * (ChargeAtStart(e, t) - lowest))
            + (EnergyCapacity(e) * part * (SOC[e, t] - LowestCharge(e, t)))
            + (HoursOfInflow(e, t, hours) * Spill[e, t]);
    }

    /// <summary>The room below the upper limit so long after the slot's start, if all inflow is spilt.</summary>
    private Linear SpareRoom(Storage e, Slot t, double hours)
    {
        double part = Math.Min(hours / HoursOf(t), 1);
        return (EnergyCapacity(e) * (1 - part) * (HighestAtStart(e, t) - ChargeAtStart(e, t)))
            + (EnergyCapacity(e) * part * (HighestCharge(e, t) - SOC[e, t]))
            + (part * HoursOf(t) * (InflowAt(e, t) - Spill[e, t]));
    }

    private Linear ChargeAtStart(Storage e, Slot t) => t.IsFirst ? SOCinit[e] : SOC[e, t - 1];

    private double HighestAtStart(Storage e, Slot t) =>
        Math.Max(HighestCharge(e, t), t.IsFirst ? SOCinit[e] : HighestCharge(e, t - 1));

    /// <summary>
    /// How long a slot's inflow lasts within a call. A slot with less counts in proportion, and the last goes on.
    /// </summary>
    private double HoursOfInflow(Storage e, Slot t, double hours)
    {
        double lasting = 0;
        double left = InflowAt(e, t) > 0 ? hours : 0;
        for (Slot s = t; left > 0; s = s.Next)
        {
            double span = s == Slots.Last ? left : Math.Min(left, HoursOf(s));
            lasting += span * Math.Min(InflowAt(e, s) / InflowAt(e, t), 1);
            left -= span;
        }
        return lasting;
    }

    private double LongestCall(Storage e, Slot t, bool isDown)
    {
        double hours = HoursOf(t);
        foreach (ReserveOffer o in Offers.To(UnitOf(e)))
            hours = IsDownward(o) == isDown ? Math.Max(hours, SustainedFor(o, t)) : hours;
        return hours;
    }

    // A store that cannot charge only keeps what it has, and spills the rest.
    private bool NeedsRoom(Storage e, Slot t) =>
        HoldsDownward(UnitOf(e)) && (CanCharge(e, t) || MayHaveToDischarge(e, t));

    /// <summary>
    /// Whether a store is free to stop its discharge, and charges only then. Its room then takes one row.
    /// </summary>
    private bool StopsBeforeCharging(Storage e, Slot t) => !IsSimultaneous(e, t) && !MayHaveToDischarge(e, t);

    // A subclass may fill a store in ways that cannot be spilt.
    private bool MayHaveToDischarge(Storage e, Slot t) =>
        HighestAtStart(e, t) > HighestCharge(e, t)
        || Subclass.Overrides(nameof(EnergyStored))
        || Subclass.Overrides(nameof(EnergyBefore))
        || Subclass.Overrides(nameof(SpillLimit));

    private bool CanCharge(Storage e, Slot t) => BottomOutput(UnitOf(e), t) < 0;

    /// <summary>How much more a discharge uses than a charge of the same power stores.</summary>
    private double EfficiencyGap(Storage e, Slot t) => (1 / DischargeEfficiency(e, t)) - ChargeEfficiency(e, t);

    private Gen UnitOf(Storage e) => Gendg[Genesd[e]];
}
