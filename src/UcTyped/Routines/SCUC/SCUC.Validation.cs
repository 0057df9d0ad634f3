using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

// Wrong data.
public partial class SCUC
{
    // As a share of a slope: rounded points make a straight curve bend by less.
    private const double SlopeTolerance = 1e-6;

    /// <inheritdoc/>
    protected override void Validate(Findings errors)
    {
        ArgumentNullException.ThrowIfNull(errors);
        base.Validate(errors);
        var check = new RangeChecks(errors, Slots);
        CheckUnitRanges(check);
        CheckDemandRanges(check);
        CheckNetworkRanges(check);
        CheckReserveRanges(check);
        CheckGroupRanges(check);
        CheckStorageRanges(check);
        CheckSlotData(errors);
        CheckProducts(errors);
        CheckCurves(errors);
        CheckFuel(errors);
    }

    private void CheckUnitRanges(RangeChecks check)
    {
        check.Require(Allowed.Positive, Slots, Duration);
        check.Require(Allowed.Positive, RampPeriod);
        check.Require(Allowed.Flag, Gens, Renewable);
        check.Require(Allowed.Limit, Gens, RampUp, RampDown, R10, NextStart);
        check.RequireBySlot(Allowed.Flag, Gens, SlotMustrun);
        check.RequireBySlot(Allowed.Limit, Gens, SlotPsu, SlotPsd);
        check.RequireBySlot(Allowed.Finite, Gens, SlotC1, SlotC0, SlotCsu, SlotCsd);
        check.RequireBySlot(Allowed.Convex, Gens, SlotC2);
        check.Require(Allowed.Finite, SlotPoints, SlotPointOutput, SlotPointCost);
        check.Require(Allowed.Finite, TrajectorySteps, StepPlace, StepOutput);
    }

    private void CheckDemandRanges(RangeChecks check)
    {
        check.RequireBySlot(Allowed.Finite, Loads, LoadFactor, SlotDemand);
        check.RequireBySlot(Allowed.NotNegative, Loads, SlotCdp);
        check.RequireBoth(Allowed.NotNegative, Bids, BidMax, SlotBidMax);
        check.RequireBoth(Allowed.Finite, Bids, BidPrice, SlotBidPrice);
        check.Require(Allowed.NotNegative, SoftBuses, SurplusPenalty, DeficitPenalty);
    }

    private void CheckNetworkRanges(RangeChecks check)
    {
        check.RequireBySlot(Allowed.Flag, Lines, SlotUl);
        check.RequireBySlot(Allowed.Limit, Lines, SlotRateA, SlotRateC);
        check.Require(Allowed.Limit, Lines, RateB, RateC);
        check.RequireBoth(Allowed.NotNegative, Lines, LinePenalty, SlotLinePenalty);
        check.Require(Allowed.Finite, InterfaceLines, LineWeight);
        check.RequireBoth(Allowed.Floor, Interfaces, InterfaceMin, SlotInterfaceMin);
        check.RequireBoth(Allowed.Ceiling, Interfaces, InterfaceMax, SlotInterfaceMax);
        check.RequireBoth(Allowed.NotNegative, Interfaces, InterfacePenalty, SlotInterfacePenalty);
        check.RequireOrder(Interfaces, InterfaceMin, SlotInterfaceMin, InterfaceMax, SlotInterfaceMax);
        check.RequireBoth(Allowed.Flag, Links, LinkStatus, SlotLinkStatus);
        check.RequireBoth(Allowed.Floor, Links, LinkMin, SlotLinkMin);
        check.RequireBoth(Allowed.Ceiling, Links, LinkMax, SlotLinkMax);
        check.RequireOrder(Links, LinkMin, SlotLinkMin, LinkMax, SlotLinkMax);
        check.Require(Allowed.NotNegative, Links, LinkFixedLoss);
        check.Require(Allowed.Fraction, Links, LinkLossShare);
    }

