namespace UcTyped;

/// <summary>A generating unit: a row of the PV or Slack table.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Gen(int Index) : IIndex;
