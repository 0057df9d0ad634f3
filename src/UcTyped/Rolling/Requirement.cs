namespace UcTyped.Rolling;

/// <summary>A row of a <see cref="HeldModel"/>.</summary>
internal readonly record struct Requirement(int Index) : IIndex;
