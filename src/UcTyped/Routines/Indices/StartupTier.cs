namespace UcTyped;

/// <summary>One of a unit's start-up costs: a row of the StartupCost table.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct StartupTier(int Index) : IIndex;
