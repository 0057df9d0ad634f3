using UcTyped.Highs;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// One run of HiGHS's branch and cut over the relaxation, or over a part of it, which proves no bound.
/// </summary>
internal sealed class MipRun : IMipObserver, IDisposable
{
    private readonly FullModel _full;
    private readonly Relaxation _relaxation;
    private readonly SolveRun _run;
    private readonly HighsInstance _highs;
    private readonly int _columnCount;

    public MipRun(SearchState search, Relaxation relaxation)
    {
        _full = search.Full;
        _run = search.Run;
        _relaxation = relaxation;
        LinearProgram model = relaxation.ForMip();
        _columnCount = model.ColumnCount;
        int[] integrality = new int[model.ColumnCount];
        foreach (int column in relaxation.Integers)
            integrality[column] = 1;

        _highs = new HighsInstance(_run);
        // The earlier steps have done the work of these heuristics, and the gap is relative only.
        _highs.Set("mip_heuristic_run_feasibility_jump", false);
        _highs.Set("mip_heuristic_run_root_reduced_cost", false);
        _highs.Set("mip_abs_gap", 0.0);
        _highs.Set("mip_pscost_minreliable", relaxation.IsWhole ? 0 : SearchTuning.Neighbourhood.StrongBranchings);
        bool onlyBranches = relaxation.IsWhole && search.IsSmall;
        _highs.Set("mip_heuristic_run_rins", !onlyBranches);
        _highs.Set("mip_heuristic_run_rens", !onlyBranches);
        _highs.PassGuardedMip(model, integrality, provesBound: relaxation.IsWhole);
        if (_run.HasSolution)
            _highs.Start(relaxation.Reduce(_run.Best));
    }

    /// <summary>
    /// The last solution that HiGHS found, in full. It may break lazy rows that the run did not have.
    /// </summary>
    public double[]? Last { get; private set; }

    public void TightenTolerance() => _highs.Set("mip_feasibility_tolerance", HighsInstance.TightTolerance);

    public RunStatus Run(double gap, int? mostNodes)
    {
        _highs.Set("mip_max_nodes", mostNodes ?? int.MaxValue);
        _highs.Set("mip_rel_gap", gap);
        RunStatus status = _highs.Run(this, confirm: _relaxation.IsWhole);
        if (status is not (RunStatus.Optimal or RunStatus.Stopped) || !_highs.HasSolution)
            return status;

        double[] solution = new double[_columnCount];
        _highs.Read(solution);
        OnSolution(solution);
        if (_relaxation.Integers.Length > 0)
            OnBound(_highs.MipBound);
        else if (status == RunStatus.Optimal)
            OnBound(_highs.Objective);
        return status;
    }

    public void OnSolution(ReadOnlySpan<double> columns)
    {
        double[] point = Last ??= new double[_full.ColumnCount];
        _relaxation.Expand(columns, point);
        _full.RoundIntegers(point);
        if (_full.HoldsAt(point))
            _run.Offer(point, _full.Objective.At(point));
        else
            _full.Lazy.ActivateViolated(point);
    }

    public bool OnBound(double bound)
    {
        if (_relaxation.IsWhole && double.IsFinite(bound))
            _run.RaiseBound(bound);
        return _run.IsProven;
    }

    public void Dispose() => _highs.Dispose();
}
