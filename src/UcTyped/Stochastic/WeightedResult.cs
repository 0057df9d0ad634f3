namespace UcTyped;

/// <summary>One scenario of a stochastic commitment.</summary>
/// <typeparam name="TResult">The routine's result.</typeparam>
/// <param name="Name">Its name, or its number from 1.</param>
/// <param name="Probability">Its weight as a share of all.</param>
/// <param name="Result">
/// Its own dispatch under the plan, with its own cost and unweighted prices. Its status and bound say only how well
/// that dispatch is solved.
/// </param>
public sealed record WeightedResult<TResult>(string Name, double Probability, TResult Result)
    where TResult : RoutineResult;
