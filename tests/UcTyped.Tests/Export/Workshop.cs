namespace UcTyped.Tests.Export;

/// <summary>
/// Not unit commitment: every kind of bound, a constant, and a square of two variables. Without the square the optimum
/// is Count = 7, Free = −2, Debt = −3, Floor = 1.5, for 10 − 7 − 2 + 3 + 1.5 = 5.5.
/// </summary>
public partial class Workshop() : Routine(new TableSet([]))
{
    [Param(Default = 0)]
    public partial Param Weight { get; }

    [Var(Domain.Integer, Lower = 0)]
    public partial Var Count { get; }

    [Var]
    public partial Var Free { get; }

    [Var(Upper = -3)]
    public partial Var Debt { get; }

    [Var(Name = "RHS", Lower = 1.5, Upper = 4)]
    public partial Var Floor { get; }

    [Constraint]
    protected virtual Relation Stock() => 2 * Count.Value <= 15;

    [Constraint]
    protected virtual Relation Link() => Free.Value + Count.Value == 5;

    [Constraint]
    protected virtual Relation Loose() => Free.Value <= double.PositiveInfinity;

    [Objective]
    protected virtual Quadratic Cost() =>
        10
        - Count.Value
        + Free.Value
        - Debt.Value
        + Floor.Value
        + (Weight * Square((2 * Count.Value) - Free.Value + 1));
}
