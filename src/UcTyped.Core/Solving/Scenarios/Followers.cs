using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// Finds further columns that lose nothing by being the same in all scenarios, such as starts and their tiers. One copy
/// of them and of their rows then serves all.
/// </summary>
internal sealed class Followers
{
    private readonly Future[] _futures;
    private readonly PlanClock _clock;
    private readonly RowSet _rows;

    // By row of the first scenario: whether every scenario has just this row.
    private readonly bool[] _isEverywhere;

    private Followers(Future[] futures, PlanClock clock)
    {
        _clock = clock;
        _futures = futures;
        _rows = futures[0].Matrix.Constraints;
        _isEverywhere = new bool[_rows.Count];
        Array.Fill(_isEverywhere, true);
        foreach (Future future in futures)
        {
            clock.ThrowIfStopped();
            for (int row = 0; row < _rows.Count; row++)
                _isEverywhere[row] = _isEverywhere[row] && Has(future, row);
        }
    }

    public static void Mark(Future[] futures, PlanClock clock)
    {
        bool isLaidOutAlike = Array.TrueForAll(futures, future =>
            future.HasLayoutOf(futures[0]) && future.Shared.TrueForAll(column => future.Common[column] == column)
        );
        if (!isLaidOutAlike)
            return;
        var followers = new Followers(futures, clock);
        followers.MarkChanges();
        // Rows that are not written yet may differ, and hold any column.
        if (Array.TrueForAll(futures[0].Model.Pooled, family => family.Combinations.Count == 0))
            followers.MarkIslands();
    }

    private bool Has(Future future, int row) =>
        Future.AreSame(_rows, row, future.Matrix.Constraints, Future.RowOf(future.Matrix.Constraints, _rows.Keys[row]));

    private bool IsCommon(int column) => Array.TrueForAll(_futures, future => future.Common[column] >= 0);

    private void MakeCommon(int column) => Array.ForEach(_futures, future => future.Common[column] = column);

    /// <summary>
    /// A start and a stop that are never both 1 are settled by the statuses that they are the change of.
    /// </summary>
    private void MarkChanges()
    {
        HashSet<(int, int)> exclusive = [];
        for (int row = 0; row < _rows.Count; row++)
        {
            bool limitsSum = _isEverywhere[row] && _rows.ValuesOf(row) is [1, 1] && _rows.Upper(row) == 1;
            if (limitsSum && _rows.ColumnsOf(row) is [int one, int other])
                exclusive.UnionWith([(one, other), (other, one)]);
        }
        foreach ((int start, int stop, int row) in new Switches(_futures[0].Matrix).Changes)
        {
            IEnumerable<int> statuses = _rows.ColumnsOf(row).ToArray().Except([start, stop]);
            if (_isEverywhere[row] && exclusive.Contains((start, stop)) && statuses.All(IsCommon))
            {
                MakeCommon(start);
                MakeCommon(stop);
            }
        }
    }

    /// <summary>
    /// Columns whose rows and costs are the same everywhere, and hold only each other and common columns, face the same
    /// problem in every scenario. So one answer is best in all.
    /// </summary>
    private void MarkIslands()
    {
        int count = _futures[0].Matrix.ColumnCount;
        bool[] isCommon = [.. Enumerable.Range(0, count).Select(IsCommon)];
        bool[] isExposed = ExposedColumns();
        var index = new ColumnIndex();
        index.Build(count, _rows.Starts.AsSpan(0, _rows.Count + 1), _rows.Columns);
        bool[] isDone = new bool[_rows.Count];
        Stack<int> spreading = new(Enumerable.Range(0, count).Where(column => isExposed[column] && !isCommon[column]));
        while (spreading.TryPop(out int column))
        {
            foreach (int row in index.RowsOf(column))
            {
                foreach (int other in isDone[row] ? [] : _rows.ColumnsOf(row))
                {
                    if (!isExposed[other] && !isCommon[other])
                        spreading.Push(other);
                    isExposed[other] = true;
                }
                isDone[row] = true;
            }
        }
        foreach (int column in Enumerable.Range(0, count).Where(column => !isExposed[column]))
            MakeCommon(column);
    }

    /// <summary>Those in a row, a cost or a hint that differs, or in a square.</summary>
    private bool[] ExposedColumns()
    {
        Future first = _futures[0];
        bool[] isExposed = new bool[first.Matrix.ColumnCount];
        var firstCosts = new Objective(isExposed.Length);
        firstCosts.Load(first.Matrix.Objective);
        foreach (Future future in _futures)
        {
            _clock.ThrowIfStopped();
            RowSet rows = future.Matrix.Constraints;
            for (int row = 0; row < rows.Count; row++)
            {
                if (Future.RowOf(_rows, rows.Keys[row]) is not (>= 0 and int twin) || !_isEverywhere[twin])
                    Expose(rows.ColumnsOf(row));
            }
            var costs = new Objective(isExposed.Length);
            costs.Load(future.Matrix.Objective);
            for (int column = 0; column < isExposed.Length; column++)
            {
                isExposed[column] |=
                    costs.Cost[column] != firstCosts.Cost[column] || future.Common[column] != first.Common[column];
            }
            for (int term = 0; term < costs.Squares.Count; term++)
                Expose(costs.Squares.ColumnsOf(term));
        }
        return isExposed;

        void Expose(ReadOnlySpan<int> columns)
        {
            foreach (int column in columns)
                isExposed[column] = true;
        }
    }
}
