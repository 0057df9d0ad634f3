namespace UcTyped.Reports;

/// <summary>Who pays and who is paid, and what the prices leave unpaid.</summary>
internal static class SettlementSection
{
    private const int MostRows = 30;

    // In $: the tables would show less as 0.00.
    private const double LeastAmount = 0.005;

    private static readonly string[] Amounts = ["Energy, $", "Reserve, $", "Other, $", "Cost, $", "Profit, $"];

    public static void Add(HtmlPage page, UCResult result)
    {
        if (Settling.TrySettle(result) is not { } settlement)
            return;
        page.Section("Settlement", () =>
        {
            page.Note($"At {Wording.Prices(result)}.");
            AddTotals(page, settlement);
            AddUnits(page, settlement);
            AddOthers(page, settlement, result);
        });
    }

    private static void AddTotals(HtmlPage page, Settlement settlement)
    {
        page.Tiles([
            ("Load pays", Money(settlement.LoadPayment), "for energy", false),
            ("Congestion rent", Money(settlement.CongestionRent), "kept by the network", false),
            ("Make-whole", Money(settlement.Units.Sum(unit => unit.MakeWhole)), "the units' losses", false),
            ("Uplift", Money(settlement.TotalUplift), $"{Money(settlement.SystemUplift)} of it the system's", false),
        ]);
        if (!settlement.IsBalanced)
        {
            page.Note(
                $"The books do not balance: load pays {Money(settlement.Imbalance)} more for energy than is paid out, "
                    + "so supply does not meet demand at some bus that has a price."
            );
        }
    }

    private static void AddUnits(HtmlPage page, Settlement settlement)
    {
        UnitSettlement[] active =
        [
            .. settlement.Units.Where(unit => unit.Cost != 0 || unit.Profit != 0 || unit.LostOpportunity != 0),
        ];
        UnitSettlement[] shown =
            active.Length <= MostRows
                ? active
                : [.. active.OrderByDescending(unit => unit.LostOpportunity).Take(MostRows)];
        if (shown.Length < active.Length)
        {
            page.Note(
                $"The {MostRows} of {Wording.Count(active.Length, "unit")} with "
                    + $"the most lost opportunity are shown. The CSV export has all."
            );
        }
        page.Table(
            ["Unit", .. Amounts, "Make-whole, $", "Lost opportunity, $"],
            textColumns: 1,
            shown.Select(unit => Row([unit.Unit], AmountsOf(unit)))
        );
    }

    private static void AddOthers(HtmlPage page, Settlement settlement, UCResult result)
    {
        string[] loads = [result.Loads.Key, result.Shunts.Key];
        Participant[] others =
        [
            .. settlement
                .Participants.Skip(settlement.Units.Count)
                .Where(other => !loads.Contains(other.Kind) && !(SizeOf(other) < LeastAmount)),
        ];
        if (others.Length == 0)
            return;
        page.Heading("Other participants");
        if (others.Length > MostRows)
        {
            page.Note(
                $"The largest {MostRows} of {Wording.Number(others.Length, 0)} are shown. The CSV export has all."
            );
        }
        page.Table(
            ["Kind", "Name", .. Amounts, "Lost opportunity, $"],
            textColumns: 2,
            others
                .OrderByDescending(SizeOf)
                .Take(MostRows)
                .Select(other => Row([other.Kind, other.Id], AmountsOf(other)))
        );
    }

    private static double SizeOf(Participant participant) => AmountsOf(participant).Sum(Math.Abs);

    private static double[] AmountsOf(UnitSettlement unit) =>
        [
            unit.EnergyRevenue,
            unit.ReserveRevenue,
            unit.OtherRevenue,
            unit.Cost,
            unit.Profit,
            unit.MakeWhole,
            unit.LostOpportunity,
        ];

    private static double[] AmountsOf(Participant other) =>
        [
            other.EnergyRevenue,
            other.ReserveRevenue,
            other.OtherRevenue,
            other.Cost,
            other.Profit,
            other.LostOpportunity,
        ];

    private static (string[] Cells, double? Share) Row(string[] names, double[] amounts) =>
        ([.. names, .. amounts.Select(amount => Wording.Number(amount, 2))], null);

    private static string Money(double amount) =>
        double.IsFinite(amount) ? $"{Wording.Number(amount, 0)} $" : "unknown";
}
