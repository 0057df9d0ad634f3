using System.Runtime.InteropServices;
using UcTyped.Highs;

namespace UcTyped.Solving.Reduction;

/// <summary>
/// The LP that HiGHS is given: the full model without its fixed and substituted columns, without the rows that are then bounds
/// or constants, and with only the lazy rows that are needed. Its owner appends columns and rows for the squares.
/// </summary>
internal sealed class ReducedLp(FullModel full, SolveRun run, bool fixesIntegers) : IDisposable
{
    private readonly List<int> _kept = [];
    private readonly List<int> _fixed = [];
    private readonly List<(int Row, int LpRow)> _loadedRows = [];
    private readonly List<BoundRow> _boundRows = [];
    private readonly List<int> _constantRows = [];
    private readonly ColumnBounds _bounds = new(full.ColumnCount);
    private readonly SparseRow _row = new();
    private readonly double[] _costs = new double[full.ColumnCount];
    private int _structureVersion;
    private int _lazyCount;

    public WarmLp Lp { get; } = new(run);

    public LinearProgram Model => Lp.Model;

    /// <summary>The full model's column for each of the first columns of the LP.</summary>
    public ReadOnlySpan<int> Kept => CollectionsMarshal.AsSpan(_kept);

    /// <summary>Each full column's place in the LP, or -1.</summary>
    public int[] Numbering { get; } = new int[full.ColumnCount];

    /// <summary>The full point at which every column of the LP is zero. A formula's value here is its constant in the LP.</summary>
    public double[] Origin { get; } = new double[full.ColumnCount];

    /// <summary>The last solution, in full.</summary>
    public double[] Point { get; } = new double[full.ColumnCount];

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

    /// <summary>Writes the columns and the rows that are not lazy. Limits and costs come from <see cref="SetLimits"/>.</summary>
    public void Build()
    {
        Lp.Rebuild();
        _kept.Clear();
        _fixed.Clear();
        for (int column = 0; column < full.ColumnCount; column++)
        {
            Numbering[column] = -1;
            if (full.Substitution.Covers(column) || (fixesIntegers && full.IsInteger[column]))
                continue;
            bool isFixed = full.Bounds.Lower[column] == full.Bounds.Upper[column];
            (isFixed ? _fixed : _kept).Add(column);
            if (!isFixed)
                Numbering[column] = Model.AddColumn(column, 0, 0, 0);
        }
        _loadedRows.Clear();
        _boundRows.Clear();
        _constantRows.Clear();
        for (int row = 0; row < full.ConstraintCount; row++)
        {
            if (full.Roles[row] != RowRole.Kept)
                continue;
            Rewrite(full.Rows.ColumnsOf(row), full.Rows.ValuesOf(row), _row);
            if (_row.Count == 0)
                _constantRows.Add(row);
            else if (_row.Count == 1)
                _boundRows.Add(new BoundRow(row, _kept[_row.Columns[0]], _row.Values[0]));
            else
                Load(row);
        }
        (_structureVersion, _lazyCount) = (full.StructureVersion, 0);
    }

    /// <summary>Takes limits and costs from the full model, and fixed integers from <paramref name="integers"/>. False if that is plainly infeasible.</summary>
    public bool SetLimits(double[]? integers)
    {
        bool isFeasible = full.BoundsAgree && SetOrigin(integers);
        foreach (int row in _constantRows)
            isFeasible = isFeasible && Tolerance.Excess(full.Rows.Activity(row, Origin), full.Rows.RowLower[row], full.Rows.RowUpper[row]) <= Tolerance.Feasibility;
        if (!isFeasible)
            return false;

        _bounds.Start(full.Bounds.Lower, full.Bounds.Upper, _boundRows);
        for (int i = 0; i < _boundRows.Count; i++)
        {
            (double lower, double upper) = LimitsOf(_boundRows[i].Row);
            isFeasible &= _bounds.Tighten(i, lower, upper);
        }
        foreach ((int row, int lpRow) in _loadedRows)
            (Model.RowLower[lpRow], Model.RowUpper[lpRow]) = LimitsOf(row);

        full.Objective.Cost.CopyTo(_costs, 0);
        full.Substitution.PriceOut(_costs, rowDuals: null);
        for (int i = 0; i < _kept.Count; i++)
            (Model.Cost[i], Model.ColumnLower[i], Model.ColumnUpper[i]) = (_costs[_kept[i]], _bounds.Lower[_kept[i]], _bounds.Upper[_kept[i]]);
        Model.Offset = full.Objective.LinearPartAt(Origin);
        return isFeasible;
    }

