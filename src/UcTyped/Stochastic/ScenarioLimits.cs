namespace UcTyped.Stochastic;

/// <summary>
/// How many scenarios one plan can be for. They are refused before the time and the memory are spent.
/// </summary>
internal static class ScenarioLimits
{
    /// <summary>
    /// Each has a routine, a solver and a result of its own, and is solved again under every plan tried.
    /// </summary>
    public const int Most = 10_000;

    // Cases from five buses to RTS-GMLC take a third more than this, so only what is sure not to fit is refused.
    private const double BytesForAVariable = 1000;

    private const double Gigabyte = 1e9;

    /// <param name="count">The number of scenarios; null if it is only known to be too large.</param>
    /// <param name="file">The file to name.</param>
    public static CaseException TooMany(int? count, string? file) =>
        Refusal(
            file,
            count is null
                ? $"there are more than {Most:N0} scenarios, which is the limit for one plan"
                : (FormattableString)$"there are {count:N0} scenarios, above the limit of {Most:N0} for one plan"
        );

    /// <exception cref="CaseException">So many routines like this one do not fit.</exception>
    public static void RequireMemory(int count, Routine first, long availableBytes)
    {
        double needed = BytesForAVariable * first.Model.ColumnCount * count;
        if (count > 1 && needed > availableBytes)
        {
            throw Refusal(
                first.Tables.Source,
                $"{count:N0} scenarios of this case need at least {needed / Gigabyte:N1} GB of memory, and there are {availableBytes / Gigabyte:N1} GB"
            );
        }
    }

    private static CaseException Refusal(string? file, FormattableString cause) =>
        new([
            new Problem(
                $"{FormattableString.Invariant(cause)}; give fewer scenarios, and weights to stand for the rest"
            )
            {
                File = file,
            },
        ]);
}
