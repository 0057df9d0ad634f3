namespace UcTyped;

/// <summary>An area: buses that share a load factor and reserve requirements.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Area(int Index) : IIndex;
