namespace UcTyped;

// Data and solutions that are suspicious.
public partial class UC
{
    // As a share of the load: a smaller shortfall is within the default gap.
    private const double WorthTolerance = 1e-4;

    // Each keeps two thirds of the range, so these leave a billionth of it.
    private const int ProfitRounds = 50;

    /// <inheritdoc/>
    protected override void Review(Findings warnings)
    {
        base.Review(warnings);
        if (IsIgnored("ESD1"))
        {
            warnings.Add(
                $"the case has storage (table ESD1), but {RoutineInfo.Name} does not limit its energy; "
                    + $"solve it with {nameof(UCES)}"
            );
        }
        if (IsIgnored("UCSlotReserve"))
        {
            warnings.Add(
                $"{RoutineInfo.Name} ignores the reserve requirement (table UCSlotReserve) "
                    + "and the ramp limits (ramp_up, ramp_down) "
                    + $"of a pglib-uc case; solve it with {nameof(PglibUC)}"
            );
        }
        ReviewRelaxation(warnings, Ugd, Vgd, Wgd);
        foreach (Gen g in Gens.Where(g => Ctrl[g] == 0 && Pg0[g] > Pmax[g]))
        {
            warnings.Add(
                Pg0,
                g,
                $"{Gens.Label(g.Index)} can never run: it is not controllable, "
                    + $"and p0 ({Show(Pg0[g])}) is above pmax ({Show(Pmax[g])})"
            );
        }
        foreach (Gen g in Gens.Where(g => Exceeds(Pmin[g], Psu[g])))
        {
            warnings.Add(
                Psu,
                g,
                $"{Gens.Label(g.Index)} can never start: psu ({Show(Psu[g])}) is below pmin ({Show(Pmin[g])})"
            );
        }
        foreach (Gen g in Gens.Where(g => Exceeds(Pmin[g], Psd[g])))
        {
            warnings.Add(
                Psd,
                g,
                $"{Gens.Label(g.Index)} can never stop: psd ({Show(Psd[g])}) is below pmin ({Show(Pmin[g])})"
            );
        }
        foreach (Line l in Lines.Where(l => FromBus[l] == ToBus[l]))
            warnings.Add(Lines, l, $"{Lines.Label(l.Index)} has both ends at one bus, and so carries nothing");
        foreach (Param<Area> share in (Param<Area>[])[Dsrp, Dnsrp])
        {
            foreach (Area a in Areas.Where(a => share[a] > 1))
            {
                warnings.Add(
                    share,
                    a,
                    $"the reserve is {Show(share[a])} times the area's load; demand is a fraction, so 5% is 0.05"
                );
            }
        }
        ReviewPenalty(warnings);
        ReviewNetworkUse(warnings);
    }

    /// <inheritdoc/>
    protected override void Review(RoutineResult result, Findings warnings)
    {
        base.Review(result, warnings);
        var schedule = (UCResult)result;
        ReviewShedding(schedule, warnings);
        if (!HoldsDeliverableReserve)
            ReviewDelivery(schedule, warnings);
        ReviewStandIn(schedule, warnings);
        ReviewPrices(schedule, warnings);
    }

    /// <summary>
    /// Warns of a variable that a subclass relaxes to no effect, since an equation ties it to integers.
    /// </summary>
    private protected static void ReviewRelaxation(Findings warnings, Variable relaxed, params Variable[] tiedTo)
    {
        if (relaxed.IsInteger || relaxed.Size == 0 || !Array.TrueForAll(tiedTo, variable => variable.IsInteger))
            return;
        string others = string.Join(" and ", tiedTo.Select(variable => variable.Info.MemberName));
        warnings.Add(
            $"{relaxed.Info.MemberName} is continuous, but follows from integers and so stays whole; "
                + $"to relax it, relax {others} too"
        );
    }

