using UcTyped;

namespace Cookbook;

/// <summary>A steam turbine runs on the exhaust of the gas turbines that name it.</summary>
public partial class CombinedCycle : UCES
{
    [Param("StaticGen.steam")]
    private partial OptionalRef<Gen, Gen> SteamTurbine { get; }

    [Param("StaticGen.recovery", Unit = "1", Default = 0.5)]
    private partial Param<Gen> Recovery { get; }

    [Constraint(Unit = "p.u.")]
    private Relation Steam(Gen s, Slot t) =>
        SteamTurbine.To(s).Count == 0 ? Relation.None : Pg[s, t] <= SteamTurbine.To(s).Sum(g => Recovery[g] * Pg[g, t]);
}
