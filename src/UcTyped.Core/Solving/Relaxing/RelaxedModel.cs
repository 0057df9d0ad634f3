using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Rounding;

namespace UcTyped.Solving.Relaxing;

/// <summary>
/// Writes the LP of a relaxation and grows it. What was added is remembered by name, not by its numbers, and is written
/// again from the present data at each build: so it stays valid through any edit, and rows keep their places for the
/// basis.
/// </summary>
internal sealed class RelaxedModel
{
    // A cut that is violated by less would not raise the bound enough to repay its row.
    private const double LeastCutViolation = 1e-4;

    // About what one solve adds. At twice as many, the idle ones slow the LP more than they spare rounds.
    private const int KeptTangentsPerSquare = 8;

    // Each kind of row has a range of ids of its own, by which a basis follows it.
    private const long CutIds = 2L << 40;
    private const long TangentIds = 3L << 40;
    private const long DerivedIds = 4L << 40;

    private readonly FullModel _full;
    private readonly WarmLp _lp;
    private readonly RowSimplifier _rows;
    private readonly HashSet<int> _loadedDeferred = [];
    private readonly HashSet<int> _loadedCuts = [];
    private List<Addition> _additions = [];
    private Lazy<MatchingCuts> _matching;
    private int _lazyCount;
    private int _tangentSerial;

    /// <summary>With a parent, it starts with everything that was added there.</summary>
    public RelaxedModel(FullModel full, WarmLp lp, RelaxedModel? parent)
    {
        _full = full;
        _lp = lp;
        Columns = new ColumnMap(full);
        Dormant = new DormantColumns(parent?.Dormant.Woken ?? []);
        _rows = new RowSimplifier(full, Columns);
        Tangents = new Tangents(full, Columns, lp.Model);
        _matching = parent?._matching ?? new(() => new MatchingCuts(full));
        if (parent is not null)
        {
            _additions = parent._additions;
            _tangentSerial = parent._tangentSerial;
        }
    }

    private enum Kind
    {
        LazyRows,
        Deferred,
        Cut,
        Tangent,
        Derived,
    }

    public ColumnMap Columns { get; }

    public Tangents Tangents { get; }

    public DormantColumns Dormant { get; }

    /// <summary>The LP's integer columns.</summary>
    public int[] Integers { get; private set; } = [];

    /// <summary>Those of them that are not implied by others.</summary>
    public int[] Decisions { get; private set; } = [];

    private LinearProgram Model => _lp.Model;

    /// <summary>
    /// Writes the LP for the data as it is now, with some of the full model's columns fixed.
    /// </summary>
    public void Build(IEnumerable<Fixing> fixings)
    {
        double[] lower = [.. _full.Bounds.Lower];
        double[] upper = [.. _full.Bounds.Upper];
        foreach (int column in _full.Unused)
            lower[column] = upper[column] = Math.Min(Math.Max(0, lower[column]), upper[column]);
        foreach ((int column, double value) in fixings)
            lower[column] = upper[column] = value;
        new Propagation(_full, lower, upper).Run();
        Columns.Choose(column => lower[column] == upper[column]);
        Columns.Fix(lower);

        _lp.Rebuild();
        foreach (int column in Columns.Kept)
            Model.AddColumn(column, 0, lower[column], upper[column]);
        Model.Offset = Columns.WriteCosts(Model.Cost);
        _rows.Lower = Model.ColumnLower[..Model.ColumnCount];
        _rows.Upper = Model.ColumnUpper[..Model.ColumnCount];
        Integers = [.. _full.IntegerColumns.Select(column => Columns.Numbering[column]).Where(column => column >= 0)];
        Decisions = [.. Integers.Where(column => !_full.IsImplied[Columns.Kept[column]])];
        for (int row = 0; row < _full.ConstraintCount; row++)
        {
            if (_full.Roles[row] == RowRole.Kept)
                _rows.Append(Model, row);
        }
        Dormant.Choose(_lp, Integers);
        Tangents.Build();

        _loadedDeferred.Clear();
        _loadedCuts.Clear();
        List<Addition> earlier = _additions;
        _additions = [];
        _lazyCount = 0;
        earlier.ForEach(Add);
        if (!earlier.Exists(addition => addition.Kind == Kind.Tangent))
            AddTangents(Tangents.Seeds());
    }

    /// <summary>Adds the deferred rows and the cuts that another relaxation of the same data has needed.</summary>
    public void AddWhatIsIn(RelaxedModel other)
    {
        foreach (int row in other._loadedDeferred.Except(_loadedDeferred).Order().ToArray())
            Add(new Addition(Kind.Deferred, (int)_full.Rows.RowIds[row]));
        foreach (int key in other._loadedCuts.Except(_loadedCuts).Order().ToArray())
            Add(new Addition(Kind.Cut, key));
    }

    public void LoadLazyRows()
    {
        if (_full.Lazy.Active.Count > _lazyCount)
            Add(new Addition(Kind.LazyRows, _full.Lazy.Active.Count));
    }

    public bool AddViolatedDeferred(double[] point)
    {
        int before = _loadedDeferred.Count;
        foreach (int row in _full.DeferredRows)
        {
            if (_full.Excess(row, point) > 0.5 * Tolerance.Feasibility && !_loadedDeferred.Contains(row))
                Add(new Addition(Kind.Deferred, (int)_full.Rows.RowIds[row]));
        }
        return _loadedDeferred.Count > before;
    }

