using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>What <c>solve</c> prints for a person.</summary>
/// <param name="routine">The routine that was solved.</param>
/// <param name="isChosen">Whether the tool chose it, and not the user.</param>
/// <param name="terminal">Where the summary will be shown.</param>
internal sealed class Summary(UC routine, bool isChosen, Terminal terminal)
{
    private const int LabelWidth = 10;
    private const int MostConflicts = 20;
    private const int MostShortfalls = 5;

    private readonly Page _page = new();

    public Page Of(UCResult result, Verification? verification)
    {
        Field("Case").Add(routine.Case.Source ?? "");
        Field("").Add(Wording.Size(routine), Tone.Faint);
        Field("Routine")
            .Add(routine.RoutineInfo.Name)
            .Add(isChosen ? " (the smallest that covers the case)" : "", Tone.Faint);
        Tone tone =
            result.Status == SolveStatus.Optimal ? Tone.Good
            : result.HasSolution ? Tone.Caution
            : Tone.Bad;
        Field("Status")
            .Add(Wording.Status(result), tone)
            .Add($" ({Wording.Number(result.Elapsed.TotalSeconds, 2)} s)", Tone.Faint);
        if (verification is { Passed: true })
            Field("Verified").Add($"all {Wording.Count(verification.RowCount, "row")} hold");
        if (result.HasSolution)
            Field("Cost").Add($"{Wording.Number(result.Objective, 2)} $", Tone.Strong);
        if (double.IsFinite(result.Bound))
        {
            Field("Bound")
                .Add($"{Wording.Number(result.Bound, 2)} $")
                .Add(result.HasSolution ? $" (gap {Wording.Gap(result.Gap)})" : "", Tone.Faint);
        }
        if (result.HasSolution)
            AddSchedule(new Schedule(result));
        else if (result.Status == SolveStatus.Infeasible)
            AddConflicts(result.Conflicts);
        return _page;
    }

    private Page Field(string label) => _page.Line().Add(label.PadRight(LabelWidth), Tone.Faint);

    private void AddSchedule(Schedule schedule)
    {
        Field("Load").Add($"{Wording.Number(schedule.Energy)} MWh, peak {Wording.Number(schedule.Demand.Max())} MW");
        AddUnserved(schedule);
        foreach ((int place, BreachTotal total) in BreachTotal.ByKind(schedule).Index())
            Field(place == 0 ? "Slack" : "").Add(total.ToString(), Tone.Bad);
        if (schedule.PriceRange is { } prices)
            Field("Prices").Add($"{prices.Range} $/MWh").Add($" ({prices.Remark})", Tone.Faint);
        else
            Field("Prices").Add("unknown: the solve stopped before pricing", Tone.Caution);
        if (schedule.Result.PriceKind != PriceKind.Fixed)
            Field("").Add(Wording.Prices(schedule.Result), Tone.Faint);
        AddCosts(schedule.Result);
        new CommitmentChart(schedule, terminal.Width, terminal.HasUnicode).AddTo(_page);
    }

    private void AddUnserved(Schedule schedule)
    {
        if (schedule.UnservedEnergy == 0)
        {
            Field("Unserved").Add("none");
            return;
        }
        Field("Unserved")
            .Add(
                $"{Wording.Amount(schedule.UnservedEnergy)} MWh, "
                    + $"{Wording.Percent(schedule.UnservedEnergy / schedule.Energy, 2)} of the load",
                Tone.Bad
            );
        Schedule.Shortfall[] shortfalls = [.. schedule.Shortfalls()];
        foreach (Schedule.Shortfall load in shortfalls.Take(MostShortfalls))
        {
            Field("")
                .Add(
                    $"{load.Load} at bus {load.Bus}: {Wording.Amount(load.Energy)} MWh, "
                        + $"up to {Wording.Amount(load.Worst)} MW in {load.WorstSlot}"
                );
        }
        if (shortfalls.Length > MostShortfalls)
            Field("").Add($"and {Wording.Count(shortfalls.Length - MostShortfalls, "more load")}", Tone.Faint);
    }

    private void AddCosts(UCResult result)
    {
        (string Kind, double Cost)[] costs = Wording.Costs(result);
        if (costs.Length == 0)
            return;
        int kindWidth = 0;
        int costWidth = 0;
        foreach ((string kind, double cost) in costs)
        {
            kindWidth = Math.Max(kindWidth, kind.Length);
            costWidth = Math.Max(costWidth, Wording.Number(cost, 2).Length);
        }
        _page.Line().Line().Add("Cost by kind", Tone.Strong);
        foreach ((string kind, double cost) in costs)
        {
            _page.Line().Add($"  {kind.PadRight(kindWidth)}  {Wording.Number(cost, 2).PadLeft(costWidth)} $");
            _page.Add(result.Objective > 0 ? Wording.Percent(cost / result.Objective).PadLeft(8) : "", Tone.Faint);
        }
    }

    private void AddConflicts(IReadOnlyList<Violation> conflicts)
    {
        _page
            .Line()
            .Line()
            .Add(
                conflicts.Count == 0
                    ? "The solve ended before the cause was found."
                    : "A schedule would exist if these rows gave way:",
                Tone.Strong
            );
        foreach (Violation conflict in conflicts.Take(MostConflicts))
        {
            string? meaning = routine
                .RoutineInfo.Members.FirstOrDefault(member =>
                    member.Kind == MemberKind.Constraint && member.Name == conflict.Name
                )
                ?.Description;
            _page
                .Line()
                .Add($"  {conflict}")
                .Add(string.IsNullOrEmpty(meaning) ? "" : $"  ({meaning.TrimEnd('.')})", Tone.Faint);
        }
        if (conflicts.Count > MostConflicts)
        {
            _page
                .Line()
                .Add(
                    $"  and {Wording.Number(conflicts.Count - MostConflicts, 0)} more, which --json lists",
                    Tone.Faint
                );
        }
    }
}