    private void ReviewStandIn(UCResult result, Findings warnings)
    {
        foreach (Gen g in Gens.Where(g => Slots.Any(t => HasNoLimit(g, t) && ReachesStandIn(g, t))))
        {
            warnings.Add(
                $"{Gens.Label(g.Index)} has no output limit, but is held back by the "
                    + $"{FormatAmount(UnlimitedOutput(), "p.u.")} "
                    + $"that stand in for one; set {nameof(PmaxStandIn)} higher"
            );
        }

        bool ReachesStandIn(Gen g, Slot t) =>
            TopOutput(g, t) >= UnlimitedOutput()
            && !Exceeds(TopOutput(g, t), result.Pg[g, t] + Math.Max(Dsr(BusArea[GenBus[g]], t), 0));
    }

    private void ReviewShedding(UCResult result, Findings warnings)
    {
        Values<Load, Slot> unserved = result.Pdu;
        double negligible = NegligiblePower();
        (Load Load, Slot Slot, double Power)[] shed =
        [
            .. Loads.SelectMany(d => Slots.Where(t => unserved[d, t] > negligible).Select(t => (d, t, unserved[d, t]))),
        ];
        if (shed.Length == 0)
            return;
        (Load load, Slot slot, double most) = shed.MaxBy(part => part.Power);
        warnings.Add(
            $"{FormatAmount(shed.Sum(part => HoursOf(part.Slot) * part.Power), "p.u.*h")} of load is not served; "
                + $"the most is {FormatAmount(most, "p.u.")}, of {Loads.Label(load.Index)} in {Slots.Label(slot.Index)}"
        );
    }

    /// <summary>Whether the case has rows in a table from which this routine reads no parameter.</summary>
    private bool IsIgnored(string table) =>
        Tables.Find(table) is { RowCount: > 0 } found && !Parameters.Any(parameter => parameter.Source?.Table == found);

    /// <summary>
    /// Warns if, at the peak, the units that are cheaper than the lowest penalty cannot carry what all units could.
    /// </summary>
    private void ReviewPenalty(Findings warnings)
    {
        Load[] sheddable = [.. Loads.Where(d => CanShed(d) && Slots.Any(t => Pds(d, t) > 0))];
        if (sheddable.Length == 0)
            return;
        Load cheapest = sheddable.MinBy(d => Cdp[d]);
        Slot peak = Slots.MaxBy(t => Loads.Sum(d => Pds(d, t)));
        Gen[] units = [.. Gens.Where(g => IsAvailable(g, peak))];
        double servable = Math.Min(Loads.Sum(d => Pds(d, peak)), units.Sum(g => Math.Max(RunningCeiling(g, peak), 0)));
        double worthwhile = units.Sum(g => OutputWorth(Cdp[cheapest], g, peak));
        if (worthwhile < servable - (WorthTolerance * Math.Abs(servable)))
        {
            warnings.Add(
                Cdp,
                cheapest,
                $"load may be shed because its penalty, {Show(Cdp[cheapest] / BaseMva)} $/MWh, "
                    + $"is below the cost of generating: in {Slots.Label(peak.Index)} "
                    + $"only {FormatAmount(worthwhile, "p.u.")} of the {FormatAmount(servable, "p.u.")} "
                    + $"needed costs less; cdp is in $ for each p.u. and hour"
            );
        }
    }

    /// <summary>The output at which a unit would earn most at a price, or 0 if it would rather be off.</summary>
    private double OutputWorth(double price, Gen g, Slot t)
    {
        double low = LowestOutput(g, t);
        double high = RunningCeiling(g, t);
        // The profit is concave, so dropping the worse third of the range keeps its peak.
        for (int i = 0; i < ProfitRounds; i++)
        {
            double third = (high - low) / 3;
            (low, high) = Profit(low + third) > Profit(high - third) ? (low, high - third) : (low + third, high);
        }
        return Profit(high) >= 0 || IsMustRun(g) ? Math.Max(high, 0) : 0;

        double Profit(double p) =>
            ((price - C1[g] - (C2[g] * p)) * p)
            - C0[g]
            - PointGen.To(g).Select(k => SegmentIntercept(k) + (SegmentSlope(k) * p)).DefaultIfEmpty().Max();
    }
}
