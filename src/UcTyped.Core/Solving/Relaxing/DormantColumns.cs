using UcTyped.Highs;
using UcTyped.Solving.Blocks;

namespace UcTyped.Solving.Relaxing;

/// <summary>
/// An LP's penalty columns that no solution has used yet. Thousands of them, such as the unserved part of each load,
/// have one cost in one row, and the simplex method and presolve are very slow among such ties.
/// </summary>
/// <param name="woken">The ids of the columns that any LP of the search has used.</param>
internal sealed class DormantColumns(HashSet<long> woken)
{
    private List<int> _columns = [];

    public HashSet<long> Woken => woken;

    public List<int> Columns => _columns;

    /// <summary>Takes the LP's continuous penalties, and hides from HiGHS those that fill its rows.</summary>
    public void Choose(WarmLp lp, int[] integers)
    {
        _columns =
        [
            .. Penalties.In(lp.Model).Except(integers).Where(column => !woken.Contains(lp.Model.ColumnIds[column])),
        ];
        if (_columns.Count > 0)
            lp.Hide(Penalties.InBalances(lp.Model).Intersect(_columns));
    }

    public void WakeUsedIn(WarmLp lp)
    {
        woken.UnionWith(_columns.Where(column => lp.Solution[column] > 0).Select(column => lp.Model.ColumnIds[column]));
        _columns.RemoveAll(column => lp.Solution[column] > 0);
    }
}