    private void CheckReserveRanges(RangeChecks check)
    {
        check.Require(Allowed.Flag, Products, ProductUp, ProductOffline, ProductRamps, ProductAlone);
        check.Require(Allowed.Limit, Products, ResponseTime);
        check.Require(Allowed.NotNegative, Products, SustainTime);
        check.RequireBoth(Allowed.NotNegative, Needs, NeedDemand, SlotNeedDemand);
        check.Require(Allowed.Fraction, Needs, NeedShare);
        check.Require(Allowed.NotNegative, Needs, NeedPenalty);
        check.RequireBoth(Allowed.Finite, Offers, OfferCost, SlotOfferCost);
        check.RequireBoth(Allowed.Limit, Offers, OfferMax, SlotOfferMax);
        check.Require(Allowed.NotNegative, Areas, SpinningPenalty, NonSpinningPenalty);
    }

    private void CheckGroupRanges(RangeChecks check)
    {
        check.Require(Allowed.Finite, GroupUnits, UnitWeight);
        check.RequireBoth(Allowed.Floor, Groups, GroupMin, SlotGroupMin);
        check.RequireBoth(Allowed.Ceiling, Groups, GroupMax, SlotGroupMax);
        check.RequireOrder(Groups, GroupMin, SlotGroupMin, GroupMax, SlotGroupMax);
        check.RequireBoth(Allowed.NotNegative, Groups, GroupPenalty, SlotGroupPenalty);
        check.Require(Allowed.Limit, Groups, EnergyBudget, FuelBudget);
        check.RequireBoth(Allowed.Limit, Groups, FuelRate, SlotFuelRate);
        check.Require(Allowed.Finite, FuelPoints, FuelPointOutput, FuelPointRate);
        check.Require(Allowed.NotNegative, StartupTiers, TierFuel);
    }

    private void CheckStorageRanges(RangeChecks check)
    {
        check.RequireBoth(Allowed.Finite, Storages, ChargePrice, SlotChargePrice);
        check.RequireBoth(Allowed.Finite, Storages, DischargePrice, SlotDischargePrice);
        check.RequireBoth(Allowed.Fraction, Storages, SelfDischarge, SlotSelfDischarge);
        check.RequireBoth(Allowed.NotNegative, Storages, Inflow, SlotInflow);
        check.RequireBoth(Allowed.NotNegative, Storages, LeastCharge, SlotLeastCharge);
        check.RequireBoth(Allowed.NotNegative, Storages, LeastDischarge, SlotLeastDischarge);
        check.RequireBoth(Allowed.Flag, Storages, Simultaneous, SlotSimultaneous);
        check.RequireBySlot(Allowed.Fraction, Storages, SlotSOCmin, SlotSOCmax);
        check.RequireBySlot(Allowed.Efficiency, Storages, SlotEtaC, SlotEtaD);
        check.Require(Allowed.Fraction, Storages, SOCendMax);
    }

    private void CheckSlotData(Findings errors)
    {
        foreach (Slot t in Slots)
        {
            foreach (Line l in Lines)
            {
                if (X[l] == 0 && IsOut(l, t))
                {
                    errors.Add(
                        SlotUl,
                        l,
                        t,
                        "a line with x = 0 cannot be out in some slots only: give it a small reactance"
                    );
                }
                if (!double.IsNaN(PenaltyOf(l, t)) && t.IsFirst && SoftLines.Find(l) is null)
                    errors.Add(LinePenalty, l, "a penalty can be edited only for a line that has one in the case");
            }
            foreach (Gen g in Gens)
            {
                if (!double.IsNaN(SlotCsu[g, t]) && TierGen.To(g).Count > 0)
                {
                    errors.Add(
                        SlotCsu,
                        g,
                        t,
                        "the unit's starts are priced by its rows in StartupCost, so csu does not apply"
                    );
                }
            }
            foreach (Load d in Loads)
            {
                if (!double.IsNaN(SlotCdp[d, t]) && double.IsNaN(Cdp[d]))
                    errors.Add(SlotCdp, d, t, "the load has no row in DCost, so it is never shed");
            }
        }
        bool isEven = IsEven();
        foreach (StartupTier k in StartupTiers)
        {
            if (!isEven && Undercuts(k))
            {
                errors.Add(
                    TierCost,
                    k,
                    "with slots of different lengths, a colder start cannot cost less than a warmer one"
                );
            }
        }
        foreach (TrajectoryStep k in TrajectorySteps)
        {
            if (StepPlace[k] == 0 || !double.IsInteger(StepPlace[k]))
            {
                errors.Add(StepPlace, k, "a step is a whole number: below 0 before a start, and above 0 after a stop");
            }
            else if (Math.Abs(StepPlace[k]) > MostSlotsOfRest(StepGen[k]))
            {
                errors.Add(
                    StepPlace,
                    k,
                    "the trajectory is longer than td2, the unit's minimum time off; a step is one slot"
                );
            }
        }
    }

