using UcTyped.Highs;

namespace UcTyped.Solving.Relaxing;

/// <summary>
/// Holds an LP's penalty columns at 0 until their reduced costs ask for them. Thousands of them, such as the unserved
/// part of each load, have one cost in one row, and the simplex method and presolve are very slow among such ties.
/// </summary>
/// <param name="woken">The ids of the columns that any LP of the search has needed.</param>
internal sealed class DormantColumns(HashSet<long> woken)
{
    // Fewer cause no delay that would repay a second run.
    private const int Fewest = 2000;

    // A hundredth of the tolerance within which HiGHS calls a reduced cost 0.
    private const double LeastGain = 1e-9;

    private List<int> _columns = [];
    private double[] _uppers = [];

    public HashSet<long> Woken => woken;

    /// <summary>Whether an LP that cannot do without a dormant column counts as infeasible.</summary>
    public bool IsStrict { get; set; }

    public bool IsEmpty => _columns.Count == 0;

    /// <summary>
    /// Takes the continuous columns that cost something, begin at 0, and are in at most one row; without the integers,
    /// none.
    /// </summary>
    public void Choose(LinearProgram model, int[]? integers)
    {
        _columns.Clear();
        if (integers is null || model.ColumnCount < Fewest)
            return;
        int[] uses = new int[model.ColumnCount];
        foreach (int column in model.Columns.AsSpan(0, model.EntryCount))
            uses[column]++;
        foreach (int column in integers)
            uses[column] = int.MaxValue;
        _columns =
        [
            .. Enumerable
                .Range(0, uses.Length)
                .Where(column =>
                    uses[column] <= 1
                    && model.Cost[column] > 0
                    && model.ColumnLower[column] == 0
                    && !woken.Contains(model.ColumnIds[column])
                ),
        ];
        if (_columns.Count < Fewest)
            _columns.Clear();
        _uppers = new double[_columns.Count];
    }

    /// <summary>
    /// Solves the LP. Unless <see cref="IsStrict"/>, the verdict is that of the LP with all its columns.
    /// </summary>
    public RunStatus Run(WarmLp lp, bool confirm)
    {
        LinearProgram model = lp.Model;
        while (_columns.Count > 0)
        {
            RunStatus status = RunHeld(lp);
            if (status == RunStatus.Stopped || (status == RunStatus.Infeasible && IsStrict))
                return status;
            if (status != RunStatus.Optimal)
                break;
            if (
                !Wake(model, column =>
                    lp.ColumnDuals[column] < -LeastGain && model.ColumnUpper[column] > model.ColumnLower[column]
                )
            )
            {
                return status;
            }
        }

        RunStatus verdict = lp.Run(confirm);
        if (verdict == RunStatus.Optimal)
            Wake(model, column => lp.Solution[column] > 0);
        return verdict;
    }

    /// <summary>Fixes the columns at 0 in a copy of the LP, but for those that a point uses.</summary>
    public void Remove(LinearProgram copy, double[]? point)
    {
        foreach (int column in _columns.Where(column => point is null || point[column] <= 0))
            copy.ColumnUpper[column] = copy.ColumnLower[column];
    }

    private RunStatus RunHeld(WarmLp lp)
    {
        double[] upper = lp.Model.ColumnUpper;
        for (int i = 0; i < _columns.Count; i++)
        {
            _uppers[i] = upper[_columns[i]];
            upper[_columns[i]] = lp.Model.ColumnLower[_columns[i]];
        }
        RunStatus status = lp.Run(confirm: false);
        for (int i = 0; i < _columns.Count; i++)
            upper[_columns[i]] = _uppers[i];
        return status;
    }

    private bool Wake(LinearProgram model, Predicate<int> isNeeded)
    {
        woken.UnionWith(_columns.FindAll(isNeeded).Select(column => model.ColumnIds[column]));
        return _columns.RemoveAll(isNeeded) > 0;
    }
}
