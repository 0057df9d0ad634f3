using System.Runtime.InteropServices;
using UcTyped.Highs;
using UcTyped.Solving.Prices;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.FixedIntegers;

/// <summary>
/// Writes the LP that is left when the integer columns are fixed: most rows are then bounds or constants. Its shape
/// depends on neither the commitment nor the limits, and it knows where each row went, so that every dual can be
/// recovered.
/// </summary>
internal sealed class FixedModel(FullModel full, WarmLp lp)
{
    private readonly List<int> _fixed = [];
    private readonly List<(int Row, int LpRow, bool SetsPrice)> _loadedRows = [];
    private readonly List<BoundRow> _boundRows = [];
    private readonly List<int> _constantRows = [];
    private readonly List<int> _waitingRows = [];
    private readonly List<int> _lazyRows = [];
    private readonly List<int> _unloadedNearLimit = [];
    private readonly ColumnBounds _bounds = new(full.ColumnCount);
    private readonly SparseRow _row = new();
    private readonly double[] _fixedValues = new double[full.ColumnCount];
    private readonly RowConstants _constants = new(full.Rows, full.ColumnCount);
    private int _structureVersion;
    private int _lazyCount;

    public ColumnMap Columns { get; } = new(full);

    /// <summary>Whether <see cref="SetLimits"/> is enough to follow the full model.</summary>
    public bool IsCurrent
    {
        get
        {
            bool isCurrent = _structureVersion == full.StructureVersion;
            foreach (int column in _fixed)
                isCurrent &= full.Bounds.Lower[column] == full.Bounds.Upper[column];
            return isCurrent;
        }
    }

    private LinearProgram Model => lp.Model;

    /// <summary>
    /// Writes the columns and the rows that are not lazy. Limits and costs come from <see cref="SetLimits"/>.
    /// </summary>
    public void Build()
    {
        lp.Rebuild();
        Columns.Choose(column => full.IsInteger[column] || full.Bounds.Lower[column] == full.Bounds.Upper[column]);
        _fixed.Clear();
        _fixed.AddRange(
            Enumerable
                .Range(0, full.ColumnCount)
                .Where(column =>
                    Columns.Numbering[column] < 0 && !full.IsInteger[column] && !full.Substitution.Covers(column)
                )
        );
        foreach (int column in Columns.Kept)
            Model.AddColumn(column, 0, 0, 0);
        _loadedRows.Clear();
        _boundRows.Clear();
        _constantRows.Clear();
        _waitingRows.Clear();
        _lazyRows.Clear();
        for (int row = 0; row < full.Rows.RowCount; row++)
        {
            if (full.Roles[row] is RowRole.Kept or RowRole.Deferred or RowRole.Lazy)
                Place(row);
        }
        _constants.Follow(_constantRows.Concat(_boundRows.Select(bound => bound.Row)));
        _structureVersion = full.StructureVersion;
        _lazyCount = 0;
    }

    /// <summary>
    /// Takes limits and costs from the full model, and the integers from a point. False if that is plainly infeasible.
    /// </summary>
    public bool SetLimits(double[] integers)
    {
        if (!full.BoundsAgree || !Fix(integers))
            return false;
        bool isFeasible = true;
        double[] lower = full.Rows.RowLower;
        double[] upper = full.Rows.RowUpper;
        _constants.Update(Columns.Origin);
        foreach (int row in _constantRows)
            isFeasible &= Tolerance.Excess(_constants[row], lower[row], upper[row]) <= Tolerance.Feasibility;
        _bounds.Start(full.Bounds.Lower, full.Bounds.Upper, _boundRows);
        for (int i = 0; i < _boundRows.Count; i++)
        {
            int row = _boundRows[i].Row;
            isFeasible &= _bounds.Tighten(i, lower[row] - _constants[row], upper[row] - _constants[row]);
        }
        foreach ((int row, int lpRow, _) in _loadedRows)
            (Model.RowLower[lpRow], Model.RowUpper[lpRow]) = LimitsOf(row);
        ReadOnlySpan<int> kept = Columns.Kept;
        for (int i = 0; i < kept.Length; i++)
        {
            Model.ColumnLower[i] = _bounds.Lower[kept[i]];
            Model.ColumnUpper[i] = _bounds.Upper[kept[i]];
        }
        Model.Offset = Columns.WriteCosts(Model.Cost);
        return isFeasible;
    }