    private double MostSlotsOfRest(Gen g)
    {
        double most = Subclass.Overrides(nameof(MinDownSlots)) ? Math.Max(MinDownSlots(g), 1) : 1;
        foreach (Slot t in Slots)
            most = Math.Max(most, SlotsIn(Td2[g], like: t));
        return most;
    }

    private void CheckProducts(Findings errors)
    {
        foreach (ReserveProduct r in Products)
        {
            if (ProductUp[r] == 0 && ProductOffline[r] != 0)
                errors.Add(ProductOffline, r, "a unit that is off cannot lower its output");
            if (ProductParent[r] is { } parent && (Serves(parent, r) || ProductUp[parent] != ProductUp[r]))
                errors.Add(Products, r, "a parent must have the same direction, and must not lead back to the product");
        }
        foreach (ReserveNeed n in Needs)
        {
            if (
                NeedIncludes[n] is { } other
                && (Includes(other, n) || ProductUp[NeedProduct[other]] != ProductUp[NeedProduct[n]])
            )
            {
                errors.Add(
                    Needs,
                    n,
                    "an included need must have the same direction, and must not lead back to this one"
                );
            }
        }
    }

    private void CheckCurves(Findings errors)
    {
        foreach (SlotCostPoint k in SlotPoints)
        {
            if (IsFollowed(k) && IsFollowed(k + 1) && Falls(SlotSlope(k), SlotSlope(k + 1)))
                errors.Add(SlotPointCost, k + 1, "the cost curve is not convex: its slope falls at this point");
        }
        foreach (FuelPoint k in FuelPoints)
        {
            if (HasNextFuelPoint(k) && HasNextFuelPoint(k + 1) && Falls(FuelSlope(k), FuelSlope(k + 1)))
                errors.Add(FuelPointRate, k + 1, "the fuel curve is not convex: its slope falls at this point");
        }

        static bool Falls(double slope, double next) => next < slope - (SlopeTolerance * Math.Abs(slope));
    }

    private void CheckFuel(Findings errors)
    {
        foreach (StartupTier k in StartupTiers)
        {
            if (k.Index > 0 && TierGen[k - 1] == TierGen[k] && TierFuel[k] < TierFuel[k - 1])
                errors.Add(TierFuel, k, "a colder start cannot burn less than a warmer one");
        }
        foreach (GroupUnit m in GroupUnits)
        {
            (UnitGroup u, Gen g) = GroupUnits[m];
            if (FuelPointGen.To(g).Count == 0 && LimitsFuel(u))
                errors.Add(GroupUnits, m, "the group's fuel is limited, but the unit has no rows in FuelCurve");
        }
    }

    private bool LimitsFuel(UnitGroup u) =>
        double.IsFinite(FuelBudget[u])
        || Sum(Slots, t => double.IsFinite(Given(SlotFuelRate[u, t], FuelRate[u])) ? 1 : 0) > 0;
}
