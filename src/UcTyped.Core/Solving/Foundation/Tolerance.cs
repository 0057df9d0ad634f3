namespace UcTyped.Solving;

internal static class Tolerance
{
    /// <summary>
    /// How far a row may be violated, or an integer be from a whole number. It is HiGHS's own tolerance for a MIP.
    /// </summary>
    public const double Feasibility = 1e-6;

    /// <summary>How closely the minimiser of a square is found, relative to its size where that is above 1.</summary>
    public const double Root = 1e-5;

    /// <summary>The error in a slope that no refinement can remove.</summary>
    public const double Slope = 1e-6;

    /// <summary>
    /// A row is taken in well before it breaks the tolerance, since later roundings add to its error.
    /// </summary>
    public const double Violation = 0.1 * Feasibility;

    /// <summary>Dividing by a smaller coefficient would turn a rounding error into a bound.</summary>
    public const double SmallestDivisor = 1e-6;

    /// <summary>
    /// Twice HiGHS's tolerance for an LP's rows: a tangent that is violated by less would change nothing.
    /// </summary>
    public const double Tangent = 2e-7;

    /// <summary>The nearest whole number. Adding zero turns −0, which differs in its bits, into 0.</summary>
    public static double Whole(double value) => Math.Round(value) + 0.0;

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Feasibility;

    /// <summary>How far a value lies outside its limits; inside them, minus its distance from the nearer.</summary>
    public static double Excess(double value, double lower, double upper) =>
        lower - value > value - upper ? lower - value : value - upper;
}
