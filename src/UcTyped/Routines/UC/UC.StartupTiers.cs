namespace UcTyped;

// Start-up costs that depend on how long a unit has been off. A start is in the coldest tier, or in any other in whose
// window the unit stopped. So a colder tier than the true one may be open too, which is harmless while colder is
// dearer; a tier that is cheaper also needs the unit to have rested. The coldest tier takes what the others leave: with
// an equation over all tiers, the presolve of HiGHS 1.12 can substitute an infinite bound and crash.
public partial class UC
{
    /// <summary>The start-up tiers of all units, each unit's from warm to cold.</summary>
    [Axis("StartupCost", Id = "gen,lag", OrderBy = "gen,lag", Key = "tier", BelongsTo = nameof(TierGen))]
    public partial Axis<StartupTier> StartupTiers { get; }

    /// <summary>The unit that a tier belongs to.</summary>
    [Param("StartupCost.gen")]
    public virtual partial Ref<StartupTier, Gen> TierGen { get; }

    /// <summary>The time off from which a tier applies. A unit's first tier also applies before that.</summary>
    [Param("StartupCost.lag", Unit = "h")]
    public virtual partial Param<StartupTier> TierLag { get; }

    /// <summary>The cost of a start in a tier.</summary>
    [Param("StartupCost.cost", Unit = "$")]
    public virtual partial Param<StartupTier> TierCost { get; }

    /// <summary>
    /// 1 if the unit starts in this tier; always 0 for a unit's last tier, which takes the starts that are in no other.
    /// </summary>
    [Var(Lower = 0, Unit = "1")]
    public virtual partial Var<StartupTier, Slot> TierStart { get; }

    /// <summary>
    /// For a tier that is cheaper than a warmer one, 1 if the unit has been off for its lag; always 0 for other tiers.
    /// </summary>
    [Var(Domain.Binary, Implied = true, Unit = "1")]
    public virtual partial Var<StartupTier, Slot> Rested { get; }

    /// <summary>The cost of a start in the unit's last tier, or csu if it has none.</summary>
    [Service(Unit = "$")]
    protected virtual double ColdStartCost(Gen g) =>
        TierGen.To(g).Count == 0 ? Csu[g] : TierCost[TierGen.To(g)[TierGen.To(g).Count - 1]];

    /// <summary>How much less a start in a tier costs than a cold one.</summary>
    [Service(Unit = "$")]
    protected virtual double TierSaving(StartupTier k) => ColdStartCost(TierGen[k]) - TierCost[k];

    /// <summary>The time off from which a tier applies: 0 for a unit's first.</summary>
    [Service(Unit = "h")]
    protected virtual double TierBegins(StartupTier k) => TierGen.To(TierGen[k])[0] == k ? 0 : TierLag[k];

    /// <summary>The time off from which the next tier applies: infinite for a unit's last.</summary>
    [Service(Unit = "h")]
    protected virtual double TierEnds(StartupTier k) => NextLag(k);

    /// <summary>The fewest slots from a stop to a start in this tier.</summary>
    [Service(Unit = "1")]
    protected virtual int FewestSlotsOff(StartupTier k) => Math.Max(Steps(TierBegins(k)), ShortestRest(TierGen[k]));

    /// <summary>The most slots from a stop to a start in this tier.</summary>
    [Service(Unit = "1")]
    protected virtual int MostSlotsOff(StartupTier k) => Steps(TierEnds(k)) - 1;

    /// <summary>Whether a tier costs less than a warmer tier of its unit.</summary>
    [Service]
    protected virtual bool Undercuts(StartupTier k) => TierCost[k] < DearestUpTo(k);

    /// <summary>A start is in one tier at most.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation TierChoice(Gen g, Slot t) =>
        TierGen.To(g).Count > 1 ? Sum(TierGen.To(g), k => TierStart[k, t]) <= Vgd[g, t] : Relation.None;

    /// <summary>
    /// A start in any tier but the last needs a stop in the tier's window, which may lie before the first slot.
    /// </summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation TierWindow(StartupTier k, Slot t)
    {
        Gen g = TierGen[k];
        if (double.IsInfinity(TierEnds(k)))
            return TierStart[k, t] == 0;
        if (InitialRestReaches(g, t, TierBegins(k)) && !InitialRestReaches(g, t, TierEnds(k)))
            return Relation.None;
        return TierStart[k, t]
            <= Sum(Slots.Between(t.Index - MostSlotsOff(k), t.Index - FewestSlotsOff(k)), s => Wgd[g, s]);
    }

    /// <summary>A start in a tier that is cheaper than a warmer one needs a unit that has rested.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation TierRest(StartupTier k, Slot t)
    {
        if (!Undercuts(k))
            return Relation.None;
        Gen g = TierGen[k];
        return double.IsInfinity(TierEnds(k))
            ? Vgd[g, t] - Sum(TierGen.To(g), j => TierStart[j, t]) <= Rested[k, t]
            : TierStart[k, t] <= Rested[k, t];
    }

    /// <summary>A unit has not rested if it was on within the tier's lag.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Restub(StartupTier k, Slot t)
    {
        if (!Undercuts(k) || !CanHaveRested(k, t))
            return Rested[k, t] == 0;
        int lag = Steps(TierLag[k]);
        return Sum(Slots.Window(t.Previous, lag), s => Ugd[TierGen[k], s]) <= lag * (1 - Rested[k, t]);
    }

    /// <summary>A unit has rested if it was off throughout the tier's lag.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Restlb(StartupTier k, Slot t) =>
        Undercuts(k) && CanHaveRested(k, t)
            ? Rested[k, t] >= 1 - Sum(Slots.Window(t.Previous, Steps(TierLag[k])), s => Ugd[TierGen[k], s])
            : Relation.None;

    /// <summary>
    /// Whether a unit that stays off from before the horizon has been off this long when a slot begins.
    /// </summary>
    private bool InitialRestReaches(Gen g, Slot t, double hours) =>
        InitialStatus(g) == 0 && t.Index >= Steps(hours - Toff0[g]);

    private bool CanHaveRested(StartupTier k, Slot t) =>
        t.Index >= Steps(TierLag[k]) || InitialRestReaches(TierGen[k], t, TierLag[k]);

    // Leaving out the stops that doff forbids tightens the windows, but only while a subclass has not changed doff.
    private int ShortestRest(Gen g) => RoutineInfo.Find(nameof(Doff))!.Overrides is null ? ShortestPause(g) : 1;

    private double NextLag(StartupTier tier)
    {
        foreach (StartupTier k in TierGen.To(TierGen[tier]))
        {
            if (k.Index > tier.Index)
                return TierLag[k];
        }
        return double.PositiveInfinity;
    }

    private double DearestUpTo(StartupTier tier)
    {
        double dearest = double.NegativeInfinity;
        foreach (StartupTier k in TierGen.To(TierGen[tier]))
            dearest = k.Index <= tier.Index ? Math.Max(dearest, TierCost[k]) : dearest;
        return dearest;
    }
}
