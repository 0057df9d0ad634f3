namespace UcTyped.Benchmarks.Gap;

/// <summary>
/// The reference formulation of pglib-uc, in MW, as its description (MODEL.pdf; Knueven, Ostrowski and Watson) states
/// it: the baseline for that set. It shares only the reading of the file with PglibUC.
/// </summary>
internal sealed partial class PglibReference(Case data) : Routine(data.Layout)
{
    private const double Mw = 100;

    [Axis("UCSlot")]
    public partial Axis<Slot> Slots { get; }

    [Axis("StaticGen")]
    public partial Axis<Gen> Gens { get; }

    [Axis("StartupCost", Id = "gen,lag", OrderBy = "gen,lag")]
    public partial Axis<StartupTier> Tiers { get; }

    [Axis("PiecewiseCost", Id = "gen,p", OrderBy = "gen,p")]
    public partial Axis<CostPoint> Points { get; }

    [Axis(Where = nameof(IsThermal))]
    public partial Subset<Thermal, Gen> Thermals { get; }

    [Axis(Where = nameof(IsRenewable))]
    public partial Subset<Renewable, Gen> Renewables { get; }

    [Param("StaticLoad.p0")]
    public partial Param Peak { get; }

    [Param("UCSlotLoad.sd")]
    public partial Param<Slot> Share { get; }

    [Param("UCSlotReserve.demand")]
    public partial Param<Slot> Reserve { get; }

    [Param("StaticGen.renewable", Default = 0)]
    public partial Param<Gen> RenewableFlag { get; }

    [Param("UCSlotGen.pmin", Keys = "gen,slot", Default = 0)]
    public partial Param<Renewable, Slot> Least { get; }

    [Param("UCSlotGen.pmax", Keys = "gen,slot", Default = 0)]
    public partial Param<Renewable, Slot> Most { get; }

    [Param("StaticGen.pmin")]
    public partial Param<Thermal> Pmin { get; }

    [Param("StaticGen.pmax")]
    public partial Param<Thermal> Pmax { get; }

    [Param("StaticGen.p0")]
    public partial Param<Thermal> P0 { get; }

    [Param("StaticGen.u")]
    public partial Param<Thermal> U0 { get; }

    [Param("StaticGen.td1")]
    public partial Param<Thermal> UpTime { get; }

    [Param("StaticGen.td2")]
    public partial Param<Thermal> DownTime { get; }

    [Param("StaticGen.ton0", Default = 0)]
    public partial Param<Thermal> Up0 { get; }

    [Param("StaticGen.toff0", Default = 0)]
    public partial Param<Thermal> Down0 { get; }

    [Param("StaticGen.mustrun", Default = 0)]
    public partial Param<Thermal> MustRun { get; }

    [Param("StaticGen.psu")]
    public partial Param<Thermal> Psu { get; }

    [Param("StaticGen.psd")]
    public partial Param<Thermal> Psd { get; }

    [Param("StaticGen.ramp_up")]
    public partial Param<Thermal> RampUp { get; }

    [Param("StaticGen.ramp_down")]
    public partial Param<Thermal> RampDown { get; }

    [Param("StartupCost.gen")]
    public partial Ref<StartupTier, Thermal> TierUnit { get; }

    [Param("StartupCost.lag")]
    public partial Param<StartupTier> Lag { get; }

    [Param("StartupCost.cost")]
    public partial Param<StartupTier> TierCost { get; }

    [Param("PiecewiseCost.gen")]
    public partial Ref<CostPoint, Thermal> PointUnit { get; }

    [Param("PiecewiseCost.p")]
    public partial Param<CostPoint> PointOutput { get; }

    [Param("PiecewiseCost.cost")]
    public partial Param<CostPoint> PointCost { get; }

    [Var]
    public partial Var<Thermal, Slot> C { get; }

    [Var(Lower = 0)]
    public partial Var<Thermal, Slot> P { get; }

    [Var(Lower = 0)]
    public partial Var<Thermal, Slot> R { get; }

    [Var(Lower = 0)]
    public partial Var<Renewable, Slot> Wind { get; }

    [Var(Domain.Binary)]
    public partial Var<Thermal, Slot> U { get; }

    [Var(Domain.Binary)]
    public partial Var<Thermal, Slot> V { get; }

    [Var(Domain.Binary)]
    public partial Var<Thermal, Slot> W { get; }

    [Var(Domain.Binary)]
    public partial Var<StartupTier, Slot> Delta { get; }

    [Var(Lower = 0, Upper = 1)]
    public partial Var<CostPoint, Slot> Lambda { get; }

    [Objective]
    private Linear Cost() =>
        Sum(Slots, t =>
            Sum(Thermals, g => C[g, t] + (PointCost[PointUnit.To(g)[0]] * U[g, t]))
            + Sum(Tiers, s => TierCost[s] * Delta[s, t])
        );

    [Constraint]
    private Relation Demand(Slot t) =>
        Sum(Thermals, g => P[g, t] + (Mw * Pmin[g] * U[g, t])) + Sum(Renewables, w => Wind[w, t])
        == Mw * Peak * Share[t];

