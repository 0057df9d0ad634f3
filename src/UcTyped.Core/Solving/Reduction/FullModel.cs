using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Reduction;

internal enum RowRole : byte
{
    /// <summary>Always given to the solver.</summary>
    Kept,

    /// <summary>Given to the solver once it is violated.</summary>
    Lazy,

    /// <summary>
    /// Marked lazy but short. Only LPs do without it, since a MIP that breaks a row must be run again.
    /// </summary>
    Deferred,

    /// <summary>A bound on one column.</summary>
    Bound,

    /// <summary>An equation that defines a substituted column.</summary>
    Pivot,
}

/// <summary>
/// The whole model as last assembled, sorted by how each row reaches the solver. It notices whether an edit changed
/// more than limits and costs.
/// </summary>
internal sealed class FullModel
{
    // Rounding an integer moves a row by the tolerance times its coefficient, which scaling keeps small.
    private const double AllowedAfterRounding = 5 * Tolerance.Feasibility;

    // HiGHS drops entries up to this size, so such a row bounds nothing.
    private const double SmallestCoefficient = 1e-9;

    private readonly ISolverMatrix _matrix;
    private readonly double[]? _fixedAt;
    private readonly double[] _declaredLower;
    private readonly double[] _declaredUpper;
    private readonly List<BoundRow> _boundRows = [];
    private readonly RowSet _noCuts = new();
    private int[] _keys = [];

    // The rows, in runs of one sense.
    private readonly List<(int First, int Count, Sense Sense)> _runs = [];
    private (int[] Columns, double[] Values)[] _roots = [];
    private int _constraintsVersion = -1;
    private int _objectiveVersion = -1;
    private int _coefficientsVersion = -1;
    private bool _usesCuts;
    private Switches? _switches;
    private int[]? _unused;

    /// <summary>
    /// With <paramref name="fixedAt"/>, the integer columns that are not implied are held at their values there.
    /// </summary>
    public FullModel(ISolverMatrix matrix, double[]? fixedAt = null)
    {
        _matrix = matrix;
        _fixedAt = fixedAt;
        int count = ColumnCount = matrix.ColumnCount;
        _declaredLower = new double[count];
        _declaredUpper = new double[count];
        IsInteger = new bool[count];
        IsImplied = new bool[count];
        foreach (Variable variable in Model.Variables)
        {
            Array.Fill(IsInteger, variable.IsInteger, variable.Offset, variable.Size);
            Array.Fill(IsImplied, variable.Declaration.Implied, variable.Offset, variable.Size);
        }
        IntegerColumns = [.. Enumerable.Range(0, count).Where(column => IsInteger[column])];
        Objective = new Objective(count);
        Bounds = new ColumnBounds(count);
        Lazy = new LazyRows(this);
    }

    public Model Model => _matrix.Model;

    /// <summary>None in a search that does without them.</summary>
    public RowSet Cuts => _usesCuts ? _matrix.Cuts : _noCuts;

    /// <summary>Whether a cut has entered an LP or a MIP of this search.</summary>
    public bool HasUsedCuts { get; set; }

    public int ColumnCount { get; }

    public bool[] IsInteger { get; }

    public bool[] IsImplied { get; }

    public int[] IntegerColumns { get; }

    /// <summary>
    /// The constraints, with their keys as ids, then a row for each bounded column that may be substituted.
    /// </summary>
    public LinearProgram Rows { get; } = new();

    public RowRole[] Roles { get; private set; } = [];

    /// <summary>Whether each row's dual is read as a price. Such a row never becomes a bound.</summary>
    public bool[] IsPriced { get; private set; } = [];

    public int[] DeferredRows { get; private set; } = [];

    public int ConstraintCount => _keys.Length;

    public Objective Objective { get; }

    public ColumnBounds Bounds { get; }

    /// <summary>False if single-column rows already contradict each other.</summary>
    public bool BoundsAgree { get; private set; }

    public Substitution Substitution { get; private set; } = null!;

