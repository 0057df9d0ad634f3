using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>A column of the full model, held at a value.</summary>
internal readonly record struct Fixing(int Column, double Value);

/// <summary>
/// The LP relaxation of the whole model, or of a part with some columns fixed, grown by the rows and tangents that its
/// solutions violate. Every row in it holds for the model, so for the whole its optimum is a valid bound, as is a MIP's over it.
/// </summary>
internal sealed class Relaxation : IDisposable
{
    private const int MostTangentRounds = 40;

    private readonly FullModel _full;
    private readonly SolveRun _run;

    public Relaxation(FullModel full, SolveRun run, Relaxation? parent = null)
    {
        (_full, _run, IsWhole, Lp, Point) = (full, run, parent is null, new WarmLp(run), new double[full.ColumnCount]);
        Rows = new RelaxedModel(full, Lp, parent?.Rows);
        foreach (string option in (Environment.GetEnvironmentVariable("LOPT") ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries)) // TUNE
            Lp.Highs.Set(option.Split('=')[0], option.Split('=')[1]); // TUNE
    }

    public bool IsWhole { get; }

    public WarmLp Lp { get; }

    public RelaxedModel Rows { get; }

    public LinearProgram Model => Lp.Model;

    /// <summary>The last solution, in full.</summary>
    public double[] Point { get; }

    /// <summary>A smaller relaxation with these columns, and all that follow from them, fixed.</summary>
    public Relaxation Restrict(List<Fixing> fixings)
    {
        var part = new Relaxation(_full, _run, this);
        part.Rows.Build(fixings);
        if (Tune.Get("WARMPART", 1) == 1)
            part.Lp.StartFrom(Lp);
        return part;
    }

    /// <summary>Solves for a bound, adding rows for as long as a round raises it by more than <paramref name="gap"/>, or a lazy row is violated.</summary>
    public RunStatus Tighten(double gap)
    {
        double previous = double.NegativeInfinity;
        for (int round = 0; ; round++)
        {
            RunStatus status = Run(confirm: IsWhole);
            if (status != RunStatus.Optimal)
                return status;
            if (IsWhole)
                _run.RaiseBound(Lp.Objective);
            if (_run.IsProven)
                return status;
            double allowed = gap * Math.Max(Math.Abs(Lp.Objective), 1);
            bool isRising = Lp.Objective - previous > allowed;
            bool mustGoOn = _full.Lazy.ActivateViolated(Point);
            mustGoOn |= round < MostTangentRounds && Rows.AddTangents(Rows.Tangents.Violated(Point, Lp.Solution, allowed));
            if (mustGoOn || isRising)
                mustGoOn |= Rows.AddViolatedDeferred(Point) | Rows.AddViolatedCuts(Point);
            if (!mustGoOn)
                return status;
            previous = Lp.Objective;
        }
    }

    /// <summary>Adds the rows that the last solution violates, without solving. False if it is feasible but for its integers.</summary>
    public bool AddViolatedRows() => _full.Lazy.ActivateViolated(Point) | Rows.AddViolatedDeferred(Point);

    /// <summary>Solves the LP as it stands.</summary>
    public RunStatus Run(bool confirm)
    {
        Rows.LoadLazyRows();
        RunStatus status = Lp.Run(confirm);
        Tune.Log($"   lp {status} {Lp.Objective:F3} rows {Model.RowCount} cols {Model.ColumnCount} nz {Model.EntryCount} it {Lp.Highs.SimplexIterations} lazy {_full.Lazy.Active.Count} t {_run.Elapsed.TotalSeconds:F3}", confirm ? 1 : 2); // TUNE
        if (status == RunStatus.Unbounded && _full.Lazy.ActivateAll())
            return Run(confirm);
        if (status == RunStatus.Optimal)
            Rows.Columns.Expand(Lp.Solution, Point);
        return status;
    }

    public void Dispose() => Lp.Dispose();
}
