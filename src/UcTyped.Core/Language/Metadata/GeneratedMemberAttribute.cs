using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>
/// Describes a member of a compiled routine, even a private one, to the generator of a subclass in another assembly.
/// </summary>
/// <param name="member">The name in C#.</param>
/// <param name="kind">The kind of member.</param>
/// <param name="name">The published name.</param>
/// <param name="calls">The members that its body calls, as <c>Name</c> or <c>base.Name</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class GeneratedMemberAttribute(string member, MemberKind kind, string name, params string[] calls)
    : Attribute
{
    /// <summary>The name in C#.</summary>
    public string Member { get; } = member;

    /// <summary>The kind of member.</summary>
    public MemberKind Kind { get; } = kind;

    /// <summary>The published name.</summary>
    public string Name { get; } = name;

    /// <summary>The members that its body calls.</summary>
    public IReadOnlyList<string> Calls { get; } = calls;

    /// <summary>For an axis, its index type.</summary>
    public Type? Index { get; set; }

    /// <summary>For an expression, whether it is a kind of cost.</summary>
    public bool IsCost { get; set; }
}
