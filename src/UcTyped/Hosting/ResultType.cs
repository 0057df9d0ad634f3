namespace UcTyped.Hosting;

/// <summary>Checks what the compiler cannot: that a routine and a result type belong together.</summary>
internal static class ResultType
{
    public static TResult Require<TResult>(Routine routine, string argument)
        where TResult : RoutineResult
    {
        RoutineResult result = routine.NewResult();
        return result as TResult
            ?? throw new ArgumentException(
                $"The result of {routine.RoutineInfo.Name} is a {result.GetType().Name}, not a {typeof(TResult).Name}.",
                argument
            );
    }
}
