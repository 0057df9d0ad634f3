namespace UcTyped;

/// <summary>
/// Declares data derived from parameters and other services, computed when first needed and again only after something
/// it read has changed. On a method of up to five indices, it is computed for every combination of them. On a partial
/// property, it is one object, such as a matrix, made by <paramref name="method"/>.
/// </summary>
/// <param name="method">For a property, the name of the parameterless method that computes it.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
public sealed class ServiceAttribute(string? method = null) : RoutineMemberAttribute
{
    /// <summary>For a property, the name of the method that computes it.</summary>
    public string? Method { get; } = method;

    internal override MemberKind Kind => MemberKind.Service;
}
