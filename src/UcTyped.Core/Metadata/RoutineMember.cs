using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>The reference entry of one member of a routine, as its last override leaves it.</summary>
public sealed class RoutineMember
{
    internal RoutineMember(MemberDeclaration declared, RoutineInfo routine, RoutineMember? inherited)
    {
        MemberName = declared.Member;
        Declaration = declared.Attribute ?? inherited?.Declaration
            ?? throw new ArgumentException($"{declared.Member} has no attribute and overrides nothing.", nameof(declared));
        Name = declared.Attribute?.Name ?? inherited?.Name ?? DefaultName(MemberName);
        Description = declared.Attribute?.Description ?? declared.Summary ?? inherited?.Description ?? "";
        Unit = declared.Attribute?.Unit ?? inherited?.Unit ?? "";
        Indices = declared.Indices;
        Formula = declared.Formula;
        DeclaredBy = routine;
        Overrides = inherited;
    }

    /// <summary>The kind of member.</summary>
    public MemberKind Kind => Declaration.Kind;

    /// <summary>The name in results, exports and messages.</summary>
    public string Name { get; }

    /// <summary>The name in C#.</summary>
    public string MemberName { get; }

    /// <summary>What it means; may be empty.</summary>
    public string Description { get; }

    /// <summary>The unit of its values; may be empty.</summary>
    public string Unit { get; }

    /// <summary>The names of its index types.</summary>
    public IReadOnlyList<string> Indices { get; }

    /// <summary>The body of a method as it was written, or null for a property.</summary>
    public string? Formula { get; }

    /// <summary>Its attribute, which holds the source, the bounds and the hints.</summary>
    public RoutineMemberAttribute Declaration { get; }

    /// <summary>The routine that declared or last overrode it.</summary>
    public RoutineInfo DeclaredBy { get; }

    /// <summary>The inherited member that this one overrides, if any.</summary>
    public RoutineMember? Overrides { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    // An acronym such as SOC keeps its capitals.
    private static string DefaultName(string member) =>
        member.Length > 1 && char.IsUpper(member[1]) ? member : char.ToLowerInvariant(member[0]) + member[1..];
}
