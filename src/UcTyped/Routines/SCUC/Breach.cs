namespace UcTyped.Markets;

/// <summary>A limit that a schedule breaks in one slot, at the price that the case puts on that.</summary>
/// <param name="Kind">What is broken, in words, such as <c>line overflow</c>.</param>
/// <param name="Id">The id of the bus, line, need, area, interface or group.</param>
/// <param name="Slot">The slot.</param>
/// <param name="Power">By how much, in p.u.</param>
public sealed record Breach(string Kind, string Id, Slot Slot, double Power);
