namespace UcTyped.Tests.Markets;

/// <summary>B gives only what is built for it, at 40 a unit, before the scenario is known.</summary>
internal sealed partial class BuildingUC : UC
{
    [Var(Lower = 0, Shared = true)]
    public partial Var Built { get; }

    [Constraint]
    private Relation WithinBuilt(Slot t) => Pg[Gens["B"], t] <= Built;

    protected override Quadratic Cost() => base.Cost() + (40 * Built);
}

/// <summary>
/// A unit pays for changing its output, and the system for its largest unit and for passing a cap on output.
/// </summary>
internal sealed partial class WearingUC : UC
{
    [Var(Lower = 0)]
    public partial Var Excess { get; }

    [Constraint]
    private Relation Cap() => Sum(Slots, t => Pg[Gens.First, t] + Pg[Gens.Last, t]) <= 1 + Excess;

    protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => Wear(t)) + (200 * Excess);

    [Expression]
    private Linear Wear(Slot t) =>
        (100 * Gens.Max(g => Pg[g, t])) + (t.IsFirst ? 0 : 300 * Sum(Gens, g => Abs(Pg[g, t] - Pg[g, t - 1])));
}

/// <summary>Its hint names nothing.</summary>
internal sealed partial class MisnamedUC : UC
{
    [Var(Domain.Binary, Shared = true, SharedWhere = "Nothing")]
    public partial Var<Gen> Chosen { get; }

    protected override Quadratic Cost() => base.Cost() + Sum(Gens, g => Chosen[g]);
}
