using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Prices;

/// <summary>One price: a row's dual, or a sum of several.</summary>
/// <param name="Place">For a sum, the place of its value in a result; otherwise -1.</param>
/// <param name="Keys">The rows whose duals it reads.</param>
/// <param name="Weights">By key, in proportion to what one more unit adds to the row's right-hand side.</param>
internal sealed record Price(int Place, int[] Keys, List<Entry> Weights)
{
    public bool IsSum => Place >= 0;
}

/// <summary>Finds how the outputs make prices of duals, by running them with one dual moved at a time.</summary>
/// <param name="matrix">The model.</param>
/// <param name="weightOf">By row key, what one more unit adds to the row's right-hand side.</param>
internal sealed class PriceFormulas(ISolverMatrix matrix, Func<int, double> weightOf)
{
    // Each dual of a sum takes a run of its output. The duals of a longer one, such as a mean over a large network,
    // follow the rule one by one.
    private const int MostInDoubt = 256;

    // The duals that are not in doubt only tell which way a sum is written, and a few do that.
    private const int MostOthers = 8;

    // Of the largest dual in a sum: far above rounding, and too short to pass a bend such as that of Math.Abs.
    private const double Nudge = 1e-3;

    private OutputFamily[] Outputs => field ??= PricedConstraints.PricesOf(matrix.Model);

    /// <summary>The prices that depend on some duals in doubt.</summary>
    /// <param name="doubtful">The keys of those duals.</param>
    /// <param name="duals">An optimal solution by row key, in the routine's units.</param>
    public List<Price> Of(ICollection<int> doubtful, double[] duals)
    {
        double[] values = new double[matrix.Model.ValueCount];
        List<Price> sums = [];
        HashSet<int> readAlone = [];
        foreach (OutputFamily output in Outputs)
        {
            Dictionary<int, Price> own = [];
            foreach ((int place, int[] keys) in KeysRead(output, values, duals, doubtful))
            {
                if (keys.Length > 1 && keys.Count(doubtful.Contains) <= MostInDoubt)
                    own[place] = new Price(place, keys, []);
                else
                    readAlone.UnionWith(keys);
            }
            Weigh(output, own, values, duals, doubtful);
            sums.AddRange(own.Values);
        }

        HashSet<int> onlyInSums = [.. sums.SelectMany(sum => sum.Keys).Except(readAlone)];
        IEnumerable<Price> singles = doubtful
            .Where(key => !onlyInSums.Contains(key))
            .Select(key => new Price(Place: -1, [key], [new Entry(key, SignOf(key))]));
        return [.. singles, .. sums.Select(TowardsTheNextUnit)];
    }

    private int SignOf(int key) => weightOf(key) < 0 ? -1 : 1;

    /// <summary>A sum that is written as a saving has the same next unit as the sum itself.</summary>
    private Price TowardsTheNextUnit(Price sum) =>
        sum.Weights.Exists(weight => weight.Value * SignOf(weight.Index) > 0)
            ? sum
            : sum with
            {
                Weights = sum.Weights.ConvertAll(weight => weight with { Value = -weight.Value }),
            };

    /// <summary>The values of an output that read a dual in doubt, each with all the keys that it reads.</summary>
    private List<(int Place, int[] Keys)> KeysRead(
        OutputFamily output,
        double[] values,
        double[] duals,
        ICollection<int> doubtful
    )
    {
        List<(int Place, int[] Keys)> found = [];
        List<int> keys = [];
        int current = -1;
        OutputRun.Fill(matrix.Model, output, values, (place, key) =>
        {
            if (place != current)
                Close();
            current = place;
            keys.Add(key);
            return duals[key];
        });
        Close();
        return found;

        void Close()
        {
            if (keys.Exists(doubtful.Contains))
                found.Add((current, [.. keys.Distinct()]));
            keys.Clear();
        }
    }

    /// <summary>Fills in the weights of an output's sums, whose values at the duals have just been written.</summary>
    private void Weigh(
        OutputFamily output,
        Dictionary<int, Price> sums,
        double[] values,
        double[] duals,
        ICollection<int> doubtful
    )
    {
        Dictionary<int, double> unmoved = sums.Keys.ToDictionary(place => place, place => values[place]);
        Dictionary<int, Entry[]> moves = sums.Values.ToDictionary(sum => sum.Place, MovesOf);
        int runs = moves.Values.Select(list => list.Length).DefaultIfEmpty().Max();
        for (int run = 0; run < runs; run++)
        {
            Dictionary<int, Entry> now = moves
                .Where(sum => run < sum.Value.Length)
                .ToDictionary(sum => sum.Key, sum => sum.Value[run]);
            OutputRun.Fill(matrix.Model, output, values, (place, key) =>
                duals[key] + (now.TryGetValue(place, out Entry move) && move.Index == key ? move.Value : 0)
            );
            foreach ((int place, (int key, double step)) in now)
            {
                double weight = (values[place] - unmoved[place]) / step;
                if (weight != 0 && double.IsFinite(weight))
                    sums[place].Weights.Add(new Entry(key, weight));
            }
        }

        Entry[] MovesOf(Price sum)
        {
            double step = Nudge * Math.Max(sum.Keys.Max(key => Math.Abs(duals[key])), 1);
            IEnumerable<int> others = sum.Keys.Where(key => !doubtful.Contains(key)).Take(MostOthers);
            return
            [
                .. sum
                    .Keys.Where(doubtful.Contains)
                    .Concat(others)
                    .Select(key => new Entry(key, IsNegative(key, duals[key]) ? -step : step)),
            ];
        }
    }

    /// <summary>Whether a dual is below zero, or could only be.</summary>
    private bool IsNegative(int key, double dual)
    {
        RowSet rows = matrix.Constraints;
        int row = Array.BinarySearch(rows.Keys, 0, rows.Count, key);
        return dual < 0 || (row >= 0 && rows.Senses[row] == Sense.AtMost);
    }
}