    [Constraint]
    private Relation Reserves(Slot t) => Sum(Thermals, g => R[g, t]) >= Mw * Reserve[t];

    [Constraint]
    private Relation History(Thermal g)
    {
        int held = (int)(U0[g] == 1 ? UpTime[g] - Up0[g] : DownTime[g] - Down0[g]);
        return held < 1 ? Relation.None : Sum(Slots.Between(0, held - 1), t => U[g, t] - U0[g]) == 0;
    }

    [Constraint]
    private Relation EarlyTiers(StartupTier s) =>
        IsColdest(s)
            ? Relation.None
            : Sum(Slots.Between(NextLag(s) - (int)Down0[TierUnit[s]], NextLag(s) - 2), t => Delta[s, t]) == 0;

    [Constraint]
    private Relation FirstStop(Thermal g) =>
        Above0(g) <= (U0[g] * Range(g)) - (Mw * Math.Max(Pmax[g] - Psd[g], 0) * W[g, Slots.First]);

    [Constraint]
    private Relation Runs(Thermal g, Slot t) => U[g, t] >= MustRun[g];

    [Constraint]
    private Relation Logic(Thermal g, Slot t) => U[g, t] - (t.IsFirst ? U0[g] : U[g, t.Previous]) == V[g, t] - W[g, t];

    [Constraint]
    private Relation Up(Thermal g, Slot t) =>
        t.Index + 1 < Math.Min(UpTime[g], Slots.Count)
            ? Relation.None
            : Sum(Slots.Window(t, (int)UpTime[g]), i => V[g, i]) <= U[g, t];

    [Constraint]
    private Relation Down(Thermal g, Slot t) =>
        t.Index + 1 < Math.Min(DownTime[g], Slots.Count)
            ? Relation.None
            : Sum(Slots.Window(t, (int)DownTime[g]), i => W[g, i]) <= 1 - U[g, t];

    [Constraint]
    private Relation TierAllowed(StartupTier s, Slot t) =>
        IsColdest(s) || t.Index + 1 < NextLag(s)
            ? Relation.None
            : Delta[s, t]
                <= Sum(Slots.Between(t.Index - NextLag(s) + 1, t.Index - (int)Lag[s]), i => W[TierUnit[s], i]);

    [Constraint]
    private Relation TierChosen(Thermal g, Slot t) => V[g, t] == Sum(TierUnit.To(g), s => Delta[s, t]);

    [Constraint]
    private Relation AfterStart(Thermal g, Slot t) =>
        P[g, t] + R[g, t] <= (Range(g) * U[g, t]) - (Mw * Math.Max(Pmax[g] - Psu[g], 0) * V[g, t]);

    [Constraint]
    private Relation BeforeStop(Thermal g, Slot t) =>
        t == Slots.Last
            ? Relation.None
            : P[g, t] + R[g, t] <= (Range(g) * U[g, t]) - (Mw * Math.Max(Pmax[g] - Psd[g], 0) * W[g, t.Next]);

    [Constraint]
    private Relation Rise(Thermal g, Slot t) =>
        P[g, t] + R[g, t] - (t.IsFirst ? Above0(g) : P[g, t.Previous]) <= Mw * RampUp[g];

    [Constraint]
    private Relation Fall(Thermal g, Slot t) =>
        (t.IsFirst ? Above0(g) : P[g, t.Previous]) - P[g, t] <= Mw * RampDown[g];

    [Constraint]
    private Relation OutputMix(Thermal g, Slot t) =>
        P[g, t] == Sum(PointUnit.To(g), l => Mw * (PointOutput[l] - PointOutput[PointUnit.To(g)[0]]) * Lambda[l, t]);

    [Constraint]
    private Relation CostMix(Thermal g, Slot t) =>
        C[g, t] == Sum(PointUnit.To(g), l => (PointCost[l] - PointCost[PointUnit.To(g)[0]]) * Lambda[l, t]);

    [Constraint]
    private Relation StatusMix(Thermal g, Slot t) => U[g, t] == Sum(PointUnit.To(g), l => Lambda[l, t]);

    [Constraint]
    private Relation WindLeast(Renewable w, Slot t) => Wind[w, t] >= Mw * Least[w, t];

    [Constraint]
    private Relation WindMost(Renewable w, Slot t) => Wind[w, t] <= Mw * Most[w, t];

    private bool IsThermal(Gen g) => RenewableFlag[g] == 0;

    private bool IsRenewable(Gen g) => !IsThermal(g);

    private double Range(Thermal g) => Mw * (Pmax[g] - Pmin[g]);

    private double Above0(Thermal g) => Mw * U0[g] * (P0[g] - Pmin[g]);

    private bool IsColdest(StartupTier s) => TierUnit.To(TierUnit[s])[^1] == s;

    private int NextLag(StartupTier s) => (int)Lag[Tiers[s.Index + 1]];

    internal readonly record struct Thermal(int Index) : IIndex;

    internal readonly record struct Renewable(int Index) : IIndex;
}
