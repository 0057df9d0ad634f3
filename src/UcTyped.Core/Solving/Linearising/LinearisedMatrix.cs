using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Linearising;

/// <summary>
/// A routine's matrix with each Abs, Max, Min and When written as linear rows, over further columns where they need
/// them. For a routine with none it is that matrix itself.
/// </summary>
internal sealed class LinearisedMatrix(IGrowingMatrix source) : IGrowingMatrix
{
    private readonly AuxiliaryRows _auxiliary = new(source.Model.ConstraintKeyCount);
    private readonly SparseRow _row = new();
    private readonly RowSet _constraints = new();
    private readonly RowSet _objective = new();
    private readonly RowSet _cuts = new();
    private (int Constraints, int Objective) _versions = (-1, -1);
    private int _cutsVersion = -1;
    private double[] _point = [];

    /// <summary>A new object whenever the number of further columns or rows has changed.</summary>
    public Model Model { get; private set; } = source.Model;

    public int ColumnCount => Model.ColumnCount;

    public RowSet Constraints => IsSource ? source.Constraints : _constraints;

    public RowSet Objective => IsSource ? source.Objective : _objective;

    /// <summary>Only the linear ones: a model is right without the others.</summary>
    public RowSet Cuts
    {
        get
        {
            RowSet cuts = source.Cuts;
            if (cuts.Inner.Count == 0)
                return cuts;
            if (cuts.Version != _cutsVersion)
                KeepLinear(cuts);
            return _cuts;
        }
    }

    private bool IsSource => Model == source.Model;

    private Epigraphs Epigraphs => field ??= new Epigraphs(source.Model, _auxiliary);

    private Conditions Conditions => field ??= new Conditions(source.Model, _auxiliary);

    /// <summary>Follows the routine's data as it is now.</summary>
    /// <exception cref="ModelException">A term is not convex, or a condition lacks a bound.</exception>
    public LinearisedMatrix Refresh()
    {
        RowSet constraints = source.Constraints;
        RowSet objective = source.Objective;
        if (constraints.Inner.Count + objective.Inner.Count == 0)
            Model = source.Model;
        else if (_versions != (constraints.Version, objective.Version))
            Linearise(constraints, objective);
        _versions = (constraints.Version, objective.Version);
        return this;
    }

    /// <summary>A point of the routine's columns with room for the further ones, in a buffer that is reused.</summary>
    public double[] Widen(double[] point)
    {
        if (IsSource)
            return point;
        _point = Buffers.AtLeast(_point, ColumnCount);
        point.AsSpan(0, source.ColumnCount).CopyTo(_point);
        return _point;
    }

    public bool AddRowsNeededAt(double[] point, bool looksAhead) => Follow(source.AddRowsNeededAt(point, looksAhead));

    public bool AddMetRows(Predicate<RowFamily> keepsCopies) => Follow(source.AddMetRows(keepsCopies));

    public bool AddAllRows() => Follow(source.AddAllRows());

    private bool Follow(bool hasGrown)
    {
        Refresh();
        return hasGrown;
    }

    private void Linearise(RowSet constraints, RowSet objective)
    {
        _auxiliary.Clear();
        WriteConstraints(constraints);
        WriteObjective(objective);
        RowSet added = _auxiliary.Rows;
        for (int row = 0; row < added.Count; row++)
            _constraints.AppendLike(added, row, added.ColumnsOf(row), added.ValuesOf(row));
        _constraints.NoteChange(isOfLimitsOnly: false);
        _objective.NoteChange(isOfLimitsOnly: false);

        bool hasSameSize =
            ColumnCount == source.ColumnCount + _auxiliary.ColumnCount
            && Model.ConstraintKeyCount == source.Model.ConstraintKeyCount + added.Count;
        if (IsSource || !hasSameSize)
            Model = source.Model.WithAuxiliary(_auxiliary.ColumnCount, added.Count);
    }

    private void WriteConstraints(RowSet rows)
    {
        Epigraphs.Follow(rows.Inner, source.Model.Constraints);
        Conditions.Follow(rows);
        _constraints.Clear();
        for (int row = 0; row < rows.Count; row++)
        {
            int direction = rows.Senses[row] switch
            {
                Sense.AtMost => 1,
                Sense.AtLeast => -1,
                _ => 0,
            };
            Epigraphs.Rewrite(rows.ColumnsOf(row), rows.ValuesOf(row), direction, _row);
            double shift = Conditions.Relax(row, _row);
            _constraints.AppendLike(rows, row, _row.Columns, _row.Values);
            _constraints.Rhs[row] += shift;
        }
    }

    private void WriteObjective(RowSet cost)
    {
        Epigraphs.Follow(cost.Inner, source.Model.Objectives);
        _objective.Clear();
        if (cost.Count > 0)
        {
            Epigraphs.Rewrite(cost.ColumnsOf(0), cost.ValuesOf(0), direction: 1, _row);
            _objective.AppendLike(cost, 0, _row.Columns, _row.Values);
        }
        for (int i = 0; i < cost.Squares.Count; i++)
        {
            SquareTerm term = cost.Squares[i];
            Epigraphs.RewriteRoot(cost.Squares, i, _row);
            _objective.Squares.Add(term.Row, term.Weight, term.Indicator, term.Constant, _row.Columns, _row.Values);
        }
    }

    private void KeepLinear(RowSet cuts)
    {
        _cuts.Clear();
        for (int row = 0; row < cuts.Count; row++)
        {
            if (!cuts.ColumnsOf(row).ContainsAnyInRange(source.ColumnCount, int.MaxValue))
                _cuts.AppendLike(cuts, row, cuts.ColumnsOf(row), cuts.ValuesOf(row));
        }
        _cuts.Version = _cutsVersion = cuts.Version;
    }
}
