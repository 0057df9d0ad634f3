using UcTyped;

namespace Cookbook;

/// <summary>The units that are on hold enough kinetic energy.</summary>
public partial class Inertia : UCES
{
    [Param("StaticGen.H", Unit = "s", Default = 0)]
    private partial Param<Gen> H { get; }

    [Param("Config.inertia", Unit = "MWs", Default = 0)]
    private partial Param LeastInertia { get; }

    [Constraint(Unit = "MWs")]
    private Relation Kinetic(Slot t) => Gens.Sum(g => H[g] * Pmax[g] * BaseMva * Ugd[g, t]) >= LeastInertia;
}
