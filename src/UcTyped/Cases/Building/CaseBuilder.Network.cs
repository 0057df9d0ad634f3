namespace UcTyped;

public sealed partial class CaseBuilder
{
    /// <summary>Adds a row to Area. Without any, the areas are those that the buses name.</summary>
    /// <param name="idx">The area's id.</param>
    public CaseBuilder AddArea(Cell idx) => AddRow("Area", ("idx", idx));

    /// <summary>Adds a row to Bus.</summary>
    /// <param name="idx">The bus's id.</param>
    /// <param name="area">Its area; needed when there are several.</param>
    /// <param name="vn">Rated voltage, kV.</param>
    /// <param name="u">In service; false takes out everything at the bus. Default true.</param>
    public CaseBuilder AddBus(Cell idx, Cell area = default, double? vn = null, bool? u = null) =>
        AddRow("Bus", ("idx", idx), ("area", area), ("Vn", Given(vn)), ("u", Given(u)));

    /// <summary>Adds a line or transformer to Line.</summary>
    /// <param name="idx">The line's id.</param>
    /// <param name="bus1">The bus from which flow counts as positive.</param>
    /// <param name="bus2">The bus at the other end.</param>
    /// <param name="x">
    /// Reactance, p.u. on the base of <paramref name="sn"/> and <paramref name="vn1"/> where those are given.
    /// </param>
    /// <param name="rateA">Flow limit, p.u. Default none.</param>
    /// <param name="tap">Turns ratio. Default 1.</param>
    /// <param name="phi">Phase shift, rad. Default 0.</param>
    /// <param name="amin">Least angle difference, rad. Default none.</param>
    /// <param name="amax">Greatest angle difference, rad. Default none.</param>
    /// <param name="u">In service. Default true.</param>
    /// <param name="sn">The line's own power base, MVA.</param>
    /// <param name="vn1">The line's own voltage base, kV.</param>
    public CaseBuilder AddLine(
        Cell idx,
        Cell bus1,
        Cell bus2,
        double x,
        double? rateA = null,
        double? tap = null,
        double? phi = null,
        double? amin = null,
        double? amax = null,
        bool? u = null,
        double? sn = null,
        double? vn1 = null
    ) =>
        AddRow(
            "Line",
            ("idx", idx),
            ("bus1", bus1),
            ("bus2", bus2),
            ("x", Given(x)),
            ("rate_a", Given(rateA)),
            ("tap", Given(tap)),
            ("phi", Given(phi)),
            ("amin", Given(amin)),
            ("amax", Given(amax)),
            ("u", Given(u)),
            ("Sn", Given(sn)),
            ("Vn1", Given(vn1))
        );

    /// <summary>Adds a row to PQ.</summary>
    /// <param name="idx">The load's id.</param>
    /// <param name="bus">Its bus.</param>
    /// <param name="p0">Demand at a load factor of 1, p.u.</param>
    /// <param name="u">In service. Default true.</param>
    /// <param name="ctrl">
    /// Whether it may be shed, given a <see cref="AddSheddingCost">shedding cost</see>. Default true.
    /// </param>
    public CaseBuilder AddLoad(Cell idx, Cell bus, double p0, bool? u = null, bool? ctrl = null) =>
        AddRow("PQ", ("idx", idx), ("bus", bus), ("p0", Given(p0)), ("u", Given(u)), ("ctrl", Given(ctrl)));

    /// <summary>Adds a row to Shunt.</summary>
    /// <param name="bus">Its bus.</param>
    /// <param name="g">
    /// Conductance, p.u. on the base of <paramref name="sn"/> and <paramref name="vn"/> where those are given.
    /// </param>
    /// <param name="u">In service. Default true.</param>
    /// <param name="sn">The shunt's own power base, MVA.</param>
    /// <param name="vn">The shunt's own voltage base, kV.</param>
    public CaseBuilder AddShunt(Cell bus, double g, bool? u = null, double? sn = null, double? vn = null) =>
        AddRow("Shunt", ("bus", bus), ("g", Given(g)), ("u", Given(u)), ("Sn", Given(sn)), ("Vn", Given(vn)));
}
