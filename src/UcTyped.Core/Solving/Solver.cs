using UcTyped.CompilerServices;

namespace UcTyped.Solving;

internal sealed class Solver(Routine routine) : IDisposable
{
    public void Solve(ResultStore store, SolveOptions options, CancellationToken cancellationToken) => throw new NotSupportedException(routine.ToString());

    public void SolveFixed(ResultStore store, double[] point, SolveOptions options, CancellationToken cancellationToken) => throw new NotSupportedException(routine.ToString());

    public void Dispose()
    {
    }
}
