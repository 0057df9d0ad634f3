namespace UcTyped.Tests.Modelling;

internal static class Shapes
{
    internal static readonly double Margin = Math.Sqrt(2);

    private const double Loss = -0.25;

    internal enum Side
    {
        Above,
        Below,
    }

    public static Linear Net(this Linear gross, double share = Loss) => (gross * (1 + Halved(share))) + Margin;

    public static Linear Total<T>(this Var<T> variable, Axis<T> axis)
        where T : struct, IIndex => axis.Sum(element => axis.Sum(other => other.Index + 1.0) * Net(variable[element]));

    public static Relation On(this Linear formula, Side side, Linear limit) =>
        side == Side.Above ? formula >= limit : formula <= limit;

    public static Linear Output(this Works works, Week t) =>
        works.Mills.Sum(m => works.Size[m] * works.Made[m, t]) + works.Peak;

    public static Quadratic Squared(Linear formula) => Inner.Twice(formula) * Inner.Twice(formula);

    // No body calls it, so that it cannot be compiled to rows is no error.
    public static Linear First(Linear[] formulas) => formulas[0];

    private static double Halved(double share) => share / 2;

    internal static class Inner
    {
        public static Linear Twice(Linear formula) => -Loss * 8 * formula;
    }
}

// Helpers from everywhere but the class itself, and generic ones.
public partial class Constructs
{
    [Constraint]
    private Relation StaticHelpers(Mill m, Week t) =>
        (Made[m, t].Net() + Shapes.Net(share: Rate, gross: Open[m]) + Open.Total(Mills)).On(
            IsWet(m) ? Shapes.Side.Above : Shapes.Side.Below,
            this.Output(t)
        );

    [Constraint]
    private Relation InheritedHelpers(Mill m, Week t) =>
        Capped(Weighted(MadeSoFar(m, t)) + Weeks.Sum(s => MadeSoFar(m, s)), Size[m]);

    [Constraint]
    private Relation GenericHelpers(Week t)
    {
        return Last(Open, Mills) + Last(Extra, LargeMills) <= Scaled(t, Peak);

        Linear Scaled<T>(T at, Linear formula)
            where T : IIndex => at.Index * formula;
    }

    [Expression]
    private Quadratic SquaresInHelpers(Mill m) => Weighted(Shapes.Squared(Open[m] - 1));

    private static Linear Last<T>(Var<T> variable, Axis<T> axis)
        where T : struct, IIndex => axis.Count == 0 ? 0 : variable[axis.Last];
}
