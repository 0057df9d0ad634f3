namespace UcTyped;

/// <summary>Settles a schedule.</summary>
public static class Settling
{
    /// <summary>
    /// Settles a schedule at its own prices, of whatever kind. The first call solves each unit's own small problem.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The result has no prices; or it was read or stitched, and its routine has Abs, Max, Min or When, whose parts it
    /// lacks.
    /// </exception>
    public static Settlement Settle(this UCResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return TrySettle(result)
            ?? throw new InvalidOperationException(
                result.HasSolution && result.HasDuals
                    ? "This result lacks values that only a solve in one piece gives."
                    : "There are no prices to settle at."
            );
    }

    internal static Settlement? TrySettle(UCResult result) =>
        result.Store.Accounts is { } accounts ? new Settlement(result.AsSolved<UC>(), accounts) : null;
}
