namespace UcTyped;

/// <summary>A point of a unit's cost curve: a row of the PiecewiseCost table.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct CostPoint(int Index) : IIndex;
