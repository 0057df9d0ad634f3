namespace UcTyped;

/// <summary>A place for the flow of one line that has no reactance.</summary>
internal readonly record struct Coupler(int Index) : IIndex;
