namespace UcTyped.Solving;

internal static class Tolerance
{
    /// <summary>How far a row may be violated, or an integer be from a whole number. It is HiGHS's own tolerance for a MIP.</summary>
    public const double Feasibility = 1e-6;

    /// <summary>How closely the minimiser of a square is found, relative to its size where that is above 1.</summary>
    public const double Root = 1e-5;

    /// <summary>The error in a slope that no refinement can remove.</summary>
    public const double Slope = 1e-6;

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Feasibility;

    /// <summary>How far a value lies outside its limits; zero or less inside them.</summary>
    public static double Excess(double value, double lower, double upper) => value < lower ? lower - value : value - upper;
}
