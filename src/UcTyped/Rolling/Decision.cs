namespace UcTyped.Rolling;

/// <summary>A free column of a <see cref="HeldModel"/>.</summary>
internal readonly record struct Decision(int Index) : IIndex;
