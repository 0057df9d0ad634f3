using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Prices;

/// <summary>
/// All optimal duals of a solved LP, as a small LP of its own. Its columns are steps along the directions in which the
/// duals can change, and its rows keep the sign of each dual and of each reduced cost.
/// </summary>
internal sealed class DualFace : IDisposable
{
    private readonly ActiveSet _active;
    private readonly WarmLp _lp;

    public DualFace(ActiveSet active, List<List<Entry>> directions, IRunControl control)
    {
        _active = active;
        _lp = new WarmLp(control);
        // Presolve cannot tell an unbounded LP from an infeasible one, and would run again for every new objective.
        _lp.Highs.Presolves = false;

        SortedDictionary<int, List<Entry>> byRow = [];
        SortedDictionary<int, List<Entry>> byColumn = [];
        var change = new SparseRow();
        for (int step = 0; step < directions.Count; step++)
        {
            _lp.Model.AddColumn(step, 0, double.NegativeInfinity, double.PositiveInfinity);
            change.Clear();
            foreach ((int row, double amount) in directions[step])
            {
                change.Add(-amount, Cone.ColumnsOf(row), Cone.ValuesOf(row));
                if (Cone.RowLower[row] != Cone.RowUpper[row])
                    Append(byRow, row, new Entry(step, amount));
            }
            for (int k = 0; k < change.Count; k++)
            {
                if (active.CanRise(change.Columns[k]) != active.CanFall(change.Columns[k]))
                    Append(byColumn, change.Columns[k], new Entry(step, change.Values[k]));
            }
        }
        foreach ((int row, List<Entry> steps) in byRow)
            KeepSign(Cone.RowLower[row] == 0 ? 1 : -1, active.Duals[row], steps);
        foreach ((int column, List<Entry> steps) in byColumn)
            KeepSign(active.CanRise(column) ? 1 : -1, active.ReducedCosts[column], steps);
    }

    /// <summary>The steps at which the last maximum was found.</summary>
    public double[] Steps => _lp.Solution;

    private LinearProgram Cone => _active.Cone;

    /// <summary>
    /// The most that a formula of the steps can be: infinity if it has no limit, and NaN if HiGHS did not finish.
    /// </summary>
    public double Maximise(IEnumerable<Entry> formula)
    {
        Array.Clear(_lp.Model.Cost);
        foreach ((int step, double value) in formula)
            _lp.Model.Cost[step] -= value;
        return _lp.Run() switch
        {
            RunStatus.Optimal => Math.Max(-_lp.Objective, 0),
            RunStatus.Unbounded => double.PositiveInfinity,
            _ => double.NaN,
        };
    }

    public void Dispose() => _lp.Dispose();

    private static void Append(SortedDictionary<int, List<Entry>> lists, int key, Entry entry)
    {
        if (!ActiveSet.Counts(entry.Value))
            return;
        lists.TryAdd(key, []);
        lists[key].Add(entry);
    }

    /// <summary>
    /// Adds sign · (value + steps) ≥ 0, in which a value a tolerance to the wrong side counts as zero.
    /// </summary>
    private void KeepSign(int sign, double value, List<Entry> steps)
    {
        double largest = steps.Max(step => Math.Abs(step.Value));
        _lp.Model.AddRow(
            _lp.Model.RowCount,
            -Math.Max(sign * value, 0) / largest,
            double.PositiveInfinity,
            [.. steps.Select(step => step.Index)],
            [.. steps.Select(step => sign * step.Value / largest)]
        );
    }
}
