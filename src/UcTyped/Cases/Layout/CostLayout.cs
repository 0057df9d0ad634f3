namespace UcTyped.Cases;

/// <summary>Settles what a routine could not tell from the cost tables' cells alone.</summary>
internal static class CostLayout
{
    private const double DefaultSheddingCost = 999;

    public static void Arrange(CaseLayout layout)
    {
        // To a routine, a load without a value has no row here, and so cannot be shed.
        if (layout.Find("DCost") is { } shedding)
        {
            Cell[] costs = shedding.Column("cdp");
            layout.Put(shedding.WithColumn("cdp", row => costs[row].IsBlank ? DefaultSheddingCost : costs[row]));
        }
        // MATPOWER files repeat a point to fill a row, or where pmin equals pmax.
        if (layout.Find("PiecewiseCost") is { } points)
        {
            (Cell[] units, Cell[] outputs, Cell[] costs) = (points.Column("gen"), points.Column("p"), points.Column("cost"));
            layout.Put(points.Pick(points.Rows().DistinctBy(row => (units[row].Id, outputs[row].Id, costs[row].Id))));
        }
    }
}
