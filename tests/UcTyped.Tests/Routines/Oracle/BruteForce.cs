namespace UcTyped.Tests.Routines.Oracle;

/// <summary>
/// The optimum of a tiny random case, by dispatching every commitment. It reads the case's own tables and uses no
/// routine.
/// </summary>
internal sealed class BruteForce
{
    private readonly Case _data;
    private readonly Dictionary<string, CaseRow[]> _tables = [];

    private BruteForce(Case data, double loadScale)
    {
        _data = data;
        Hours = Rows("Config")[0]["t"]!.Value;
        Slots = [.. Rows("UCSlot").Select(slot => slot.Id())];
        Units = [.. CaseRow.All(data, "PV", "Slack").Select(row => new Unit(data, row, Slots, Hours))];
        Buses = Rows("Bus").ToDictionary(bus => bus.Id());
        Factors = Rows("UCSlotLoad")
            .ToDictionary(
                row => (row.Id("area"), Array.IndexOf(Slots, row.Id("slot"))),
                row => loadScale * row["sd"]!.Value
            );
    }

    public double Hours { get; }

    public string[] Slots { get; }

    public Unit[] Units { get; }

    public Dictionary<string, CaseRow> Buses { get; }

    private Dictionary<(string Area, int Slot), double> Factors { get; }

    /// <summary>Infinite if no commitment can be dispatched.</summary>
    public static double Optimum(Case data) => new BruteForce(data, loadScale: 1).Search();

    /// <summary>
    /// For every commitment, what it costs with all loads multiplied by each scale; infinite where it fails.
    /// </summary>
    public static IEnumerable<double[]> CostsOfEachPlan(Case data, double[] loadScales)
    {
        BruteForce[] scenarios = Array.ConvertAll(loadScales, scale => new BruteForce(data, scale));
        return scenarios[0]
            .Commitments()
            .Select(plan =>
                Array.ConvertAll(scenarios, scenario =>
                    scenario.HoldsNonSpinningReserve(plan.On)
                        ? plan.Cost + Dispatch.Cheapest(scenario, plan.On, cutoff: double.PositiveInfinity)
                        : double.PositiveInfinity
                )
            );
    }

    public CaseRow[] Rows(string table) =>
        _tables.TryGetValue(table, out CaseRow[]? rows) ? rows : _tables[table] = CaseRow.All(_data, table);

    public string AreaOf(CaseRow device) => Buses[device.Id("bus")].Id("area");

    public double Demand(CaseRow load, int t) => load["u"] == 0 ? 0 : load["p0"]!.Value * Factors[(AreaOf(load), t)];

    public double Requirement(CaseRow reserve, int t) =>
        reserve["demand"]!.Value
        * Rows("PQ").Where(load => AreaOf(load) == reserve.Id("area")).Sum(load => Demand(load, t));

    private IEnumerable<(bool[][] On, double Cost)> Commitments()
    {
        IEnumerable<(bool[][] On, double Cost)> commitments = [([], 0)];
        foreach (List<(bool[] On, double Cost)> patterns in Units.Select(unit => unit.Patterns()))
        {
            commitments = commitments.SelectMany(
                _ => patterns,
                (chosen, next) => ((bool[][])[.. chosen.On, next.On], chosen.Cost + next.Cost)
            );
        }
        return commitments;
    }

    private double Search()
    {
        double best = double.PositiveInfinity;
        foreach (
            (bool[][] on, double cost) in Commitments().Where(commitment => HoldsNonSpinningReserve(commitment.On))
        )
        {
            best = Math.Min(best, cost + Dispatch.Cheapest(this, on, cutoff: best - cost));
        }
        return best;
    }

    private bool HoldsNonSpinningReserve(bool[][] on) =>
        Rows("NSR")
            .All(reserve =>
                Enumerable
                    .Range(0, Slots.Length)
                    .All(t =>
                        Units
                            .Where(
                                (unit, g) => !on[g][t] && unit.IsAvailable(t) && AreaOf(unit.Row) == reserve.Id("area")
                            )
                            .Sum(unit => unit.Pmax(t)) >= Requirement(reserve, t)
                    )
            );
}
