using UcTyped.Highs;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// One run of HiGHS's branch and cut over the relaxation, or over a part of it, which proves no bound.
/// </summary>
internal sealed class MipRun : IMipObserver, IDisposable
{
    private readonly SearchState _search;
    private readonly Relaxation _relaxation;
    private readonly SolveRun _run;
    private readonly HighsInstance _highs;

    public MipRun(SearchState search, Relaxation relaxation)
    {
        _search = search;
        _run = search.Run;
        _relaxation = relaxation;
        _highs = Load(search, relaxation, _run);
    }

    /// <summary>
    /// The last solution that HiGHS found, in full. It may break lazy rows that the run did not have.
    /// </summary>
    public double[]? Last { get; private set; }

    /// <summary>A HiGHS object with the MIP over a relaxation, and the best solution as its start.</summary>
    public static HighsInstance Load(SearchState search, Relaxation relaxation, IRunControl control)
    {
        LinearProgram model = relaxation.ForMip();
        int[] integrality = new int[model.ColumnCount];
        foreach (int column in relaxation.Integers)
            integrality[column] = 1;

        search.Run.HasDoubtfulBound |= relaxation.IsWhole && FaintLimits.AreIn(model, integrality);
        var highs = new HighsInstance(control);
        // The earlier steps have done the work of these heuristics, and the gap is relative only.
        highs.Set("mip_heuristic_run_feasibility_jump", false);
        highs.Set("mip_heuristic_run_root_reduced_cost", false);
        highs.Set("mip_abs_gap", 0.0);
        highs.Set("mip_pscost_minreliable", relaxation.IsWhole ? 0 : SearchTuning.Neighbourhood.StrongBranchings);
        bool onlyBranches = relaxation.IsWhole && search.IsSmall;
        highs.Set("mip_heuristic_run_rins", !onlyBranches);
        highs.Set("mip_heuristic_run_rens", !onlyBranches);
        highs.PassGuardedMip(model, integrality, provesBound: relaxation.IsWhole);
        if (search.Run.HasSolution)
            highs.Start(relaxation.Reduce(search.Run.Best));
        return highs;
    }

    public void TightenTolerance() => _highs.Set("mip_feasibility_tolerance", HighsInstance.TightTolerance);

    public RunStatus Run(double gap, int? mostNodes)
    {
        _highs.Set("mip_max_nodes", mostNodes ?? int.MaxValue);
        _highs.Set("mip_rel_gap", gap);
        RunStatus status = _highs.Run(this, confirm: _relaxation.IsWhole);
        if (status is not (RunStatus.Optimal or RunStatus.Stopped) || !_highs.HasSolution)
            return status;

        double[] solution = new double[_relaxation.Model.ColumnCount];
        _highs.Read(solution);
        OnSolution(solution);
        if (_relaxation.Integers.Length > 0)
            OnBound(_highs.MipBound);
        else if (status == RunStatus.Optimal)
            OnBound(_highs.Objective);
        return status;
    }

    public void OnSolution(ReadOnlySpan<double> columns) =>
        _search.OfferFound(_relaxation, columns, Last ??= new double[_search.Full.ColumnCount]);

    public bool OnBound(double bound)
    {
        if (_relaxation.IsWhole && double.IsFinite(bound))
            _run.RaiseBound(bound);
        _search.Helper?.Collect();
        return _run.IsProven;
    }

    public void Dispose() => _highs.Dispose();
}
