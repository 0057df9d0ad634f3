namespace UcTyped;

/// <summary>A bus.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Bus(int Index) : IIndex;
