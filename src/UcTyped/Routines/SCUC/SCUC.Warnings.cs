using UcTyped.Markets;

namespace UcTyped;

// Data and solutions that are suspicious.
public partial class SCUC
{
    // In p.u.: a link that sends less than this one way is not wasting power.
    private const double NegligibleFlow = 1e-6;

    /// <inheritdoc/>
    protected override void Review(Findings warnings)
    {
        ArgumentNullException.ThrowIfNull(warnings);
        base.Review(warnings);
        Contingency[] splitting = [.. Contingencies.Where(c => SplitsNetwork(c))];
        if (splitting is [var first, ..])
        {
            warnings.Add(
                Contingencies,
                first,
                $"the loss of line {Lines.IdOf(LostLine[first])} splits the network, "
                    + $"so the schedule is not secured against it"
                    + (splitting.Length > 1 ? $" (likewise {splitting.Length - 1} more)" : "")
            );
        }
        foreach (ReserveProduct r in Products.Where(r => !Needs.Any(n => Serves(r, NeedProduct[n]))))
            warnings.Add(Products, r, $"no row of ReserveNeed asks for {Products.IdOf(r)}, so none is held");
        foreach (LineInterface i in Interfaces.Where(i => InterfaceLines.From(i).Count == 0))
        {
            warnings.Add(
                Interfaces,
                i,
                $"interface {Interfaces.IdOf(i)} has no rows in InterfaceLine, so its flow is 0"
            );
        }
        ReviewLiftedLimits(warnings);
        ReviewTrajectories(warnings);
        ReviewStartFuel(warnings);
        ReviewOverrides(warnings);
    }

    /// <inheritdoc/>
    protected override void Review(RoutineResult result, Findings warnings)
    {
        ArgumentNullException.ThrowIfNull(warnings);
        base.Review(result, warnings);
        var schedule = (SCUCResult)result;
        foreach (IGrouping<string, Breach> kind in schedule.Breaches().GroupBy(breach => breach.Kind))
        {
            Breach worst = kind.MaxBy(breach => breach.Power)!;
            double energy = kind.Sum(breach => breach.Power * HoursOf(breach.Slot));
            warnings.Add(
                $"a penalty is paid for {FormatAmount(energy, "p.u.*h")} of {kind.Key}; the most is "
                    + $"{FormatAmount(worst.Power, "p.u.")}, at {worst.Id} in slot {Slots.IdOf(worst.Slot)}"
            );
        }
        foreach (DcLink k in Links.Where(k => LinkLossShare[k] > 0))
        {
            if (Slots.Any(t => Math.Min(schedule.LinkForward[k, t], schedule.LinkBackward[k, t]) > NegligibleFlow))
            {
                warnings.Add(
                    Links,
                    k,
                    $"link {Links.IdOf(k)} sends power both ways at once, "
                        + $"to waste a surplus in its losses; a real link cannot"
                );
            }
        }
    }

    private void ReviewLiftedLimits(Findings warnings)
    {
        foreach (Line l in Lines.Where(HasFlowLimit))
        {
            foreach (Slot t in Slots.Where(t => SlotRateA[l, t] == 0 && Carries(l, t)).Take(1))
            {
                warnings.Add(
                    SlotRateA,
                    l,
                    t,
                    $"a rate_a of 0 lifts the limit of line {Lines.IdOf(l)}; write u = 0 to take the line out, "
                        + "a blank for its own limit, or inf for none"
                );
            }
        }
    }

    private void ReviewTrajectories(Findings warnings)
    {
        foreach (TrajectoryStep k in TrajectorySteps.Where(k => TrajectorySlots(StepGen[k]) > 0))
        {
            Gen g = StepGen[k];
            foreach (Slot t in Slots.Where(t => IsAvailable(g, t) && StepOutput[k] > TopOutput(g, t)).Take(1))
            {
                warnings.Add(
                    StepOutput,
                    k,
                    $"at this step {Gens.IdOf(g)} gives {FormatAmount(StepOutput[k], "p.u.")}, though its limit in "
                        + $"slot {Slots.IdOf(t)} is {FormatAmount(TopOutput(g, t), "p.u.")}"
                );
            }
        }
    }

    private void ReviewStartFuel(Findings warnings)
    {
        foreach (GroupUnit m in GroupUnits.Where(m => TierGen.To(GroupUnits[m].Second).Count > 0))
        {
            (UnitGroup u, Gen g) = GroupUnits[m];
            StartupTier warmest = TierGen.To(g)[0];
            double most = Slots.Max(t =>
                HoursOf(t) * (Given(SlotFuelRate[u, t], FuelRate[u]) - BurnAt(g, RatedFloor(g, t)))
            );
            if (most >= 0 && TierFuel[warmest] > most)
            {
                warnings.Add(
                    TierFuel,
                    warmest,
                    $"{Gens.IdOf(g)} can never start: a start burns {FormatAmount(TierFuel[warmest], "")} within one "
                        + $"slot, and the fuel_rate of group {Groups.IdOf(u)} leaves at most {FormatAmount(most, "")} "
                        + "beside the unit's least output"
                );
            }
        }
    }

    /// <summary>Warns of overrides that the rows obey in only some of an element's rows.</summary>
    private void ReviewOverrides(Findings warnings)
    {
        Warn(
            nameof(ReserveHeld),
            Needs.Any(n => NeedIncludes[n] is not null),
            "counts for each need alone: a need that includes another takes only that one's awards"
        );
        Warn(
            nameof(ColdStartCost),
            Gens.Any(g => Slots.DistinctBy(t => double.IsNaN(SlotCsu[g, t])).Count() > 1),
            "does not apply where a slot has its own csu; StartupCost does"
        );

        void Warn(string member, bool applies, string effect)
        {
            if (applies && Subclass.Overrides(member))
                warnings.Add($"the override of {member} in {RoutineInfo.Name} {effect}");
        }
    }
}
