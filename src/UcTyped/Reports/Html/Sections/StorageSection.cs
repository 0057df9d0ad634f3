namespace UcTyped.Reports;

/// <summary>The state of charge of each storage device.</summary>
internal static class StorageSection
{
    private const int MostLines = 8;
    private const int MostDevices = 50;

    public static void Add(HtmlPage page, Schedule schedule, Timeline timeline)
    {
        if (schedule is not { Routine: UCES { Storages.Count: > 0 } uc, Result: UCESResult result })
            return;
        page.Section("Storage", () =>
        {
            ChartRow[] rows =
            [
                .. uc
                    .Storages.OrderByDescending(e => uc.En[e])
                    .Take(MostDevices)
                    .Select(e => new ChartRow(
                        $"{uc.Storages.IdOf(e)} ({Wording.Short(uc.En[e])} MWh)",
                        timeline.Mean(t => 100 * result.SOC[e, t])
                    )),
            ];
            if (rows.Length < uc.Storages.Count)
                page.Note($"The {rows.Length} largest of {Wording.Count(uc.Storages.Count, "device")} are shown.");
            ChartKind kind = rows.Length <= MostLines ? ChartKind.Series : ChartKind.Heat;
            page.Figure(
                new Chart(kind, "State of charge at the end of each slot", "% of capacity", rows)
                {
                    RowNoun = "Device",
                    Decimals = 1,
                }
            );
        });
    }
}
