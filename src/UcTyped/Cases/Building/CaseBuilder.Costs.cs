namespace UcTyped;

public sealed partial class CaseBuilder
{
    /// <summary>Adds a row to GCost. What is not given is 0.</summary>
    /// <param name="gen">The generator's id.</param>
    /// <param name="c1">Linear cost, $ per p.u. and hour.</param>
    /// <param name="c0">Cost of being on, $/h.</param>
    /// <param name="c2">Quadratic cost, $ per p.u.² and hour.</param>
    /// <param name="csu">Cost of a start, $.</param>
    /// <param name="csd">Cost of a stop, $.</param>
    public CaseBuilder AddCost(
        Cell gen,
        double? c1 = null,
        double? c0 = null,
        double? c2 = null,
        double? csu = null,
        double? csd = null
    ) =>
        AddRow(
            "GCost",
            ("gen", gen),
            ("c1", Given(c1)),
            ("c0", Given(c0)),
            ("c2", Given(c2)),
            ("csu", Given(csu)),
            ("csd", Given(csd))
        );

    /// <summary>Adds a tier to StartupCost. A generator's tiers replace its csu.</summary>
    /// <param name="gen">The generator's id.</param>
    /// <param name="lag">Hours off from which the tier applies.</param>
    /// <param name="cost">Cost of a start, $.</param>
    public CaseBuilder AddStartupCost(Cell gen, double lag, double cost) =>
        AddRow("StartupCost", ("gen", gen), ("lag", Given(lag)), ("cost", Given(cost)));

    /// <summary>Adds a point of a convex cost curve to PiecewiseCost.</summary>
    /// <param name="gen">The generator's id.</param>
    /// <param name="p">Output, p.u.</param>
    /// <param name="cost">Cost at that output, $/h.</param>
    public CaseBuilder AddPiecewiseCost(Cell gen, double p, double cost) =>
        AddRow("PiecewiseCost", ("gen", gen), ("p", Given(p)), ("cost", Given(cost)));

    /// <summary>Adds a row to DCost. Only a load that has one can be shed.</summary>
    /// <param name="pq">The load's id.</param>
    /// <param name="cdp">Cost of unserved load, $ per p.u. and hour. Default 999.</param>
    public CaseBuilder AddSheddingCost(Cell pq, double? cdp = null) => AddRow("DCost", ("pq", pq), ("cdp", Given(cdp)));

    /// <summary>Adds a row to SR.</summary>
    /// <param name="area">The area's id.</param>
    /// <param name="demand">The requirement, as a fraction of the area's load.</param>
    /// <param name="u">In force. Default true.</param>
    public CaseBuilder AddSpinningReserve(Cell area, double demand, bool? u = null) =>
        AddRow("SR", ("area", area), ("demand", Given(demand)), ("u", Given(u)));

    /// <summary>Adds a row to NSR.</summary>
    /// <param name="area">The area's id.</param>
    /// <param name="demand">The requirement, as a fraction of the area's load.</param>
    /// <param name="u">In force. Default true.</param>
    public CaseBuilder AddNonSpinningReserve(Cell area, double demand, bool? u = null) =>
        AddRow("NSR", ("area", area), ("demand", Given(demand)), ("u", Given(u)));

    /// <summary>Adds a row to SRCost.</summary>
    /// <param name="gen">The generator's id.</param>
    /// <param name="csr">$ per p.u. and hour.</param>
    public CaseBuilder AddSpinningReserveCost(Cell gen, double csr) =>
        AddRow("SRCost", ("gen", gen), ("csr", Given(csr)));

    /// <summary>Adds a row to NSRCost.</summary>
    /// <param name="gen">The generator's id.</param>
    /// <param name="cnsr">$ per p.u. and hour.</param>
    public CaseBuilder AddNonSpinningReserveCost(Cell gen, double cnsr) =>
        AddRow("NSRCost", ("gen", gen), ("cnsr", Given(cnsr)));
}
