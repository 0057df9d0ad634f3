using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// The CVaR as Rockafellar and Uryasev write it: a threshold, and each cluster's cost above it. A row cannot hold a
/// square, so there each square is a column on its tangents.
/// </summary>
/// <param name="risk">The measure.</param>
internal sealed class RiskRows(Risk risk)
{
    // A row of costs is divided until its largest is this, or the solver's absolute tolerance would be out of reach.
    private const double LargestCoefficient = 256;

    // By scenario and square, the values at which it has tangents.
    private readonly Dictionary<Future, List<double>[]> _roots = [];
    private readonly SparseRow _row = new();

    public Risk Risk => risk;

    /// <summary>Remembers where a scenario's squares stand at a point.</summary>
    public void Learn(Future future, double[] point)
    {
        SquareSet squares = future.Matrix.Objective.Squares;
        if (risk.Weight == 0)
            return;
        _roots.TryAdd(future, [.. Enumerable.Range(0, squares.Count).Select(_ => new List<double>())]);
        for (int term = 0; term < squares.Count; term++)
        {
            double root = squares.Root(term, point);
            if (
                _roots[future]
                    [term]
                    .Prepend(0)
                    .Any(known => Math.Abs(known - root) <= Tolerance.Root * Math.Max(Math.Abs(root), Tolerance.Root))
            )
            {
                continue;
            }
            _roots[future][term].Add(root);
        }
    }

    /// <summary>
    /// Writes the rows, adds their columns' costs to the objective, and returns how many columns they take.
    /// </summary>
    public int Write(Cluster[] clusters, int firstColumn, RowSet rows, SparseRow objective)
    {
        if (risk.Weight == 0)
            return 0;
        double unit = UnitOfCost(clusters);
        int threshold = firstColumn;
        int next = threshold + 1;
        objective.Add(threshold, risk.Weight * unit);
        foreach (Cluster cluster in clusters)
        {
            int excess = next++;
            objective.Add(excess, risk.Weight * cluster.Weight * unit / (1 - risk.Level));
            rows.Append(rows.Count, Sense.AtLeast, 0, [excess], [1]);
            SquareSet squares = cluster.Lead.Matrix.Objective.Squares;
            int firstSquare = next;
            for (int term = 0; term < squares.Count; term++)
                WriteTangents(cluster, term, next++, rows);

            _row.Clear();
            double constant = cluster.AddCost(_row, 1 / unit);
            for (int term = 0; term < squares.Count; term++)
                _row.Add(firstSquare + term, squares[term].Weight / unit);
            _row.Add(threshold, -1);
            _row.Add(excess, -1);
            rows.Append(rows.Count, Sense.AtMost, -constant, _row.Columns, _row.Values);
        }
        return next - firstColumn;
    }

    private static double UnitOfCost(Cluster[] clusters)
    {
        double largest = clusters
            .Select(cluster => cluster.Lead.Matrix.Objective)
            .SelectMany(cost => cost.Values.Take(cost.EntryCount))
            .Select(Math.Abs)
            .DefaultIfEmpty()
            .Max();
        return Math.ScaleB(1, Math.ILogB(Math.Max(largest / LargestCoefficient, 1)));
    }

    private void WriteTangents(Cluster cluster, int term, int column, RowSet rows)
    {
        SquareSet squares = cluster.Lead.Matrix.Objective.Squares;
        foreach (double root in (_roots.GetValueOrDefault(cluster.Lead)?[term] ?? []).Prepend(0))
        {
            _row.Clear();
            _row.Add(column, 1);
            for (int k = 0; root != 0 && k < squares.ColumnsOf(term).Length; k++)
                _row.Add(cluster.Columns[squares.ColumnsOf(term)[k]], -2 * root * squares.ValuesOf(term)[k]);
            rows.Append(
                rows.Count,
                Sense.AtLeast,
                root * ((2 * squares[term].Constant) - root),
                _row.Columns,
                _row.Values
            );
        }
    }
}