    /// <summary>
    /// Adds the lazy rows that have been found needed elsewhere, and the deferred ones that bind at a first guess.
    /// </summary>
    public void LoadRowsNeededAt(double[] guess) => LoadWaiting(guess, -Tolerance.Feasibility);

    /// <summary>Adds rows that a solution violates, and says whether there were any.</summary>
    public bool LoadRowsViolatedAt(double[] point)
    {
        _unloadedNearLimit.Clear();
        full.Lazy.ActivateViolated(point, CollectionsMarshal.AsSpan(_lazyRows), _unloadedNearLimit);
        return LoadWaiting(point, Tolerance.Violation);
    }

    /// <summary>The same for the short rows alone.</summary>
    public bool LoadDeferredRowsViolatedAt(double[] point) => LoadWaiting(point, Tolerance.Violation);

    /// <summary>For an LP that is unbounded without them. False if no row was left.</summary>
    public bool LoadAllRows()
    {
        full.Lazy.ActivateAll();
        return LoadWaiting(point: null, 0);
    }

    /// <summary>
    /// Describes the last solution. Rows go by their numbers in the full model, and squares count by their slopes
    /// alone.
    /// </summary>
    public void Describe(ActiveSet active, double[] point)
    {
        for (int i = 0; i < Columns.Kept.Length; i++)
            active.AddColumn(lp.Solution[i], Model.ColumnLower[i], Model.ColumnUpper[i], lp.ColumnDuals[i]);
        foreach ((int row, int lpRow, bool setsPrice) in _loadedRows)
            active.AddRow(Solved(row, lp.RowDuals[lpRow], setsPrice), Model.ColumnsOf(lpRow), Model.ValuesOf(lpRow));
        foreach (int row in _unloadedNearLimit)
        {
            if (!full.IsPriced[row] && !HasOpenColumn(row, orSubstituted: true))
                continue;
            Columns.Rewrite(full.Rows.ColumnsOf(row), full.Rows.ValuesOf(row), _row);
            active.AddRow(Solved(row, dual: 0, SetsPrice(row)), _row.Columns, _row.Values);
        }

        SolvedRow Solved(int row, double dual, bool setsPrice) =>
            new(row, full.Rows.Activity(row, point), full.Rows.RowLower[row], full.Rows.RowUpper[row], dual, setsPrice);
    }

    /// <summary>
    /// Writes the dual of every row of the full model, given the gradient of the true cost, which is consumed.
    /// </summary>
    /// <param name="gradient">The gradient.</param>
    /// <param name="rowDuals">Receives the duals.</param>
    /// <param name="shifted">Duals to take in place of the LP's own.</param>
    public void RecoverDuals(double[] gradient, double[] rowDuals, ActiveSet? shifted)
    {
        Array.Clear(rowDuals, 0, full.Rows.RowCount);
        if (shifted is null)
        {
            foreach ((int row, int lpRow, _) in _loadedRows)
                Assign(row, lp.RowDuals[lpRow]);
        }
        for (int i = 0; i < shifted?.Cone.RowCount; i++)
            Assign(shifted.IdOf(i), shifted.Duals[i]);
        double[] reducedCosts = shifted?.ReducedCosts ?? lp.ColumnDuals;
        ReadOnlySpan<int> kept = Columns.Kept;
        for (int i = 0; i < kept.Length; i++)
        {
            if (_bounds.Holder(kept[i], reducedCosts[i]) is (int row and >= 0, double dual))
                Assign(row, dual);
            else
                AssignBound(kept[i], reducedCosts[i]);
        }
        full.Substitution.PriceOut(gradient, rowDuals);
        foreach (int column in _fixed)
            AssignBound(column, gradient[column]);

        void Assign(int row, double dual)
        {
            rowDuals[row] = dual;
            for (int k = full.Rows.Starts[row]; dual != 0 && k < full.Rows.Starts[row + 1]; k++)
                gradient[full.Rows.Columns[k]] -= dual * full.Rows.Values[k];
        }

        void AssignBound(int column, double reducedCost)
        {
            if (full.Bounds.Holder(column, reducedCost) is (int row and >= 0, double dual))
                rowDuals[row] = dual;
        }
    }

