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
}
