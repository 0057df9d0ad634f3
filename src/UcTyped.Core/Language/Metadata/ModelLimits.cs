using System.Globalization;

namespace UcTyped;

/// <summary>
/// The largest model accepted. Sizes are products of axes, so they are checked before anything is allocated.
/// </summary>
internal static class ModelLimits
{
    /// <summary>The most values in one member, and the most in all parameters, variables and rows together.</summary>
    public const int MaxValues = 500_000_000;

    /// <summary>The most matrix entries, which HiGHS counts in 32 bits.</summary>
    public const int MaxEntries = 1_000_000_000;

    public static void Require(double values, string what)
    {
        if (values > MaxValues)
        {
            throw new CaseException([
                new Problem(
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"{what} would hold {values:N0} values, "
                            + $"above the limit of {MaxValues:N0}; solve fewer slots at a time"
                    )
                ),
            ]);
        }
    }
}
