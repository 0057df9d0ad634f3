using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Solving.Scaling;

namespace UcTyped.Solving.Hull;

/// <summary>
/// What one owner earns from each constraint, what its schedule costs, and how much more it could have made.
/// </summary>
internal sealed record Account(Dictionary<RowFamily, double> Revenues, double Cost, double LostOpportunity);

/// <summary>Settles a schedule at any prices.</summary>
internal sealed class Accounts
{
    // A unit's own problem over a year of slots would take longer than the year did.
    private const int LargestBlock = 50_000;

    /// <param name="source">The model.</param>
    /// <param name="columns">The schedule.</param>
    /// <param name="duals">The prices, by row key.</param>
    public Accounts(IMatrix source, double[] columns, Func<int, double> duals)
    {
        var matrix = new ScaledMatrix(source);
        matrix.Refresh();
        double[] point = new double[matrix.ColumnCount];
        matrix.ScalePoint(columns, point);
        var market = new Market(matrix, point);
        double[] prices = new double[market.Rows.Count];
        foreach (int row in market.Links)
            prices[row] = market.Admissible(row, duals(market.Rows.Keys[row]) * matrix.UnitOfRow(row));
        double[] netCosts = market.NetCosts(prices);
        Dictionary<Block, Dictionary<RowFamily, double>> revenues = Revenues(market, prices, point);

        double systemCost = market.SystemColumns.Sum(column => market.Objective.Cost[column] * point[column]);
        SystemUplift =
            systemCost + revenues.Values.Sum(block => block.Values.Sum()) - market.SystemValue(prices, netCosts);
        var run = new SolveRun(0);
        run.Begin(new SolveSettings { Gap = 0 }, CancellationToken.None);
        double[] scratch = new double[point.Length];
        foreach (Block block in market.Blocks)
        {
            double lost = Math.Max(
                market.CostOf(block, netCosts, point) - LeastNetCost(market, block, netCosts, scratch, run),
                0
            );
            if (block.Owner is { } owner)
                ByOwner[owner] = new Account(revenues[block], market.CostOf(block, market.Objective.Cost, point), lost);
            else
                SystemUplift += lost;
        }
    }

    /// <summary>Owners whose costs cannot be told apart are missing, and count as the system.</summary>
    public Dictionary<Owner, Account> ByOwner { get; } = [];

    /// <summary>
    /// What the prices pay for limits that the schedule does not use, and what the system's own columns forgo.
    /// </summary>
    public double SystemUplift { get; }

    private static double LeastNetCost(Market market, Block block, double[] netCosts, double[] scratch, SolveRun run)
    {
        if (block.Columns.Count > LargestBlock)
            return double.NaN;
        using var response = new BestResponse(market, block, scratch, run);
        response.Solve(netCosts);
        return response.Bound;
    }

    private static Dictionary<Block, Dictionary<RowFamily, double>> Revenues(
        Market market,
        double[] prices,
        double[] point
    )
    {
        Dictionary<Block, Dictionary<RowFamily, double>> revenues = market.Blocks.ToDictionary(
            block => block,
            _ => new Dictionary<RowFamily, double>()
        );
        RowSet rows = market.Rows;
        foreach (int row in market.Links.Where(row => prices[row] != 0))
        {
            RowFamily family = Model.OwnerIn(market.Matrix.Model.Constraints, rows.Keys[row]);
            for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
            {
                if (market.BlockOf[rows.Columns[k]] is { } block)
                {
                    revenues[block][family] =
                        revenues[block].GetValueOrDefault(family)
                        + (prices[row] * rows.Values[k] * point[rows.Columns[k]]);
                }
            }
        }
        return revenues;
    }
}
