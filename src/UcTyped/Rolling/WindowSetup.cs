namespace UcTyped;

/// <summary>A window of a rolling horizon that is about to be solved, and the one before it.</summary>
/// <typeparam name="TRoutine">The routine.</typeparam>
/// <typeparam name="TResult">Its result.</typeparam>
public sealed class WindowSetup<TRoutine, TResult>
    where TRoutine : UC
    where TResult : UCResult
{
    internal WindowSetup(
        TRoutine routine,
        int start,
        bool isLast,
        TRoutine? previousRoutine,
        TResult? previous,
        Slot lastKept
    )
    {
        Routine = routine;
        Start = start;
        IsLast = isLast;
        PreviousRoutine = previousRoutine;
        Previous = previous;
        LastKept = lastKept;
    }

    /// <summary>The routine over this window's slots, whose parameters you may set.</summary>
    public TRoutine Routine { get; }

    /// <summary>The 0-based position of its first slot on the whole horizon.</summary>
    public int Start { get; }

    /// <summary>Whether it ends where the horizon does.</summary>
    public bool IsLast { get; }

    /// <summary>The routine of the window before, to read its parameters; null for the first window.</summary>
    public TRoutine? PreviousRoutine { get; }

    /// <summary>The result of the window before, look-ahead included; null for the first window.</summary>
    public TResult? Previous { get; }

    /// <summary>
    /// The slot of <see cref="Previous"/> that comes just before this window. That result counts up to here.
    /// </summary>
    public Slot LastKept { get; }
}
