namespace UcTyped;

/// <summary>A distributed-generation device: a row of the PVD1 or ESD1 table.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Device(int Index) : IIndex;
