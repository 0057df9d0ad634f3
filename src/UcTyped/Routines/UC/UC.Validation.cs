using UcTyped.Routines;

namespace UcTyped;

// Wrong data. Checks that compare two values are false for NaN, which is reported once, by the check of its own column.
public partial class UC
{
    // How far, as a share of its cost, a point may lie above its curve's hull.
    private const double ConvexityTolerance = 1e-3;

    /// <summary>
    /// Whether the units and the network are valid. It is kept apart so that an edit of the loads does not check them
    /// again.
    /// </summary>
    [Service(nameof(CheckEquipmentQuietly))]
    private partial bool IsEquipmentValid { get; }

    /// <inheritdoc/>
    protected override void Validate(Findings errors)
    {
        base.Validate(errors);
        var check = new Checker(errors);
        check.Require(Pd, Allowed.Finite);
        check.Require(Sd, Allowed.Finite);
        if (!IsEquipmentValid)
            CheckEquipment(ref check);
    }

    private bool CheckEquipmentQuietly()
    {
        var check = new Checker(errors: null);
        CheckEquipment(ref check);
        return !check.HasFailed;
    }

    private void CheckEquipment(ref Checker check)
    {
        check.Require(Hours, Allowed.Positive);
        check.Require(BaseMva, Allowed.Positive);
        foreach (
            Parameter flag in (ReadOnlySpan<Parameter>)
                [Ub, Ug, Ctrl, Slack, InService, Available, Mustrun, Ud, Dctrl, Ush, Ul]
        )
        {
            check.Require(flag, Allowed.Flag);
        }
        foreach (
            Parameter number in (ReadOnlySpan<Parameter>)
                [Pmin, Pg0, Gsh, X, Phi, C1, C0, Csu, Csd, Csr, Cnsr, TierCost, PointOutput, PointCost]
        )
        {
            check.Require(number, Allowed.Finite);
        }
        foreach (
            Parameter size in (ReadOnlySpan<Parameter>)
                [Td1, Td2, TierLag, Dsrp, Dnsrp, Tap, BusVn, LineSn, LineVn, ShuntSn, ShuntVn]
        )
        {
            check.Require(size, Allowed.NotNegative);
        }
        foreach (Parameter limit in (ReadOnlySpan<Parameter>)[Ton0, Toff0, R30, RateA])
            check.Require(limit, Allowed.Limit);
        check.Require(Pmax, Allowed.Ceiling);
        check.RequireIfGiven(PmaxStandIn, Allowed.Positive);
        check.Require(C2, Allowed.Convex);
        check.Require(Amin, Allowed.Number);
        check.Require(Amax, Allowed.Number);
        check.RequireIfGiven(SlotPmin, Allowed.Finite);
        check.RequireIfGiven(SlotPmax, Allowed.Ceiling);
        check.RequireIfGiven(Psu, Allowed.Limit);
        check.RequireIfGiven(Psd, Allowed.Limit);
        check.RequireIfGiven(Cdp, Allowed.NotNegative);
        check.RequireIfGiven(Commitment, Allowed.Flag);
        foreach (Gen g in Gens)
        {
            CheckOutputLimits(ref check, g);
            CheckReserveCost(ref check, g, Csr);
            CheckReserveCost(ref check, g, Cnsr);
            CheckTiers(ref check, g);
            CheckCurve(ref check, g);
        }
        foreach (Line l in Lines)
            CheckLine(ref check, l);
    }

    private void CheckOutputLimits(ref Checker check, Gen g)
    {
        bool ownLimitsCross = Pmin[g] > Pmax[g];
        if (ownLimitsCross)
            check.Fail(Pmin, g.Index, $"pmin ({Pmin[g]}) is above pmax ({Pmax[g]})");
        foreach (Slot t in Slots)
        {
            bool hasMin = !double.IsNaN(SlotPmin[g, t]);
            bool hasMax = !double.IsNaN(SlotPmax[g, t]);
            double lowest = hasMin ? SlotPmin[g, t] : Pmin[g];
            double highest = hasMax ? SlotPmax[g, t] : Pmax[g];
            if ((ownLimitsCross ? hasMin && hasMax : hasMin || hasMax) && lowest > highest && Available[g, t] != 0)
            {
                check.Fail(
                    hasMin ? SlotPmin : SlotPmax,
                    SlotPmin.Flat(g.Index, t.Index),
                    $"pmin ({lowest}) is above pmax ({highest}) for {Gens.Label(g.Index)} in {Slots.Label(t.Index)}"
                );
            }
        }
    }

    private void CheckReserveCost(ref Checker check, Gen g, Param<Gen> price)
    {
        if (price[g] == 0)
            return;
        foreach (Slot t in Slots)
        {
            if (double.IsPositiveInfinity(GivenPmax(g, t)))
            {
                check.Fail(
                    price,
                    g.Index,
                    $"{Gens.Label(g.Index)} has an infinite pmax, so its reserve cannot have a price"
                );
                return;
            }
        }
    }

    private void CheckLine(ref Checker check, Line l)
    {
        CheckCoupler(ref check, l);
        if (IsAngleLimit(Amin[l]) && IsAngleLimit(Amax[l]) && Amin[l] > Amax[l])
            check.Fail(Amin, l.Index, $"amin ({Amin[l]}) is above amax ({Amax[l]})");
    }

    private void CheckTiers(ref Checker check, Gen g)
    {
        Group<StartupTier> tiers = TierGen.To(g);
        for (int i = 1; i < tiers.Count; i++)
        {
            if (TierLag[tiers[i]] <= TierLag[tiers[i - 1]] && AllName(g, tiers, StartupTiers))
            {
                check.Fail(
                    TierLag,
                    tiers[i].Index,
                    $"the lags of a unit must rise, but {TierLag[tiers[i]]} follows {TierLag[tiers[i - 1]]}"
                );
            }
        }
    }

    private void CheckCurve(ref Checker check, Gen g)
    {
        Group<CostPoint> points = PointGen.To(g);
        for (int i = 1; i < points.Count; i++)
        {
            if (PointOutput[points[i]] <= PointOutput[points[i - 1]] && AllName(g, points, CostPoints))
            {
                check.Fail(
                    PointOutput,
                    points[i].Index,
                    $"the outputs on a curve must rise, but {PointOutput[points[i]]} follows {PointOutput[points[i - 1]]}"
                );
                return;
            }
        }
        foreach (CostPoint k in points)
        {
            double onHull = CurveHulls.Intercept(k) + (CurveHulls.Slope(k) * PointOutput[k]);
            if (
                PointCost[k] - onHull > (ConvexityTolerance * Math.Abs(PointCost[k])) + NegligibleCost
                && AllName(g, points, CostPoints)
            )
            {
                check.Fail(
                    PointCost,
                    k.Index,
                    $"the cost curve of {Gens.Label(g.Index)} is not convex: this point costs {PointCost[k]}, and could cost at most {onHull:G6}"
                );
            }
        }
    }

    /// <summary>
    /// A row that names no known unit is reported as such and filed under the first unit, whose own rows then cannot be
    /// judged.
    /// </summary>
    private bool AllName<T>(Gen g, Group<T> rows, Axis<T> axis)
        where T : struct, IIndex => rows.All(row => axis.Table![axis.Rows[row.Index], "gen"].Id == Gens.IdOf(g));
}
