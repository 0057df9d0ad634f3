using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>
/// Names the members that the generator skipped because they had compile errors. A build that succeeds never holds one.
/// </summary>
/// <param name="members">Their names in C#.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SkippedMembersAttribute(params string[] members) : Attribute
{
    /// <summary>Their names in C#.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}
