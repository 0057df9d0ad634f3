using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

/// <summary>
/// The default model of Egret, with slack at each bus: its reserves, regulation, storage ramps and contingencies.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
[VouchesForCuts]
public partial class EgretUC(Case data) : SCUC(data)
{
    /// <summary>1 for a window of a rolling horizon that has slots before it.</summary>
    [Param(Default = 0, Unit = "1")]
    private partial Param IsContinued { get; }

    /// <inheritdoc/>
    public override void ContinueFrom(UC whole, UCResult schedule, Slot start)
    {
        base.ContinueFrom(whole, schedule, start);
        IsContinued.Value = start.IsFirst ? 0 : 1;
        if (start.IsFirst)
            return;
        ContinueStorage((EgretUCResult)schedule, start - 1);

        // Only the minimum time that began before the whole horizon outranks a fixed status.
        foreach (Gen g in Gens)
        {
            foreach (Slot t in Slots.Where(t => ((EgretUC)whole).IsOverruled(g, start + t.Index)))
                Commitment[g, t] = double.NaN;
        }
    }

    /// <summary>The output before the first slot, even outside the unit's limits.</summary>
    protected override double InitialOutput(Gen g) => InitialStatus(g) * Pg0[g];

    /// <summary>What a start may give above the minimum grows with the slot, as a ramp does.</summary>
    protected override double StartupLimit(Gen g, Slot t) =>
        double.IsNaN(SlotPsu[g, t]) && double.IsNaN(Psu[g])
            ? base.StartupLimit(g, t)
            : SwitchingLimitIn(g, t, base.StartupLimit(g, t));

    /// <summary>So does what a unit may give above the minimum before a stop.</summary>
    protected override double ShutdownLimit(Gen g, Slot t) =>
        double.IsNaN(SlotPsd[g, t]) && double.IsNaN(Psd[g])
            ? base.ShutdownLimit(g, t)
            : SwitchingLimitIn(g, t.IsFirst ? t : t - 1, base.ShutdownLimit(g, t));

    /// <summary>
    /// The time off from which a tier applies, to the nearest slot. A start that the rounding puts before the first
    /// tier is a cold one.
    /// </summary>
    protected override double TierBegins(StartupTier k) =>
        base.TierBegins(k) == 0 && TierLag[k] > Td2[TierGen[k]] ? 0 : Rounded(TierGen[k], TierLag[k]);

    /// <summary>The time off from which the next tier applies, to the nearest slot.</summary>
    protected override double TierEnds(StartupTier k) => Rounded(TierGen[k], base.TierEnds(k));

    /// <summary>A time off before the horizon that rounds to no slot leads to a cold start.</summary>
    protected override Relation TierWindow(StartupTier k, Slot t)
    {
        Gen g = TierGen[k];
        bool isRestLost = InitialStatus(g) == 0 && Math.Round(Toff0[g] / Hours) == 0;
        if (!isRestLost || !IsEven() || double.IsInfinity(TierEnds(k)))
            return base.TierWindow(k, t);
        return TierStart[k, t]
            <= Sum(Slots.Between(t.Index - MostSlotsOff(k), t.Index - FewestSlotsOff(k)), s => Wgd[g, s]);
    }

    /// <summary>A minimum time that began before the first slot outranks a fixed status.</summary>
    protected override Relation Held(Gen g, Slot t) => IsOverruled(g, t) ? Relation.None : base.Held(g, t);

    /// <summary>The total cost, with regulation and overloads.</summary>
    protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => RegulationCost(t) + OverloadCost(t));

    /// <summary>A surplus is no more than the bus could inject.</summary>
    protected override Relation SurplusLimit(SoftBus s, Slot t) =>
        double.IsNaN(SurplusPenalty[s])
            ? base.SurplusLimit(s, t)
            : Surplus[s, t]
                <= Sum(GenBus.To(SoftBusOf[s]), g => Math.Max(HighestOutput(g, t), 0))
                    + Math.Max(-NetLoad(SoftBusOf[s], t), 0);

    /// <summary>Beyond its load, a bus lacks no more than its units could draw.</summary>
    protected override Relation DeficitLimit(SoftBus s, Slot t) =>
        double.IsNaN(DeficitPenalty[s])
            ? base.DeficitLimit(s, t)
            : Deficit[s, t] <= Sum(GenBus.To(SoftBusOf[s]), g => Math.Max(-LowestOutput(g, t), 0));

    /// <summary>Where a load below 0 offsets others, no more is shed than their sum.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation NetShedding(Bus b, Slot t) =>
        LoadBus.To(b).Count > 1 ? Sum(LoadBus.To(b), d => Pdu[d, t]) <= Math.Max(NetLoad(b, t), 0) : Relation.None;

    /// <inheritdoc/>
    protected override void Validate(Findings errors)
    {
        base.Validate(errors);
        var check = new RangeChecks(errors, Slots);
        check.RequireBySlot(Allowed.NotNegative, Regulators, RegulationMin, RegulationMax, RegulationPrice);
        check.RequireBySlot(Allowed.Flag, Regulators, RegulationStatus);
        check.Require(Allowed.Limit, Storages, ChargeRampUp, ChargeRampDown, DischargeRampUp, DischargeRampDown);
        check.Require(Allowed.NotNegative, Storages, InitialCharge, InitialDischarge);
        check.Require(Allowed.NotNegative, Contingencies, OverloadPenalty);
    }

    /// <inheritdoc/>
    protected override void Review(Findings warnings)
    {
        ArgumentNullException.ThrowIfNull(warnings);
        base.Review(warnings);
        foreach (Gen g in Gens)
        {
            foreach (Slot t in Slots.Where(t => IsOverruled(g, t)).Take(1))
            {
                warnings.Add(
                    Commitment,
                    g,
                    t,
                    $"the fixed status of {Gens.Label(g.Index)} in {Slots.Label(t.Index)} has no effect: as in Egret, "
                        + $"the unit first completes its minimum {(InitialStatus(g) == 0 ? "down" : "up")} time"
                );
            }
        }
        if (HasTooManyOverloads())
        {
            warnings.Add(
                "there are too many contingencies, lines and slots to price each overload, "
                    + "so none is allowed; Egret would allow them at a penalty"
            );
        }
    }

    private bool IsOverruled(Gen g, Slot t) =>
        IsContinued == 0 && t.Index < HistorySlots(g) && Commitment[g, t] == 1 - InitialStatus(g) && IsAvailable(g, t);

    private double SwitchingLimitIn(Gen g, Slot t, double limit) =>
        RampPeriodsIn(t) == 1 ? limit : PminAt(g, t) + ((limit - PminAt(g, t)) * RampPeriodsIn(t));

    private double NetLoad(Bus b, Slot t) => Sum(LoadBus.To(b), d => Pds(d, t));

    /// <summary>
    /// A lag in whole slots, and early by about half of one, so that the time off before the horizon counts as rounded
    /// too. Egret rounds halves to even: the lag leans away from such a time, which so falls on the same side.
    /// </summary>
    private double Rounded(Gen g, double lag)
    {
        double slotsOff = Toff0[g] / Hours;
        double lean = double.IsFinite(slotsOff) ? (slotsOff - Math.Round(slotsOff)) / 2 : 0;
        return (Math.Max(Math.Round(lag / Hours), 1) - 0.5 + lean) * Hours;
    }
}
