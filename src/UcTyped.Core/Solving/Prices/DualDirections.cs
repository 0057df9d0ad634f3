using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Prices;

/// <summary>
/// Finds the ways in which the doubtful duals can change together while every interior column keeps a reduced cost of
/// zero.
/// </summary>
internal static class DualDirections
{
    // What is left of a zero after solving with the factors.
    private const double Rounding = 1e-11;

    /// <summary>
    /// One direction for each row that depends on the others: the change in the dual of each row of the set.
    /// </summary>
    public static List<List<Entry>> Of(ActiveSet active)
    {
        LinearProgram cone = active.Cone;
        int[] rows = [.. Enumerable.Range(0, cone.RowCount).Where(row => active.IsInDoubt[row])];
        List<Pivot> pivots = Elimination.Run([.. rows.Select(row => InteriorEntries(active, row))], cone.ColumnCount);
        var factors = new BlockLu(pivots, rows.Length, cone.ColumnCount);
        double[] multiples = new double[factors.Size];

        List<List<Entry>> directions = [];
        foreach (int row in rows.Except(factors.Rows.Select(pivot => rows[pivot])))
        {
            HashSet<Range> blocks = [];
            foreach (Entry entry in InteriorEntries(active, row))
            {
                if (factors.PositionOfColumn[entry.Index] is not (>= 0 and int position))
                    continue;
                multiples[position] = entry.Value;
                blocks.Add(factors.BlockOf[position]);
            }
            List<Entry> direction = [new Entry(row, 1)];
            foreach (Range block in blocks)
            {
                factors.SolveTransposed(multiples, block.Start.Value, block.End.Value);
                for (int position = block.Start.Value; position < block.End.Value; position++)
                {
                    if (Math.Abs(multiples[position]) > Rounding)
                        direction.Add(new Entry(rows[factors.Rows[position]], -multiples[position]));
                    multiples[position] = 0;
                }
            }
            directions.Add(direction);
        }
        return directions;
    }

    private static List<Entry> InteriorEntries(ActiveSet active, int row)
    {
        LinearProgram cone = active.Cone;
        List<Entry> entries = [];
        for (int k = cone.Starts[row]; k < cone.Starts[row + 1]; k++)
        {
            if (active.IsInterior(cone.Columns[k]) && ActiveSet.Counts(cone.Values[k]))
                entries.Add(new Entry(cone.Columns[k], cone.Values[k]));
        }
        return entries;
    }
}
