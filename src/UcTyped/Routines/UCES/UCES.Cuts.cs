namespace UcTyped;

// A store cannot move more in a slot than it holds. Where its generator's limits are far larger, a sliver of commitment
// would otherwise buy all the power that it can use.
public partial class UCES
{
    /// <summary>A store charges only while its generator is on, and no further than full.</summary>
    [Cut(
        nameof(Ugd),
        nameof(Pglb),
        nameof(Pgub),
        nameof(Pmine),
        nameof(Pmaxe),
        nameof(Cdgb),
        nameof(Cesdb),
        nameof(Pce),
        nameof(Pde),
        nameof(Uce),
        nameof(Ude),
        nameof(Cdb),
        nameof(Zce1),
        nameof(Zce2),
        nameof(Zce3),
        nameof(Zde1),
        nameof(Zde2),
        nameof(Zde3),
        nameof(EnergyStored),
        nameof(SOCb),
        nameof(SOCb0),
        nameof(SOClb),
        nameof(SOCub),
        Unit = "p.u.*h"
    )]
    private Relation ChargeHull(Storage e, Slot t) =>
        HoursOf(t) * EtaC[e] * Zce[e, t]
        <= EnergyCapacity(e) * Math.Max(SOCmax[e] - (t.IsFirst ? SOCinit[e] : SOCmin[e]), 0) * Ugd[Gendg[Genesd[e]], t];

    /// <summary>A store discharges only while its generator is on, and no further than empty.</summary>
    [Cut(nameof(ChargeHull), Unit = "p.u.*h")]
    private Relation DischargeHull(Storage e, Slot t) =>
        HoursOf(t) / EtaD[e] * Zde[e, t]
        <= EnergyCapacity(e) * Math.Max((t.IsFirst ? SOCinit[e] : SOCmax[e]) - SOCmin[e], 0) * Ugd[Gendg[Genesd[e]], t];
}
