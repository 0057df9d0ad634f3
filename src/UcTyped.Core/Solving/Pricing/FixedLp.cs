using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Pricing;

/// <summary>The model with its integer columns fixed, which gives the true cost of a commitment and all duals. Its shape does not depend on the commitment.</summary>
internal sealed class FixedLp : IDisposable
{
    private const int MostRefinements = 60;

    private readonly FullModel _full;
    private readonly FixedModel _model;
    private readonly TangentGrid _grid;
    private readonly double[] _gradient;
    private double[] _rowDuals = [];

    public FixedLp(FullModel full, SolveRun run)
    {
        _full = full;
        (Lp, Point, _gradient) = (new WarmLp(run), new double[full.ColumnCount], new double[full.ColumnCount]);
        _model = new FixedModel(full, Lp);
        _grid = new TangentGrid(full, _model.Columns, Lp, Point);
        foreach (string option in (Environment.GetEnvironmentVariable("FOPT") ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries)) // TUNE
            Lp.Highs.Set(option.Split('=')[0], option.Split('=')[1]); // TUNE
    }

    public WarmLp Lp { get; }

    public double[] Point { get; }

    /// <summary>The true cost of <see cref="Point"/>.</summary>
    public double Cost { get; private set; }

    /// <summary>A lower bound on the cost at these integers.</summary>
    public double Bound { get; private set; }

    /// <summary>Solves at the integers of a point, whose other columns serve as a first guess.</summary>
    /// <param name="start">The point.</param>
    /// <param name="gap">The relative error in cost that is enough, or 0 to refine until the duals are exact too.</param>
    /// <param name="confirm">Whether a verdict of infeasible must be certain.</param>
    public RunStatus Solve(double[] start, double gap, bool confirm)
    {
        if (!_model.IsCurrent)
        {
            _model.Build();
            _grid.Build();
        }
        if (!_model.SetLimits(start))
            return RunStatus.Infeasible;
        _grid.CentreOn(start);
        _grid.Widen(0.01);
        for (int refinements = 0; ;)
        {
            _model.LoadLazyRows();
            double constant = _grid.Write();
            RunStatus status = Lp.Run(confirm);
            if (Tune.Level > 1) // TUNE
                Tune.Log($"   fixed {status} {Lp.Objective + constant:F6} rows {Lp.Model.RowCount} cols {Lp.Model.ColumnCount} it {Lp.Highs.SimplexIterations} {DateTime.Now:ss.fff}"); // TUNE
            if (status == RunStatus.Unbounded && (_full.Lazy.ActivateAll() || _grid.TryWidenFar()))
                continue;
            if (status != RunStatus.Optimal)
                return status;
            _model.Columns.Expand(Lp.Solution, Point);
            if (_full.Lazy.ActivateViolated(Point))
                continue;
            Cost = _full.Objective.At(Point);
            Bound = Math.Min(Lp.Objective + constant, Cost);
            bool isClose = gap > 0 && SolveProgress.RelativeGap(Cost, Bound) <= gap;
            if (isClose || ++refinements > MostRefinements || !_grid.Refine())
                return RunStatus.Optimal;
        }
    }

    /// <summary>Writes the duals of the last solve by row key.</summary>
    public void WriteDuals(double[] duals)
    {
        _rowDuals = Buffers.AtLeast(_rowDuals, _full.Rows.RowCount);
        _full.Objective.Cost.CopyTo(_gradient, 0);
        _grid.AddSlopes(_gradient);
        _model.RecoverDuals(_gradient, _rowDuals);
        Array.Clear(duals);
        long[] keys = _full.Rows.RowIds;
        for (int row = 0; row < _full.ConstraintCount; row++)
            duals[keys[row]] = _rowDuals[row] + 0.0;
    }

    public void Dispose() => Lp.Dispose();
}
