namespace UcTyped.Tests.Modelling;

public readonly record struct Mill(int Index) : IIndex;

public readonly record struct Town(int Index) : IIndex;

public readonly record struct Week(int Index) : IIndex;

public readonly record struct LargeMill(int Index) : IIndex;

/// <summary>Data, variables and a few members of each kind, for the routines that use every construct.</summary>
public partial class Works : Routine
{
    [Axis(Where = nameof(IsLarge))]
    public virtual partial Subset<LargeMill, Mill> LargeMills { get; }

    [Axis("Mill")]
    public partial Axis<Mill> Mills { get; }

    [Axis("Town")]
    public partial Axis<Town> Towns { get; }

    [Axis("Week")]
    public partial Axis<Week> Weeks { get; }

    [Param("Mill.town")]
    public partial Ref<Mill, Town> MillTown { get; }

    [Param("Mill.fuel")]
    public partial TextParam<Mill> Fuel { get; }

    [Param("Mill.size")]
    public partial Param<Mill> Size { get; }

    [Param(Default = 2)]
    public virtual partial Param Rate { get; }

    [Param(Default = 1)]
    public partial Param<Town, Week> Need { get; }

    [Param(Default = 1)]
    public partial Param<Mill, Town, Week> Toll { get; }

    [Var(Lower = 0, Upper = 50)]
    public virtual partial Var<Mill, Week> Made { get; }

    [Var(Domain.Binary)]
    public partial Var<Mill> Open { get; }

    [Var]
    public partial Var<Mill, Town, Week> Sent { get; }

    [Var]
    public partial Var Peak { get; }

    [Service(nameof(ListMills))]
    public virtual partial Mill[] Listed { get; }

    [Service]
    protected virtual double Yield(Mill m) => Size[m] * Rate;

    [Service]
    protected virtual double TownYield(Town w) => Sum(MillTown.To(w), Yield);

    [Service]
    protected virtual int Memory(Mill m) => (int)Size[m] % 3;

    [Service]
    protected bool IsWet(Mill m) => Fuel[m] == "water";

    [Expression]
    protected virtual Linear Supply(Town w, Week t) => Sum(MillTown.To(w), m => Yield(m) * Made[m, t]) + 1;

    [Expression]
    protected virtual Linear Opened(Mill m) => Size[m] * Open[m];

    [Expression]
    protected virtual Quadratic Wear(Mill m) => Sum(Weeks, t => Size[m] * Square(Made[m, t] - 1, zeroUnless: Open[m]));

    [Constraint]
    protected virtual Relation Meet(Town w, Week t) => Supply(w, t) >= Need[w, t];

    [Constraint]
    protected virtual Relation Top(Mill m, Week t) => Made[m, t] <= Peak.Value;

    [Constraint]
    protected Relation Route(Mill m, Town w, Week t) => Toll[m, w, t] * Sent[m, w, t] == Made[m, t];

    [Objective]
    protected virtual Quadratic Cost() => Sum(Mills, Wear) + Sum(Mills, Opened);

    protected static Relation Capped(Linear formula, double cap) => formula <= cap;

    protected Linear MadeSoFar(Mill m, Week t) => Weeks.Between(0, t.Index).Sum(s => Net(m, s));

    protected Linear Weighted(Linear formula) => Rate * formula;

    // An instance helper is what this fixture is for.
#pragma warning disable CA1822
    protected Quadratic Weighted(Quadratic formula) => 3 * formula;
#pragma warning restore CA1822

    protected bool IsLarge(Mill m) => Size[m] > 4;

    private Linear Net(Mill m, Week t) => (Yield(m) * Made[m, t]) - Opened(m);

    private Mill[] ListMills() => [.. Mills.Where(m => Yield(m) > 3).Reverse()];
}
