namespace UcTyped.Structure;

/// <summary>An element that has a schedule and an account of its own, such as a unit.</summary>
internal readonly record struct Owner(Axis Axis, int Position);
