namespace UcTyped;

/// <summary>A line or a transformer.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Line(int Index) : IIndex;
