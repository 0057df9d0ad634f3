using UcTyped.Export;

namespace UcTyped.Routines;

/// <summary>
/// A settlement as CSV. Without one the headers stand alone, so that no earlier solve's numbers stay behind.
/// </summary>
internal static class SettlementSheets
{
    public static IEnumerable<(string File, List<string[]> Rows)> Of(UCResult result)
    {
        Settlement? settlement = Settling.TrySettle(result);
        List<string[]> units =
        [
            [
                "gen",
                "energyRevenue",
                "reserveRevenue",
                "otherRevenue",
                "cost",
                "profit",
                "makeWhole",
                "lostOpportunity",
            ],
        ];
        List<string[]> system =
        [
            ["prices", "loadPayment", "congestionRent", "systemUplift", "totalUplift", "hullBound", "hullGap"],
        ];
        if (settlement is not null)
        {
            units.AddRange(
                settlement.Units.Select(unit =>
                    Row(
                        unit.Unit,
                        unit.EnergyRevenue,
                        unit.ReserveRevenue,
                        unit.OtherRevenue,
                        unit.Cost,
                        unit.Profit,
                        unit.MakeWhole,
                        unit.LostOpportunity
                    )
                )
            );
            system.Add(
                Row(
                    PriceKindNames.Of(result.PriceKind),
                    settlement.LoadPayment,
                    settlement.CongestionRent,
                    settlement.SystemUplift,
                    settlement.TotalUplift,
                    result.HullBound,
                    result.HullGap
                )
            );
        }
        return [("settlement.csv", units), ("settlement_system.csv", system)];
    }

    private static string[] Row(string name, params double[] numbers) => [name, .. numbers.Select(CsvExport.Text)];
}
