using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>What <c>solve</c> prints for a person about one plan for several scenarios.</summary>
internal sealed class PlanSummary(StochasticResult<UCResult> plan)
{
    private const int LabelWidth = 11;
    private const int MostRows = 20;
    private const int LongestName = 30;

    private readonly Page _page = new();

    public Page Write(bool isVerified)
    {
        Field("Routine")
            .Add(plan.Scenarios[0].Result.RoutineInfo.Name)
            .Add($" ({Wording.Count(plan.Scenarios.Count, "scenario")})", Tone.Faint);
        Tone tone =
            plan.Status == SolveStatus.Optimal ? Tone.Good
            : plan.HasSolution ? Tone.Caution
            : Tone.Bad;
        Field("Status")
            .Add(Wording.Status(plan.Status, plan.HasSolution, plan.Bound), tone)
            .Add($" ({Wording.Number(plan.Elapsed.TotalSeconds, 2)} s)", Tone.Faint);
        if (isVerified)
            Field("Verified").Add("all rows hold in every scenario");
        if (plan.HasSolution)
        {
            AddFigures();
            AddScenarios();
        }
        if (plan.Conflicts.Count > 0)
            _page.Line().Line().Add("A plan would exist if these rows gave way:", Tone.Strong);
        foreach ((string scenario, Violation violation) in plan.Conflicts.Take(MostRows))
            _page.Line().Add($"  {scenario}: {violation}");
        return _page;
    }

    private static string Money(double amount) => $"{Wording.Number(amount, 2)} $";

    private Page Field(string label) => _page.Line().Add(label.PadRight(LabelWidth), Tone.Faint);

    private void AddFigures()
    {
        Field("Cost").Add(Money(plan.ExpectedCost), Tone.Strong).Add(" (expected)", Tone.Faint);
        Field("CVaR").Add(Money(plan.Cvar)).Add($" (the dearest {Wording.Percent(1 - plan.RiskLevel)})", Tone.Faint);
        if (plan.RiskWeight > 0)
            Field("Objective").Add(Money(plan.Objective));
        if (double.IsFinite(plan.Bound))
            Field("Bound").Add(Money(plan.Bound)).Add($" (gap {Wording.Gap(plan.Gap)})", Tone.Faint);
        if (!double.IsNaN(plan.MeanPlanCost))
        {
            Field("Mean plan")
                .Add(double.IsFinite(plan.MeanPlanCost) ? Money(plan.MeanPlanCost) : "infeasible in some scenario");
        }
        if (!double.IsNaN(plan.ForesightCost))
            Field("Foresight").Add(Money(plan.ForesightCost));
    }

    private void AddScenarios()
    {
        _page.Line().Line().Add("Scenarios, the dearest first", Tone.Strong);
        WeightedResult<UCResult>[] shown =
        [
            .. plan.Scenarios.OrderByDescending(scenario => scenario.Result.Objective).Take(MostRows),
        ];
        int nameWidth = Math.Min(shown.Max(scenario => scenario.Name.Length), LongestName);
        int costWidth = shown.Max(scenario => Money(scenario.Result.Objective).Length);
        foreach (WeightedResult<UCResult> scenario in shown)
        {
            var schedule = new Schedule(scenario.Result);
            _page
                .Line()
                .Add(
                    $"  {Wording.Shorten(scenario.Name, LongestName, "...").PadRight(nameWidth)} "
                        + $" {Wording.Percent(scenario.Probability).PadLeft(6)}  "
                );
            _page.Add(Money(scenario.Result.Objective).PadLeft(costWidth));
            _page.Add($"  {schedule.PriceRange?.Range ?? "unknown"} $/MWh", Tone.Faint);
            _page.Add(
                schedule.UnservedEnergy > 0 ? $"  {Wording.Amount(schedule.UnservedEnergy)} MWh unserved" : "",
                Tone.Bad
            );
        }
        if (plan.Scenarios.Count > MostRows)
        {
            _page
                .Line()
                .Add(
                    $"  and {Wording.Number(plan.Scenarios.Count - MostRows, 0)} more, which --json lists",
                    Tone.Faint
                );
        }
    }
}
