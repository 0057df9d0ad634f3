using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Relaxing;

/// <summary>A column of the full model, held at a value.</summary>
internal readonly record struct Fixing(int Column, double Value);

/// <summary>
/// The LP relaxation of the whole model, or of a part with some columns fixed, grown by the rows and tangents that its
/// solutions violate. Every row in it holds for the model, so for the whole its optimum is a valid bound, as is a MIP's
/// over it. Its LP is private: a step can add such rows, and make only changes that are taken back.
/// </summary>
internal sealed class Relaxation : IDisposable
{
    // Each round of tangents cuts their error to about a quarter, so more would only chase the tolerances.
    private const int MostTangentRounds = 40;

    private readonly FullModel _full;
    private readonly SolveRun _run;
    private readonly WarmLp _lp;
    private readonly RelaxedModel _rows;

    public Relaxation(FullModel full, SolveRun run, Relaxation? parent = null)
    {
        _full = full;
        _run = run;
        _lp = new WarmLp(run);
        _rows = new RelaxedModel(full, _lp, parent?._rows);
        IsWhole = parent is null;
        Point = new double[full.ColumnCount];
    }

    public bool IsWhole { get; }

    /// <summary>The last solution, in the full model's columns.</summary>
    public double[] Point { get; }

    /// <summary>The last solution, in the LP's columns.</summary>
    public double[] Solution => _lp.Solution;

    /// <summary>The last optimum.</summary>
    public double Objective => _lp.Objective;

    /// <summary>The LP's integer columns.</summary>
    public int[] Integers => _rows.Integers;

    /// <summary>Those of them that are not implied by others.</summary>
    public int[] Decisions => _rows.Decisions;

    public int RowCount => Model.RowCount;

    public int EntryCount => Model.EntryCount;

    /// <summary>Whether a row that may give way did so in the last solution.</summary>
    public bool UsesSlack => _rows.Slacks.Exists(column => Solution[column] > Tolerance.Feasibility);

    private LinearProgram Model => _lp.Model;

    /// <summary>Writes the LP for the data as it is now, with what earlier solves have added.</summary>
    public void Rebuild()
    {
        _rows.ForgetIdleTangents();
        _rows.Build([]);
    }

    /// <summary>A smaller relaxation with some columns, and all that follow from them, fixed.</summary>
    /// <param name="fixings">The columns.</param>
    /// <param name="startFrom">A relaxation whose rows and basis it takes to start from.</param>
    /// <param name="slackPrices">By id, the rows that may give way, and at what price.</param>
    public Relaxation Restrict(
        List<Fixing> fixings,
        Relaxation? startFrom,
        Dictionary<long, double>? slackPrices = null
    )
    {
        var part = new Relaxation(_full, _run, this);
        part._rows.Build(fixings, slackPrices);
        if (startFrom is not null)
        {
            part._rows.AddWhatIsIn(startFrom._rows);
            part._lp.StartFrom(startFrom._lp);
        }
        return part;
    }

    /// <summary>Solves the LP as it stands.</summary>
    public RunStatus Run(bool confirm)
    {
        LoadLazyRows();
        RunStatus status = _rows.Dormant.Run(_lp, confirm);
        if (status == RunStatus.Unbounded && _full.Lazy.ActivateAll())
            return Run(confirm);
        if (status == RunStatus.Optimal)
            Expand(Solution, Point);
        return status;
    }

    /// <summary>
    /// Solves, adding rows while a lazy one is violated or a round raises the optimum by more than a fraction of it.
    /// </summary>
    public RunStatus Tighten(double leastGain)
    {
        double previous = double.NegativeInfinity;
        for (int round = 0; ; round++)
        {
            RunStatus status = Run(confirm: IsWhole);
            if (status != RunStatus.Optimal)
                return status;
            if (IsWhole)
                _run.RaiseBound(Objective);
            if (_run.IsProven)
                return status;

            double allowed = leastGain * Math.Max(Math.Abs(Objective), 1);
            bool isRising = Objective - previous > allowed;
            bool hasGrown = _full.Lazy.ActivateViolated(Point);
            hasGrown |= round < MostTangentRounds && AddViolatedTangents(allowed);
            if (hasGrown || isRising)
            {
                hasGrown |= AddViolatedDeferredRows();
                hasGrown |= AddViolatedCuts();
            }
            if (!hasGrown)
                return status;
            previous = Objective;
        }
    }

