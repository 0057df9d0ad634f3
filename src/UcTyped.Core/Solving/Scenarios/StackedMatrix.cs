using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// The two-stage model as one matrix: the common columns, then each cluster's own. Its variables and constraints are
/// copies of the routine's, so every hint works on it as it does on one scenario.
/// </summary>
internal sealed class StackedMatrix : IGrowingMatrix
{
    private readonly Future _first;
    private readonly Cluster[] _clusters;
    private readonly int[] _commonColumns;
    private readonly RowSet _further = new();
    private readonly Dictionary<int, (Future Future, int Key)> _furtherOrigins = [];
    private readonly int _firstFurtherKey;

    public StackedMatrix(Future first, Cluster[] clusters, RiskRows riskRows, PlanClock clock)
    {
        _first = first;
        _clusters = clusters;
        _commonColumns = new int[first.Matrix.ColumnCount];
        Model stacked = first.Model.Stacked(
            clusters.Select(cluster => cluster.Lead.Model),
            [.. CopyVariables()],
            [
                .. clusters
                    .SelectMany(cluster => cluster.Lead.Model.Constraints)
                    .Select(family => (RowFamily)family.Copy()),
            ],
            [.. clusters.SelectMany(cluster => cluster.Lead.Model.Cuts).Select(family => (RowFamily)family.Copy())]
        );
        PlaceKeys(stacked);
        _firstFurtherKey = stacked.ConstraintKeyCount;
        HoldUnusedColumns(stacked);
        WriteCommonRowsOfOthers(clock);
        int furtherColumns = WriteObjective(stacked.ColumnCount, riskRows);
        Model = stacked.WithAuxiliary(furtherColumns, _further.Count);
        clock.ThrowIfStopped();
        WriteConstraints();
    }

    public Model Model { get; }

    public int ColumnCount => Model.ColumnCount;

    public RowSet Constraints { get; } = new();

    public RowSet Objective { get; } = new();

    public RowSet Cuts => field ??= WriteCuts();

    /// <summary>Only for single scenarios. A mean that lacks rows is still a bound.</summary>
    public bool AddRowsNeededAt(double[] point, bool looksAhead) =>
        Grow(cluster => cluster.Lead.Matrix.AddRowsNeededAt(cluster.PointIn(point), looksAhead));

    public bool AddAllRows() => Grow(cluster => cluster.Lead.Matrix.AddAllRows());

    /// <summary>A point from one of each scenario.</summary>
    public double[] Stack(Func<Future, double[]> pointOf)
    {
        double[] point = new double[ColumnCount];
        foreach (Cluster cluster in _clusters)
        {
            foreach ((int column, int stacked) in cluster.Columns.Index())
                point[stacked] = pointOf(cluster.Lead)[column];
        }
        return point;
    }

    /// <summary>
    /// The scenario that a row came from, what to call that, and the row's key there; null for a row of this model's
    /// own.
    /// </summary>
    public (Future Future, string Name, int Key)? OriginOf(int key)
    {
        if (key >= _firstFurtherKey)
        {
            return _furtherOrigins.TryGetValue(key - _firstFurtherKey, out (Future Future, int Key) origin)
                ? (origin.Future, origin.Future.Name, origin.Key)
                : null;
        }
        Cluster cluster = _clusters.Last(cluster => cluster.FirstKey <= key);
        return (cluster.Lead, cluster.Name, key - cluster.FirstKey);
    }

    private List<Variable> CopyVariables()
    {
        List<Variable> copies = [];
        int count = 0;
        HashSet<int> common = [.. _clusters.SelectMany(cluster => cluster.Lead.Common)];
        foreach (
            Variable variable in _first.Model.Variables.Where(variable => ColumnsOf(variable).Any(common.Contains))
        )
        {
            copies.Add((Variable)variable.Copy());
            foreach (int column in ColumnsOf(variable))
                _commonColumns[column] = count++;
        }
        foreach (Cluster cluster in _clusters)
        {
            int[] commonOf = cluster.Lead.Common;
            foreach (Variable variable in cluster.Lead.Model.Variables)
            {
                bool hasOwn = ColumnsOf(variable).Any(column => commonOf[column] < 0);
                foreach (int column in ColumnsOf(variable))
                {
                    cluster.Columns[column] =
                        commonOf[column] >= 0 ? _commonColumns[commonOf[column]] : count + column - variable.Offset;
                }
                if (!hasOwn)
                    continue;
                // The first scenario's axes, where they fit, so that a unit is one owner in all scenarios.
                Variable pattern =
                    _first.Model.Find(variable.Info.Key) is Variable twin && cluster.Lead.HasLayoutOf(_first)
                        ? twin
                        : variable;
                copies.Add((Variable)pattern.Copy());
                copies[^1].IsRelaxed = cluster.IsRelaxed;
                count += variable.Size;
            }
        }
        return copies;
    }

    private static IEnumerable<int> ColumnsOf(Variable variable) => Enumerable.Range(variable.Offset, variable.Size);

    private void PlaceKeys(Model stacked)
    {
        int key = 0;
        int cutKey = stacked.ConstraintKeyCount;
        foreach (Cluster cluster in _clusters)
        {
            cluster.FirstKey = key;
            cluster.CutShift = cutKey - (cluster.Lead.Model.Cuts.FirstOrDefault()?.Offset ?? 0);
            key += cluster.Lead.Model.ConstraintKeyCount;
            cutKey += cluster.Lead.Model.Cuts.Sum(cut => cut.Size);
        }
    }

