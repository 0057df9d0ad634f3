namespace UcTyped;

/// <summary>The data cannot be read or is wrong. Carries everything that was found, not only the first error.</summary>
/// <param name="problems">The errors, and any warnings found with them.</param>
public sealed class CaseException(IReadOnlyList<Problem> problems) : Exception(Summarize(problems))
{
    // A screenful or two; Problems has them all.
    private const int ErrorsInMessage = 50;

    /// <summary>Every error and warning.</summary>
    public IReadOnlyList<Problem> Problems { get; } = problems;

    private static string Summarize(IReadOnlyList<Problem> problems)
    {
        Problem[] errors = [.. problems.Where(problem => !problem.IsWarning)];
        string shown = string.Join(Environment.NewLine, errors.Take(ErrorsInMessage));
        return errors.Length <= ErrorsInMessage
            ? shown
            : $"{shown}{Environment.NewLine}and {errors.Length - ErrorsInMessage} more errors";
    }
}
