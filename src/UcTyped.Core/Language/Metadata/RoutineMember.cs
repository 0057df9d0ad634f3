using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>The reference entry of one member of a routine, as its last override leaves it.</summary>
public sealed class RoutineMember
{
    internal RoutineMember(MemberDeclaration declared, RoutineInfo routine, RoutineMember? inherited)
    {
        Key = inherited?.Key ?? declared.Member;
        SourceName = Key[(Key.IndexOf('.') + 1)..];
        MemberName = inherited?.MemberName ?? SourceName;
        Declaration = declared.Attribute
            ?? inherited?.Declaration
            ?? throw new ArgumentException(
                $"{declared.Member} has no attribute and overrides nothing.",
                nameof(declared)
            );
        Name = declared.Attribute?.Name ?? inherited?.Name ?? DefaultName(SourceName);
        Description = declared.Attribute?.Description ?? declared.Summary ?? inherited?.Description ?? "";
        Unit = declared.Attribute?.Unit ?? inherited?.Unit ?? "";
        // A pure number is declared for the compiler's check, and has no unit to show.
        if (Unit == "1")
            Unit = "";
        Indices = declared.Indices;
        Formula = declared.Formula;
        DeclaredBy = routine;
        Overrides = inherited;
    }

    /// <summary>The kind of member.</summary>
    public MemberKind Kind => Declaration.Kind;

    /// <summary>The name in results, exports and messages.</summary>
    public string Name { get; private set; }

    /// <summary>The name in C#. It is <c>Class.Name</c> for a member that a subclass hides.</summary>
    public string MemberName { get; private set; }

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

    /// <summary>
    /// The name by which generated code asks for it: <c>Class.Name</c> if a subclass in another assembly cannot see
    /// it, or if its class gained it after its first release.
    /// </summary>
    internal string Key { get; }

    /// <summary>The name as it is declared.</summary>
    internal string SourceName { get; }

    /// <summary>This member, and then each that it overrides.</summary>
    internal IEnumerable<RoutineMember> Lineage => Overrides?.Lineage.Prepend(this) ?? [this];

    /// <summary>The market that a constraint clears, as the last class to name one says.</summary>
    internal string? Market =>
        Lineage
            .Select(level => (level.Declaration as ConstraintAttribute)?.Market)
            .FirstOrDefault(name => name is not null);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>
    /// This member as a subclass sees it. If its key is qualified by its class, so is each name that
    /// <paramref name="newcomer"/> also has.
    /// </summary>
    internal RoutineMember GivingWayTo(RoutineMember newcomer)
    {
        bool sharesName = Name == newcomer.Name;
        bool sharesMemberName = MemberName == newcomer.MemberName;
        if (Key == SourceName || Key == newcomer.Key || !(sharesName || sharesMemberName))
            return this;
        var renamed = (RoutineMember)MemberwiseClone();
        if (sharesName)
            renamed.Name = Key[..^SourceName.Length] + Name;
        if (sharesMemberName)
            renamed.MemberName = Key;
        return renamed;
    }

    // An acronym such as SOC keeps its capitals.
    private static string DefaultName(string member) =>
        member.Length > 1 && char.IsUpper(member[1]) ? member : char.ToLowerInvariant(member[0]) + member[1..];
}
