using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Chooses the property by which a member appears on the result or the duals.</summary>
internal static class ResultNames
{
    private static readonly string[] RecordMembers = ["Clone", "Deconstruct", "EqualityContract", "PrintMembers"];

    public static ResultProperty? PropertyOf(Member member, Compilation compilation)
    {
        if (
            member.Overrides is not null
            || member.Kind is MemberKind.Parameter or MemberKind.Service or MemberKind.Cut or MemberKind.Objective
        )
        {
            return null;
        }
        INamedTypeSymbol routine = member.Owner.Symbol;
        string suffix = member.Kind == MemberKind.Constraint ? "Duals" : "Result";
        HashSet<string> taken = [routine.Name + suffix, .. RecordMembers];
        for (
            INamedTypeSymbol? type = compilation.GetTypeByMetadataName("UcTyped.Routine" + suffix);
            type is not null;
            type = type.BaseType
        )
        {
            taken.UnionWith(
                type.GetMembers()
                    .Where(other =>
                        other.DeclaredAccessibility is not (Accessibility.Private or Accessibility.Internal)
                    )
                    .Select(other => other.Name)
                    .Where(name => !Releases.HasGained(type, name))
            );
        }

        // Hiding Status or Gap would change what the user's code means, so the member gives way.
        string name = member.Name;
        while (taken.Contains(name) || (name != member.Name && member.Owner.FindNamesake(name) is not null))
            name += "Value";
        bool isWrittenByUser = ClassChecks.Sibling(routine, suffix)?.MemberNames.Contains(name) == true;
        return !isWrittenByUser && AccessibilityOf(member, compilation) is { } accessibility
            ? new ResultProperty(accessibility, name)
            : null;
    }

    /// <summary>
    /// A property cannot be more visible than its index types. Null if the result cannot see them at all.
    /// </summary>
    private static string? AccessibilityOf(Member member, Compilation compilation)
    {
        INamedTypeSymbol routine = member.Owner.Symbol;
        Accessibility[] levels =
        [
            .. member.Indices.SelectMany(Symbols.Mentioned).Select(type => type.DeclaredAccessibility),
        ];
        if (levels.All(level => level == Accessibility.Public))
            return "public";
        if (levels.All(level => level is Accessibility.Public or Accessibility.Internal))
            return "internal";
        return
            routine.DeclaredAccessibility == Accessibility.Private
            && member.Indices.All(index => compilation.IsSymbolAccessibleWithin(index, routine.ContainingType))
            ? "public"
            : null;
    }
}
