namespace UcTyped;

/// <summary>A shunt.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Shunt(int Index) : IIndex;
