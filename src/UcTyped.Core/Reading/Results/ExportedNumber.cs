namespace UcTyped.Export;

/// <summary>A result's number as files hold it.</summary>
internal static class ExportedNumber
{
    // What Verify allows by default.
    private const double IntegerTolerance = 1e-5;

    /// <summary>An integer variable loses the solver's rounding, and zero its sign.</summary>
    public static double Of(double value, bool isInteger) =>
        (isInteger && Math.Abs(value - Math.Round(value)) <= IntegerTolerance ? Math.Round(value) : value) + 0.0;
}