    public LazyRows Lazy { get; }

    /// <summary>What is switched on and off, as the present search finds it.</summary>
    public Switches Switches => _switches ??= new Switches(_matrix);

    /// <summary>The integer columns that the present search need not decide.</summary>
    public int[] Unused => _unused ??= UnusedIntegers.In(this);

    /// <summary>Rises when anything but limits and costs changes.</summary>
    public int StructureVersion { get; private set; }

    /// <summary>Rises with the structure, and when a cost changes.</summary>
    public int CostsVersion => StructureVersion + _objectiveVersion;

    public bool MayBeSubstituted(int column) => IsImplied[column] && !IsInteger[column];

    /// <summary>The row of a constraint's key; negative if it has none now.</summary>
    public int RowOf(int key) => Array.BinarySearch(_keys, key);

    public double Excess(int row, double[] point) =>
        Tolerance.Excess(Rows.Activity(row, point), Rows.RowLower[row], Rows.RowUpper[row]);

    /// <summary>Whether every row holds, with room for the rounding of integers.</summary>
    public bool HoldsAt(double[] point)
    {
        for (int row = 0; row < Rows.RowCount; row++)
        {
            if (Excess(row, point) > AllowedAfterRounding)
                return false;
        }
        return true;
    }

    public void RoundIntegers(double[] point)
    {
        foreach (int column in IntegerColumns)
            point[column] = Tolerance.Whole(point[column]);
    }

    public void Refresh()
    {
        RowSet constraints = _matrix.Constraints;
        RowSet objective = _matrix.Objective;
        bool isSame = _matrix.CoefficientsVersion == _coefficientsVersion;
        if (objective.Version != _objectiveVersion)
        {
            Objective.Load(objective);
            isSame = isSame && HasRoots(objective.Squares);
        }
        if (constraints.Version != _constraintsVersion || !isSame)
        {
            if (!isSame || !TakeLimits(constraints))
                Restructure(constraints);
            GatherBounds();
        }
        _constraintsVersion = constraints.Version;
        _objectiveVersion = objective.Version;
        _coefficientsVersion = _matrix.CoefficientsVersion;
    }

    /// <summary>Settles which hints the next search may use.</summary>
    public void PrepareSearch(bool withCuts)
    {
        _usesCuts = withCuts;
        HasUsedCuts = false;
        _switches = null;
        _unused = null;
        Objective.ProveIndicators(_matrix, IsInteger);
    }

    /// <summary>False if the new limits need another structure.</summary>
    private bool TakeLimits(RowSet constraints)
    {
        foreach ((int first, int count, Sense sense) in _runs)
        {
            if (sense != Sense.AtMost)
                Array.Copy(constraints.Rhs, first, Rows.RowLower, first, count);
            if (sense != Sense.AtLeast)
            {
                Array.Copy(
                    sense == Sense.Between ? constraints.Tops : constraints.Rhs,
                    first,
                    Rows.RowUpper,
                    first,
                    count
                );
            }
        }
        return Substitution.StillHolds();
    }

    private bool HasRoots(SquareSet squares)
    {
        bool isSame = squares.Count == _roots.Length;
        for (int term = 0; isSame && term < squares.Count; term++)
        {
            isSame =
                squares.ColumnsOf(term).SequenceEqual(_roots[term].Columns)
                && Buffers.SameBits(squares.ValuesOf(term), _roots[term].Values);
        }
        return isSame;
    }

