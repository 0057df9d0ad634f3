using UcTyped;

namespace TieLines;

/// <summary>All the lines between two areas, seen in one direction.</summary>
public readonly record struct Tie(int Index) : IIndex;
