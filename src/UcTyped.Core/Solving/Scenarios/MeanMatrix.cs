using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// The mean scenario, in the first one's columns: the weighted mean of the costs, and of each row that all have.
/// </summary>
internal sealed class MeanMatrix : IGrowingMatrix
{
    private readonly Counterparts[] _all;
    private readonly PlanClock _clock;
    private readonly RowSet _planRows = new();
    private readonly SparseRow _mean = new();
    private readonly SparseRow _change = new();

    /// <param name="all">Each scenario, paired with the first.</param>
    /// <param name="clock">Stops the writing.</param>
    public MeanMatrix(Counterparts[] all, PlanClock clock)
    {
        _all = all;
        _clock = clock;
        SharePools();
        WriteRowsOfThePlan();
        Model lead = Lead.Model;
        Model = lead.Stacked(others: [], Copies(lead.Variables), Copies(lead.Constraints), Copies(lead.Cuts))
            .WithAuxiliary(columns: 0, _planRows.Count);
        WriteConstraints();
        WriteCuts();
        WriteObjective();

        static T[] Copies<T>(T[] members)
            where T : IndexedMember => Array.ConvertAll(members, member => (T)member.Copy());
    }

    public Model Model { get; }

    public int ColumnCount => Model.ColumnCount;

    public RowSet Constraints { get; } = new();

    public RowSet Cuts { get; } = new();

    public RowSet Objective { get; } = new();

    private Future Lead => _all[0].Future;

    /// <summary>A point that breaks the mean of a row breaks that row in some scenario.</summary>
    public bool AddRowsNeededAt(double[] point, bool looksAhead) =>
        Grow(one => one.Future.Matrix.AddRowsNeededAt(one.PointIn(point), looksAhead));

    public bool AddAllRows() => Grow(one => one.Future.Matrix.AddAllRows());

    private static int[] Mapped(Counterparts one, ReadOnlySpan<int> columns) =>
        [.. columns.ToArray().Select(column => one.Columns[column])];

    private bool Grow(Func<Counterparts, bool> addRows)
    {
        bool hasGrown = false;
        foreach (Counterparts one in _all)
            hasGrown |= addRows(one);
        if (!hasGrown)
            return false;
        SharePools();
        WriteConstraints();
        return true;
    }

    private void SharePools()
    {
        Array.ForEach(_all, one => one.CopyPoolsTo(Lead));
        Array.ForEach(_all, one => one.CopyPoolsFromLead());
    }

    /// <summary>A row of the plan alone, such as must-run, holds as each scenario has it.</summary>
    private void WriteRowsOfThePlan()
    {
        HashSet<(int Column, double Value, double Lower, double Upper)> bounds = [];
        foreach (Counterparts one in _all)
        {
            _clock.ThrowIfStopped();
            HashSet<int> shared = [.. one.Future.Shared];
            RowSet rows = one.Future.Matrix.Constraints;
            for (int row = 0; row < rows.Count; row++)
            {
                int[] columns = [.. rows.ColumnsOf(row)];
                if (columns.Length == 0 || !Array.TrueForAll(columns, shared.Contains))
                    continue;
                int[] mapped = Mapped(one, columns);
                if (
                    mapped.Length > 1
                    || bounds.Add((mapped[0], rows.ValuesOf(row)[0], rows.Lower(row), rows.Upper(row)))
                )
                {
                    _planRows.AppendLike(rows, row, mapped, rows.ValuesOf(row));
                }
            }
        }
    }

    private void WriteConstraints()
    {
        Constraints.Clear();
        RowSet[] rows = Array.ConvertAll(_all, one => one.Future.Matrix.Constraints);
        for (int row = 0; row < rows[0].Count; row++)
            AppendMean(Constraints, rows, row, isCut: false);
        for (int row = 0; row < _planRows.Count; row++)
        {
            Constraints.AppendLike(_planRows, row, _planRows.ColumnsOf(row), _planRows.ValuesOf(row));
            Constraints.Keys[Constraints.Count - 1] = Lead.Model.ConstraintKeyCount + row;
        }
        Constraints.NoteChange(isOfLimitsOnly: false);
    }

    private void WriteCuts()
    {
        RowSet[] cuts = Array.ConvertAll(_all, one => one.Future.Matrix.Cuts);
        for (int row = 0; row < cuts[0].Count; row++)
            AppendMean(Cuts, cuts, row, isCut: true);
        for (int row = 0; row < Cuts.Count; row++)
            Cuts.Keys[row] += Model.Cuts[0].Offset - Lead.Model.Cuts[0].Offset;
    }

    /// <summary>Appends the mean of one of the first scenario's rows, if all have it.</summary>
    private void AppendMean(RowSet target, RowSet[] all, int row, bool isCut)
    {
        RowSet lead = all[0];
        bool isRange = lead.Senses[row] == Sense.Between;
        double limit = lead.Rhs[row];
        double top = isRange ? lead.Tops[row] : 0;
        _mean.Clear();
        _mean.Add(1, lead.ColumnsOf(row), lead.ValuesOf(row));
        for (int i = 1; i < _all.Length; i++)
        {
            RowSet rows = all[i];
            int twin = Future.RowOf(
                rows,
                _all[i].KeyOf(lead.Keys[row], model => isCut ? model.Cuts : model.Constraints)
            );
            if (twin < 0 || rows.Senses[twin] != lead.Senses[row])
                return;

            // Taken as changes from the first, so that what all have alike keeps every digit.
            _change.Clear();
            _change.Add(-1, lead.ColumnsOf(row), lead.ValuesOf(row));
            for (int k = rows.Starts[twin]; k < rows.Starts[twin + 1]; k++)
                _change.Add(_all[i].Columns[rows.Columns[k]], rows.Values[k]);

            // A cut's coefficients are not linear in the data, so their mean need not hold for the mean.
            if (isCut && _change.Values.ContainsAnyExcept(0))
                return;
            double weight = _all[i].Future.Weight;
            _mean.Add(weight, _change.Columns, _change.Values);
            limit += weight * (rows.Rhs[twin] - lead.Rhs[row]);
            top += isRange && rows.Tops[twin] != lead.Tops[row] ? weight * (rows.Tops[twin] - lead.Tops[row]) : 0;
        }
        _mean.DropNegligible();
        if (!double.IsFinite(limit))
            return;
        if (isRange)
            target.SetTop(target.Count, double.IsNaN(top) ? double.PositiveInfinity : top);
        target.Append(lead.Keys[row], lead.Senses[row], limit, _mean.Columns, _mean.Values);
    }

    private void WriteObjective()
    {
        double negatedConstant = 0;
        _mean.Clear();
        foreach (Counterparts one in _all)
        {
            RowSet cost = one.Future.Matrix.Objective;
            double weight = one.Future.Weight;
            if (cost.Count > 0)
            {
                negatedConstant += weight * cost.Rhs[0];
                _mean.Add(weight, Mapped(one, cost.ColumnsOf(0)), cost.ValuesOf(0));
            }
            for (int i = 0; i < cost.Squares.Count; i++)
            {
                SquareTerm term = cost.Squares[i];
                int indicator = term.Indicator < 0 ? -1 : one.Columns[term.Indicator];
                int[] columns = Mapped(one, cost.Squares.ColumnsOf(i));
                Objective.Squares.Add(
                    0,
                    weight * term.Weight,
                    indicator,
                    term.Constant,
                    columns,
                    cost.Squares.ValuesOf(i)
                );
            }
        }
        Objective.Append(0, Sense.Equal, negatedConstant, _mean.Columns, _mean.Values);
        Objective.NoteChange(isOfLimitsOnly: false);
    }
}
