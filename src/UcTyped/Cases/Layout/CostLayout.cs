namespace UcTyped.Cases;

/// <summary>Settles what a routine could not tell from the cost and reserve tables' cells alone.</summary>
internal static class CostLayout
{
    // The defaults of AMS.
    private const double DefaultSheddingCost = 999;
    private const double DefaultReserveShare = 0.1;

    public static void Arrange(CaseLayout layout)
    {
        // To a routine, a load without a value has no row here, and so cannot be shed.
        if (layout.Find("DCost") is { } shedding)
            layout.Put(shedding.WithDefault("cdp", DefaultSheddingCost));
        // Likewise, an area without a value has no row, and so needs no reserve.
        foreach (Table reserve in ((Table?[])[layout.Find("SR"), layout.Find("NSR")]).OfType<Table>())
            layout.Put(reserve.WithDefault("demand", DefaultReserveShare));
        // MATPOWER files repeat a point to fill a row, or where pmin equals pmax.
        if (layout.Find("PiecewiseCost") is { } points)
        {
            Cell[] units = points.Column("gen");
            Cell[] outputs = points.Column("p");
            Cell[] costs = points.Column("cost");
            layout.Put(points.Pick(points.Rows().DistinctBy(row => (units[row].Id, outputs[row].Id, costs[row].Id))));
        }
    }
}
