using UcTyped.Highs;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Scaling;

namespace UcTyped.Solving.Prices;

/// <summary>
/// Where a price is not unique, makes it the cost of the next unit; if there can be no next, the saving of the last;
/// and if there is neither, zero. These are the highest and the lowest that it is at any optimal duals.
/// </summary>
internal sealed class PriceRule
{
    // Two values of a price agree if they differ by no more than this share of the duals behind them.
    private const double Agreeing = 1e-9;

    // What is left of the changes of a sum's duals where they cancel, as a share of the largest.
    private const double Cancelled = 1e-7;

    private readonly ActiveSet _active = new();
    private readonly UniquenessCheck _check;
    private readonly ScaledMatrix _matrix;
    private readonly IRunControl _control;
    private readonly PriceFormulas _formulas;

    /// <param name="matrix">The model.</param>
    /// <param name="control">The solve.</param>
    /// <param name="weightOf">
    /// By row key, what one more unit adds to the row's right-hand side. Only its sign is used.
    /// </param>
    public PriceRule(ScaledMatrix matrix, IRunControl control, Func<int, double> weightOf)
    {
        _check = new UniquenessCheck(_active);
        _matrix = matrix;
        _control = control;
        _formulas = new PriceFormulas(matrix, weightOf);
    }

    /// <summary>
    /// Gives a solution one set of optimal duals, and the prices that this set does not hold. False if some price had
    /// to stay as the solver gave it.
    /// </summary>
    public bool Apply(IPricedLp lp, Solution solution)
    {
        WriteDuals(lp, solution.Duals, shifted: null);
        solution.PricesApart = null;
        _active.Clear();
        lp.Describe(_active);
        return _check.Run() || SettlePrices(lp, solution);
    }

    /// <summary>A price's change for a step along each direction.</summary>
    private static List<Entry> ChangeOf(Price price, SortedDictionary<int, List<Entry>> doubtful)
    {
        SortedDictionary<int, (double Sum, double Largest)> bySteps = [];
        foreach ((int key, double weight) in price.Weights.Where(weight => doubtful.ContainsKey(weight.Index)))
        {
            foreach ((int step, double change) in doubtful[key])
            {
                (double sum, double largest) = bySteps.GetValueOrDefault(step);
                bySteps[step] = (sum + (weight * change), Math.Max(largest, Math.Abs(weight * change)));
            }
        }
        return
        [
            .. bySteps
                .Where(step => Math.Abs(step.Value.Sum) > Cancelled * step.Value.Largest)
                .Select(step => new Entry(step.Key, step.Value.Sum)),
        ];
    }

    private static bool Holds(double[] duals, Price price, Dictionary<int, double> own)
    {
        double difference = price.Weights.Sum(weight => weight.Value * (duals[weight.Index] - own[weight.Index]));
        double size = price.Weights.Sum(weight => Math.Abs(weight.Value * own[weight.Index]));
        return Math.Abs(difference) <= Agreeing * size;
    }

    private static PricesApart Apart(List<(Price Price, Dictionary<int, double> Duals)> settled)
    {
        var apart = new PricesApart();
        foreach ((Price price, Dictionary<int, double> duals) in settled)
        {
            // An output that calls a sum gets that sum's duals, unless another price has set some of them.
            bool isFirst = !price.Keys.Any(apart.OfRows.ContainsKey);
            foreach ((int key, double dual) in duals)
            {
                if (price.IsSum)
                    apart.InSums[(price.Place, key)] = dual;
                if (isFirst)
                    apart.OfRows[key] = dual;
            }
        }
        return apart;
    }

    private void WriteDuals(IPricedLp lp, double[] duals, ActiveSet? shifted)
    {
        lp.WriteDuals(duals, shifted);
        _matrix.UnscaleDuals(duals);
    }

    private bool SettlePrices(IPricedLp lp, Solution solution)
    {
        double[] duals = solution.Duals;
        List<List<Entry>> directions = DualDirections.Of(_active);
        SortedDictionary<int, List<Entry>> doubtful = DualsBySteps(lp, directions);
        if (doubtful.Count == 0)
            return true;

        using var face = new DualFace(_active, directions, _control);
        List<(Price Price, Dictionary<int, double> Duals)> settled = [];
        foreach (Price price in _formulas.Of(new HashSet<int>(doubtful.Keys), duals))
        {
            List<Entry> change = ChangeOf(price, doubtful);
            RunStatus status = face.Favour(change, out Dictionary<int, double> steps);
            if (status == RunStatus.Unbounded && !price.IsSum)
                face.Wish(doubtful[price.Keys[0]], -duals[price.Keys[0]]);
            else if (status is not (RunStatus.Optimal or RunStatus.Unbounded))
                return false;
            settled.Add((price, price.Keys.ToDictionary(key => key, key => status == RunStatus.Optimal ? At(key) : 0)));

            double At(int key) =>
                duals[key]
                + (
                    doubtful.GetValueOrDefault(key)?.Sum(entry => entry.Value * steps.GetValueOrDefault(entry.Index))
                    ?? 0
                );
        }

        if (face.TryFavourAll() is { } common)
            WriteDuals(lp, duals, Shifted(directions, common));
        if (!settled.TrueForAll(one => Holds(duals, one.Price, one.Duals)))
            solution.PricesApart = Apart(settled);
        return true;
    }

    /// <summary>
    /// For each dual of a priced row that can change, by row key: its change for a step along each direction, in the
    /// routine's units.
    /// </summary>
    private SortedDictionary<int, List<Entry>> DualsBySteps(IPricedLp lp, List<List<Entry>> directions)
    {
        SortedDictionary<int, List<Entry>> duals = [];
        for (int step = 0; step < directions.Count; step++)
        {
            Entry[] changes =
            [
                .. directions[step]
                    .Where(change => _active.SetsPrice[change.Index])
                    .Select(change => change with { Index = _active.IdOf(change.Index) }),
            ];
            if (changes.Length == 0)
                continue;
            foreach ((int key, double change) in lp.PriceChanges(changes).Where(dual => ActiveSet.Counts(dual.Value)))
            {
                duals.TryAdd(key, []);
                duals[key].Add(new Entry(step, change / _matrix.UnitOfKey(key)));
            }
        }
        return duals;
    }

    private ActiveSet Shifted(List<List<Entry>> directions, double[] steps)
    {
        for (int step = 0; step < directions.Count; step++)
        {
            foreach ((int row, double change) in directions[step])
                _active.Shift(row, steps[step] * change);
        }
        _active.ReleaseShortRows();
        return _active;
    }
}
