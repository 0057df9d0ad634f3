using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

/// <summary>
/// The default model of Egret, with slack at each bus: its reserves, regulation, storage ramps and contingencies.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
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
        if (!start.IsFirst)
            ContinueStorage((EgretUCResult)schedule, start - 1);
    }

    /// <summary>The output before the first slot, even outside the unit's limits.</summary>
    protected override double InitialOutput(Gen g) => InitialStatus(g) * Pg0[g];

    /// <summary>The time off from which a tier applies, to the nearest slot.</summary>
    protected override double TierBegins(StartupTier k) => base.TierBegins(k) == 0 ? 0 : Rounded(base.TierBegins(k));

    /// <summary>The time off from which the next tier applies, to the nearest slot.</summary>
    protected override double TierEnds(StartupTier k) => Rounded(base.TierEnds(k));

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

    // Overriding a cut states that it still holds under this class's limits.
    /// <inheritdoc/>
    protected override Relation StartReach(Gen g, Slot t) => base.StartReach(g, t);

    /// <inheritdoc/>
    protected override Relation StopReach(Gen g, Slot t) => base.StopReach(g, t);

    /// <inheritdoc/>
    protected override Relation ReserveReach(Gen g, Slot t) => base.ReserveReach(g, t);

    /// <inheritdoc/>
    protected override Relation RiseReach(Gen g, Slot t) => base.RiseReach(g, t);

    /// <inheritdoc/>
    protected override Relation FallReach(Gen g, Slot t) => base.FallReach(g, t);

    /// <inheritdoc/>
    protected override Relation StartCostReach(CostPoint k, Slot t) => base.StartCostReach(k, t);

    /// <inheritdoc/>
    protected override Relation StopCostReach(CostPoint k, Slot t) => base.StopCostReach(k, t);

    /// <inheritdoc/>
    protected override Relation FirstStopReach(Gen g, Slot t) => base.FirstStopReach(g, t);

    /// <inheritdoc/>
    protected override Relation FirstRiseReach(Gen g) => base.FirstRiseReach(g);

    /// <inheritdoc/>
    protected override Relation FirstFallReach(Gen g) => base.FirstFallReach(g);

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

    private double NetLoad(Bus b, Slot t) => Sum(LoadBus.To(b), d => Pds(d, t));

    // Half a slot early, so that a time off is rounded too.
    private double Rounded(double lag) => (Math.Max(Math.Round(lag / Hours), 1) - 0.5) * Hours;
}