    /// <summary>Adds the lazy rows that any LP or MIP has found to be needed.</summary>
    public void LoadLazyRows() => _rows.LoadLazyRows();

    /// <summary>
    /// Adds the constraints that the last solution violates. False if it is feasible but for its integers.
    /// </summary>
    public bool AddViolatedConstraints() => _full.Lazy.ActivateViolated(Point) | AddViolatedDeferredRows();

    public bool AddViolatedDeferredRows() => _rows.AddViolatedDeferred(Point);

    public bool AddViolatedCuts() => _rows.AddViolatedCuts(Point);

    /// <summary>
    /// Adds tangents if the last solution underestimates its squares by more than <paramref name="allowed"/> in all.
    /// </summary>
    public bool AddViolatedTangents(double allowed) =>
        _rows.AddTangents(_rows.Tangents.Violated(Point, Solution, allowed));

    /// <summary>
    /// Makes the squares exact, to within <paramref name="allowed"/> in all, at a point of the full model.
    /// </summary>
    public void AddTangentsMissingAt(double[] point, double allowed) =>
        _rows.AddTangents(_rows.Tangents.MissingAt(point, allowed));

    /// <summary>
    /// Makes a part infeasible wherever it needs a penalty that no solution has paid. False if it has none.
    /// </summary>
    public bool ForbidNewPenalties() => _rows.Dormant.IsStrict = !IsWhole && !_rows.Dormant.IsEmpty;

    public BoundTrial TryBounds(bool restoresBasis) => new(_lp, restoresBasis);

    public PricedRows PriceInsteadOfHolding(int[] rows, Dictionary<long, double> prices) => new(Model, rows, prices);

    public long IdOfRow(int row) => Model.RowIds[row];

    /// <summary>The duals of the last solution that are not zero.</summary>
    public Dictionary<long, double> PricesById() =>
        Enumerable
            .Range(0, RowCount)
            .Where(row => _lp.RowDuals[row] != 0)
            .ToDictionary(IdOfRow, row => _lp.RowDuals[row]);

    public int[] RowsOfLength(int least) =>
        [.. Enumerable.Range(0, RowCount).Where(row => Model.ColumnsOf(row).Length >= least)];

    /// <summary>The rows that tie one slot to another.</summary>
    public int[] RowsAcrossSlots()
    {
        int[] slots = new int[Model.ColumnCount];
        for (int column = 0; column < slots.Length; column++)
            slots[column] = column < _rows.Columns.Kept.Length ? _full.PlaceOf(FullColumnOf(column)) : -1;
        return [.. Enumerable.Range(0, RowCount).Where(HasSeveralSlots)];

        bool HasSeveralSlots(int row)
        {
            int seen = -1;
            foreach (int column in Model.ColumnsOf(row))
            {
                if (slots[column] >= 0 && seen >= 0 && slots[column] != seen)
                    return true;
                seen = Math.Max(seen, slots[column]);
            }
            return false;
        }
    }

    /// <summary>
    /// A copy of the LP with the further rows that a MIP over it should have. A part, which proves nothing, does
    /// without the penalty columns that no solution has needed.
    /// </summary>
    public LinearProgram ForMip()
    {
        LinearProgram model = _rows.ForMip();
        if (!IsWhole)
            _rows.Dormant.Remove(model, _run.HasSolution ? Reduce(_run.Best) : null);
        return model;
    }

    public int FullColumnOf(int column) => _rows.Columns.Kept[column];

    /// <summary>A point of the full model in the LP's columns.</summary>
    public double[] Reduce(double[] point) => _rows.Tangents.Reduce(point);

    /// <summary>Writes values of the LP's columns as a point of the full model.</summary>
    public void Expand(ReadOnlySpan<double> solution, double[] point) => _rows.Columns.Expand(solution, point);

    public void Dispose() => _lp.Dispose();
}
