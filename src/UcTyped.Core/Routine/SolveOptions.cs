using UcTyped.Solving;

namespace UcTyped;

/// <summary>How a solve runs.</summary>
public sealed record SolveOptions
{
    internal static SolveOptions Default { get; } = new();

    /// <inheritdoc cref="SolveSettings.TakesEveryStep"/>
    internal bool TakesEveryStep { get; init; }

    internal SolveSettings Settings =>
        new()
        {
            Gap = Gap,
            TimeLimit = TimeLimit,
            Threads = Threads,
            Progress = Progress,
            Prices = Prices,
            Plain = Plain,
            ExplainInfeasibility = ExplainInfeasibility,
            TakesEveryStep = TakesEveryStep,
        };

    /// <summary>The relative distance between cost and bound at which the search stops; 0.0001 by default.</summary>
    public double Gap
    {
        get;
        init =>
            field = value is >= 0 and < double.PositiveInfinity
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Gap), value, "The gap must be zero or more.");
    } = 1e-4;

    /// <summary>The longest that the solve may take; no limit by default.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init =>
            field = !(value < TimeSpan.Zero)
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(TimeLimit),
                    value,
                    "The time limit must be zero or more."
                );
    }

    /// <summary>
    /// The threads that a solve may use; 1 by default, with which the same solves give the same answers.
    /// </summary>
    public int Threads
    {
        get;
        init =>
            field = value is >= 1 and <= 1024
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Threads),
                    value,
                    "The number of threads must be from 1 to 1024."
                );
    } = 1;

    /// <summary>Told of each step, and of each better cost or bound, on the solving thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// A result over the same ids, whose integer variables are tried first. By default the routine's last solution.
    /// </summary>
    public RoutineResult? Start { get; init; }

    /// <summary>
    /// Hands HiGHS the whole model as written: no lazy rows, substitution, cuts or heuristics, and nothing kept from
    /// earlier solves.
    /// </summary>
    public bool Plain { get; init; }

    /// <summary>
    /// Whether an infeasible model is solved again with elastic rows, to fill <see cref="RoutineResult.Conflicts"/>;
    /// true by default.
    /// </summary>
    public bool ExplainInfeasibility { get; init; } = true;

    /// <summary>
    /// The kind of prices; by default the duals with the commitment fixed. For another kind, the search leaves a
    /// quarter of any time limit to them.
    /// </summary>
    public PriceKind Prices
    {
        get;
        init =>
            field = Enum.IsDefined(value)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Prices), value, "There is no such kind of prices.");
    }
}
