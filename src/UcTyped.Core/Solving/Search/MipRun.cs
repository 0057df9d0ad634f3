using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>One run of HiGHS's branch and cut over the relaxation, or over a part of it with some columns fixed.</summary>
internal sealed class MipRun : IMipObserver, IDisposable
{
    private readonly FullModel _full;
    private readonly Relaxation _relaxation;
    private readonly SolveRun _run;
    private readonly bool _isWhole;
    private double[] _point;

    /// <summary>With <paramref name="fixings"/>, the run is a heuristic and proves no bound.</summary>
    public MipRun(FullModel full, Relaxation relaxation, SolveRun run, List<(int Column, double Value)>? fixings)
    {
        (_full, _relaxation, _run, _isWhole, _point) = (full, relaxation, run, fixings is null, new double[full.ColumnCount]);
        relaxation.LoadLazyRows();
        var model = new LinearProgram();
        model.CopyFrom(relaxation.Model);
        foreach ((int column, double value) in fixings ?? [])
            model.ColumnLower[column] = model.ColumnUpper[column] = value;
        int[] integrality = new int[model.ColumnCount];
        foreach (int column in relaxation.Integers)
            integrality[column] = Tune.Get("RELAXVW", 0) == 1 && full.IsImplied[relaxation.Reduced.Kept[column]] ? 0 : 1;

        Highs = new HighsInstance(run);
        Highs.Set("mip_heuristic_run_feasibility_jump", false);
        Highs.Set("mip_abs_gap", 0.0);
        Highs.Pass(model, integrality);
        if (run.HasSolution && Tune.Get("START", 1) == 1)
            Highs.Start(relaxation.Tangents.Reduce(run.Best));
    }

    public HighsInstance Highs { get; }

    /// <summary>The last solution that HiGHS found, in full. It may break lazy rows that the run did not have.</summary>
    public double[]? Last { get; private set; }

    public RunStatus Run(double gap)
    {
        Highs.Set("mip_rel_gap", gap);
        foreach (string option in (Environment.GetEnvironmentVariable(_isWhole ? "MOPT" : "SOPT") ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries)) // TUNE
            Highs.Set(option.Split('=')[0], option.Split('=')[1]); // TUNE
        RunStatus status = Highs.Run(this, confirm: _isWhole);
        if (status is RunStatus.Optimal or RunStatus.Stopped && Highs.HasSolution)
        {
            double[] solution = new double[_relaxation.Model.ColumnCount];
            Highs.Read(solution);
            OnSolution(solution);
            OnBound(Highs.MipBound);
        }
        return status;
    }

    public void OnSolution(ReadOnlySpan<double> columns)
    {
        _relaxation.Reduced.Expand(columns, _point);
        foreach (int column in _full.IntegerColumns)
            _point[column] = Math.Round(_point[column]) + 0.0;
        if (_full.Lazy.AllHoldAt(_point))
            _run.Offer(_point, _full.Objective.At(_point));
        else
            _full.Lazy.ActivateViolated(_point);
        (Last, _point) = (_point, Last ?? new double[_point.Length]);
    }

    public bool OnBound(double bound)
    {
        if (_isWhole && double.IsFinite(bound))
            _run.RaiseBound(bound);
        return _run.IsProven;
    }

    public void Dispose() => Highs.Dispose();
}
