using UcTyped.Routines;

namespace UcTyped;

// The published rows count all headroom as reserve. A result says so when a requirement is met only by what could not
// be delivered.
public partial class UC
{
    // Spinning reserve is due within ten minutes, the span of R10, which is a rate per hour.
    private const double SpinningHours = 1.0 / 6;

    // As a share of the requirement: well above what a solver's tolerance leaves unmet.
    private const double ReserveTolerance = 1e-5;

    /// <summary>True if the rows count only reserve that can be delivered, so a result needs no check.</summary>
    protected virtual bool HoldsDeliverableReserve => false;

    /// <summary>The most that a unit could give throughout a slot for the energy that it has.</summary>
    private protected virtual double SustainableOutput(UCResult result, Gen g, Slot t) => double.PositiveInfinity;

    /// <summary>What a unit that is on could add, as far as its ramps go.</summary>
    private protected virtual double RampToSpare(UCResult result, Gen g, Slot t)
    {
        double inTime = R10[g] > 0 ? R10[g] * SpinningHours : double.PositiveInfinity;
        double before = t.IsFirst ? OutputBeforeHorizon(g) : result.Pg[g, t.Previous];
        double reachable = result.Vgd[g, t] > 0.5 ? StartCeiling(g, t) : before + RampLimit(g);
        return Math.Min(inTime, reachable - result.Pg[g, t]);
    }

    private void ReviewDelivery(UCResult result, Findings warnings)
    {
        foreach (Area a in Areas)
        {
            Gen[] units = [.. BusArea.To(a).SelectMany(b => GenBus.To(b))];
            Check("spinning", result.Prs, t => Dsr(a, t), SpinningDelivery);
            Check("non-spinning", result.Prns, t => Dnsr(a, t), NonSpinningDelivery);

            void Check(
                string kind,
                Values<Gen, Slot> held,
                Func<Slot, double> need,
                Func<UCResult, Gen, Slot, Delivery> delivery
            )
            {
                // Where the units do not even hold the requirement, a subclass meets it in a way of its own.
                Slot[] wanting = [.. Slots.Where(t => need(t) > 0 && !Covers(Deliverable(t), t) && Covers(Held(t), t))];
                if (wanting.Length == 0)
                    return;
                Slot worst = wanting.MaxBy(t => need(t) - Deliverable(t));
                Gen culprit = units.MaxBy(g => held[g, worst] - delivery(result, g, worst).Power);
                warnings.Add(
                    $"the {kind} reserve of area {Areas.IdOf(a)} is met only by reserve that cannot be delivered, "
                        + $"in {wanting.Length} of {Slots.Count} slots; in {Slots.Label(worst.Index)} only "
                        + $"{FormatAmount(Deliverable(worst), "p.u.")} of the "
                        + $"{FormatAmount(need(worst), "p.u.")} required can be: "
                        + $"{Gens.Label(culprit.Index)} {delivery(result, culprit, worst).Obstacle}"
                );

                double Held(Slot t) => units.Sum(g => held[g, t]);

                double Deliverable(Slot t) => units.Sum(g => delivery(result, g, t).Power);

                bool Covers(double reserve, Slot t) => reserve >= need(t) * (1 - ReserveTolerance);
            }
        }
    }

    private Delivery SpinningDelivery(UCResult result, Gen g, Slot t)
    {
        double output = result.Pg[g, t];
        double headroom = Math.Max(result.Pmaxe[g, t] - output, 0);
        return new Delivery(headroom, Ctrl[g] == 0 ? "is not controllable" : "is at its limit")
            .AtMost(ShareInService(g) * headroom, "has a device out of service")
            .AtMost(RampToSpare(result, g, t), "cannot ramp that fast")
            .AtMost(SustainableOutput(result, g, t) - output, "has too little energy stored");
    }

    private Delivery NonSpinningDelivery(UCResult result, Gen g, Slot t)
    {
        double capacity = IsAvailable(g, t) ? Math.Max(RunningCeiling(g, t), 0) * (1 - result.Ugd[g, t]) : 0;
        double onStarting = Exceeds(RatedFloor(g, t), StartCeiling(g, t)) ? 0 : StartCeiling(g, t);
        return new Delivery(capacity, Ctrl[g] == 0 ? "is not controllable" : "is at its limit")
            .AtMost(ShareInService(g) * capacity, "has a device out of service")
            .AtMost(onStarting, "cannot give that much on starting")
            .AtMost(SustainableOutput(result, g, t), "has too little energy stored")
            .AtMost(IsResting(result, g, t) ? 0 : capacity, "may not start before its minimum time off is over");
    }

    // A unit that may be off for a single slot could as well have stayed on.
    private bool IsResting(UCResult result, Gen g, Slot t) =>
        (InitialStatus(g) == 0 && t.Index < HistorySlots(g))
        || (MinDownSlots(g) > 1 && Slots.Window(t, MinDownSlots(g)).Any(s => result.Wgd[g, s] > 0.5));
}
