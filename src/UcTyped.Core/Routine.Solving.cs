using System.ComponentModel;
using UcTyped.CompilerServices;
using UcTyped.Solving;

namespace UcTyped;

public abstract partial class Routine
{
    private Solver? _solver;

    internal Solver Solver => _solver ??= new Solver(this);

    /// <summary>Finds the cheapest solution, to the gap asked for, and its duals with the integer variables fixed.</summary>
    /// <param name="options">The gap, the time limit and more; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search. The result then holds the best solution so far, if there is one.</param>
    /// <exception cref="CaseException">A parameter was set to a wrong value.</exception>
    /// <exception cref="ModelException">A body gave a coefficient that is not finite.</exception>
    public RoutineResult Solve(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        using UsageGuard.Lease lease = Model.Graph.Guard.Enter();
        RequireValidData();
        RoutineResult result = NewResult();
        Solver.Solve(result.Store, options ?? SolveOptions.Default, cancellationToken);
        result.Store.KeepSharedState(result);
        return result;
    }

    /// <summary>Solves for the continuous variables and the duals, with the integer variables as in an earlier result: a re-dispatch at fixed commitment.</summary>
    /// <param name="fixedAt">A result of this class of routine, over the same ids.</param>
    /// <param name="options">The time limit and more; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the solve.</param>
    public RoutineResult SolveFixed(RoutineResult fixedAt, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        RoutineResult result = NewResult();
        SolveFixedInto(result, fixedAt, options, cancellationToken);
        return result;
    }

    /// <summary>As <see cref="SolveFixed"/>, but overwrites a result instead of allocating one.</summary>
    /// <param name="target">An earlier result of this instance, which nothing else may be reading. It may be <paramref name="fixedAt"/>.</param>
    /// <param name="fixedAt">A result of this class of routine, over the same ids.</param>
    /// <param name="options">The time limit and more; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the solve.</param>
    public void SolveFixedInto(RoutineResult target, RoutineResult fixedAt, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(fixedAt);
        if (target.Store.Routine != this)
            throw new ArgumentException("The result to overwrite must come from this instance.", nameof(target));
        using UsageGuard.Lease lease = Model.Graph.Guard.Enter();
        RequireValidData();
        if (target.Store.Model != Model)
            throw new ArgumentException("The result to overwrite was solved with other subsets.", nameof(target));
        Solver.SolveFixed(target.Store, fixedAt.Store.PointFor(Model), options ?? SolveOptions.Default, cancellationToken);
        target.Store.KeepSharedState(target);
    }

    /// <summary>A result of the generated type with no solution yet, holding the parameters as they are now.</summary>
    internal RoutineResult NewResult()
    {
        FollowStateIfIdle();
        return Wrap(new ResultStore(this));
    }

    internal RoutineResult Wrap(ResultStore store) => CreateGeneratedResult(store);

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual RoutineResult CreateGeneratedResult(ResultStore store) => new(store);
}
