using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Prices;

/// <summary>
/// All optimal duals of a solved LP, as a small LP of its own. Its columns are steps along the directions in which the
/// duals can change, and its rows keep the sign of each dual and of each reduced cost.
/// </summary>
internal sealed class DualFace : IDisposable
{
    // Prices that change in the same proportions to this many digits share one run.
    private const int Digits = 9;

    private readonly ActiveSet _active;
    private readonly WarmLp _lp;
    private readonly Dictionary<string, (RunStatus Status, Dictionary<int, double> Steps)> _extremes = [];
    private readonly List<Entry> _favoured = [];
    private readonly List<(Entry[] Shape, double Value)> _wishes = [];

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

    private LinearProgram Cone => _active.Cone;

    /// <summary>
    /// Finds the steps at which a formula of them is highest, or lowest if it has no highest. Unbounded means that it
    /// has neither.
    /// </summary>
    /// <param name="formula">A price's change for each step.</param>
    /// <param name="steps">Those that the formula has.</param>
    public RunStatus Favour(List<Entry> formula, out Dictionary<int, double> steps)
    {
        steps = [];
        if (formula.Count == 0)
            return RunStatus.Optimal;
        Entry[] shape = Shape(formula, out _);
        string name = string.Join(' ', shape.Select(entry => (entry.Index, Math.Round(entry.Value, Digits))));
        if (!_extremes.TryGetValue(name, out (RunStatus Status, Dictionary<int, double> Steps) extreme))
            _extremes[name] = extreme = FindExtreme(shape);
        steps = extreme.Steps;
        return extreme.Status;
    }

    /// <summary>Asks that a formula which has no limit either way have this value in the common solution.</summary>
    public void Wish(List<Entry> formula, double value) => _wishes.Add((Shape(formula, out double size), value / size));

    /// <summary>
    /// The steps that serve all formulas so far as well as any can: each is where it was favoured, unless they exclude
    /// each other. Null if HiGHS did not finish.
    /// </summary>
    public double[]? TryFavourAll()
    {
        int firstWish = _lp.Model.RowCount;
        foreach ((Entry[] shape, double value) in _wishes)
            AddRow(value, value, shape);
        RunStatus status = Maximise(_favoured);
        if (status == RunStatus.Infeasible)
        {
            _lp.Model.RowLower.AsSpan(firstWish, _wishes.Count).Fill(double.NegativeInfinity);
            _lp.Model.RowUpper.AsSpan(firstWish, _wishes.Count).Fill(double.PositiveInfinity);
            status = Maximise(_favoured);
        }
        return status == RunStatus.Optimal ? _lp.Solution : null;
    }

    public void Dispose() => _lp.Dispose();

    private static void Append(SortedDictionary<int, List<Entry>> lists, int key, Entry entry)
    {
        if (!ActiveSet.Counts(entry.Value))
            return;
        lists.TryAdd(key, []);
        lists[key].Add(entry);
    }

    /// <summary>A formula divided by its largest coefficient.</summary>
    private static Entry[] Shape(List<Entry> formula, out double size)
    {
        double largest = size = formula.Max(entry => Math.Abs(entry.Value));
        return [.. formula.Select(entry => entry with { Value = entry.Value / largest })];
    }

    private static Entry[] Times(int sign, Entry[] formula) =>
        Array.ConvertAll(formula, entry => entry with { Value = sign * entry.Value });

    private (RunStatus Status, Dictionary<int, double> Steps) FindExtreme(Entry[] shape)
    {
        RunStatus status = Maximise(shape);
        if (status == RunStatus.Unbounded)
        {
            shape = Times(-1, shape);
            status = Maximise(shape);
        }
        if (status != RunStatus.Optimal)
            return (status, []);
        _favoured.AddRange(shape);
        return (status, shape.ToDictionary(entry => entry.Index, entry => _lp.Solution[entry.Index]));
    }

    private RunStatus Maximise(IEnumerable<Entry> formula)
    {
        Array.Clear(_lp.Model.Cost);
        foreach ((int step, double value) in formula)
            _lp.Model.Cost[step] -= value;
        return _lp.Run();
    }

    /// <summary>
    /// Adds sign · (value + steps) ≥ 0, in which a value a tolerance to the wrong side counts as zero.
    /// </summary>
    private void KeepSign(int sign, double value, List<Entry> steps)
    {
        Entry[] shape = Shape(steps, out double size);
        AddRow(-Math.Max(sign * value, 0) / size, double.PositiveInfinity, Times(sign, shape));
    }

    private void AddRow(double lower, double upper, Entry[] formula) =>
        _lp.Model.AddRow(
            _lp.Model.RowCount,
            lower,
            upper,
            Array.ConvertAll(formula, entry => entry.Index),
            Array.ConvertAll(formula, entry => entry.Value)
        );
}
