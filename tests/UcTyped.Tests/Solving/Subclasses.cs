namespace UcTyped.Tests.Solving;

/// <summary>Rows and costs that reach into everything the solver substitutes or holds back.</summary>
internal sealed partial class Entangled(Case data) : UCES(data)
{
    [Var(Domain.Integer, Lower = 0, Upper = 3)]
    public partial Var<Slot> Crews { get; }

    /// <summary>A wrong hint: no equation determines it.</summary>
    [Var(Lower = 0, Upper = 0.3, Implied = true)]
    public partial Var<Slot> Relief { get; }

    protected override Quadratic Cost() =>
        base.Cost()
        + Sum(Slots, t =>
            (40 * Crews[t])
            + (900 * Relief[t])
            + (300 * Square(Plf(Lines.First, t)))
            + (50 * Square(Pg[Gens[0], t] - Pg[Gens[1], t] - 0.2))
            + (70 * ABus[Buses.Last, t])
        );

    [Constraint]
    private Relation Staffing(Slot t) => Sum(Gens, g => Vgd[g, t]) <= 2 * Crews[t];

    [Constraint(Lazy = true)]
    private Relation FlowRamp(Line l, Slot t) =>
        t.IsFirst ? Relation.None : Plf(l, t) - Plf(l, t.Previous) <= 0.25 + Relief[t];

    [Constraint(Lazy = true)]
    private Relation ReserveShare(Gen g, Slot t) => Prs[g, t] <= 1.5 + Relief[t];
}

/// <summary>Drops the ramps, so that the cuts derived from them would cut off solutions.</summary>
internal sealed partial class Unramped(Case data) : UC(data)
{
    protected override Relation Rgu(Gen g, Slot t) => Relation.None;

    protected override Relation Rgd(Gen g, Slot t) => Relation.None;
}

/// <summary>Lets a unit stop from any output, which only this routine's own rows limit.</summary>
internal sealed partial class AbruptPglib(Case data) : PglibUC(data)
{
    protected override Relation BeforeStop(Gen g, Slot t) => Relation.None;
}

// These two objectives drop most kinds of cost on purpose.
#pragma warning disable UCT039

/// <summary>Random prices drive the solution to the far corners of what is feasible.</summary>
internal sealed partial class Cornered(Case data) : UCES(data)
{
    [Param(Default = 0)]
    public partial Param<Gen, Slot> OutputPrice { get; }

    [Param(Default = 0)]
    public partial Param<Gen, Slot> StatusPrice { get; }

    protected override Quadratic Cost() =>
        Sum(Slots, t =>
            (1e-3 * EnergyCost(t)) + Sum(Gens, g => (OutputPrice[g, t] * Pg[g, t]) + (StatusPrice[g, t] * Ugd[g, t]))
        );

    protected override Relation Pb(Bus b, Slot t) => Relation.None;
}

/// <summary>The same for the benchmark library's model, with reserve rewarded.</summary>
internal sealed partial class CorneredPglib(Case data) : PglibUC(data)
{
    [Param(Default = 0)]
    public partial Param<Gen, Slot> OutputPrice { get; }

    [Param(Default = 0)]
    public partial Param<Gen, Slot> StatusPrice { get; }

    protected override Quadratic Cost() =>
        Sum(Slots, t =>
            (1e-3 * EnergyCost(t))
            + Sum(Gens, g => (OutputPrice[g, t] * Pg[g, t]) + (StatusPrice[g, t] * Ugd[g, t]) - (5 * Prs[g, t]))
        );

    protected override Relation Pb(Bus b, Slot t) => Relation.None;
}

/// <summary>Minimise weight·(x − 1000)² + slope·x + n, for whole n ≥ 0.5 and x free, or at most a lazy limit.</summary>
internal sealed partial class Parabola() : Routine(new TableSet([]))
{
    [Param(Default = 1)]
    public partial Param Weight { get; }

    [Param(Default = -6)]
    public partial Param Slope { get; }

    [Param(Default = 1)]
    public partial Param Factor { get; }

    [Param(Default = double.PositiveInfinity)]
    public partial Param Limit { get; }

    [Var]
    public partial Var X { get; }

    [Var(Domain.Integer)]
    public partial Var N { get; }

    [Objective]
    private Quadratic Cost() => (Weight * Square(X.Value - 1000)) + (Slope * X.Value) + N.Value;

    [Constraint]
    private Relation Least() => Factor * N.Value >= 0.5;

    [Constraint(Lazy = true)]
    private Relation Most() => X.Value + N.Value <= Limit;
}
