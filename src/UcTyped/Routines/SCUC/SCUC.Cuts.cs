namespace UcTyped;

// The cuts of UC, for ramps that differ by direction and slot and that reserve shares; and cuts from the initial
// output.
[VouchesForCuts(
    nameof(StartReach),
    nameof(StopReach),
    nameof(RiseReach),
    nameof(FallReach),
    nameof(StartCostReach),
    nameof(StopCostReach),
    Given = [nameof(Headroom), nameof(Footroom)]
)]
public partial class SCUC
{
    // In p.u.: well above the tolerance within which a solver would let the unit stop.
    private const double NegligibleExcess = 1e-4;

    /// <summary>For the cuts: the limit on ramping up.</summary>
    protected override double MostRise(Gen g, Slot t) => RampUpLimit(g, t);

    /// <summary>For the cuts: the limit on ramping down.</summary>
    protected override double MostFall(Gen g, Slot t) => RampDownLimit(g, t);

    /// <summary>A renewable unit has no ramps to cut by.</summary>
    protected override bool IsCuttable(Gen g) => Renewable[g] == 0 && base.IsCuttable(g);

    /// <summary>How many slots a unit that is on before the horizon needs before it can stop.</summary>
    [Service(Unit = "1")]
    protected int SlotsToFirstStop(Gen g)
    {
        double least = InitialOutput(g);
        foreach (Slot t in Slots)
        {
            if (!IsRunningBefore(g) || least <= ShutdownLimit(g, t) + NegligibleExcess)
                return t.Index;
            least -= RampDownLimit(g, t);
        }
        return Slots.Count;
    }

    /// <summary>A ramp up, with the reserve that shares it, is as large as the unit is on.</summary>
    protected override Relation RiseReach(Gen g, Slot t) => base.RiseReach(g, t).AddLeft(RampingUpReserve(g, t));

    /// <summary>Output and the reserve that shares its ramp are limited after a start.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation ReserveReach(Gen g, Slot t) =>
        StartsInReach(g, t) > 0
        && (HoldsSpinning(g, t) || Sum(Offers.To(g), o => IsUpward(o) && SharesRamp(o) ? 1 : 0) > 0)
            ? OutputReach(g, t, (StartsInReach(g, t), 0)).AddLeft(RampingUpReserve(g, t))
            : Relation.None;

    /// <summary>A unit cannot stop before it has ramped from its initial output down to its shut-down limit.</summary>
    [Cut(nameof(StartReach), Unit = "1")]
    protected virtual Relation FirstStopReach(Gen g, Slot t) =>
        t.Index < SlotsToFirstStop(g) ? Wgd[g, t] <= 0 : Relation.None;

    /// <summary>The ramp up from the initial output is as large as the unit stays on.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation FirstRiseReach(Gen g)
    {
        Slot t = Slots.First;
        double reach = InitialOutput(g) + RampUpLimit(g, t);
        return IsRunningBefore(g) && reach < HighestOutput(g, t)
            ? Pg[g, t] + RampingUpReserve(g, t) <= reach * Ugd[g, t]
            : Relation.None;
    }

    /// <summary>The same for the ramp down.</summary>
    [Cut(nameof(StartReach), Unit = "p.u.")]
    protected virtual Relation FirstFallReach(Gen g)
    {
        Slot t = Slots.First;
        double reach = InitialOutput(g) - RampDownLimit(g, t);
        return IsRunningBefore(g) && reach > LowestOutput(g, t) ? Pg[g, t] >= reach * Ugd[g, t] : Relation.None;
    }

    private bool IsRunningBefore(Gen g) => IsCuttable(g) && InitialStatus(g) != 0;
}
