using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>For generated code: marks the twin of a static helper that reads nothing but its arguments.</summary>
[AttributeUsage(AttributeTargets.Method)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PureHelperAttribute : Attribute;
