namespace UcTyped;

/// <summary>A storage device: a row of the ESD1 table.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Storage(int Index) : IIndex;
