namespace UcTyped.Reports;

/// <summary>Who pays and who is paid, and what the prices leave unpaid.</summary>
internal static class SettlementSection
{
    private const int MostUnits = 30;

    public static void Add(HtmlPage page, UCResult result)
    {
        if (Settling.TrySettle(result) is not { } settlement)
            return;
        UnitSettlement[] active =
        [
            .. settlement.Units.Where(unit => unit.Cost != 0 || unit.Profit != 0 || unit.LostOpportunity != 0),
        ];
        UnitSettlement[] shown =
            active.Length <= MostUnits
                ? active
                : [.. active.OrderByDescending(unit => unit.LostOpportunity).Take(MostUnits)];
        page.Section("Settlement", () =>
        {
            page.Note($"At {Wording.Prices(result)}.");
            page.Tiles([
                ("Load pays", Money(settlement.LoadPayment), "for energy", false),
                ("Congestion rent", Money(settlement.CongestionRent), "kept by the network", false),
                ("Make-whole", Money(active.Sum(unit => unit.MakeWhole)), "the units' losses", false),
                (
                    "Uplift",
                    Money(settlement.TotalUplift),
                    $"{Money(settlement.SystemUplift)} of it the system's",
                    false
                ),
            ]);
            if (shown.Length < active.Length)
            {
                page.Note(
                    $"The {MostUnits} of {Wording.Count(active.Length, "unit")} with "
                        + $"the most lost opportunity are shown. The CSV export has all."
                );
            }
            page.Table(
                [
                    "Unit",
                    "Energy, $",
                    "Reserve, $",
                    "Other, $",
                    "Cost, $",
                    "Profit, $",
                    "Make-whole, $",
                    "Lost opportunity, $",
                ],
                textColumns: 1,
                shown.Select(unit => (Cells(unit), (double?)null))
            );
        });
    }

    private static string Money(double amount) =>
        double.IsFinite(amount) ? $"{Wording.Number(amount, 0)} $" : "unknown";

    private static string[] Cells(UnitSettlement unit)
    {
        double[] amounts =
        [
            unit.EnergyRevenue,
            unit.ReserveRevenue,
            unit.OtherRevenue,
            unit.Cost,
            unit.Profit,
            unit.MakeWhole,
            unit.LostOpportunity,
        ];
        return [unit.Unit, .. amounts.Select(amount => Wording.Number(amount, 2))];
    }
}
