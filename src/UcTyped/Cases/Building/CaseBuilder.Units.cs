namespace UcTyped;

public sealed partial class CaseBuilder
{
    /// <summary>Adds a row to PV, or to Slack.</summary>
    /// <param name="idx">The generator's id.</param>
    /// <param name="bus">Its bus.</param>
    /// <param name="pmax">Greatest output, p.u.</param>
    /// <param name="pmin">Least output while on, p.u.; negative for storage. Default 0.</param>
    /// <param name="u">On before the first slot. Default true.</param>
    /// <param name="p0">Output before the first slot, p.u. Default 0.</param>
    /// <param name="r30">Ramp limit, p.u./h. Default none.</param>
    /// <param name="td1">Minimum up time, h. Default 1.</param>
    /// <param name="td2">Minimum down time, h. Default 0.5.</param>
    /// <param name="ton0">Hours on before the first slot. Default: long enough for anything.</param>
    /// <param name="toff0">Hours off before the first slot. Default: long enough for anything.</param>
    /// <param name="mustRun">On whenever it is available. Default false.</param>
    /// <param name="psu">Greatest output in the slot of a start, p.u.</param>
    /// <param name="psd">Greatest output in the slot before a stop, p.u.</param>
    /// <param name="ctrl">Dispatchable; false holds it at <paramref name="p0"/> while on. Default true.</param>
    /// <param name="available">Able to run, in slots that do not say otherwise. Default true.</param>
    /// <param name="r10">Ten-minute ramp rate, p.u./h.</param>
    /// <param name="slack">Whether its bus is the island's angle reference.</param>
    public CaseBuilder AddGenerator(
        Cell idx,
        Cell bus,
        double pmax,
        double? pmin = null,
        bool? u = null,
        double? p0 = null,
        double? r30 = null,
        double? td1 = null,
        double? td2 = null,
        double? ton0 = null,
        double? toff0 = null,
        bool? mustRun = null,
        double? psu = null,
        double? psd = null,
        bool? ctrl = null,
        bool? available = null,
        double? r10 = null,
        bool slack = false
    ) =>
        AddRow(
            slack ? "Slack" : "PV",
            ("idx", idx),
            ("bus", bus),
            ("pmax", Given(pmax)),
            ("pmin", Given(pmin)),
            ("u", Given(u)),
            ("p0", Given(p0)),
            ("R30", Given(r30)),
            ("td1", Given(td1)),
            ("td2", Given(td2)),
            ("ton0", Given(ton0)),
            ("toff0", Given(toff0)),
            ("mustrun", Given(mustRun)),
            ("psu", Given(psu)),
            ("psd", Given(psd)),
            ("ctrl", Given(ctrl)),
            ("available", Given(available)),
            ("R10", Given(r10))
        );

    /// <summary>Adds a row to PVD1.</summary>
    /// <param name="idx">The device's id.</param>
    /// <param name="gen">The generator's id.</param>
    /// <param name="gammap">The device's share of that generator's output. Default 1.</param>
    /// <param name="u">In service. Default true.</param>
    public CaseBuilder AddDistributedGenerator(Cell idx, Cell gen, double? gammap = null, bool? u = null) =>
        AddRow("PVD1", ("idx", idx), ("gen", gen), ("gammap", Given(gammap)), ("u", Given(u)));

    /// <summary>Adds a row to ESD1.</summary>
    /// <param name="idx">The device's id.</param>
    /// <param name="gen">The generator that holds its power limits; a negative pmin lets it charge.</param>
    /// <param name="en">Capacity, MWh. Default 100.</param>
    /// <param name="socInit">State of charge before the first slot. Default 0.5.</param>
    /// <param name="socMin">Least state of charge. Default 0.</param>
    /// <param name="socMax">Greatest state of charge. Default 1.</param>
    /// <param name="socEnd">
    /// Least state of charge after the last slot. By default it returns to <paramref name="socInit"/>.
    /// </param>
    /// <param name="etaC">Charging efficiency. Default 1.</param>
    /// <param name="etaD">Discharging efficiency. Default 1.</param>
    /// <param name="gammap">The device's share of the generator's output. Default 1.</param>
    /// <param name="u">In service. Default true.</param>
    public CaseBuilder AddStorage(
        Cell idx,
        Cell gen,
        double? en = null,
        double? socInit = null,
        double? socMin = null,
        double? socMax = null,
        double? socEnd = null,
        double? etaC = null,
        double? etaD = null,
        double? gammap = null,
        bool? u = null
    ) =>
        AddRow(
            "ESD1",
            ("idx", idx),
            ("gen", gen),
            ("En", Given(en)),
            ("SOCinit", Given(socInit)),
            ("SOCmin", Given(socMin)),
            ("SOCmax", Given(socMax)),
            ("SOCend", Given(socEnd)),
            ("EtaC", Given(etaC)),
            ("EtaD", Given(etaD)),
            ("gammap", Given(gammap)),
            ("u", Given(u))
        );
}
