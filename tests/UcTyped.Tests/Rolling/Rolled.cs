using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Rolling;

internal static class Rolled
{
    public static RollingResult<UCResult> Roll(
        this Case data,
        int step,
        int lookAhead,
        int backtrack = 0,
        SolveOptions? options = null
    ) =>
        new RollingHorizon<UC, UCResult>(part => BuiltInRoutines.Create(part), step, lookAhead)
        {
            Backtrack = backtrack,
        }.Solve(data, options ?? Solved.Exactly);

    /// <summary>Requires a schedule that meets the whole horizon's constraints and claims no more than that.</summary>
    public static TResult Sound<TResult>(this RollingResult<TResult> run)
        where TResult : UCResult
    {
        Assert.True(run.IsComplete, run.ToString());
        Verification verification = run.Schedule.Verify();
        Assert.True(verification.Passed, verification.ToString());
        Assert.Equal(SolveStatus.Feasible, run.Schedule.Status);
        Assert.Equal(double.NegativeInfinity, run.Schedule.Bound);
        return run.Schedule;
    }
}
