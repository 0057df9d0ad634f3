using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>
/// A valid member of one class in a hierarchy. A class in another assembly gives only what its generator recorded.
/// </summary>
internal sealed class Member(RoutineClass owner, string key, MemberKind kind)
{
    public RoutineClass Owner => owner;

    /// <summary>
    /// The name by which generated code asks for it, which its overrides share. See <see cref="Releases.KeyOf"/>.
    /// </summary>
    public string Key => key;

    public string Name { get; } = key.Substring(key.IndexOf('.') + 1);

    public MemberKind Kind => kind;

    public Member? Overrides => owner.Base?.FindByKey(key);

    public Member Introduction => Overrides?.Introduction ?? this;

    public required string PublishedName { get; init; }

    /// <summary>Its index types. An axis has its own, and a reference only the one it maps from.</summary>
    public IReadOnlyList<ITypeSymbol> Indices { get; init; } = [];

    /// <summary>Whether it is an expression that results list as a kind of cost.</summary>
    public bool IsCost { get; init; }

    /// <summary>
    /// The members that its body calls, as <c>Key</c> or <c>base.Key</c>, and <c>?</c> for any that cannot be seen.
    /// </summary>
    public IReadOnlyList<string> Calls { get; set; } = [];

    /// <summary>Null in another assembly.</summary>
    public ISymbol? Symbol { get; init; }

    public AttributeData? Attribute { get; init; }

    /// <summary>The method that the attribute of a subset or of a service property names.</summary>
    public IMethodSymbol? NamedMethod { get; set; }

    /// <summary>
    /// Whether a member of <paramref name="routine"/> may have this one's name, since it cannot see this one or
    /// may have had the name first.
    /// </summary>
    public bool GivesWayTo(RoutineClass routine) =>
        Key != Name && !Introduction.Owner.Symbol.ContainingAssembly.Is(routine.Symbol.ContainingAssembly);

    public Location Location => Symbol!.Locations[0];

    /// <summary>
    /// The type that the member was introduced with, given one of its overrides, which may have narrowed it.
    /// </summary>
    public ITypeSymbol IntroducedType(ISymbol symbol) =>
        symbol.ContainingType.Is(Introduction.Owner.Symbol) || symbol.Overridden() is not { } overridden
            ? symbol.ValueType()
            : IntroducedType(overridden);
}
