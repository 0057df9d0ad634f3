namespace UcTyped.Reports;

/// <summary>The contingencies that shape the schedule, by what one more MW on the line would save.</summary>
internal static class ContingencySection
{
    private const int MostRows = 20;

    public static void Add(HtmlPage page, Schedule schedule)
    {
        if (
            schedule
            is not { Result: SCUCResult { HasDuals: true } result, Routine: SCUC { Contingencies.Count: > 0 } study }
        )
        {
            return;
        }
        BindingLimit[] binding =
        [
            .. from row in result.Duals.NonZero("Security")
            group (Slot: study.Slots[row.Ids[^1]], Value: Math.Abs(row.Dual) / schedule.BaseMva) by (
                Contingency: row.Ids[0],
                Line: row.Ids[1]
            ) into slots
            let worth = slots.Sum(slot => slot.Value)
            orderby worth descending
            select new BindingLimit(
                slots.Key.Contingency,
                slots.Key.Line,
                slots.Count(),
                slots.Max(slot => slot.Value / schedule.Data.HoursOf(slot.Slot)),
                worth
            ),
        ];

        page.Section("Contingencies", () =>
        {
            page.Note(
                $"Contingencies that bind: "
                    + $"{Wording.Number(binding.DistinctBy(row => row.Contingency).Count(), 0)} "
                    + $"of {Wording.Number(study.Contingencies.Count, 0)}."
                    + (
                        binding.Length > MostRows
                            ? $" The {MostRows} dearest of {Wording.Count(binding.Length, "limit")} are shown."
                            : ""
                    )
            );
            if (binding.Length > 0)
            {
                page.Table(
                    [
                        "Contingency",
                        "Line lost",
                        "Line at its limit",
                        "Slots",
                        "Highest price, $/MWh",
                        "Worth of 1 MW more, $",
                    ],
                    textColumns: 3,
                    binding.Take(MostRows).Select(row => (Cells(row), (double?)(row.Worth / binding[0].Worth)))
                );
            }
        });

        string[] Cells(BindingLimit row) =>
            [
                row.Contingency,
                study.Lines.IdOf(study.LostLine[study.Contingencies[row.Contingency]]),
                row.Line,
                Wording.Number(row.Slots, 0),
                Wording.Number(row.HighestPrice, 2),
                Wording.Number(row.Worth, 2),
            ];
    }

    private sealed record BindingLimit(string Contingency, string Line, int Slots, double HighestPrice, double Worth);
}
