namespace UcTyped;

/// <summary>The size of a pool, and how it solves.</summary>
public sealed record RoutinePoolOptions
{
    /// <summary>
    /// The solves that run at once, each with a thread and a routine of its own; one for each processor by default.
    /// </summary>
    public int Workers
    {
        get;
        init =>
            field = value is >= 1 and <= 1024
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Workers),
                    value,
                    "The number of workers must be from 1 to 1024."
                );
    } = Environment.ProcessorCount;

    /// <summary>
    /// The calls that may stand in the queue beside those that run; 64 by default. Beyond that the pool is full.
    /// </summary>
    public int QueueLimit
    {
        get;
        init =>
            field = value is >= 0 and <= 1_000_000
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(QueueLimit),
                    value,
                    "The queue limit must be from 0 to 1,000,000."
                );
    } = 64;

    /// <summary>
    /// The options of every solve. A scenario may set another gap, and a shorter time limit but not a longer one.
    /// </summary>
    public SolveOptions? SolveOptions { get; init; }
}
