using UcTyped.Routines;

namespace UcTyped;

/// <summary>
/// The model of pglib-uc, the IEEE PES unit-commitment benchmark: reserve is a choice that counts against ramps, and no
/// load is shed.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
public partial class PglibUC(Case data) : UC(data)
{
    /// <summary>1 for a renewable unit, which has no commitment and holds no reserve.</summary>
    [Param("StaticGen.renewable", Default = 0, Unit = "1")]
    public virtual partial Param<Gen> Renewable { get; }

    /// <summary>The most that output above minimum, with reserve, rises in ramp_t; NaN for what R30 gives.</summary>
    [Param("StaticGen.ramp_up", Name = "ramp_up", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen> RampUp { get; }

    /// <summary>The most that output above minimum falls in ramp_t; NaN for what R30 gives.</summary>
    [Param("StaticGen.ramp_down", Name = "ramp_down", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen> RampDown { get; }

    /// <summary>The time for which ramps are given; NaN for one slot.</summary>
    [Param("Config.ramp_t", Unit = "h", Default = double.NaN)]
    public virtual partial Param RampPeriod { get; }

    /// <summary>The spinning reserve that the system needs.</summary>
    [Param("UCSlotReserve.demand", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Slot> Reserve { get; }

    /// <summary>Spinning reserve: any part of the headroom that the unit can reach.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public override partial Var<Gen, Slot> Prs { get; }

    /// <summary>The limit on ramping up; infinite for none.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double RampUpLimit(Gen g) => double.IsNaN(RampUp[g]) ? RampLimit(g) : RampInSlot(RampUp[g]);

    /// <summary>The limit on ramping down; infinite for none.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double RampDownLimit(Gen g) => double.IsNaN(RampDown[g]) ? RampLimit(g) : RampInSlot(RampDown[g]);

    /// <summary>The output above minimum before the first slot.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double InitialAboveMinimum(Gen g) => InitialOutput(g) - (Pmin[g] * InitialStatus(g));

    /// <summary>The output above minimum.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear AboveMinimum(Gen g, Slot t) => Pg[g, t] - (RatedFloor(g, t) * Ugd[g, t]);

    /// <summary>Output and reserve stay within the shut-down limit in the slot before a stop.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation BeforeStop(Gen g, Slot t)
    {
        if (Renewable[g] != 0 || t == Slots.Last || !IsAvailable(g, t.Next))
            return Relation.None;
        double highest = Ctrl[g] == 0 ? PmaxAt(g, t) : Math.Max(RunningCeiling(g, t), TopOutput(g, t));
        double excess = highest - StopCeiling(g, t.Next);
        return excess > 0 ? Pg[g, t] + Prs[g, t] <= (highest * Ugd[g, t]) - (excess * Wgd[g, t.Next]) : Relation.None;
    }

    /// <summary>A unit whose initial output is above its shut-down limit cannot stop in the first slot.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation FirstStop(Gen g) =>
        IsAvailable(g, Slots.First) && Exceeds(OutputBeforeHorizon(g), StopCeiling(g, Slots.First))
            ? Wgd[g, Slots.First] == 0
            : Relation.None;

    /// <summary>1 if the unit is on before the first slot, as a renewable unit always is.</summary>
    protected override double InitialStatus(Gen g) => Renewable[g] != 0 ? Ub[GenBus[g]] : base.InitialStatus(g);

    /// <summary>Whether the unit is on whenever it is available, as a renewable unit is.</summary>
    protected override bool IsMustRun(Gen g) => Renewable[g] != 0 || base.IsMustRun(g);

    /// <summary>No load may go unserved.</summary>
    protected override bool CanShed(Load d) => false;

    /// <summary>The spinning reserve requirement: the slot's own, and any share of the load.</summary>
    protected override double Dsr(Area a, Slot t) => Reserve[t] + base.Dsr(a, t);

    /// <summary>Output and reserve stay within pmax, and within the start-up limit in the slot of a start.</summary>
    protected override Relation Prsb(Gen g, Slot t)
    {
        if (Renewable[g] != 0)
            return Prs[g, t] == 0;
        double excess = Math.Max(RatedCeilingAtStart(g, t) - StartCeiling(g, t), 0);
        return Pg[g, t] + Prs[g, t] <= (Ctrl[g] == 0 ? PmaxAt(g, t) * Ugd[g, t] : Pmaxe(g, t)) - (excess * Vgd[g, t]);
    }

    /// <summary>Ramping up, with the reserve called.</summary>
    protected override Relation Rgu(Gen g, Slot t)
    {
        if (Renewable[g] != 0 || double.IsInfinity(RampUpLimit(g)))
            return Relation.None;
        return t.IsFirst
            ? AboveMinimum(g, t) + Prs[g, t] - AboveMinimumBeforeHorizon(g) <= RampUpLimit(g)
            : AboveMinimum(g, t) + Prs[g, t] - AboveMinimum(g, t.Previous) <= RampUpLimit(g);
    }

    /// <summary>Ramping down. An outage stops a unit from any output.</summary>
    protected override Relation Rgd(Gen g, Slot t)
    {
        if (Renewable[g] != 0 || double.IsInfinity(RampDownLimit(g)) || !IsAvailable(g, t))
            return Relation.None;
        return t.IsFirst
            ? AboveMinimumBeforeHorizon(g) - AboveMinimum(g, t) <= RampDownLimit(g)
            : AboveMinimum(g, t.Previous) - AboveMinimum(g, t) <= RampDownLimit(g);
    }

    /// <inheritdoc/>
    /// <remarks>
    /// Reserve counts against the shut-down limit here, so what a unit held can keep it on for one more slot.
    /// </remarks>
    public override void ContinueFrom(UC whole, UCResult schedule, Slot start)
    {
        base.ContinueFrom(whole, schedule, start);
        if (start.IsFirst)
            return;
        var horizon = (PglibUC)whole;
        foreach (Gen g in Gens.Where(g => Renewable[g] == 0 && Ug[g] != 0 && double.IsNaN(Commitment[g, Slots.First])))
        {
            double called = schedule.Pg[g, start.Previous] + schedule.Prs[g, start.Previous];
            if (called > horizon.StopCeiling(g, start) + horizon.CarriedTolerance(g))
                Commitment[g, Slots.First] = 1;
        }
    }

    /// <inheritdoc/>
    protected override void Validate(Findings errors)
    {
        base.Validate(errors);
        var check = new Checker(errors);
        check.Require(Renewable, Allowed.Flag);
        check.RequireIfGiven(RampUp, Allowed.Limit);
        check.RequireIfGiven(RampDown, Allowed.Limit);
        check.RequireIfGiven(RampPeriod, Allowed.Positive);
        check.Require(Reserve, Allowed.NotNegative);
        if (Areas.Count > 1 && Reserve.AsSpan().IndexOfAnyExcept(0.0) is >= 0 and int slot)
        {
            check.Fail(
                Reserve,
                slot,
                $"this reserve is for a system of one area, but the case has {Areas.Count}; use the SR table"
            );
        }
    }

    private protected override double LargestFixedReserve() => LargestSize(Reserve.AsSpan());

    // The rows of this routine already keep the reserve that a unit holds within its ramps.
    private protected override double RampToSpare(UCResult result, Gen g, Slot t) =>
        Renewable[g] != 0 ? 0 : Math.Max(result.Prs[g, t], base.RampToSpare(result, g, t));

    private double RampInSlot(double ramp) => double.IsNaN(RampPeriod) ? ramp : ramp * (Hours / RampPeriod);

    /// <summary>The initial output above minimum, with both as a subclass's limits move them.</summary>
    private double AboveMinimumBeforeHorizon(Gen g) =>
        InitialAboveMinimum(g)
        + (OutputBeforeHorizon(g) - InitialOutput(g))
        - ((FloorBeforeHorizon(g) - Pmin[g]) * InitialStatus(g));
}
