using UcTyped.Markets;

namespace UcTyped.Reports;

/// <summary>The reserve products: what is held against what is needed, and its price.</summary>
internal static class ProductSection
{
    private const int MostNeeds = 30;

    // More lines than this cannot be told apart.
    private const int MostLines = 8;

    public static void Add(HtmlPage page, Schedule schedule, Timeline timeline)
    {
        if (schedule is not { Result: SCUCResult result, Routine: SCUC study })
            return;
        Func<ReserveNeed, Slot, double> required = study.FindService<ReserveNeed, Slot, double>("Required");
        ReserveNeed[] needs = [.. study.Needs.Where(n => study.Slots.Any(t => required(n, t) > 0))];
        if (needs.Length == 0)
            return;
        ReserveNeed[] shown =
            needs.Length <= MostNeeds
                ? needs
                : [.. needs.OrderByDescending(n => result.ReservePrice[n].Max()).Take(MostNeeds)];

        page.Section("Reserve products", () =>
        {
            if (shown.Length < needs.Length)
                page.Note($"The {MostNeeds} dearest of {Wording.Count(needs.Length, "need")} are shown.");
            page.Table(
                ["Need", "Product", "Mean need, MW", "Mean held, MW", "Mean price, $/MWh", "Highest price, $/MWh"],
                textColumns: 2,
                shown.Select(n => (Cells(n), (double?)null))
            );
            page.Figure(
                new Chart(ChartKind.Series, "Reserve held", "MW", [.. shown.SelectMany(Amounts)])
                {
                    RowNoun = "Need",
                    Decimals = 1,
                }
            );
            if (result.HasDuals)
            {
                ChartRow[] prices =
                [
                    .. shown.Select(n => new ChartRow(
                        study.Needs.IdOf(n),
                        timeline.Mean(t => result.ReservePrice[n, t])
                    )),
                ];
                page.Figure(
                    new Chart(
                        prices.Length <= MostLines ? ChartKind.Series : ChartKind.Heat,
                        "Reserve prices",
                        "$/MWh",
                        prices
                    )
                    {
                        RowNoun = "Need",
                        Decimals = 2,
                    }
                );
            }
        });

        string[] Cells(ReserveNeed n) =>
            [
                study.Needs.IdOf(n),
                study.Products.IdOf(study.NeedProduct[n]),
                Wording.Number(schedule.BaseMva * study.Slots.Average(t => required(n, t))),
                Wording.Number(schedule.BaseMva * result.ReserveHeld[n].Average()),
                Wording.Number(result.ReservePrice[n].Average(), 2),
                Wording.Number(result.ReservePrice[n].Max(), 2),
            ];

        ChartRow[] Amounts(ReserveNeed n) =>
            [
                new("Held", timeline.Mean(t => schedule.BaseMva * result.ReserveHeld[n, t]), RowRole.Band)
                {
                    View = study.Needs.IdOf(n),
                },
                new("Required", timeline.Mean(t => schedule.BaseMva * required(n, t)), RowRole.Target)
                {
                    View = study.Needs.IdOf(n),
                },
            ];
    }
}
