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
    }

    public bool IsWhole { get; }

    public WarmLp Lp { get; }

    public RelaxedModel Rows { get; }

    public LinearProgram Model => Lp.Model;

    /// <summary>The last solution, in full.</summary>
    public double[] Point { get; }

    /// <summary>A smaller relaxation with these columns, and all that follow from them, fixed. It can take the rows and the basis of another to start from.</summary>
    public Relaxation Restrict(List<Fixing> fixings, Relaxation? startFrom, Dictionary<long, double>? slackPrices = null)
    {
        var part = new Relaxation(_full, _run, this);
        part.Rows.Build(fixings, slackPrices);
        if (startFrom is not null)
        {
            part.Rows.AddWhatIsIn(startFrom.Rows);
            part.Lp.StartFrom(startFrom.Lp);
        }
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
        if (status == RunStatus.Unbounded && _full.Lazy.ActivateAll())
            return Run(confirm);
        if (status == RunStatus.Optimal)
            Rows.Columns.Expand(Lp.Solution, Point);
        return status;
    }

    public Checkpoint Save() => new(Model.ColumnLower[..Model.ColumnCount], Model.ColumnUpper[..Model.ColumnCount], Lp.SaveBasis());

    /// <summary>Puts the bounds and the basis back. Rows added since stay.</summary>
    public void Restore(Checkpoint checkpoint)
    {
        checkpoint.Lower.CopyTo(Model.ColumnLower, 0);
        checkpoint.Upper.CopyTo(Model.ColumnUpper, 0);
        Lp.Restore(checkpoint.Basis);
    }

    public void Dispose() => Lp.Dispose();

    public sealed record Checkpoint(double[] Lower, double[] Upper, WarmLp.Basis? Basis);
}