    private void Restructure(RowSet constraints)
    {
        _keys = constraints.Keys[..constraints.Count];
        _runs.Clear();
        for (int row = 0; row < constraints.Count; row++)
        {
            if (_runs is [.., var last] && last.Sense == constraints.Senses[row])
                _runs[^1] = last with { Count = last.Count + 1 };
            else
                _runs.Add((row, 1, constraints.Senses[row]));
        }
        _roots =
        [
            .. Enumerable
                .Range(0, Objective.Squares.Count)
                .Select(term =>
                    (Objective.Squares.ColumnsOf(term).ToArray(), Objective.Squares.ValuesOf(term).ToArray())
                ),
        ];
        TakeDeclaredBounds();
        Rows.Clear();
        for (int row = 0; row < constraints.Count; row++)
        {
            Rows.AddRow(
                _keys[row],
                constraints.Lower(row),
                constraints.Upper(row),
                constraints.ColumnsOf(row),
                constraints.ValuesOf(row)
            );
        }
        for (int column = 0; column < ColumnCount; column++)
        {
            if (
                MayBeSubstituted(column)
                && (double.IsFinite(_declaredLower[column]) || double.IsFinite(_declaredUpper[column]))
            )
            {
                Rows.AddRow(
                    Model.ConstraintKeyCount + column,
                    _declaredLower[column],
                    _declaredUpper[column],
                    [column],
                    [1]
                );
            }
        }
        AssignRoles();
        Substitution = new Substitution(this);
        for (int row = 0; row < ConstraintCount; row++)
        {
            if (Roles[row] == RowRole.Lazy && Substitution.StaysShort(Rows.ColumnsOf(row)))
                Roles[row] = RowRole.Deferred;
        }
        DeferredRows = [.. Enumerable.Range(0, ConstraintCount).Where(row => Roles[row] == RowRole.Deferred)];
        Lazy.Restructure();
        StructureVersion++;
    }

    private void TakeDeclaredBounds()
    {
        Array.Fill(_declaredUpper, double.PositiveInfinity);
        _matrix.DeclaredBounds.Lower.CopyTo(_declaredLower, 0);
        _matrix.DeclaredBounds.Upper.CopyTo(_declaredUpper, 0);
        foreach (int column in IntegerColumns)
        {
            if (_fixedAt is not null && !IsImplied[column])
                _declaredLower[column] = _declaredUpper[column] = Math.Round(_fixedAt[column]);
        }
    }

    private void AssignRoles()
    {
        IsPriced = new bool[Rows.RowCount];
        Roles = new RowRole[Rows.RowCount];
        Roles.AsSpan(ConstraintCount).Fill(RowRole.Lazy);
        _boundRows.Clear();
        int row = 0;
        foreach (RowFamily family in Model.Constraints)
        {
            RowRole usual = ((ConstraintAttribute)family.Info.Declaration).Lazy ? RowRole.Lazy : RowRole.Kept;
            bool isPriced = _matrix.IsPriced(family.Offset);
            for (; row < ConstraintCount && _keys[row] < family.Offset + family.Size; row++)
            {
                IsPriced[row] = isPriced;
                bool isBound =
                    !isPriced
                    && Rows.ColumnsOf(row) is [int column]
                    && !MayBeSubstituted(column)
                    && Math.Abs(Rows.ValuesOf(row)[0]) > SmallestCoefficient;
                Roles[row] = isBound ? RowRole.Bound : usual;
                if (isBound)
                    _boundRows.Add(new BoundRow(row, Rows.ColumnsOf(row)[0], Rows.ValuesOf(row)[0]));
            }
        }
    }

    private void GatherBounds()
    {
        Bounds.Start(_declaredLower, _declaredUpper, _boundRows);
        bool agree = true;
        foreach (Variable variable in Model.Variables)
            agree &= variable.Size == 0 || variable.Lower <= variable.Upper;
        for (int i = 0; i < _boundRows.Count; i++)
            agree &= Bounds.Tighten(i, Rows.RowLower[_boundRows[i].Row], Rows.RowUpper[_boundRows[i].Row]);
        double[] lower = Bounds.Lower;
        double[] upper = Bounds.Upper;
        foreach (int column in IntegerColumns)
        {
            lower[column] = Math.Ceiling(lower[column] - Tolerance.Feasibility) + 0.0;
            upper[column] = Math.Floor(upper[column] + Tolerance.Feasibility);
            agree &= lower[column] <= upper[column];
        }
        BoundsAgree = agree;
    }
}
