using UcTyped.Highs;
using UcTyped.Solving.Blocks;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Rounding;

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

    // The share by which a round of rounding cuts may grow the LP. They are long, and the deepest do most of the work.
    private const double RoundingGrowth = 0.1;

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

    /// <summary>The LP, to be read only.</summary>
    public LinearProgram Model => _lp.Model;

    public ColumnMap Columns => _rows.Columns;

    /// <summary>Whether the next run starts from an earlier one.</summary>
    public bool IsWarm => _lp.HasBasis;

    /// <summary>Writes the LP for the data as it is now, with what earlier solves have added.</summary>
    public void Rebuild()
    {
        _rows.ForgetIdleTangents();
        _rows.ForgetDerived();
        _rows.Build([]);
    }

    /// <summary>A smaller relaxation with some columns, and all that follow from them, fixed.</summary>
    /// <param name="fixings">The columns.</param>
    /// <param name="startFrom">A relaxation whose rows and basis it takes to start from.</param>
    public Relaxation Restrict(List<Fixing> fixings, Relaxation? startFrom)
    {
        var part = new Relaxation(_full, _run, this);
        part._rows.Build(fixings);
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
        RunStatus status = _lp.Run(confirm);
        if (status == RunStatus.Unbounded && _full.Lazy.ActivateAll())
            return Run(confirm);
        if (status != RunStatus.Optimal)
            return status;
        _rows.Dormant.WakeUsedIn(_lp);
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

    /// <summary>Has the next run start at its optimum, found from that of the blocks.</summary>
    public void StartFrom(PricedBlocks blocks) => ShiftedLp.Start(_lp, blocks, _run);

    /// <summary>
    /// Adds the blocks' rows that a solution from elsewhere violates, and says whether there were any.
    /// </summary>
    public bool AddRowsViolatedBy(double[] solution, double allowed)
    {
        double[] point = new double[Point.Length];
        Expand(solution, point);
        bool hasGrown = _rows.AddViolatedDeferred(point);
        hasGrown |= _rows.AddViolatedCuts(point);
        return _rows.AddTangents(_rows.Tangents.Violated(point, solution, allowed)) || hasGrown;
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

    public BoundTrial TryBounds(bool restoresBasis) => new(_lp, restoresBasis);

    /// <summary>
    /// Adds the deepest cuts that rounding the links gives at the last solution. False if there are none.
    /// </summary>
    public bool AddRoundingCuts()
    {
        var rounding = new RoundingCuts(Model, Solution, Integers, Columns.Kept.Length);
        HashSet<long> lazy = [.. _full.Lazy.Active.Select(row => _full.Rows.RowIds[row])];
        DerivedCut[] found =
        [
            .. Enumerable
                .Range(0, RowCount)
                .Where(row => _lp.RowDuals[row] != 0 && Model.RowIds[row] < _full.Model.ConstraintKeyCount)
                .Where(row =>
                    Model.ColumnsOf(row).Length > RoundingCuts.LongestShortRow || lazy.Contains(Model.RowIds[row])
                )
                .SelectMany(rounding.From)
                .OrderByDescending(deep => deep.Depth)
                .Select(deep => deep.Cut),
        ];
        double mostEntries = (1 + RoundingGrowth) * EntryCount;
        foreach (DerivedCut cut in found.TakeWhile(_ => EntryCount < mostEntries))
            _rows.AddDerived(cut with { Columns = Array.ConvertAll(cut.Columns, FullColumnOf) });
        return found.Length > 0;
    }

    /// <summary>
    /// Shares out among the slots what a point of the full model costs above the last optimum: each row and column
    /// loses its dual times the distance between the two.
    /// </summary>
    public double[] LossBySlot(double[] point, int horizon)
    {
        double[] losses = new double[horizon];
        double[] change = Reduce(point);
        for (int column = 0; column < change.Length; column++)
        {
            change[column] -= Solution[column];
            if (SlotOf(column) is >= 0 and int slot)
                losses[slot] += _lp.ColumnDuals[column] * change[column];
        }
        for (int row = 0; row < RowCount; row++)
        {
            if (_lp.RowDuals[row] != 0 && Model.ColumnsOf(row) is [int first, ..] && SlotOf(first) is >= 0 and int slot)
                losses[slot] += _lp.RowDuals[row] * Model.Activity(row, change);
        }
        return losses;

        int SlotOf(int column) =>
            column < Columns.Kept.Length ? _full.Model.Structure.SlotOf(FullColumnOf(column)) : -1;
    }

    /// <summary>The penalty columns that no LP has needed, in the full model.</summary>
    /// <param name="keepsSlacks">Whether to leave out those that let a loaded inequality give way.</param>
    public IEnumerable<int> UnneededPenalties(bool keepsSlacks)
    {
        IEnumerable<int> columns = _rows.Dormant.Columns.Where(column =>
            !_rows.Dormant.Woken.Contains(Model.ColumnIds[column])
        );
        if (keepsSlacks && columns.Any())
        {
            HashSet<int> slacks = [.. Model.Columns.AsSpan(0, Model.EntryCount)];
            slacks.ExceptWith(Penalties.InBalances(Model));
            columns = columns.Except(slacks);
        }
        return columns.Select(FullColumnOf);
    }

    /// <summary>A copy of the LP with the further rows that a MIP over it should have.</summary>
    public LinearProgram ForMip() => _rows.ForMip();

    public LinearProgram WithDeferredRows() => _rows.WithDeferredRows();

    public int FullColumnOf(int column) => _rows.Columns.Kept[column];

    /// <summary>A point of the full model in the LP's columns.</summary>
    public double[] Reduce(double[] point) => _rows.Tangents.Reduce(point);

    /// <summary>Writes values of the LP's columns as a point of the full model.</summary>
    public void Expand(ReadOnlySpan<double> solution, double[] point) => _rows.Columns.Expand(solution, point);

    public void Dispose() => _lp.Dispose();
}
