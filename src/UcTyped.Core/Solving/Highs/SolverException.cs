namespace UcTyped;

/// <summary>
/// HiGHS could not be loaded, or failed on a model. Infeasibility and limits are statuses, not exceptions.
/// </summary>
/// <param name="message">What failed.</param>
public sealed class SolverException(string message) : Exception(message)
{
    internal bool IsOutOfMemory { get; init; }
}
