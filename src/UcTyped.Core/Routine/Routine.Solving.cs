using System.Diagnostics;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Solving;

namespace UcTyped;

public abstract partial class Routine
{
    private RoutineSolver? _solver;

    internal RoutineSolver Solver => _solver ??= new RoutineSolver(Assembler, PriceWeightOfKey);

    /// <summary>
    /// Finds the cheapest solution, to the gap asked for, and its duals with the integer variables fixed.
    /// </summary>
    /// <param name="options">The gap, the time limit and more; null for the defaults.</param>
    /// <param name="cancellationToken">
    /// Stops the search. The result then holds the best solution so far, if there is one.
    /// </param>
    /// <exception cref="CaseException">A parameter was set to a wrong value.</exception>
    /// <exception cref="ModelException">A body gave a coefficient that is not finite.</exception>
    public RoutineResult Solve(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        using UsageGuard.Lease lease = Model.Graph.Guard.Enter();
        RequireValidData();
        RoutineResult result = NewResult();
        long began = Stopwatch.GetTimestamp();
        options ??= SolveOptions.Default;
        Assembler.MakeRoomInPools();
        double[]? start = options.Start is { HasSolution: true } given ? given.Store.PointFor(Model) : null;
        Fill(result, Solver.Solve(start, options.Settings, cancellationToken), began);
        return result;
    }

    /// <summary>
    /// Solves for the continuous variables and the duals, with the integer variables as in an earlier result: a
    /// re-dispatch at fixed commitment.
    /// </summary>
    /// <param name="fixedAt">A result of this class of routine, over the same ids.</param>
    /// <param name="options">The time limit and more; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the solve.</param>
    public RoutineResult SolveFixed(
        RoutineResult fixedAt,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        RoutineResult result = NewResult();
        SolveFixedInto(result, fixedAt, options, cancellationToken);
        return result;
    }

    /// <summary>As <see cref="SolveFixed"/>, but overwrites a result instead of allocating one.</summary>
    /// <param name="target">
    /// An earlier result of this instance, which nothing else may be reading. It may be <paramref name="fixedAt"/>.
    /// </param>
    /// <param name="fixedAt">A result of this class of routine, over the same ids.</param>
    /// <param name="options">The time limit and more; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the solve.</param>
    public void SolveFixedInto(
        RoutineResult target,
        RoutineResult fixedAt,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(fixedAt);
        if (target.Store.Routine != this)
            throw new ArgumentException("The result to overwrite must come from this instance.", nameof(target));
        using UsageGuard.Lease lease = Model.Graph.Guard.Enter();
        RequireValidData();
        if (target.Store.Model != Model)
            throw new ArgumentException("The result to overwrite was solved with other subsets.", nameof(target));
        long began = Stopwatch.GetTimestamp();
        SolveSettings settings = (options ?? SolveOptions.Default).Settings;
        Assembler.MakeRoomInPools();
        Fill(target, Solver.SolveFixed(fixedAt.Store.PointFor(Model), settings, cancellationToken), began);
    }

    /// <summary>
    /// What one more unit of the thing that a row prices adds to its right-hand side: −1 for a balance written demand
    /// first.
    /// </summary>
    internal virtual double PriceWeight(RowFamily constraint, int flat) => 1;

    internal static void Fill(RoutineResult result, Solution solution, long began)
    {
        result.Store.Take(solution);
        if (result.HasSolution && result.HasDuals)
            solution.PricesApart?.WriteOutputs(result.Store.Model, result.Store.Values, solution.Duals);
        result.Store.Elapsed = Stopwatch.GetElapsedTime(began);
        result.Store.KeepSharedState(result);
    }

    internal double PriceWeightOfKey(int key)
    {
        RowFamily constraint = Model.OwnerIn(Model.Constraints, key);
        return PriceWeight(constraint, key - constraint.Offset);
    }
}
