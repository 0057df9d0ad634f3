namespace UcTyped.Tests.Rolling;

internal readonly record struct Restriction(int Index) : IIndex;

/// <summary>
/// A user's routine with all that a window must cut or carry: a table by slot under its own key, rows that name a slot,
/// and a budget.
/// </summary>
internal sealed partial class TaxedUC(Case data) : UC(data)
{
    [Param("StaticGen.co2", Default = 0)]
    public partial Param<Gen> Co2 { get; }

    [Param("Tax.rate", Keys = "hour", Default = 0)]
    public partial Param<Slot> Tax { get; }

    [Param(Default = 1000)]
    public partial Param Budget { get; }

    [Axis("Restriction")]
    public partial Axis<Restriction> Restrictions { get; }

    [Param("Restriction.at")]
    public partial Ref<Restriction, Slot> RestrictedSlot { get; }

    [Param("Restriction.most")]
    public partial Param<Restriction> MostEmitted { get; }

    [Var(Lower = 0)]
    public partial Var<Slot> Emitted { get; }

    [Constraint]
    private Relation Emission(Slot t) => Emitted[t] == Sum(Gens, g => Co2[g] * Pg[g, t]);

    [Constraint]
    private Relation WithinBudget() => Sum(Slots, t => Emitted[t]) <= Budget;

    [Constraint]
    private Relation Restricted(Restriction r) => Emitted[RestrictedSlot[r]] <= MostEmitted[r];

    protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => Tax[t] * Emitted[t]);
}