    /// <summary>
    /// Makes a row a constant, a bound or a row of the LP, or leaves it to wait until it is violated.
    /// </summary>
    private void Place(int row)
    {
        bool isLazy = full.Roles[row] == RowRole.Lazy;
        if (isLazy && !full.Substitution.StaysShort(full.Rows.ColumnsOf(row)))
        {
            _lazyRows.Add(row);
            return;
        }
        Columns.Rewrite(full.Rows.ColumnsOf(row), full.Rows.ValuesOf(row), _row);
        bool mustStayRow = _row.Count > 1 || SetsPrice(row);
        if (!mustStayRow && _row.Count == 0)
            _constantRows.Add(row);
        else if (!mustStayRow)
            _boundRows.Add(new BoundRow(row, Columns.Kept[_row.Columns[0]], _row.Values[0]));
        else if (isLazy)
            _lazyRows.Add(row);
        else if (full.Roles[row] == RowRole.Deferred)
            _waitingRows.Add(row);
        else
            Load(row);
    }

    private bool SetsPrice(int row) => full.IsPriced[row] || full.Substitution.ReachesPrice(full.Rows.ColumnsOf(row));

    private bool LoadWaiting(double[]? point, double excess)
    {
        int before = Model.RowCount;
        for (; _lazyCount < full.Lazy.Active.Count; _lazyCount++)
        {
            if (_lazyRows.BinarySearch(full.Lazy.Active[_lazyCount]) >= 0)
                RewriteAndLoad(full.Lazy.Active[_lazyCount]);
        }
        int kept = 0;
        for (int i = 0; i < _waitingRows.Count; i++)
        {
            int row = _waitingRows[i];
            double rowExcess = point is null ? double.PositiveInfinity : full.Excess(row, point);
            if (point is null || (rowExcess > excess && (excess > 0 || HasOpenColumn(row, orSubstituted: false))))
            {
                RewriteAndLoad(row);
                continue;
            }
            _waitingRows[kept++] = row;
            if (excess > 0 && rowExcess > -Tolerance.Feasibility)
                _unloadedNearLimit.Add(row);
        }
        _waitingRows.RemoveRange(kept, _waitingRows.Count - kept);
        return Model.RowCount > before;
    }

    private bool HasOpenColumn(int row, bool orSubstituted)
    {
        foreach (int column in full.Rows.ColumnsOf(row))
        {
            if (
                Columns.Numbering[column] >= 0
                    ? _bounds.Lower[column] < _bounds.Upper[column]
                    : orSubstituted && full.Substitution.Covers(column)
            )
            {
                return true;
            }
        }
        return false;
    }

    private void RewriteAndLoad(int row)
    {
        Columns.Rewrite(full.Rows.ColumnsOf(row), full.Rows.ValuesOf(row), _row);
        Load(row);
    }

    private bool Fix(double[] integers)
    {
        double[] lower = full.Bounds.Lower;
        double[] upper = full.Bounds.Upper;
        lower.CopyTo(_fixedValues, 0);
        bool isWithinBounds = true;
        foreach (int column in full.IntegerColumns)
        {
            double value = _fixedValues[column] = Tolerance.Whole(integers[column]);
            isWithinBounds &= value >= lower[column] && value <= upper[column];
        }
        Columns.Fix(_fixedValues);
        return isWithinBounds;
    }

    private (double Lower, double Upper) LimitsOf(int row)
    {
        double constant = full.Rows.Activity(row, Columns.Origin);
        return (full.Rows.RowLower[row] - constant, full.Rows.RowUpper[row] - constant);
    }

    private void Load(int row)
    {
        (double lower, double upper) = LimitsOf(row);
        _loadedRows.Add(
            (row, Model.AddRow(full.Rows.RowIds[row], lower, upper, _row.Columns, _row.Values), SetsPrice(row))
        );
    }
}
