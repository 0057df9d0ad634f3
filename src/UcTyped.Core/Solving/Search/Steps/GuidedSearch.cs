using UcTyped.Highs;
using UcTyped.Solving.FixedIntegers;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// Takes the steps from a model to a proven solution, until the gap is closed or the solve is stopped. Effort is
/// limited by counts, never by the clock, so that one thread gives the same answer twice.
/// </summary>
internal sealed class GuidedSearch(FullModel full, FixedLp fixedLp, SolveRun run) : IDisposable
{
    private readonly Relaxation _whole = new(full, run);
    private readonly Dictionary<long, double> _prices = [];
    private Helper? _lastHelper;

    /// <summary>Cheapest first.</summary>
    public static IReadOnlyList<SearchStep> Strategy { get; } =
    [
        new StartStep(),
        new SketchStep(),
        new DecompositionStep(),
        new RelaxationStep(isRough: true),
        new ScreenStep(),
        new DiveStep(),
        new RelaxationStep(isRough: false),
        new RoundingStep(),
        new NearLimitStep(),
        new BesideStep(),
        new TreeStep(),
        new WindowStep(),
        new NeighbourhoodStep(),
        new WindowStep(),
        new BranchAndCutStep(),
    ];

    /// <summary>The nodes after which branch and cut settles for the solution it has.</summary>
    public int? MostNodes { get; init; }

    /// <inheritdoc cref="SearchState.Screen"/>
    public Func<double[], bool>? Screen { get; init; }

    /// <summary>
    /// Leaves the best solution and the bound in the run. Unbounded and Failed mean only that this search cannot tell.
    /// </summary>
    public RunStatus Run(double[]? start)
    {
        if (!full.BoundsAgree)
            return RunStatus.Infeasible;
        // So that helpers never pile up.
        _lastHelper?.WaitUntilEnded();
        using var search = new SearchState(full, fixedLp, _whole, run)
        {
            Start = start,
            Prices = _prices,
            MostNodes = MostNodes,
            Screen = Screen,
        };
        try
        {
            return TakeSteps(search);
        }
        finally
        {
            _lastHelper = search.Helper ?? _lastHelper;
        }
    }

    private RunStatus TakeSteps(SearchState search)
    {
        foreach (SearchStep step in Strategy)
        {
            if (search.IsOver || !search.Has(step.Needs) || !step.IsWorthwhile(search))
                continue;
            if (step.Name is not null)
                run.Step(step.Name);
            if (step.Run(search) is { } verdict)
                return verdict == RunStatus.Infeasible && run.HasSolution ? RunStatus.Failed : verdict;
        }
        return run.IsProven ? RunStatus.Optimal : RunStatus.Stopped;
    }

    public void Dispose() => _whole.Dispose();
}
