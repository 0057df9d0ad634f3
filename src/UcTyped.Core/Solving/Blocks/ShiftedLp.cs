using UcTyped.Highs;

namespace UcTyped.Solving.Blocks;

/// <summary>
/// Takes the simplex method from given prices to the optimal ones. It cannot be told to start at prices, so they are
/// moved into the costs of an equivalent LP, for which the blocks' bases are dual feasible.
/// </summary>
internal static class ShiftedLp
{
    /// <summary>Gives an LP an optimal basis, if the verdict is that it has one.</summary>
    public static RunStatus Start(WarmLp lp, PricedBlocks blocks, IRunControl control)
    {
        lp.Hide(Penalties.InBalances(lp.Model).Where(column => blocks.Solution[column] == 0));
        RunStatus status = Run(lp, blocks, control);
        if (status != RunStatus.Infeasible || lp.Hidden.IsEmpty)
            return status;
        lp.Hide([]);
        return Run(lp, blocks, control);
    }

    private static RunStatus Run(WarmLp lp, PricedBlocks blocks, IRunControl control)
    {
        LinearProgram model = lp.Model;
        var shifted = new LinearProgram();
        for (int column = 0; column < model.ColumnCount; column++)
        {
            double cost = model.Cost[column] - blocks.Links.Earnings(column, blocks.Prices);
            shifted.AddColumn(column, cost, model.ColumnLower[column], model.ColumnUpper[column]);
        }
        List<(int Row, int Status)> slacks = WriteRows(model, blocks.Links, blocks.Prices, shifted);
        WarmLp.Basis start = blocks.Basis();
        using var highs = new HighsInstance(control) { UsesCheapWeights = true };
        // Perturbed costs would undo the tie-break.
        highs.Set("dual_simplex_cost_perturbation_multiplier", 0.0);
        highs.Pass(lp.Hidden.IsEmpty ? shifted : lp.Hidden.Visible(shifted, 0));
        highs.TrySetBasis(start with { Columns = [.. start.Columns, .. slacks.Select(slack => slack.Status)] });
        if (highs.Run(confirm: false) is not RunStatus.Optimal and var status)
            return status;
        WarmLp.Basis basis = highs.GetBasis(shifted);
        for (int i = 0; i < slacks.Count; i++)
        {
            if (basis.Rows[slacks[i].Row] != WarmLp.Basic)
                basis.Rows[slacks[i].Row] = basis.Columns[model.ColumnCount + i];
        }
        lp.Restore(basis with { Columns = basis.Columns[..model.ColumnCount] });
        lp.Highs.KeepsFeasible = true;
        return RunStatus.Optimal;
    }

    /// <summary>
    /// A priced inequality becomes an equation with a slack column, which pays the price back, but for the tie-break.
    /// </summary>
    private static List<(int Row, int Status)> WriteRows(
        LinearProgram model,
        Links links,
        double[] prices,
        LinearProgram shifted
    )
    {
        List<(int Row, int Status)> slacks = [];
        for (int row = 0; row < model.RowCount; row++)
        {
            double lower = model.RowLower[row];
            double upper = model.RowUpper[row];
            int link = Array.BinarySearch(links.Rows, row);
            double price = link >= 0 ? prices[link] : 0;
            if (price == 0 || lower == upper)
            {
                shifted.AddRow(row, lower, upper, model.ColumnsOf(row), model.ValuesOf(row));
                continue;
            }
            double limit = price > 0 ? lower : upper;
            shifted.AddRow(row, limit, limit, model.ColumnsOf(row), model.ValuesOf(row));
            shifted.ExtendLastRow(
                shifted.AddColumn(-1, price > 0 ? price - PricedBlocks.TieBreak : price, lower - limit, upper - limit),
                -1
            );
            slacks.Add((row, price > 0 ? WarmLp.AtLower : WarmLp.AtUpper));
        }
        return slacks;
    }
}
