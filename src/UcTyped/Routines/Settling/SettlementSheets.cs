using UcTyped.Export;

namespace UcTyped.Routines;

/// <summary>
/// A settlement as CSV. Without one the headers stand alone, so that no earlier solve's numbers stay behind.
/// </summary>
internal static class SettlementSheets
{
    private static readonly string[] Amounts = ["energyRevenue", "reserveRevenue", "otherRevenue", "cost", "profit"];

    private static readonly string[] Totals =
    [
        "loadPayment",
        "congestionRent",
        "systemUplift",
        "totalUplift",
        "hullBound",
        "hullGap",
        "otherEnergyRevenue",
        "imbalance",
    ];

    public static IEnumerable<(string File, List<string[]> Rows)> Of(UCResult result)
    {
        Settlement? settlement = Settling.TrySettle(result);
        IEnumerable<Participant> all = settlement?.Participants ?? [];
        string[] units = ["gen", .. Amounts, "makeWhole", "lostOpportunity"];
        string[] participants = ["kind", "id", .. Amounts, "lostOpportunity"];
        string[] payments = ["kind", "id", "market", "constraint", "amount"];
        string[] system = ["prices", .. Totals];
        return
        [
            ("settlement.csv", [units, .. (settlement?.Units ?? []).Select(RowOf)]),
            ("settlement_participants.csv", [participants, .. all.Select(RowOf)]),
            ("settlement_payments.csv", [payments, .. all.SelectMany(PaymentsOf)]),
            ("settlement_system.csv", settlement is null ? [system] : [system, RowOf(settlement, result)]),
        ];
    }

    private static string[] RowOf(UnitSettlement unit) =>
        Row(
            [unit.Unit],
            unit.EnergyRevenue,
            unit.ReserveRevenue,
            unit.OtherRevenue,
            unit.Cost,
            unit.Profit,
            unit.MakeWhole,
            unit.LostOpportunity
        );

    private static string[] RowOf(Participant participant) =>
        Row(
            [participant.Kind, participant.Id],
            participant.EnergyRevenue,
            participant.ReserveRevenue,
            participant.OtherRevenue,
            participant.Cost,
            participant.Profit,
            participant.LostOpportunity
        );

    private static IEnumerable<string[]> PaymentsOf(Participant participant) =>
        participant.Payments.Select(payment =>
            Row([participant.Kind, participant.Id, payment.Market ?? "", payment.Constraint], payment.Amount)
        );

    private static string[] RowOf(Settlement settlement, UCResult result) =>
        Row(
            [PriceKindNames.Of(result.PriceKind)],
            settlement.LoadPayment,
            settlement.CongestionRent,
            settlement.SystemUplift,
            settlement.TotalUplift,
            result.HullBound,
            result.HullGap,
            settlement.OtherEnergyRevenue,
            settlement.Imbalance
        );

    private static string[] Row(string[] names, params double[] numbers) =>
        [.. names, .. numbers.Select(CsvExport.Text)];
}
