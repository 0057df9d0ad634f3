using static System.Math;

namespace UcTyped.Tests.Modelling;

public readonly record struct Shift(int Index) : IIndex;

public readonly record struct Grade(int Index) : IIndex;

public readonly record struct Haul(int Index) : IIndex;

// LINQ's spelling, ranges, amended rows, Abs, Max and Min, and the axes that come from no table.
public partial class Constructs
{
    [Axis(Count = 2)]
    public partial Axis<Shift> Shifts { get; }

    [Axis(From = nameof(ListFuels))]
    public partial Axis<Grade> Grades { get; }

    [Axis(Where = nameof(IsAway))]
    public partial Pairs<Haul, Mill, Town> Hauls { get; }

    [Param(Default = 3)]
    public partial Param<Mill, Week, Shift, Grade> Blend { get; }

    [Var]
    public partial Var<Mill, Town, Week, Shift, Grade> Packed { get; }

    [Var]
    public partial Var<Haul, Week> Hauled { get; }

    [Var(Domain.Binary)]
    public partial Var Strike { get; }

    [Service]
    private double Mix(Mill m, Week t, Shift s, Grade q) =>
        Blend[m, t, s, q] + s.Index - Weeks.Sum(other => other.Index * q.Index);

    [Constraint]
    private Relation FiveIndices(Mill m, Town w, Week t, Shift s, Grade q) =>
        Mix(m, t, s, q) * Packed[m, w, t, s, q] <= Sent[m, w, t];

    [Constraint]
    private Relation Sparse(Mill m, Week t) =>
        Hauls.From(m).Sum(h => Need[Hauls[h].Second, t] * Hauled[h, t])
        <= (Hauls.Find(m, Towns.First) is { } first ? Hauled[first, t] : 1);

    [Constraint]
    private Relation Linq(Week t) =>
        Mills.Where(IsWet).Sum(m => Made[m, t])
            + Mills.Select(m => Size[m] * Made[m, t]).Sum()
            + Mills
                .Select(m => MillTown[m])
                .Where(m => m.Index > 0)
                .Select(m => Need[m, t])
                .Sum(m => m * Mills.Sum(m => Open[m]))
            + Towns.SelectMany(w => MillTown.To(w).Where(IsLarge)).Sum(w => Open[w])
            + Mills.SelectMany(Neighbours).Select(Opened).Select(x => x - 1).Sum(x => x + x)
        >= Mills.Select(Yield).Sum() + (Mills.Sum(Memory) / 2);

    [Constraint]
    private Relation Scalars(Mill m) =>
        (Size[m] * Peak) - (Strike / 2) + -Peak + Open[m] + Weeks.Sum(_ => Peak) == Strike;

    [Constraint]
    private Relation Ranges(Mill m, Week t)
    {
        Relation kept = Size[m] + 9 >= Made[m, t] + Made[m, Weeks.First] - 2 >= Rate;
        return IsWet(m) ? -Rate <= Peak <= Size[m] : kept;
    }

    [Constraint]
    private Relation Amended(Mill m, Week t) => Top(m, t).AddLeft(Made[m, t] + 1).AddRight(Peak).AddRight(Rate);

    [Constraint]
    private Relation AmendedRange(Mill m, Week t) => Ranges(m, t).AddLeft(Open[m]).AddRight(3);

    [Constraint]
    private Relation Conditional(Mill m, Week t) => Top(m, t).When(Open[m]).When(1 - Strike);

    [Constraint]
    private Relation Convex(Mill m, Week t) =>
        (Max(Size[m], 2) * Abs(Made[m, t] - Peak)) + Max(Max(Open[m], 1), Mills.Max(other => Made[other, t] + 1))
        <= Min(Peak + 1, Rate) + Min(Weeks, s => Made[m, s]);

    [Expression]
    private Quadratic SquaredMaximum(Mill m) => Max(0, Open[m]) + (Peak * Peak) + Square(Peak, zeroUnless: Strike);

    private IEnumerable<string> ListFuels() => Mills.Select(m => Fuel[m]).Distinct();

    private bool IsAway(Mill m, Town w) => MillTown[m] != w;
}
