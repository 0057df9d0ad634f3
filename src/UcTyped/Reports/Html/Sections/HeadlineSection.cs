namespace UcTyped.Reports;

/// <summary>The top of the report: the figures, whatever went wrong, and the cost by kind.</summary>
internal static class HeadlineSection
{
    private const int MostShortfalls = 10;

    public static void Add(HtmlPage page, RoutineResult result, Schedule? schedule)
    {
        if (result.HasSolution)
            page.Tiles(Tiles(result, schedule));
        if (result.Status != SolveStatus.Optimal)
        {
            page.Alert(Capitalize(Wording.Status(result)), isFailure: !result.HasSolution, () =>
                AddCause(page, result)
            );
        }
        if (schedule is { UnservedEnergy: > 0 })
        {
            page.Alert($"{Wording.Amount(schedule.UnservedEnergy)} MWh of load is not served", isFailure: true, () =>
                AddShortfalls(page, schedule)
            );
        }
        if (schedule is not null && BreachTotal.ByElement(schedule) is { Length: > 0 } breaches)
            page.Alert("Limits are broken at a penalty", isFailure: true, () => AddBreaches(page, breaches));
        if (result.Warnings.Count > 0)
        {
            page.Alert(Wording.Count(result.Warnings.Count, "warning"), isFailure: false, () =>
                page.List([.. result.Warnings.Select(WithoutFolder)])
            );
        }
        if (result.HasSolution && Wording.Costs(result) is { Length: > 0 } costs)
            page.Section("Cost", () => AddCosts(page, result, costs));
    }

    private static IEnumerable<(string, string, string, bool)> Tiles(RoutineResult result, Schedule? schedule)
    {
        string cost =
            $"{Wording.Number(result.Objective, Math.Abs(result.Objective) < 1e6 ? 2 : 0)} {CurrencyOf(result)}".TrimEnd();
        yield return (
            "Cost",
            cost,
            double.IsFinite(result.Bound) ? $"bound {Wording.Number(result.Bound, 2)}" : "no bound is known",
            false
        );
        yield return ("Status", Wording.Status(result).Split(':')[0], $"gap {Wording.Gap(result.Gap)}", false);
        if (schedule is null)
            yield break;
        yield return (
            "Load",
            $"{Wording.Number(schedule.Energy, 0)} MWh",
            $"peak {Wording.Number(schedule.Demand.Max(), 0)} MW",
            false
        );
        yield return schedule.PriceRange is { } prices
            ? ("Prices, $/MWh", prices.Range, prices.Remark, false)
            : ("Prices", "unknown", "stopped before pricing", false);
        yield return schedule.UnservedEnergy > 0
            ? (
                "Unserved",
                $"{Wording.Amount(schedule.UnservedEnergy)} MWh",
                $"{Wording.Percent(schedule.UnservedEnergy / schedule.Energy, 2)} of the load",
                true
            )
            : ("Unserved", "none", "all load is met", false);
    }

    private static void AddCause(HtmlPage page, RoutineResult result)
    {
        if (result.Conflicts.Count == 0)
            return;
        page.Note("A schedule would exist if these rows gave way:");
        page.List([.. result.Conflicts.Select(conflict => conflict.ToString())]);
    }

    private static void AddShortfalls(HtmlPage page, Schedule schedule)
    {
        Schedule.Shortfall[] loads = [.. schedule.Shortfalls()];
        page.Table(
            ["Load", "Bus", "Worst slot", "Worst, MW", "Slots short", "Unserved, MWh"],
            textColumns: 3,
            loads
                .Take(MostShortfalls)
                .Select(load =>
                    (
                        new[]
                        {
                            load.Load,
                            load.Bus,
                            load.WorstSlot,
                            Wording.Number(load.Worst, 2),
                            Wording.Number(load.SlotCount, 0),
                            Wording.Number(load.Energy, 2),
                        },
                        (double?)null
                    )
                )
        );
        if (loads.Length > MostShortfalls)
            page.Note($"And {Wording.Count(loads.Length - MostShortfalls, "more load")}.");
    }

    private static void AddBreaches(HtmlPage page, BreachTotal[] breaches)
    {
        page.Table(
            ["Kind", "Where", "Worst slot", "Worst, MW", "Slots", "In all, MWh"],
            textColumns: 3,
            breaches.Take(MostShortfalls).Select(total => (Cells(total), (double?)null))
        );
        if (breaches.Length > MostShortfalls)
            page.Note($"And {Wording.Number(breaches.Length - MostShortfalls, 0)} more.");

        static string[] Cells(BreachTotal total) =>
            [
                Capitalize(total.Kind),
                total.Id,
                total.WorstSlot,
                Wording.Number(total.Worst, 2),
                Wording.Number(total.Count, 0),
                Wording.Number(total.Energy, 2),
            ];
    }

    private static void AddCosts(HtmlPage page, RoutineResult result, (string Kind, double Cost)[] costs) =>
        page.Table(
            ["Kind", $"Cost, {CurrencyOf(result)}".TrimEnd(',', ' '), "Share"],
            textColumns: 1,
            costs.Select(cost =>
                (
                    new[]
                    {
                        Capitalize(cost.Kind),
                        Wording.Number(cost.Cost, 2),
                        result.Objective > 0 ? Wording.Percent(cost.Cost / result.Objective) : "",
                    },
                    (double?)(Math.Abs(cost.Cost) / costs.Sum(any => Math.Abs(any.Cost)))
                )
            )
        );

    /// <summary>A report is passed around, and its readers have no use for the author's folders.</summary>
    private static string WithoutFolder(Problem warning) =>
        (warning with { File = Path.GetFileName(warning.File) }).ToString();

    private static string CurrencyOf(RoutineResult result) =>
        result.Store.Model.Objectives.FirstOrDefault()?.Info.Unit ?? "";

    private static string Capitalize(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
}
