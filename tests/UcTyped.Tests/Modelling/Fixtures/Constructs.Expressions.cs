using static System.Math;
using Numbers = System.Collections.Generic.List<double>;

namespace UcTyped.Tests.Modelling;

/// <summary>Uses every construct that the generator lowers. It is not meant to be feasible.</summary>
public partial class Constructs : Works
{
    private readonly Numbers _weights = [0.5, -2, 3];
    private readonly Func<Mill, bool> _isOdd = m => m.Index % 2 == 1;

    [Var]
    public partial Var<LargeMill> Extra { get; }

    private Var<Mill, Week> Aliased => Made;

    [Service]
    protected IReadOnlyList<Mill> Neighbours(Mill m) => [.. MillTown.To(MillTown[m]).Where(other => other != m)];

    [Service]
    protected (Week Best, double Amount) Peaks(Town w) => Weeks.Select(t => (t, Need[w, t])).MaxBy(pair => pair.Item2);

    protected override double Yield(Mill m) => base.Yield(m) + Sqrt(Size[m]);

    protected override Linear Supply(Town w, Week t) => (2 * base.Supply(t: t, w: w)) - Sum(Mills, m => Sent[m, w, t]);

    protected override Relation Top(Mill m, Week t) => t.Index == 0 ? Relation.None : base.Top(m, t);

    [Constraint]
    private Relation Arithmetic(Mill m, Week t) =>
        -(+Made[m, t] - (3 - (Open[m] / Size[m]))) * 2 / -Rate <= (Rate * ((0.5 * Peak.Value) + Yield(m))) - -Size[m];

    [Constraint]
    private Relation IntegerMeaning(Mill m, Week t) =>
        (7 / 2 * Made[m, t])
            + (Open[m] * (t.Index / 2))
            + (Peak.Value / (Memory(m) + 2))
            + ((int)Size[m] * Made[m, t] / 3)
        >= (t.Index / 2) + (float)Size[m];

    [Constraint]
    private Relation Conversions(Mill m) =>
        (Linear)Memory(m) + (Linear)Open[m] + default(Linear) + new Linear() + (1L * Open[m]) == Rate;

    [Constraint]
    private Relation Repeats(Mill m, Week t) =>
        Made[m, t] + Made[m, Weeks.First] + Open[m] - (3 * Made[m, Weeks.Last]) <= Open[m];

    [Constraint]
    private Relation ShortRepeats(Week t) =>
        Made[Mills.First, t] + Made[Mills.First, Weeks.First] <= Made[Mills.First, Weeks.Last];

    [Constraint]
    private Relation RepeatsInLoop(Mill m) => Sum(Weeks, t => Need[MillTown[m], t] * Open[m]) <= 1;

    [Constraint]
    private Relation RepeatsInList(Mill m) => Sum([m, Mills.First], other => Open[other]) <= 1;

    [Constraint]
    private Relation RepeatsByReference(Week t) => Sum(Mills, m => Sent[Mills.First, MillTown[m], t]) <= 1;

    [Constraint]
    private Relation RepeatsByAlias(Mill m, Week t) => Made[m, t] <= 2 * (IsWet(m) ? Made : Aliased)[m, t];

    [Constraint]
    private Relation Choices(Mill m, Week t) =>
        (IsWet(m) ? Made[m, t] : 0)
            + (
                t.Index > 1 ? 2
                : Size[m] > 3 ? Open[m]
                : -Peak.Value
            )
        <= (IsWet(m) ? Rate : 1);

    [Constraint]
    private Relation Switches(Mill m, Week t) =>
        (Memory(m), t.Index) switch
        {
            (0, 0) => Relation.None,
            (1, int late) when late > 1 => Made[m, t] >= late,
            (_, < 0) => throw new InvalidOperationException($"No week {t.Index}."),
            _ when IsWet(m) => Open[m] == 1,
            _ => 2
                * Fuel[m] switch
                {
                    "wind" => Made[m, t] + Open[m],
                    "coal" => Size[m],
                    _ => Peak.Value,
                }
                <= 5,
        };

    [Constraint]
    private Relation Patterns(Town w) =>
        Peaks(w) is { Amount: > 0.5 } peak ? peak.Amount * Made[Mills.First, peak.Best] <= 1 : default;

    [Constraint]
    private Relation Sources(Mill m, Week t) =>
        Sum(Weeks.Window(t, Memory(m)), s => Made[m, s])
            + Sum(Listed, Opened)
            + Sum(Neighbours(m), n => Open[n])
            + Sum(_weights, weight => weight * Made[m, t])
        <= Sum(LargeMills, large => Extra[large] * Size[LargeMills[large]]) + Sum([Weeks.First, t], s => Made[m, s]);

    [Constraint]
    private Relation Filters(Town w, Week t) =>
        Sum(Mills.Where(IsWet).Where(a => Size[a] > 2), b => Made[b, t]) + Sum(Listed.Where(_isOdd), m => Open[m])
        >= Sum(
            MillTown
                .To(w)
                .Where(m =>
                {
                    double share = Yield(m) / TownYield(w);
                    return share < 0.9;
                }),
            m => Sent[m, w, t]
        );

    [Constraint]
    private Relation Nested(Week t) =>
        3
            * Sum(Towns, w =>
                Need[w, t] * (1 + Sum(MillTown.To(w), m => Sum(Weeks.Between(1, t.Index), s => Sent[m, w, s] / 2)))
            )
        <= 0;

    [Constraint]
    private Relation PlainSums(Town w, Week t) =>
        Max(
            Sum(Mills.Where(m => Sum(Weeks, s => Toll[m, w, s]) > 1), m =>
                Sum(Towns, other => Need[other, t] * Yield(m))
            ),
            1
        ) * Peak.Value
        >= Sum(Mills, m => Memory(m) / 2);

    [Constraint]
    private Relation Shadowing(Mill m, Week t) =>
        Sum(Weeks.Window(t, 2), t => Made[m, t])
            + Sum(Mills.Where(a => Sum(Mills, m => Size[m] > Size[a] ? 1 : 0) > 1), m => Open[m])
            + Sum(Towns, _ => Sum(Weeks, _ => Peak.Value))
        <= Made[m, t];

    [Constraint]
    private Relation CallsAnother(Mill m) => IsWet(m) ? Top(m, Weeks.Last) : Route(m, new(0), Weeks.First);

    [Constraint]
    private Relation @event(Mill row, Week scale) =>
        Sum(Towns, factor => Size[row] * (Sent[row, factor, scale] + Peak.Value))
        <= Sum(Towns, total => Need[total, scale]) + 1;

    [Cut(nameof(Top))]
    private Relation Implied(Week t) => Sum(Mills, m => Made[m, t]) <= Mills.Count * Peak.Value;

    [Expression]
    private Quadratic Products(Mill m, Week t) =>
        (Size[m] * Made[m, t] * Made[m, t])
        + ((Open[m] - Peak.Value) * 3 * ((Open[m] - Peak.Value) / 2))
        + (-Opened(m) * -Opened(m))
        + (Sum(Weeks, s => Made[m, s]) * Sum(Weeks, s => Made[m, s]))
        + (Square(Made[m, t] + Made[m, Weeks.First] + 2) / 4);
}
