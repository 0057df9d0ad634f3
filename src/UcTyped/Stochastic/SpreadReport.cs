using UcTyped.Reports;
using UcTyped.Routines;

namespace UcTyped.Stochastic;

/// <summary>
/// The report of a stochastic commitment: the plan, and how cost, prices and unserved load spread under it.
/// </summary>
internal sealed class SpreadReport<TResult>(StochasticResult<TResult> plan)
    where TResult : RoutineResult
{
    private const int MostScenarios = 100;

    private readonly HtmlPage _page = new();
    private readonly Schedule[] _schedules = plan.HasSolution
        ?
        [
            .. plan
                .Scenarios.Select(scenario => scenario.Result)
                .OfType<UCResult>()
                .Select(result => new Schedule(result)),
        ]
        : [];
    private readonly Timeline _timeline = new((plan.Scenarios[0].Result.Store.Routine as UC)?.Slots.Ids ?? []);

    public void Write(Stream stream)
    {
        AddHeadline();
        if (plan.HasSolution)
            _page.Section("Cost", AddCosts);
        if (_schedules.Length > 0)
        {
            _page.Section("Plan", AddPlan);
            _page.Section("Prices", () => AddSpread("Mean price over the buses", "$/MWh", MeanPrice));
            _page.Section("Load", AddLoad);
            SlotSection.Add(_page, new SlotCalendar(_schedules[0].Routine));
        }
        RoutineResult first = plan.Scenarios[0].Result;
        string title = HtmlPage.Encode(Path.GetFileName(first.Store.Routine.Tables.Source) ?? first.RoutineInfo.Name);
        HtmlReport.Write(
            stream,
            title,
            $"{first.RoutineInfo.Name} · one plan for {Wording.Count(plan.Scenarios.Count, "scenario")}",
            _page,
            _timeline
        );
    }

    private static string Money(double amount) =>
        double.IsPositiveInfinity(amount) ? "infeasible" : $"{Wording.Number(amount, 0)} $";

    private static double MeanPrice(Schedule schedule, Slot t) =>
        schedule
            .Routine.Buses.Where(schedule.IsInService)
            .Select(b => schedule.Result.Lmp[b, t])
            .Where(double.IsFinite)
            .DefaultIfEmpty(double.NaN)
            .Average();

    private double Expected(Func<Schedule, double> value) =>
        _schedules.Zip(plan.Scenarios, (schedule, scenario) => scenario.Probability * value(schedule)).Sum();

    private void AddHeadline()
    {
        string status = Wording.Status(plan.Status, plan.HasSolution, plan.Bound);
        if (plan.HasSolution)
            _page.Tiles(Tiles(status));
        if (plan.Status != SolveStatus.Optimal)
        {
            _page.Alert(status, isFailure: !plan.HasSolution, () =>
                _page.List([.. plan.Conflicts.Select(conflict => $"{conflict.Scenario}: {conflict.Violation}")])
            );
        }
        string[] warnings =
        [
            .. PlanWarnings
                .Of(plan)
                .Select(warning => (warning with { File = Path.GetFileName(warning.File) }).ToString())
                .Distinct(),
        ];
        if (warnings.Length > 0)
            _page.Alert(Wording.Count(warnings.Length, "warning"), isFailure: false, () => _page.List(warnings));
    }

    private IEnumerable<(string, string, string, bool)> Tiles(string status)
    {
        yield return (
            "Expected cost",
            Money(plan.ExpectedCost),
            $"{status.Split(':')[0]}, gap {Wording.Gap(plan.Gap)}",
            false
        );
        yield return (
            "CVaR",
            Money(plan.Cvar),
            $"the dearest {Wording.Percent(1 - plan.RiskLevel)}, weight {Wording.Short(plan.RiskWeight)}",
            false
        );
        if (!double.IsNaN(plan.MeanPlanCost))
            yield return ("Planning for the mean", Money(plan.MeanPlanCost), "expected cost", false);
        if (!double.IsNaN(plan.ForesightCost))
            yield return ("Perfect foresight", Money(plan.ForesightCost), "expected cost", false);
        if (_schedules.Length == 0)
            yield break;
        double chance = Expected(schedule => schedule.UnservedEnergy > 0 ? 1 : 0);
        yield return chance > 0
            ? (
                "Unserved",
                $"{Wording.Amount(Expected(schedule => schedule.UnservedEnergy))} MWh",
                $"expected; some with a chance of {Wording.Percent(chance)}",
                true
            )
            : ("Unserved", "none", "in every scenario", false);
    }

    private void AddCosts()
    {
        int[] order =
        [
            .. Enumerable.Range(0, plan.Scenarios.Count).OrderByDescending(i => plan.Scenarios[i].Result.Objective),
        ];
        double dearest = plan.Scenarios[order[0]].Result.Objective;
        if (order.Length > MostScenarios)
            _page.Note($"The {MostScenarios} dearest of {Wording.Count(order.Length, "scenario")} are shown.");
        _page.Table(
            [
                "Scenario",
                "Probability",
                "Cost, $",
                .. _schedules.Length > 0 ? (string[])["Prices, $/MWh", "Unserved, MWh"] : [],
            ],
            textColumns: 1,
            order
                .Take(MostScenarios)
                .Select(i => (Cells(i), dearest > 0 ? plan.Scenarios[i].Result.Objective / dearest : (double?)null))
        );

        string[] Cells(int i) =>
            [
                plan.Scenarios[i].Name,
                Wording.Percent(plan.Scenarios[i].Probability),
                Wording.Number(plan.Scenarios[i].Result.Objective, 0),
                .. _schedules.Length > 0
                    ? (string[])
                        [_schedules[i].PriceRange?.Range ?? "unknown", Wording.Amount(_schedules[i].UnservedEnergy)]
                    : [],
            ];
    }

    private void AddPlan()
    {
        UC uc = _schedules[0].Routine;
        ChartRow[] rows =
        [
            .. _timeline
                .Spread([.. uc.Gens.Ids])
                .Select(unit => new ChartRow(
                    unit,
                    _timeline.Mean(t => 100 * Expected(schedule => schedule.Result.Ugd[unit, uc.Slots.IdOf(t)]))
                )),
        ];
        _page.Note("A unit is on in all scenarios or in none, unless it starts fast or trips in some.");
        _page.Figure(
            new Chart(ChartKind.Heat, "The chance that a unit is on", "%", rows) { RowNoun = "Unit", Decimals = 1 }
        );
    }

    private void AddLoad()
    {
        AddSpread("Load", "MW", (schedule, t) => schedule.Demand[t.Index]);
        if (Array.Exists(_schedules, schedule => schedule.UnservedEnergy > 0))
            AddSpread("Unserved load", "MW", (schedule, t) => schedule.Unserved[t.Index]);
    }

    private void AddSpread(string title, string unit, Func<Schedule, Slot, double> value)
    {
        ChartRow[] rows =
        [
            new(
                "Range over the scenarios",
                _timeline.Highest(t => _schedules.Max(schedule => value(schedule, t))),
                RowRole.Band
            )
            {
                Lows = _timeline.Lowest(t => _schedules.Min(schedule => value(schedule, t))),
            },
            new("Expected", _timeline.Mean(t => Expected(schedule => value(schedule, t))), RowRole.Target),
        ];
        _page.Figure(new Chart(ChartKind.Series, title, unit, rows) { Decimals = 2 });
    }
}