    public bool AddViolatedCuts(double[] point)
    {
        RowSet cuts = _full.Cuts;
        int before = _loadedCuts.Count;
        for (int row = 0; row < cuts.Count; row++)
        {
            if (
                Tolerance.Excess(cuts.Activity(row, point), cuts.Lower(row), cuts.Upper(row)) > LeastCutViolation
                && !_loadedCuts.Contains(cuts.Keys[row])
            )
            {
                Add(new Addition(Kind.Cut, cuts.Keys[row]));
            }
        }
        int rows = Model.RowCount;
        foreach (DerivedCut cut in _matching.Value.ViolatedAt(point))
            AddDerived(cut);
        return _loadedCuts.Count > before || Model.RowCount > rows;
    }

    /// <summary>Adds a cut over the full model's columns. It holds for the present data only.</summary>
    public void AddDerived(DerivedCut cut) => Add(new Addition(Kind.Derived, 0, Serial: _tangentSerial++, Cut: cut));

    /// <summary>Forgets what was derived from the data as it was.</summary>
    public void ForgetDerived()
    {
        _additions.RemoveAll(addition => addition.Kind == Kind.Derived);
        _matching = new(() => new MatchingCuts(_full));
    }

    public bool AddTangents(List<Tangent> tangents)
    {
        foreach (Tangent tangent in tangents)
            Add(new Addition(Kind.Tangent, tangent.Term, tangent.Root, _tangentSerial++));
        return tangents.Count > 0;
    }

    /// <summary>
    /// Forgets the tangents that the last solution does not rest on, once there are many, so that repeated solves stay
    /// fast.
    /// </summary>
    public void ForgetIdleTangents()
    {
        int terms = _full.Objective.Squares.Count;
        if (_additions.Count(addition => addition.Kind == Kind.Tangent) <= 2 * KeptTangentsPerSquare * terms)
            return;
        HashSet<long> needed = BindingRows();
        int recent = _tangentSerial - (KeptTangentsPerSquare * terms);
        _additions.RemoveAll(addition =>
            addition.Kind == Kind.Tangent && addition.Serial < recent && !needed.Contains(TangentIds + addition.Serial)
        );
    }

    /// <summary>
    /// A copy of the LP that also has the deferred rows, and the cuts with at most one index: those are few, and HiGHS
    /// derives its own from them.
    /// </summary>
    public LinearProgram ForMip()
    {
        LinearProgram model = WithDeferredRows();
        RowSet cuts = _full.Cuts;
        for (int row = 0; row < cuts.Count; row++)
        {
            if (
                Binding.Model.OwnerIn(_full.Model.Cuts, cuts.Keys[row]).AxisArray.Length <= 1
                && !_loadedCuts.Contains(cuts.Keys[row])
            )
            {
                AppendCut(model, row);
            }
        }
        return model;
    }

    public LinearProgram WithDeferredRows()
    {
        LoadLazyRows();
        var model = new LinearProgram();
        model.CopyFrom(Model);
        foreach (int row in _full.DeferredRows.Where(row => !_loadedDeferred.Contains(row)))
            _rows.Append(model, row);
        return model;
    }

    private HashSet<long> BindingRows() =>
        [
            .. Enumerable
                .Range(0, Math.Min(Model.RowCount, _lp.RowDuals.Length))
                .Where(row => _lp.RowDuals[row] != 0)
                .Select(row => Model.RowIds[row]),
        ];

    private void AppendCut(LinearProgram target, int row)
    {
        RowSet cuts = _full.Cuts;
        _full.HasUsedCuts = true;
        _rows.Append(
            target,
            CutIds + cuts.Keys[row],
            cuts.Lower(row),
            cuts.Upper(row),
            cuts.ColumnsOf(row),
            cuts.ValuesOf(row)
        );
    }

    private void Add(Addition addition)
    {
        switch (addition.Kind)
        {
            case Kind.LazyRows:
                for (; _lazyCount < Math.Min(addition.Index, _full.Lazy.Active.Count); _lazyCount++)
                    _rows.Append(Model, _full.Lazy.Active[_lazyCount]);
                break;
            case Kind.Deferred
                when _full.RowOf(addition.Index) is >= 0 and int row && _full.Roles[row] == RowRole.Deferred:
                _rows.Append(Model, row);
                _loadedDeferred.Add(row);
                break;
            case Kind.Cut
                when Array.BinarySearch(_full.Cuts.Keys, 0, _full.Cuts.Count, addition.Index) is >= 0 and int row:
                AppendCut(Model, row);
                _loadedCuts.Add(addition.Index);
                break;
            case Kind.Tangent when addition.Index < _full.Objective.Squares.Count:
                Tangents.AddRow(TangentIds + addition.Serial, new Tangent(addition.Index, addition.Root));
                break;
            case Kind.Derived when addition.Cut is { } cut:
                _rows.Append(
                    Model,
                    DerivedIds + addition.Serial,
                    cut.Lower,
                    double.PositiveInfinity,
                    cut.Columns,
                    cut.Values
                );
                break;
            default:
                return;
        }
        _additions.Add(addition);
    }

    /// <summary>Index is how many lazy rows are loaded, a row's key, or a square's number.</summary>
    private readonly record struct Addition(
        Kind Kind,
        int Index,
        double Root = 0,
        int Serial = 0,
        DerivedCut? Cut = null
    );
}
