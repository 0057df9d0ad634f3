namespace UcTyped;

// The cuts of UC, for this routine's ramps, which limit the output above minimum and count reserve as a rise.
[VouchesForCuts(
    nameof(StartReach),
    nameof(StopReach),
    nameof(RiseReach),
    nameof(FallReach),
    nameof(StartCostReach),
    nameof(StopCostReach),
    Given = [nameof(Prsb), nameof(BeforeStop)]
)]
public partial class PglibUC
{
    /// <summary>For the cuts: the limit on ramping up.</summary>
    protected override double MostRise(Gen g, Slot t) => RampUpLimit(g);

    /// <summary>For the cuts: the limit on ramping down.</summary>
    protected override double MostFall(Gen g, Slot t) => RampDownLimit(g);

    /// <summary>For the cuts: a start is also a ramp up from the minimum.</summary>
    protected override double MostAtStart(Gen g, Slot t) => Math.Min(StartupLimit(g, t), PminAt(g, t) + RampUpLimit(g));

    /// <summary>For the cuts: a stop is also a ramp down to the minimum.</summary>
    protected override double MostBeforeStop(Gen g, Slot t) =>
        Math.Min(ShutdownLimit(g, t), PminAt(g, t) + RampDownLimit(g));

    /// <summary>Ramps above the minimum are ramps of output only where the minimum never changes.</summary>
    protected override bool IsCuttable(Gen g) =>
        Renewable[g] == 0 && base.IsCuttable(g) && Sum(Slots, t => PminAt(g, t) == PminAt(g, Slots.Last) ? 0 : 1) == 0;

    /// <summary>Output is limited after a start, where that says more than the cut with reserve does.</summary>
    protected override Relation StartReach(Gen g, Slot t) =>
        FavourStarts(g, t).Stops > 1 ? base.StartReach(g, t) : Relation.None;

    /// <summary>A ramp up, with the reserve called, is as large as the unit is on.</summary>
    protected override Relation RiseReach(Gen g, Slot t) => base.RiseReach(g, t).AddLeft(Prs[g, t]);

    /// <summary>Output and reserve together are limited after a start and just before a stop.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    private Relation ReserveReach(Gen g, Slot t)
    {
        if (StartsInReach(g, t) == 0)
            return Relation.None;
        (int starts, int stops) = FavourStarts(g, t);
        double excess = stops > 0 ? Math.Max(HighestOutput(g, t) - ShutdownLimit(g, t + 1), 0) : 0;
        return OutputReach(g, t, (starts, 0)).AddLeft(Prs[g, t] + (excess > 0 ? excess * Wgd[g, t + 1] : 0));
    }

    [Cut(nameof(Pb), nameof(Pdz), nameof(Prs), nameof(Prsb), nameof(Rsr), nameof(Pgub), nameof(Pmaxe), Unit = "p.u.")]
    private protected override Relation Cover(Slot t) =>
        Sum(Gens, g => (Renewable[g] != 0 ? HighestOutput(g, t) : PmaxAt(g, t)) * Ugd[g, t])
            + Sum(Loads, d => Pdu[d, t])
        >= Sum(Areas, a => Pdz(a, t) + Math.Max(Dsr(a, t), 0)) + Sum(Shunts, s => Psh(s));
}
