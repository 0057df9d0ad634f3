using UcTyped.Highs;
using UcTyped.Structure;

namespace UcTyped.Solving.Reduction;

/// <summary>
/// The rows that are held back, and the list of those that have proved to be needed. The list outlives edits and
/// solves.
/// </summary>
internal sealed class LazyRows(FullModel full)
{
    // Rows are ranked by their excess as a share of their limit, which may be zero.
    private const double SmallestLimit = 1e-3;

    // Violated rows tend to have one cause, so the worst few of each slot usually settle the rest (Xavier et al.,
    // 2019).
    private const int MostForEachSlot = 12;

    // Each round may also add this share of what is active, so that a model in which many rows bind needs few rounds
    // too.
    private const double Growth = 0.25;

    // A lazy row may be as long as the network is large, so this many could take gigabytes.
    private const int MostAtOnce = 20_000;

    private readonly ModelStructure _structure = full.Model.Structure;
    private readonly List<int> _active = [];
    private readonly List<(int Slot, double Relief, int Row)> _violated = [];
    private long[] _activeKeys = [];
    private int[] _rows = [];
    private bool[] _isActive = [];

    /// <summary>The rows that every LP and MIP must hold, in the order they were found.</summary>
    public List<int> Active => _active;

    /// <summary>Follows the needed rows into a model whose rows were renumbered.</summary>
    public void Restructure()
    {
        LinearProgram rows = full.Rows;
        _rows = [.. Enumerable.Range(0, rows.RowCount).Where(row => full.Roles[row] == RowRole.Lazy)];
        _isActive = new bool[rows.RowCount];
        long[] needed = [.. _active.Select(row => _activeKeys[row])];
        _activeKeys = rows.RowIds[..rows.RowCount];
        _active.Clear();
        foreach (long key in needed)
        {
            if (Array.BinarySearch(_activeKeys, key) is >= 0 and int row && full.Roles[row] == RowRole.Lazy)
                Activate(row);
        }
    }

    /// <summary>Activates the worst violated rows, and says whether there were any.</summary>
    public bool ActivateViolated(double[] point) => ActivateViolated(point, _rows, nearLimit: null);

    /// <summary>
    /// The same among some of the rows. Those that hold, but only just, are added to <paramref name="nearLimit"/>.
    /// </summary>
    public bool ActivateViolated(double[] point, ReadOnlySpan<int> rows, List<int>? nearLimit)
    {
        _violated.Clear();
        foreach (int row in rows)
        {
            double excess = full.Excess(row, point);
            if (excess < -Tolerance.Feasibility || _isActive[row])
                continue;
            if (excess > Tolerance.Violation)
                _violated.Add((SlotOf(row), -excess / Math.Max(Limit(row), SmallestLimit), row));
            else
                nearLimit?.Add(row);
        }
        _violated.Sort();
        int allowance = MostForEachSlot + (int)(Growth * _active.Count / Math.Max(_structure.SlotCount, 1));
        for (int i = 0; i < _violated.Count; i++)
        {
            if (i < allowance || _violated[i - allowance].Slot != _violated[i].Slot)
                Activate(_violated[i].Row);
        }
        return _violated.Count > 0;
    }

    /// <summary>
    /// Activates the constraints that are within a fraction of their limit, since a MIP solution that breaks one costs
    /// a whole run.
    /// </summary>
    public void ActivateNear(double[] point, double fraction)
    {
        foreach (int row in _rows)
        {
            if (
                !_isActive[row]
                && row < full.ConstraintCount
                && full.Excess(row, point) > (-fraction * Limit(row)) + Tolerance.Feasibility
            )
            {
                Activate(row);
            }
        }
    }

    /// <summary>For an LP that is unbounded without them. False if none was left, or if they are too many.</summary>
    public bool ActivateAll()
    {
        if (_rows.Length > MostAtOnce)
            return false;
        int before = _active.Count;
        foreach (int row in _rows)
        {
            if (!_isActive[row])
                Activate(row);
        }
        return _active.Count > before;
    }

    private double Limit(int row) => Math.Min(Math.Abs(full.Rows.RowLower[row]), Math.Abs(full.Rows.RowUpper[row]));

    /// <summary>The row's last slot. Bounds are cheap rows, so each counts on its own.</summary>
    private int SlotOf(int row) =>
        row < full.ConstraintCount ? Math.Max(_structure.SpanOf(full.Rows.ColumnsOf(row)).Last, 0) : -row;

    private void Activate(int row)
    {
        _isActive[row] = true;
        _active.Add(row);
    }
}
