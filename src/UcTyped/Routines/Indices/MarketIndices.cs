// The index types of SCUC. They have a namespace of their own, since programs have types of these names.
namespace UcTyped.Markets;

/// <summary>A named kind of reserve.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct ReserveProduct(int Index) : IIndex;

/// <summary>A requirement for a reserve product, of the system, an area or a group of units.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct ReserveNeed(int Index) : IIndex;

/// <summary>A reserve product and a unit that may hold it.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct ReserveOffer(int Index) : IIndex;

/// <summary>Units that share a limit or a reserve requirement.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct UnitGroup(int Index) : IIndex;

/// <summary>A group and one of its units.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct GroupUnit(int Index) : IIndex;

/// <summary>Lines whose flows are limited together.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct LineInterface(int Index) : IIndex;

/// <summary>An interface and one of its lines.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct InterfaceLine(int Index) : IIndex;

/// <summary>A link between two buses whose flow is chosen.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct DcLink(int Index) : IIndex;

/// <summary>A load that is served only where that is worth its price.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Bid(int Index) : IIndex;

/// <summary>A bus whose balance may be broken at a price.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct SoftBus(int Index) : IIndex;

/// <summary>A line whose limits may be broken at a price.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct SoftLine(int Index) : IIndex;

/// <summary>The loss of one line.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Contingency(int Index) : IIndex;

/// <summary>One direction along a line: the first is from bus1 to bus2.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct FlowSide(int Index) : IIndex;

/// <summary>A point of a cost curve that holds for one slot.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct SlotCostPoint(int Index) : IIndex;

/// <summary>A point of a unit's fuel curve.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct FuelPoint(int Index) : IIndex;

/// <summary>A unit's output in one slot before a start or after a stop.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct TrajectoryStep(int Index) : IIndex;

/// <summary>A unit that must be switched to regulation in order to give it.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Regulator(int Index) : IIndex;

/// <summary>A contingency and a line that it may overload.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct MonitoredLine(int Index) : IIndex;
