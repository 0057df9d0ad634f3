using System.Diagnostics.CodeAnalysis;

namespace UcTyped;

/// <summary>What became of one scenario of a batch: a result or an error.</summary>
/// <typeparam name="TResult">The routine's result.</typeparam>
public sealed class ScenarioOutcome<TResult>
    where TResult : RoutineResult
{
    internal ScenarioOutcome(int index, Scenario scenario, TResult? result, Exception? error)
    {
        Index = index;
        Scenario = scenario;
        Result = result;
        Error = error;
    }

    /// <summary>The scenario's 0-based position in the batch.</summary>
    public int Index { get; }

    /// <summary>The scenario.</summary>
    public Scenario Scenario { get; }

    /// <summary>The result, which may say that the scenario is infeasible; null if it failed.</summary>
    public TResult? Result { get; }

    /// <summary>Why it failed: a <see cref="CaseException"/> if the scenario is wrong.</summary>
    public Exception? Error { get; }

    /// <summary>Whether there is an error in place of a result.</summary>
    [MemberNotNullWhen(true, nameof(Error))]
    [MemberNotNullWhen(false, nameof(Result))]
    public bool Failed => Error is not null;
}
