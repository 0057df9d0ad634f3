using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Prices;

/// <summary>
/// Where a price is not unique, makes it the cost of the next unit; if there can be no next, the saving of the last;
/// and if there is neither, zero. These are the highest and the lowest of the row's optimal duals.
/// </summary>
internal sealed class PriceRule
{
    // Prices that change in the same proportions to this many digits share one LP.
    private const int Digits = 9;

    private readonly ActiveSet _active = new();
    private readonly UniquenessCheck _check;
    private readonly IRunControl _control;
    private readonly Func<int, double> _weightOf;

    /// <param name="control">The solve.</param>
    /// <param name="weightOf">
    /// By row key, what one more unit adds to the row's right-hand side. Only its sign is used.
    /// </param>
    public PriceRule(IRunControl control, Func<int, double> weightOf)
    {
        _check = new UniquenessCheck(_active);
        _control = control;
        _weightOf = weightOf;
    }

    /// <summary>
    /// Writes the duals of a solved LP by row key. False if some price had to stay as the solver gave it.
    /// </summary>
    public bool WriteDuals(IPricedLp lp, double[] duals)
    {
        lp.WriteDuals(duals);
        _active.Clear();
        lp.Describe(_active);
        return _check.Run() || SettlePrices(lp, duals);
    }

    private static IEnumerable<Entry> Times(double factor, IEnumerable<Entry> formula) =>
        formula.Select(entry => entry with { Value = factor * entry.Value });

    private bool SettlePrices(IPricedLp lp, double[] duals)
    {
        List<List<Entry>> directions = DualDirections.Of(_active);
        SortedDictionary<int, List<Entry>> doubtful = PricesBySteps(lp, directions);
        if (doubtful.Count == 0)
            return true;

        using var face = new DualFace(_active, directions, _control);
        Dictionary<string, double> maxima = [];
        Dictionary<int, double> prices = [];
        List<Entry> allAtOnce = [];
        foreach ((int key, List<Entry> formula) in doubtful)
        {
            int sign = _weightOf(key) < 0 ? -1 : 1;
            double room = Maximum(Times(sign, formula));
            if (double.IsInfinity(room))
            {
                sign = -sign;
                room = Maximum(Times(sign, formula));
            }
            if (double.IsNaN(room))
                return false;
            prices[key] = double.IsFinite(room) ? duals[key] + (sign * room) : 0;
            if (double.IsFinite(room))
                allAtOnce.AddRange(Times(sign, formula));
        }

        // The other duals follow as far as they can: one optimal set holds all the prices, unless they exclude each
        // other.
        if (double.IsFinite(face.Maximise(Times(1.0 / doubtful.Count, allAtOnce))))
            lp.WriteDuals(duals, Shifted(directions, face.Steps));
        foreach ((int key, double price) in prices)
            duals[key] = price + 0.0;
        return true;

        double Maximum(IEnumerable<Entry> formula)
        {
            double size = formula.Max(entry => Math.Abs(entry.Value));
            Entry[] shape = [.. Times(1 / size, formula)];
            string name = string.Join(' ', shape.Select(entry => (entry.Index, Math.Round(entry.Value, Digits))));
            if (!maxima.TryGetValue(name, out double maximum))
                maxima[name] = maximum = face.Maximise(shape);
            return size * maximum;
        }
    }

    /// <summary>For each price that can change, by row key: its change for a step along each direction.</summary>
    private SortedDictionary<int, List<Entry>> PricesBySteps(IPricedLp lp, List<List<Entry>> directions)
    {
        SortedDictionary<int, List<Entry>> prices = [];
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
            foreach ((int key, double change) in lp.PriceChanges(changes).Where(price => ActiveSet.Counts(price.Value)))
            {
                prices.TryAdd(key, []);
                prices[key].Add(new Entry(step, change));
            }
        }
        return prices;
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
