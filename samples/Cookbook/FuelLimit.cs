using UcTyped;

namespace Cookbook;

/// <summary>A row of the table Contract.</summary>
public readonly record struct Contract(int Index) : IIndex;

/// <summary>A contract and one of its units: a row of the table Offtake.</summary>
public readonly record struct Offtake(int Index) : IIndex;

/// <summary>The units under a contract together burn no more than it supplies.</summary>
public partial class FuelLimit : UCES
{
    [Axis("Contract")]
    public partial Axis<Contract> Contracts { get; }

    [Axis("Offtake")]
    private partial Pairs<Offtake, Contract, Gen> Offtakes { get; }

    [Param("Contract.supply", Unit = "GJ")]
    private partial Param<Contract> Supply { get; }

    [Param("Offtake.rate", Unit = "GJ/MWh")]
    private partial Param<Offtake> HeatRate { get; }

    [Constraint(Unit = "GJ")]
    private Relation Burn(Contract c) =>
        BaseMva * Offtakes.From(c).Sum(k => HeatRate[k] * Slots.Sum(t => HoursOf(t) * Pg[Offtakes[k].Second, t]))
        <= Supply[c];
}
