using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>One run of HiGHS's branch and cut over the relaxation, or over a part of it, which proves no bound.</summary>
internal sealed class MipRun : IMipObserver, IDisposable
{
    private const int SmallIntegerCount = 1000;

    private readonly FullModel _full;
    private readonly Relaxation _relaxation;
    private readonly SolveRun _run;
    private double[] _point;

    public MipRun(FullModel full, Relaxation relaxation, SolveRun run)
    {
        (_full, _relaxation, _run, _point) = (full, relaxation, run, new double[full.ColumnCount]);
        LinearProgram model = relaxation.Rows.ForMip();
        int[] integrality = new int[model.ColumnCount];
        foreach (int column in relaxation.Rows.Integers)
            integrality[column] = 1;

        Highs = new HighsInstance(run);
        Highs.Set("mip_heuristic_run_feasibility_jump", false);
        Highs.Set("mip_heuristic_run_root_reduced_cost", false);
        Highs.Set("mip_abs_gap", 0.0);
        Highs.Set("mip_pscost_minreliable", relaxation.IsWhole ? 0 : 8);
        bool onlyBranches = relaxation.IsWhole && IsSmall(relaxation);
        Highs.Set("mip_heuristic_run_rins", !onlyBranches);
        Highs.Set("mip_heuristic_run_rens", !onlyBranches);
        Highs.PassGuardedMip(model, integrality, provesBound: relaxation.IsWhole);
        if (run.HasSolution)
            Highs.Start(relaxation.Rows.Tangents.Reduce(run.Best));
    }

    public HighsInstance Highs { get; }

    /// <summary>The last solution that HiGHS found, in full. It may break lazy rows that the run did not have.</summary>
    public double[]? Last { get; private set; }

    /// <summary>Whether branching settles a model sooner than searching parts of it would.</summary>
    public static bool IsSmall(Relaxation relaxation) => relaxation.Rows.Integers.Length <= SmallIntegerCount;

    public RunStatus Run(double gap, int? mostNodes)
    {
        Highs.Set("mip_max_nodes", mostNodes ?? int.MaxValue);
        Highs.Set("mip_rel_gap", gap);
        RunStatus status = Highs.Run(this, confirm: _relaxation.IsWhole);
        if (status is RunStatus.Optimal or RunStatus.Stopped && Highs.HasSolution)
        {
            double[] solution = new double[_relaxation.Model.ColumnCount];
            Highs.Read(solution);
            OnSolution(solution);
            OnBound(_relaxation.Rows.Integers.Length > 0 ? Highs.MipBound : status == RunStatus.Optimal ? Highs.Objective : double.NaN);
        }
        return status;
    }

    public void OnSolution(ReadOnlySpan<double> columns)
    {
        _relaxation.Rows.Columns.Expand(columns, _point);
        _full.RoundIntegers(_point);
        if (_full.HoldsAt(_point))
            _run.Offer(_point, _full.Objective.At(_point));
        else
            _full.Lazy.ActivateViolated(_point);
        (Last, _point) = (_point, Last ?? new double[_point.Length]);
    }

    public bool OnBound(double bound)
    {
        if (_relaxation.IsWhole && double.IsFinite(bound))
            _run.RaiseBound(bound);
        return _run.IsProven;
    }

    public void Dispose() => Highs.Dispose();
}
