namespace UcTyped;

/// <summary>
/// What every attribute on a routine's member can say. An override without an attribute keeps the inherited one.
/// </summary>
public abstract class RoutineMemberAttribute : Attribute
{
    private protected RoutineMemberAttribute() { }

    /// <summary>
    /// The name in results, exports and messages. By default the member's name, starting in lower case.
    /// </summary>
    public string? Name { get; set; }

    /// <summary>What the member means. By default its XML summary.</summary>
    public string? Description { get; set; }

    /// <summary>The unit of its values, which the compiler checks; <c>1</c> for a pure number.</summary>
    public string? Unit { get; set; }

    internal abstract MemberKind Kind { get; }
}
