namespace UcTyped.Routines;

/// <summary>The values that a parameter may take, and how to say so.</summary>
internal sealed record Allowed(double Lowest, double Highest, string Wording)
{
    public static Allowed Finite { get; } = new(double.MinValue, double.MaxValue, "a finite number");

    public static Allowed Ceiling { get; } =
        new(double.MinValue, double.PositiveInfinity, "a number, or infinity for no limit");

    public static Allowed Floor { get; } =
        new(double.NegativeInfinity, double.MaxValue, "a number, or -infinity for no limit");

    public static Allowed Number { get; } = new(double.NegativeInfinity, double.PositiveInfinity, "a number");

    public static Allowed Positive { get; } = new(double.Epsilon, double.MaxValue, "a finite number above 0");

    public static Allowed NotNegative { get; } = new(0, double.MaxValue, "a finite number, 0 or more");

    /// <summary>Infinity is allowed, and means no limit.</summary>
    public static Allowed Limit { get; } = new(0, double.PositiveInfinity, "0 or more");

    public static Allowed Flag { get; } = new(0, 1, "0 or 1") { IsEndsOnly = true };

    public static Allowed Fraction { get; } = new(0, 1, "a fraction from 0 to 1");

    public static Allowed Efficiency { get; } = new(double.Epsilon, 1, "an efficiency, above 0 and at most 1");

    public static Allowed Convex { get; } =
        new(0, double.MaxValue, "a finite number, 0 or more, for the cost to be convex");

    private bool IsEndsOnly { get; init; }

    public bool Includes(double value) =>
        IsEndsOnly ? value == Lowest || value == Highest : value >= Lowest && value <= Highest;
}
