namespace UcTyped.Generators.Models;

/// <summary>One member that a routine declares or overrides.</summary>
internal sealed record MemberModel
{
    public required string Name { get; init; }

    /// <summary>The name by which generated code asks the library for it.</summary>
    public required string Key { get; init; }

    public required MemberKind Kind { get; init; }

    public required string PublishedName { get; init; }

    /// <summary>C# that creates its attribute; null for an override that has none.</summary>
    public required string? Attribute { get; init; }

    public required string? Summary { get; init; }

    public required string? Formula { get; init; }

    public required EquatableArray<IndexModel> Indices { get; init; }

    /// <summary>
    /// The generic method of <c>ModelBuilder</c> that registers it, such as <c>Var&lt;Gen, Slot&gt;</c>.
    /// </summary>
    public required string Factory { get; init; }

    /// <summary>The type of a property, or of a method's value.</summary>
    public required string Type { get; init; }

    /// <summary>For a partial property, its modifiers.</summary>
    public required string? PropertyModifiers { get; init; }

    /// <summary>Whether it is an axis whose elements a method picks or makes.</summary>
    public required bool IsComputedAxis { get; init; }

    /// <summary>
    /// Whether a property's value can depend on the routine's own state: a service, a subset, or data over one.
    /// </summary>
    public required bool FollowsState { get; init; }

    public required EquatableArray<string> Calls { get; init; }

    public required bool IsCost { get; init; }

    /// <summary>Whether its own attribute says that it is lazy, so that its rows may be written one by one.</summary>
    public required bool IsLazy { get; init; }

    /// <summary>The method that screens a lazy constraint.</summary>
    public required string? Screen { get; init; }

    /// <summary>Its property on the result or the duals, if it has one.</summary>
    public required ResultProperty? Result { get; init; }
}

/// <summary>An index: its type in full and in short, the name of its parameter, and the key of its axis.</summary>
internal sealed record IndexModel(string Type, string TypeName, string Parameter, string Axis);

internal sealed record ResultProperty(string Accessibility, string Name);
