using UcTyped.Routines;

namespace UcTyped.Reports;

/// <summary>Who produces: output stacked against load, and the commitment of each unit.</summary>
internal static class DispatchSection
{
    // As many as the palette has colours that can be told apart.
    private const int MostLayers = 10;
    private const int MostUnitsInCaseOrder = 50;

    // Of the peak load or output: a thinner layer is the solver's rounding, summed over the buses.
    private const double LeastShare = 1e-5;

    private static readonly (double From, string Name)[] Bands =
    [
        (0.9, "90–100%"),
        (0.7, "70–90%"),
        (0.5, "50–70%"),
        (0.3, "30–50%"),
        (0.1, "10–30%"),
        (double.NegativeInfinity, "0–10%"),
    ];

    public static void Add(HtmlPage page, Schedule schedule, Timeline timeline)
    {
        Unit[] units = [.. schedule.Routine.Gens.Select(g => Measure(schedule, g))];
        ChartRow[] rest = [.. BesideUnits(schedule, timeline, units)];
        page.Section("Dispatch", () =>
        {
            AddFuels(page, schedule, timeline, units, rest);
            AddDispatch(page, schedule, timeline, units, rest);
        });
        if (units.Length > 0)
            page.Section("Commitment", () => AddCommitment(page, schedule, timeline, units));
    }

    private static Unit Measure(Schedule schedule, Gen g)
    {
        double[] output = [.. schedule.Routine.Slots.Select(t => schedule.OutputOf(g, t))];
        double largest = output.Max(Math.Abs);
        double capacity = schedule.Routine.Slots.Max(t => schedule.Capacity(g, t));
        capacity = double.IsFinite(capacity) ? Math.Max(capacity, largest) : largest;
        double use = capacity > 0 ? output.Average(Math.Abs) / capacity : 0;
        bool runs = largest > schedule.Negligible;
        bool draws = output.Min() < -schedule.Negligible;
        return new Unit(g, schedule.Routine.Gens.IdOf(g), output, capacity, use, runs, draws);
    }

    /// <summary>The layers that, with the units' output, add up to the load; and then the load.</summary>
    private static IEnumerable<ChartRow> BesideUnits(Schedule schedule, Timeline timeline, Unit[] units)
    {
        double peak = Math.Max(schedule.Demand.Max(Math.Abs) / schedule.BaseMva, units.Sum(unit => unit.Output.Max()));
        double visible = LeastShare * peak;
        var further = new FurtherSupply(schedule.Result);
        foreach (Slot t in schedule.Routine.Slots.Where(t => Math.Abs(Unexplained(t)) > visible))
            further.AddConstants(t);

        KeyValuePair<string, double[]>[] layers =
        [
            .. further.ByName,
            new("other injections", [.. schedule.Routine.Slots.Select(Unexplained)]),
        ];
        foreach ((string name, double[] supply) in layers.Where(layer => layer.Value.Max(Math.Abs) > visible))
        {
            yield return new ChartRow(
                $"Net of {name}",
                timeline.Mean(t => schedule.BaseMva * supply[t.Index]),
                RowRole.Bar
            );
        }
        if (schedule.UnservedEnergy > 0)
            yield return new ChartRow("Unserved", timeline.Mean(t => schedule.Unserved[t.Index]), RowRole.Shortfall);
        yield return new ChartRow("Load", timeline.Mean(t => schedule.Demand[t.Index]), RowRole.Target);

        double Unexplained(Slot t) =>
            ((schedule.Demand[t.Index] - schedule.Unserved[t.Index]) / schedule.BaseMva)
            - units.Sum(unit => unit.Output[t.Index])
            - further.ByName.Values.Sum(supply => supply[t.Index]);
    }

    private static void AddFuels(HtmlPage page, Schedule schedule, Timeline timeline, Unit[] units, ChartRow[] rest)
    {
        const string Other = "Other";
        Table table = schedule.Routine.Gens.Table!;
        string FuelOf(Unit unit) =>
            table[schedule.Routine.Gens.Rows[unit.Gen.Index], table.IndexOf("genfuel") >= 0 ? "genfuel" : "fuel"].Id;
        string[] largest =
        [
            .. units
                .Where(unit => unit.Runs && FuelOf(unit).Length > 0)
                .GroupBy(FuelOf)
                .OrderByDescending(fuel => fuel.Sum(unit => unit.Output.Sum()))
                .Select(fuel => fuel.Key)
                .Take(Math.Max(MostLayers - 1 - rest.Count(row => row.Role == RowRole.Bar), 1)),
        ];
        if (largest.Length == 0)
            return;
        ILookup<string, Unit> byFuel = units
            .Where(unit => unit.Runs)
            .ToLookup(unit => largest.Contains(FuelOf(unit)) ? FuelOf(unit) : Other);
        ChartRow[] rows =
        [
            .. largest
                .Union([Other])
                .Where(byFuel.Contains)
                .Select(fuel => new ChartRow(
                    fuel,
                    timeline.Mean(t => schedule.BaseMva * byFuel[fuel].Sum(unit => unit.Output[t.Index])),
                    RowRole.Bar
                )),
            .. rest,
        ];
        page.Figure(new Chart(ChartKind.Series, "Output by fuel", "MW", rows) { Decimals = 2 });
    }