    /// <summary>Writes a formula of the full model over the LP's columns, without its constant.</summary>
    public void Rewrite(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, SparseRow target)
    {
        target.Clear();
        full.Substitution.Rewrite(columns, values, Numbering, target);
        target.DropNegligible();
    }

    /// <summary>Adds the lazy rows that have been found needed, here or elsewhere, up to a place in their list.</summary>
    public void LoadLazyRows(int? upTo = null)
    {
        for (; _lazyCount < Math.Min(upTo ?? int.MaxValue, full.Lazy.Active.Count); _lazyCount++)
        {
            int row = full.Lazy.Active[_lazyCount];
            Rewrite(full.Rows.ColumnsOf(row), full.Rows.ValuesOf(row), _row);
            Load(row);
        }
    }

    /// <summary>Solves the LP as it stands, and expands its solution into <see cref="Point"/>.</summary>
    public RunStatus Run(bool confirm = true)
    {
        RunStatus status = Lp.Run(confirm);
        if (status == RunStatus.Optimal)
            Expand(Lp.Solution, Point);
        return status;
    }

    public void Expand(ReadOnlySpan<double> solution, double[] point)
    {
        Origin.CopyTo(point, 0);
        ReadOnlySpan<int> kept = Kept;
        for (int i = 0; i < kept.Length; i++)
            point[kept[i]] = solution[i];
        full.Substitution.Complete(point);
    }

    /// <summary>Writes the dual of every row of the full model, given the gradient of the true cost, which is consumed.</summary>
    public void RecoverDuals(double[] gradient, double[] rowDuals)
    {
        Array.Clear(rowDuals, 0, full.Rows.RowCount);
        foreach ((int row, int lpRow) in _loadedRows)
            Assign(row, Lp.RowDuals[lpRow]);
        for (int i = 0; i < _kept.Count; i++)
        {
            (int row, double dual) = _bounds.Holder(_kept[i], Lp.ColumnDuals[i]);
            Assign(row, dual);
        }
        full.Substitution.PriceOut(gradient, rowDuals);
        foreach (int column in _fixed)
            AssignBound(column, gradient[column]);
        for (int i = 0; i < _kept.Count; i++)
        {
            if (Lp.ColumnDuals[i] != 0 && _bounds.Holder(_kept[i], Lp.ColumnDuals[i]).Row < 0)
                AssignBound(_kept[i], Lp.ColumnDuals[i]);
        }

        void Assign(int row, double dual)
        {
            if (dual == 0)
                return;
            rowDuals[row] = dual;
            for (int k = full.Rows.Starts[row]; k < full.Rows.Starts[row + 1]; k++)
                gradient[full.Rows.Columns[k]] -= dual * full.Rows.Values[k];
        }

        void AssignBound(int column, double reducedCost)
        {
            if (full.Bounds.Holder(column, reducedCost) is ( >= 0 and int row, double dual))
                rowDuals[row] = dual;
        }
    }

    public void Dispose() => Lp.Dispose();

    private bool SetOrigin(double[]? integers)
    {
        Array.Clear(Origin);
        foreach (int column in _fixed)
            Origin[column] = full.Bounds.Lower[column];
        bool isWithinBounds = true;
        foreach (int column in integers is null ? [] : full.IntegerColumns)
        {
            double value = Origin[column] = Math.Round(integers![column]) + 0.0;
            isWithinBounds &= value >= full.Bounds.Lower[column] && value <= full.Bounds.Upper[column];
        }
        full.Substitution.Complete(Origin);
        return isWithinBounds;
    }

    private (double Lower, double Upper) LimitsOf(int row)
    {
        double constant = full.Rows.Activity(row, Origin);
        return (full.Rows.RowLower[row] - constant, full.Rows.RowUpper[row] - constant);
    }

    private void Load(int row)
    {
        (double lower, double upper) = LimitsOf(row);
        _loadedRows.Add((row, Model.AddRow(full.Rows.RowIds[row], lower, upper, _row.Columns, _row.Values)));
    }
}
