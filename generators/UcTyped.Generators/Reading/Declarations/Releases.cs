using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Tells what a class has gained since its first release. A subclass may have had that name first.</summary>
internal static class Releases
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, Dictionary<string, HashSet<string>>> Lists = new();

    public static bool HasGained(INamedTypeSymbol type, string name) =>
        Lists.GetValue(type.ContainingAssembly, Read).TryGetValue(type.ToDisplayString(), out HashSet<string>? first)
        && !first.Contains(name);

    /// <summary>
    /// The name by which generated code asks for a member that a class introduces. It is qualified if the author of a
    /// subclass in another assembly may not know of the member, which leaves the plain name to that subclass.
    /// </summary>
    public static string KeyOf(ISymbol member) =>
        IsHiddenFromSubclasses(member) || HasGained(member.ContainingType, member.Name)
            ? $"{member.ContainingType.Name}.{member.Name}"
            : member.Name;

    private static bool IsHiddenFromSubclasses(ISymbol member) =>
        member.DeclaredAccessibility
            is Accessibility.Private
                or Accessibility.Internal
                or Accessibility.ProtectedAndInternal
        && member.ContainingType is { IsSealed: false, DeclaredAccessibility: Accessibility.Public } type
        && !IsNamed(type.BaseType, type.Name);

    // A class that is named like one of its bases would give its members the keys of theirs.
    private static bool IsNamed(INamedTypeSymbol? type, string name) =>
        type is not null && (type.Name == name || IsNamed(type.BaseType, name));

    private static Dictionary<string, HashSet<string>> Read(IAssemblySymbol assembly)
    {
        Dictionary<string, HashSet<string>> lists = [];
        foreach (AttributeData attribute in assembly.GetAttributes())
        {
            if (attribute.AttributeClass?.Name != "FirstReleaseAttribute")
                continue;
            if (attribute.ConstructorArguments is [{ Value: ITypeSymbol type }, { Value: string names }])
                lists[type.ToDisplayString()] = [.. names.Split()];
        }
        return lists;
    }
}