    private static void AddDispatch(HtmlPage page, Schedule schedule, Timeline timeline, Unit[] units, ChartRow[] rest)
    {
        Unit[] running =
        [
            .. units.Where(unit => unit.Runs).OrderBy(unit => unit.Draws).ThenByDescending(unit => unit.Use),
        ];
        bool isGrouped = running.Length + rest.Count(row => row.Role == RowRole.Bar) > MostLayers;
        List<ChartRow> rows = isGrouped
            ?
            [
                .. running
                    .Where(unit => !unit.Draws)
                    .GroupBy(unit => Array.Find(Bands, band => unit.Use >= band.From).Name)
                    .Select(band =>
                        Layer($"{band.Key} ({Wording.Count(band.Count(), "unit")})", [.. band], power => power)
                    ),
            ]
            : [.. running.Select(unit => Layer(unit.Name, [unit], power => power))];
        if (isGrouped && running.Where(unit => unit.Draws).ToArray() is { Length: > 0 } stores)
        {
            rows.AddRange([
                Layer("Discharging", stores, power => Math.Max(power, 0)),
                Layer("Charging", stores, power => Math.Min(power, 0)),
            ]);
        }
        rows.AddRange(rest);

        if (isGrouped)
        {
            page.Note(
                $"The {Wording.Count(running.Length, "unit")} that run are grouped by capacity factor: "
                    + $"their mean output as a share of their capacity."
            );
        }
        if (running.Any(unit => unit.Draws))
            page.Note("Power drawn, as by storage that charges, is below the axis.");
        page.Figure(
            new Chart(isGrouped ? ChartKind.Graded : ChartKind.Series, "Output against load", "MW", rows)
            {
                Decimals = 2,
            }
        );

        ChartRow Layer(string name, Unit[] members, Func<double, double> part) =>
            new(
                name,
                timeline.Mean(t => schedule.BaseMva * members.Sum(unit => part(unit.Output[t.Index]))),
                RowRole.Bar
            );
    }

    private static void AddCommitment(HtmlPage page, Schedule schedule, Timeline timeline, Unit[] units)
    {
        bool isSorted = units.Length > MostUnitsInCaseOrder;
        Values<Gen, Slot> status = schedule.Result.Ugd;
        Unit[] shown = timeline.Spread(
            isSorted
                ?
                [
                    .. units
                        .OrderByDescending(unit => Math.Round(status[unit.Gen].Sum()))
                        .ThenByDescending(unit => unit.Use),
                ]
                : units
        );
        page.Note(
            $"{Wording.Count(schedule.Starts, "start")}. "
                + $"A grey cell is a unit that is off; a darker cell is nearer its capacity."
                + (isSorted ? " Units are in order of their time on." : "")
                + (
                    shown.Length < units.Length
                        ? $" An even spread of {Wording.Number(shown.Length, 0)} "
                            + $"of the {Wording.Count(units.Length, "unit")} is shown."
                        : ""
                )
        );
        page.Figure(
            new Chart(ChartKind.Commitment, "Status and output of each unit", "MW", [.. shown.Select(Row)])
            {
                RowNoun = "Unit",
                Decimals = 1,
            }
        );

        ChartRow Row(Unit unit)
        {
            double[] on = timeline.Highest(t => status[unit.Gen, t]);
            double[] output = timeline.Mean(t => schedule.BaseMva * unit.Output[t.Index]);
            return new ChartRow(unit.Name, [.. output.Select((power, i) => on[i] > 0.5 ? power : double.NaN)])
            {
                Capacity = schedule.BaseMva * unit.Capacity,
            };
        }
    }

    private sealed record Unit(
        Gen Gen,
        string Name,
        double[] Output,
        double Capacity,
        double Use,
        bool Runs,
        bool Draws
    );
}
