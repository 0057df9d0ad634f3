using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>
/// The LP relaxation, grown by the lazy rows, cuts and tangents that its solutions violate. Every row in it holds for the
/// whole model, so its optimum is a valid bound, and so is that of a MIP over it. What it has grown is kept for the next solve.
/// </summary>
internal sealed class Relaxation : IDisposable
{
    private const int MostTangentRounds = 40;

    private readonly FullModel _full;
    private readonly SolveRun _run;
    private readonly SparseRow _row = new();
    private readonly HashSet<int> _loadedCuts = [];

    /// <summary>What was added to the LP, in order, so that a rebuilt LP has the same rows in the same places.</summary>
    private List<Addition> _additions = [];
    private int _lazyCount;
    private int _tangentSerial;

    public Relaxation(FullModel full, SolveRun run)
    {
        (_full, _run) = (full, run);
        Reduced = new ReducedLp(full, run, fixesIntegers: false);
        Tangents = new Tangents(full, Reduced);
    }

    private enum Kind
    {
        LazyRows,
        Cut,
        Tangent,
    }

    public ReducedLp Reduced { get; }

    public Tangents Tangents { get; }

    public WarmLp Lp => Reduced.Lp;

    public LinearProgram Model => Reduced.Model;

    /// <summary>The LP's integer columns.</summary>
    public int[] Integers { get; private set; } = [];

    /// <summary>Writes the LP for the data as it is now. False if it is plainly infeasible.</summary>
    public bool Build()
    {
        Reduced.Build();
        if (!Reduced.SetLimits(integers: null))
            return false;
        Integers = [.. _full.IntegerColumns.Select(column => Reduced.Numbering[column]).Where(column => column >= 0)];
        foreach (int column in Integers)
        {
            Model.ColumnLower[column] = Math.Ceiling(Model.ColumnLower[column] - Tolerance.Feasibility);
            Model.ColumnUpper[column] = Math.Floor(Model.ColumnUpper[column] + Tolerance.Feasibility);
        }
        Tangents.Build();
        _loadedCuts.Clear();
        _lazyCount = 0;
        List<Addition> earlier = _additions;
        _additions = [];
        earlier.ForEach(Add);
        if (!earlier.Exists(addition => addition.Kind == Kind.Tangent))
            Tangents.Seeds().ForEach(AddTangent);
        return true;
    }

    /// <summary>Solves, adding what is violated, until every lazy row holds and the squares are within <paramref name="gap"/> of their bound.</summary>
    /// <param name="gap">The relative error in cost that is left.</param>
    /// <param name="isRoot">False when columns have been fixed, so that the optimum is no bound.</param>
    public RunStatus Solve(double gap, bool isRoot)
    {
        double previous = double.NegativeInfinity;
        for (int round = 0; ; round++)
        {
            LoadLazyRows();
            RunStatus status = Reduced.Run(confirm: isRoot);
            Tune.Log($"   lp {status} {Lp.Objective:F3} rows {Model.RowCount} cols {Model.ColumnCount} nz {Model.EntryCount} it {Lp.Highs.SimplexIterations} lazy {_lazyCount} t {_run.Elapsed.TotalSeconds:F3}", isRoot ? 1 : 2); // TUNE
            if (status == RunStatus.Unbounded && _full.Lazy.ActivateAll())
                continue;
            if (status != RunStatus.Optimal)
                return status;
            if (isRoot)
                _run.RaiseBound(Lp.Objective);
            if (isRoot && _run.IsProven)
                return status;
            double allowed = gap * Math.Max(Math.Abs(Lp.Objective), 1);
            bool grew = _full.Lazy.ActivateViolated(Reduced.Point);
            if (isRoot && Lp.Objective - previous > 0.1 * allowed)
                grew |= AddViolatedCuts();
            if (round < MostTangentRounds)
                grew |= AddTangents(Tangents.Violated(Reduced.Point, Lp.Solution, allowed));
            if (!grew)
                return status;
            previous = Lp.Objective;
        }
    }

    public bool AddTangents(List<Tangent> tangents)
    {
        tangents.ForEach(AddTangent);
        return tangents.Count > 0;
    }

    public void LoadLazyRows()
    {
        if (_full.Lazy.Active.Count > _lazyCount)
            Add(new Addition(Kind.LazyRows, _full.Lazy.Active.Count, 0, 0));
    }

    /// <summary>Forgets the tangents that the last solution does not rest on, once there are many, so that repeated solves stay fast.</summary>
    public void ForgetIdleTangents()
    {
        if (_additions.Count(addition => addition.Kind == Kind.Tangent) <= 12 * _full.Objective.Squares.Count)
            return;
        HashSet<long> needed = [.. Enumerable.Range(0, Math.Min(Model.RowCount, Lp.RowDuals.Length)).Where(row => Lp.RowDuals[row] != 0).Select(row => Model.RowIds[row])];
        int recent = _tangentSerial - (4 * _full.Objective.Squares.Count);
        _additions.RemoveAll(addition => addition.Kind == Kind.Tangent && addition.Serial < recent && !needed.Contains(TangentId(addition.Serial)));
    }

    public void Dispose() => Reduced.Dispose();

    private static long TangentId(int serial) => (2L << 40) + serial;

    private void AddTangent(Tangent tangent) => Add(new Addition(Kind.Tangent, tangent.Term, tangent.Root, _tangentSerial++));

    private bool AddViolatedCuts()
    {
        if (Tune.Get("CUTS", 1) == 0) return false; // TUNE
        RowSet cuts = _full.Cuts;
        int before = _loadedCuts.Count;
        for (int row = 0; row < cuts.Count; row++)
        {
            if (Tolerance.Excess(cuts.Activity(row, Reduced.Point), cuts.Lower(row), cuts.Upper(row)) > 1e-4 && !_loadedCuts.Contains(cuts.Keys[row]))
                Add(new Addition(Kind.Cut, cuts.Keys[row], 0, 0));
        }
        return _loadedCuts.Count > before;
    }

    /// <summary>Writes an addition from the present data, which is why it is valid whatever has changed since it was first made.</summary>
    private void Add(Addition addition)
    {
        switch (addition.Kind)
        {
            case Kind.LazyRows:
                Reduced.LoadLazyRows(addition.Index);
                _lazyCount = Math.Min(addition.Index, _full.Lazy.Active.Count);
                break;
            case Kind.Cut when Array.BinarySearch(_full.Cuts.Keys, 0, _full.Cuts.Count, addition.Index) is >= 0 and int row:
                RowSet cuts = _full.Cuts;
                double constant = cuts.Activity(row, Reduced.Origin);
                Reduced.Rewrite(cuts.ColumnsOf(row), cuts.ValuesOf(row), _row);
                Model.AddRow((3L << 40) + addition.Index, cuts.Lower(row) - constant, cuts.Upper(row) - constant, _row.Columns, _row.Values);
                _loadedCuts.Add(addition.Index);
                break;
            case Kind.Tangent when addition.Index < _full.Objective.Squares.Count:
                Tangents.AddRow(TangentId(addition.Serial), new Tangent(addition.Index, addition.Root));
                break;
            default:
                return;
        }
        _additions.Add(addition);
    }

    /// <summary>Index is how many lazy rows are loaded, a cut's key, or a square's number.</summary>
    private readonly record struct Addition(Kind Kind, int Index, double Root, int Serial);
}
