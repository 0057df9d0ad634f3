namespace UcTyped.Tests.Reports;

/// <summary>A user's routine, with members over no axis and over one, two and three.</summary>
/// <remarks>
/// On <see cref="TwoBus"/> the cap moves 10 MWh from A to B, at 30 $ more for each, so a tonne costs 30 $.
/// </remarks>
public partial class CappedUC(Case data) : UC(data)
{
    /// <summary>The most that may be emitted.</summary>
    [Param(Default = 100, Unit = "t")]
    public partial Param Cap { get; }

    /// <summary>Tonnes emitted.</summary>
    [Var(Lower = 0, Unit = "t")]
    public partial Var<Slot> Emitted { get; }

    /// <summary>The first unit of bus 1 emits a tonne for each MWh.</summary>
    [Constraint(Unit = "t")]
    protected virtual Relation Emission(Slot t) => Emitted[t] == Sum(GenBus.To(Buses.First), g => 100 * Pg[g, t]);

    /// <summary>The cap on A | B *together*.</summary>
    [Constraint(Unit = "t")]
    protected virtual Relation CarbonCap() => Sum(Slots, t => Emitted[t]) <= Cap;

    [Expression(Unit = "t")]
    protected virtual Linear Total() => Sum(Slots, t => Emitted[t]);

    [Expression(Unit = "p.u.*h")]
    protected virtual Linear Produced(Gen g) => Sum(Slots, t => Hours * Pg[g, t]);

    [Expression(Unit = "p.u.")]
    protected virtual Linear Injected(Bus b, Slot t, Gen g) => (GenBus[g] == b ? 1 : 0) * Pg[g, t];
}
