namespace UcTyped.Reports;

/// <summary>The lines that come nearest their limits or, where none has a limit, that carry the most.</summary>
internal static class LineSection
{
    private const int MostLines = 20;
    private const double AtLimit = 1 - 1e-5;

    public static void Add(HtmlPage page, Schedule schedule, Timeline timeline)
    {
        UC uc = schedule.Routine;
        if (uc.Lines.Count == 0)
            return;
        Flow[] flows = [.. uc.Lines.Select(l => Measure(schedule, l))];
        bool hasLimits = flows.Any(flow => flow.Limit is not null);
        Flow[] shown = hasLimits
            ?
            [
                .. flows
                    .Where(flow => flow.Limit is not null)
                    .OrderByDescending(flow => flow.SlotsAtLimit)
                    .ThenByDescending(flow => flow.Peak / flow.Limit)
                    .Take(MostLines),
            ]
            : [.. flows.OrderByDescending(flow => flow.Peak).Take(MostLines)];

        page.Section("Lines", () =>
        {
            string peaks = timeline.Step > 1 ? ", at its highest in each column" : "";
            ChartRow[] rows =
            [
                .. shown.Select(flow => new ChartRow(
                    uc.Lines.IdOf(flow.Line),
                    timeline.Highest(t =>
                        Math.Abs(schedule.Result.Plf[flow.Line, t])
                        * (hasLimits ? 100 / schedule.Limit(flow.Line, t) ?? 0 : schedule.BaseMva)
                    )
                )),
            ];
            if (hasLimits)
            {
                page.Note(
                    $"Lines that reach their limit: "
                        + $"{Wording.Number(flows.Count(flow => flow.SlotsAtLimit > 0), 0)} "
                        + $"of {Wording.Number(flows.Length, 0)}."
                );
                page.Figure(
                    new Chart(ChartKind.Loading, $"Flow on the most loaded lines{peaks}", "% of limit", rows)
                    {
                        RowNoun = "Line",
                        Decimals = 2,
                    }
                );
            }
            else
            {
                page.Note("No line has a flow limit.");
                page.Figure(
                    new Chart(ChartKind.Heat, $"Flow on the lines that carry most{peaks}", "MW", rows)
                    {
                        RowNoun = "Line",
                        Decimals = 1,
                    }
                );
            }
            string[] header = ["Line", "From bus", "To bus", "Peak, MW", "Limit, MW", "Slots at limit", "Peak loading"];
            page.Table(
                hasLimits ? header : header[..4],
                textColumns: 3,
                shown.Select(flow => (Cells(schedule, flow), flow.Peak / flow.Limit))
            );
        });
    }

    private static Flow Measure(Schedule schedule, Line l)
    {
        Values<Slot> flows = schedule.Result.Plf[l];
        Axis<Slot> slots = schedule.Routine.Slots;
        Slot peak = slots.MaxBy(t => (Math.Abs(flows[t]) / schedule.Limit(l, t) ?? -1, Math.Abs(flows[t])));
        return new Flow(
            l,
            Math.Abs(flows[peak]),
            schedule.Limit(l, peak),
            slots.Count(t => Math.Abs(flows[t]) >= AtLimit * schedule.Limit(l, t))
        );
    }

    private static string[] Cells(Schedule schedule, Flow flow)
    {
        UC uc = schedule.Routine;
        string[] cells =
        [
            uc.Lines.IdOf(flow.Line),
            uc.Buses.IdOf(uc.FromBus[flow.Line]),
            uc.Buses.IdOf(uc.ToBus[flow.Line]),
            Wording.Number(flow.Peak * schedule.BaseMva),
        ];
        return flow.Limit is { } limit
            ?
            [
                .. cells,
                Wording.Number(limit * schedule.BaseMva),
                Wording.Number(flow.SlotsAtLimit, 0),
                Wording.Percent(flow.Peak / limit),
            ]
            : cells;
    }

    private sealed record Flow(Line Line, double Peak, double? Limit, int SlotsAtLimit);
}
