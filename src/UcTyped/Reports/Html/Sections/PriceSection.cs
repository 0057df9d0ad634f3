namespace UcTyped.Reports;

/// <summary>
/// Prices by bus and slot. A DC model has no losses, so a price is its island's energy price plus congestion.
/// </summary>
internal static class PriceSection
{
    private const int MostBusesInCaseOrder = 50;
    private const int MostIslands = 5;

    // In $/MWh: less than this does not show in cents.
    private const double Negligible = 0.005;

    public static void Add(HtmlPage page, Schedule schedule, Timeline timeline)
    {
        Bus[] buses = [.. schedule.Routine.Buses.Where(schedule.IsPriced)];
        if (schedule.PriceRange is null)
            return;
        page.Section("Prices", () =>
        {
            Values<Bus, Slot> prices = schedule.Result.Lmp;
            Axis<Bus> axis = schedule.Routine.Buses;
            Bus[] references =
            [
                .. buses
                    .GroupBy(schedule.Data.ReferenceBus)
                    .OrderByDescending(island => island.Count())
                    .Select(island => island.Key),
            ];
            bool isCongested = buses.Any(b => schedule.Routine.Slots.Any(t => Math.Abs(Congestion(b, t)) > Negligible));
            List<ChartRow> rows =
            [
                .. references
                    .Take(MostIslands)
                    .Select(b => new ChartRow(
                        $"Energy (bus {axis.IdOf(b)})",
                        timeline.Mean(t => prices[b, t]),
                        references.Length == 1 ? RowRole.Target : RowRole.Line
                    )),
            ];
            if (isCongested)
            {
                double[] lows = timeline.Lowest(t => buses.Select(b => prices[b, t]).Aggregate(double.MinNumber));
                rows.Add(
                    new ChartRow(
                        "Range over all buses",
                        timeline.Highest(t => buses.Max(b => prices[b, t])),
                        RowRole.Band
                    )
                    {
                        Lows = lows,
                    }
                );
            }
            page.Note(
                $"The energy part of a price is the price at the reference "
                    + $"bus{(references.Length > 1 ? " of its island" : "")}. "
                    + (isCongested ? "The rest is congestion." : "There is no congestion, so that is the whole price.")
                    + (
                        references.Length > MostIslands
                            ? $" The first chart has the {MostIslands} largest "
                                + $"of {Wording.Count(references.Length, "island")}."
                            : ""
                    )
            );
            page.Figure(
                new Chart(
                    ChartKind.Series,
                    isCongested ? "Energy price, and the range over buses" : "Energy price",
                    "$/MWh",
                    rows
                )
                {
                    Decimals = 2,
                }
            );
            if (!isCongested && references.Length <= MostIslands)
                return;

            bool isSorted = buses.Length > MostBusesInCaseOrder;
            Bus[] shown = timeline.Spread(isSorted ? [.. buses.OrderByDescending(b => prices[b].Sum())] : buses);
            ChartRow[] byBus =
            [
                .. shown.Select(b => new ChartRow(axis.IdOf(b), timeline.Mean(t => prices[b, t]))
                {
                    Congestion = timeline.Mean(t => Congestion(b, t)),
                }),
            ];
            page.Figure(
                new Chart(ChartKind.Price, "Price at each bus", "$/MWh", byBus) { RowNoun = "Bus", Decimals = 2 }
            );
            if (isSorted)
            {
                page.Note(
                    "Buses are in order of their mean price."
                        + (
                            shown.Length < buses.Length
                                ? $" An even spread of {Wording.Number(shown.Length, 0)} "
                                    + $"of the {Wording.Number(buses.Length, 0)} is shown."
                                : ""
                        )
                );
            }

            double Congestion(Bus b, Slot t) => prices[b, t] - prices[schedule.Data.ReferenceBus(b), t];
        });
    }
}