    /// <summary>A variable that is only partly shared has columns in each copy that stand for nothing.</summary>
    private void HoldUnusedColumns(Model stacked)
    {
        HashSet<int> used = [.. _clusters.SelectMany(cluster => cluster.Columns)];
        foreach (Variable variable in stacked.Variables)
        {
            double value = Math.Min(Math.Max(0, variable.Lower), variable.Upper);
            foreach (int column in ColumnsOf(variable).Where(column => !used.Contains(column)))
            {
                _further.Append(
                    0,
                    Sense.Equal,
                    variable.IsInteger ? (value > 0 ? Math.Ceiling(value) : Math.Floor(value)) : value,
                    [column],
                    [1]
                );
            }
        }
    }

    /// <summary>A row of common columns must hold as each scenario has it, and not only in the mean.</summary>
    private void WriteCommonRowsOfOthers(PlanClock clock)
    {
        foreach (Cluster cluster in _clusters)
        {
            foreach (Future member in cluster.Members.Skip(1))
            {
                clock.ThrowIfStopped();
                RowSet rows = member.Matrix.Constraints;
                foreach (
                    int row in Enumerable
                        .Range(0, rows.Count)
                        .Where(row =>
                            member.HasOnlyCommon(rows.ColumnsOf(row)) && !Has(cluster.Lead, member, RowsOf, row)
                        )
                )
                {
                    _furtherOrigins[_further.Count] = (member, rows.Keys[row]);
                    _further.AppendLike(rows, row, Mapped(cluster, rows.ColumnsOf(row)), rows.ValuesOf(row));
                }
            }
        }
    }

    private static RowSet RowsOf(Future future) => future.Matrix.Constraints;

    private static int[] Mapped(Cluster cluster, ReadOnlySpan<int> columns) =>
        [.. columns.ToArray().Select(column => cluster.Columns[column])];

    /// <summary>Whether one scenario has the same row of common columns as another.</summary>
    private static bool Has(Future one, Future other, Func<Future, RowSet> rowsOf, int row)
    {
        RowSet rows = rowsOf(other);
        if (!Future.AreSame(rows, row, rowsOf(one), Future.RowOf(rowsOf(one), rows.Keys[row])))
            return false;
        foreach (int column in rows.ColumnsOf(row))
        {
            if (one.Common[column] != other.Common[column])
                return false;
        }
        return true;
    }

    private int WriteObjective(int firstFurtherColumn, RiskRows riskRows)
    {
        var cost = new SparseRow();
        double share = 1 - riskRows.Risk.Weight;
        double constant = _clusters.Sum(cluster => cluster.AddCost(cost, share * cluster.Weight));
        int furtherColumns = riskRows.Write(_clusters, firstFurtherColumn, _further, cost);
        Objective.Append(0, Sense.Equal, -constant, cost.Columns, cost.Values);
        foreach (Cluster cluster in _clusters.Where(_ => share > 0))
        {
            SquareSet squares = cluster.Lead.Matrix.Objective.Squares;
            for (int i = 0; i < squares.Count; i++)
            {
                int indicator = squares[i].Indicator < 0 ? -1 : cluster.Columns[squares[i].Indicator];
                Objective.Squares.Add(
                    0,
                    share * cluster.Weight * squares[i].Weight,
                    indicator,
                    squares[i].Constant,
                    Mapped(cluster, squares.ColumnsOf(i)),
                    squares.ValuesOf(i)
                );
            }
        }
        Objective.NoteChange(isOfLimitsOnly: false);
        return furtherColumns;
    }

    private void WriteConstraints()
    {
        Constraints.Clear();
        Array.ForEach(_clusters, cluster => Write(Constraints, cluster, RowsOf, cluster.FirstKey));
        for (int row = 0; row < _further.Count; row++)
        {
            Constraints.AppendLike(_further, row, _further.ColumnsOf(row), _further.ValuesOf(row));
            Constraints.Keys[Constraints.Count - 1] = _firstFurtherKey + row;
        }
        Constraints.NoteChange(isOfLimitsOnly: false);
    }

    private RowSet WriteCuts()
    {
        var cuts = new RowSet();
        Array.ForEach(_clusters, cluster => Write(cuts, cluster, future => future.Matrix.Cuts, cluster.CutShift));
        return cuts;
    }

    private void Write(RowSet target, Cluster cluster, Func<Future, RowSet> rowsOf, int keyShift)
    {
        RowSet rows = rowsOf(cluster.Lead);
        for (int row = 0; row < rows.Count; row++)
        {
            if (!cluster.Lead.HasOnlyCommon(rows.ColumnsOf(row)))
            {
                cluster.AppendMean(target, rowsOf, row, rows.Keys[row] + keyShift);
            }
            else if (cluster == _clusters[0] || !Has(_clusters[0].Lead, cluster.Lead, rowsOf, row))
            {
                target.AppendLike(rows, row, Mapped(cluster, rows.ColumnsOf(row)), rows.ValuesOf(row));
                target.Keys[target.Count - 1] += keyShift;
            }
        }
    }

    private bool Grow(Func<Cluster, bool> addRows)
    {
        bool hasGrown = false;
        foreach (Cluster cluster in _clusters.Where(cluster => cluster.Members.Length == 1))
            hasGrown |= addRows(cluster);
        if (!hasGrown)
            return false;
        WriteConstraints();
        return true;
    }
}
