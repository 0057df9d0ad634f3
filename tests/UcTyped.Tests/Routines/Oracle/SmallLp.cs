namespace UcTyped.Tests.Routines.Oracle;

/// <summary>
/// A dense dual simplex for a few dozen bounded variables, so that the brute force owes nothing to HiGHS.
/// </summary>
internal sealed class SmallLp
{
    private const double Tolerance = 1e-12;

    private readonly List<(double Lower, double Upper, double Cost)> _variables = [];
    private readonly List<((int Variable, double Factor)[] Terms, double Limit)> _rows = [];

    public int Add(double lower, double upper, double cost = 0)
    {
        // Costs of exactly 0 tie the ratio test, which can then cycle.
        _variables.Add((lower, upper, cost != 0 ? cost : 1e-6 * (2 + Math.Sin(_variables.Count))));
        return _variables.Count - 1;
    }

    public void AtMost(double limit, params IEnumerable<(int Variable, double Factor)> terms) =>
        _rows.Add(([.. terms], limit));

    public void AtLeast(double limit, params IEnumerable<(int Variable, double Factor)> terms) =>
        AtMost(-limit, terms.Select(term => (term.Variable, -term.Factor)));

    public void Equal(double value, params IEnumerable<(int Variable, double Factor)> terms)
    {
        AtMost(value, terms);
        AtLeast(value, terms);
    }

    /// <summary>The least cost and its point, or null if there is none below the cutoff.</summary>
    public (double Cost, double[] Point)? Solve(double cutoff)
    {
        // Each variable is measured from its cheaper bound, which makes the first basis dual feasible.
        int n = _variables.Count;
        double[] origin = [.. _variables.Select(v => v.Cost >= 0 ? v.Lower : v.Upper)];
        double[] sign = [.. _variables.Select(v => v.Cost >= 0 ? 1.0 : -1.0)];
        List<double[]> table =
        [
            .. Enumerable
                .Range(0, n)
                .Select(j => Row([(j, sign[j])], sign[j] > 0 ? _variables[j].Upper : -_variables[j].Lower)),
        ];
        table.AddRange(_rows.Select(row => Row(row.Terms, row.Limit)));
        double[] costs = Row([.. _variables.Select((v, j) => (j, v.Cost))], 0);
        int[] basic = [.. Enumerable.Range(n, table.Count)];
        int[] nonbasic = [.. Enumerable.Range(0, n)];
        for (int iteration = 0; -costs[n] < cutoff; iteration++)
        {
            Assert.True(iteration < 5000, "The simplex is cycling.");
            int leaving = Leaving(table, n);
            if (leaving < 0)
            {
                return (
                    -costs[n],
                    [
                        .. origin.Select(
                            (start, j) =>
                                Array.IndexOf(basic, j) is >= 0 and int i ? start + (sign[j] * table[i][n]) : start
                        ),
                    ]
                );
            }
            int entering = Entering(table[leaving], costs);
            if (entering < 0)
                break;
            Pivot(table.Append(costs), table[leaving], entering);
            (basic[leaving], nonbasic[entering]) = (nonbasic[entering], basic[leaving]);
        }
        return null;

        double[] Row((int Variable, double Factor)[] terms, double limit)
        {
            double[] row = new double[n + 1];
            row[n] = limit;
            foreach ((int j, double factor) in terms)
            {
                row[j] += (factor * sign[j]);
                row[n] -= (factor * origin[j]);
            }
            return row;
        }
    }

    private static int Leaving(List<double[]> table, int limits)
    {
        int worst = -1;
        double shortfall = -1e-7;
        for (int i = 0; i < table.Count; i++)
        {
            if (table[i][limits] < shortfall)
            {
                worst = i;
                shortfall = table[i][limits];
            }
        }
        return worst;
    }

    private static int Entering(double[] row, double[] costs)
    {
        int best = -1;
        double bestRatio = double.PositiveInfinity;
        for (int j = 0; j < row.Length - 1; j++)
        {
            double ratio = Math.Max(costs[j], 0) / -row[j];
            if (
                row[j] < -1e-7
                && (ratio < bestRatio - Tolerance || (ratio < bestRatio + Tolerance && row[j] < row[best]))
            )
            {
                best = j;
                bestRatio = ratio;
            }
        }
        return best;
    }

    private static void Pivot(IEnumerable<double[]> table, double[] pivotRow, int column)
    {
        double pivot = pivotRow[column];
        pivotRow[column] = 1;
        for (int j = 0; j < pivotRow.Length; j++)
            pivotRow[j] /= pivot;
        foreach (double[] row in table.Where(row => row != pivotRow && row[column] != 0))
        {
            double factor = row[column];
            row[column] = 0;
            for (int j = 0; j < row.Length; j++)
                row[j] -= factor * pivotRow[j];
        }
    }
}
