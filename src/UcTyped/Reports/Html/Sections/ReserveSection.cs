namespace UcTyped.Reports;

/// <summary>The reserve held against the reserve required, for the system and for each area.</summary>
internal static class ReserveSection
{
    private const int MostAreas = 12;

    public static bool IsNeeded(Schedule schedule) =>
        schedule.Routine.Areas.Any(a =>
            schedule.Routine.Slots.Any(t =>
                schedule.Data.SpinningNeed(a, t) > 0 || schedule.Data.NonSpinningNeed(a, t) > 0
            )
        );

    public static void Add(HtmlPage page, Schedule schedule, Timeline timeline) => page.Section("Reserves", () =>
        {
            UC uc = schedule.Routine;
            bool needsSpinning = IsNeeded(schedule.Data.SpinningNeed);
            if (!needsSpinning)
                page.Note("The case requires no spinning reserve.");
            page.Figure(
                Draw(
                    "Spinning reserve",
                    schedule.Result.SpinningReserve,
                    needsSpinning ? schedule.Data.SpinningNeed : null
                )
            );
            if (IsNeeded(schedule.Data.NonSpinningNeed))
            {
                page.Figure(
                    Draw("Non-spinning reserve", schedule.Result.NonSpinningReserve, schedule.Data.NonSpinningNeed)
                );
            }
            if (uc.Areas.Count > MostAreas)
                page.Note($"The {MostAreas} tightest of {Wording.Count(uc.Areas.Count, "area")} can be chosen.");

            bool IsNeeded(Func<Area, Slot, double> need) => uc.Areas.Any(a => uc.Slots.Any(t => need(a, t) > 0));

            Chart Draw(string title, Values<Area, Slot> held, Func<Area, Slot, double>? need)
            {
                IEnumerable<Area> areas = uc.Areas.Count switch
                {
                    1 => [],
                    <= MostAreas => uc.Areas,
                    _ => uc
                        .Areas.OrderByDescending(a =>
                            uc.Slots.Max(t => (need?.Invoke(a, t) ?? 0) / Math.Max(held[a, t], 1e-9))
                        )
                        .Take(MostAreas),
                };
                ChartRow[] rows =
                [
                    .. Rows("Whole system", [.. uc.Areas]),
                    .. areas.SelectMany(a => Rows($"Area {uc.Areas.IdOf(a)}", [a])),
                ];
                return new Chart(ChartKind.Series, title, "MW", rows) { RowNoun = "Area", Decimals = 1 };

                IEnumerable<ChartRow> Rows(string view, Area[] within)
                {
                    yield return new ChartRow(
                        "Held",
                        timeline.Mean(t => schedule.BaseMva * within.Sum(a => held[a, t])),
                        RowRole.Band
                    )
                    {
                        View = view,
                    };
                    if (need is not null)
                    {
                        yield return new ChartRow(
                            "Required",
                            timeline.Mean(t => schedule.BaseMva * within.Sum(a => Math.Max(need(a, t), 0))),
                            RowRole.Target
                        )
                        {
                            View = view,
                        };
                    }
                }
            }
        });
}
