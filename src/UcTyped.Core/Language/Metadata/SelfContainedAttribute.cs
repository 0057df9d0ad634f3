namespace UcTyped.CompilerServices;

/// <summary>
/// Vouches that the fields of an assembly's routines never change, or hold only what their parameters decide.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class SelfContainedAttribute : Attribute;
