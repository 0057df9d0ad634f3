namespace UcTyped.Tests.Routines.Oracle;

/// <summary>One unit's data, and the rules for its on/off pattern, told by counting hours instead of by rows.</summary>
internal sealed class Unit
{
    private const double Moment = 1e-9;

    private readonly CaseRow?[] _bySlot;
    private readonly CaseRow[] _tiers;
    private readonly CaseRow? _cost;
    private readonly double _hours;

    public Unit(Case data, CaseRow row, string[] slots, double hours)
    {
        Row = row;
        _hours = hours;
        _bySlot = [.. slots.Select(slot => Own("UCSlotGen").SingleOrDefault(entry => entry.Id("slot") == slot))];
        _tiers = [.. Own("StartupCost").OrderBy(tier => tier["lag"])];
        _cost = Own("GCost").SingleOrDefault();
        Curve = [.. Own("PiecewiseCost").Select(point => (point["p"]!.Value, point["cost"]!.Value)).Order()];
        Csr = Own("SRCost").SingleOrDefault()?["csr"] ?? 0;
        Cnsr = Own("NSRCost").SingleOrDefault()?["cnsr"] ?? 0;

        IEnumerable<CaseRow> Own(string table) => CaseRow.All(data, table).Where(entry => entry.Id("gen") == row.Id());
    }

    public CaseRow Row { get; }

    public (double P, double Cost)[] Curve { get; }

    public double Csr { get; }

    public double Cnsr { get; }

    public bool WasOn => Row["u"] != 0;

    public bool IsFixed => Row["ctrl"] == 0;

    public double OwnPmin => Row["pmin"] ?? 0;

    public double InitialOutput =>
        !WasOn ? 0
        : IsFixed ? Row["p0"] ?? 0
        : Math.Clamp(Row["p0"] ?? 0, OwnPmin, Row["pmax"]!.Value);

    public double Ramp => Row["R30"] > 0 ? Row["R30"]!.Value * _hours : double.PositiveInfinity;

    public double Cost(string column) => _cost?[column] ?? 0;

    public double Pmin(int t) => (t < 0 ? null : _bySlot[t]?["pmin"]) ?? OwnPmin;

    public double Pmax(int t) => _bySlot[t]?["pmax"] ?? Row["pmax"]!.Value;

    public bool IsAvailable(int t) => _bySlot[t]?["available"] != 0;

    /// <summary>Every allowed pattern, with its cost of starts, stops, no load and non-spinning reserve.</summary>
    public List<(bool[] On, double Cost)> Patterns() =>
        [
            .. Enumerable
                .Range(0, 1 << _bySlot.Length)
                .Select(bits => Enumerable.Range(0, _bySlot.Length).Select(t => ((bits >> t) & 1) == 1).ToArray())
                .Select(on => (On: on, Cost: CostOf(on)))
                .Where(pattern => double.IsFinite(pattern.Cost)),
        ];

    private double CostOf(bool[] on)
    {
        bool state = WasOn;
        bool isInitialState = true;
        double total = 0;
        double hoursInState = Row[WasOn ? "ton0" : "toff0"] ?? double.PositiveInfinity;
        for (int t = 0; t < on.Length; t++)
        {
            if (IsAvailable(t) ? Row["mustrun"] == 1 && !on[t] : on[t])
                return double.PositiveInfinity;
            if (on[t] != state)
            {
                bool isExcused = isInitialState && !IsAvailable(t);
                if (!isExcused && hoursInState < (state ? Row["td1"] ?? 1 : Row["td2"] ?? 0.5) - Moment)
                    return double.PositiveInfinity;
                total += state ? Cost("csd") : StartCost(hoursInState);
                state = on[t];
                isInitialState = false;
                hoursInState = 0;
            }
            hoursInState += _hours;
            total +=
                _hours
                * (
                    state ? Cost("c0")
                    : IsAvailable(t) ? Cnsr * Pmax(t)
                    : 0
                );
        }
        return total;
    }

    private double StartCost(double hoursOff) =>
        _tiers.Length == 0
            ? Cost("csu")
            : (_tiers.LastOrDefault(tier => tier["lag"] <= hoursOff + Moment) ?? _tiers[0])["cost"]!.Value;
}
