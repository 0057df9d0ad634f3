namespace UcTyped;

/// <summary>A load: a row of the PQ table.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Load(int Index) : IIndex;
