using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Decides whether code can be added to a class at all.</summary>
internal static class ClassChecks
{
    public static bool CanGenerate(RoutineClass routine, CSharpCompilation compilation)
    {
        for (INamedTypeSymbol? type = routine.Symbol; type is not null; type = type.ContainingType)
            CheckOpen(type, routine.Findings);
        CheckNamesAreFree(routine);
        if (routine.Base is { IsGenerated: false } parent && !parent.Symbol.ContainingAssembly.Is(compilation.Assembly))
            routine.Findings.Report(Rules.BaseNotGenerated, routine.Symbol.Locations[0], parent.Symbol.Name);
        return routine.Findings.Count == 0
            && routine.Base?.IsGenerated != false
            && !IsMalformed(routine.Symbol, compilation);
    }

    /// <summary>The user's own part of the generated result or duals, or a type that stands in its way.</summary>
    public static INamedTypeSymbol? Sibling(INamedTypeSymbol routine, string suffix) =>
        ((INamespaceOrTypeSymbol)routine.ContainingSymbol).GetTypeMembers(routine.Name + suffix, 0).FirstOrDefault();

    /// <summary>
    /// Whether generated code could not name the type: it, or what holds it, has no name or shares one.
    /// </summary>
    public static bool IsAmbiguous(INamedTypeSymbol type) =>
        type.Mentioned()
            .Any(part => ((INamespaceOrTypeSymbol)part.ContainingSymbol).GetTypeMembers(part.Name, 0).Length > 1)
        || Parts(type).Any(part => part.AncestorsAndSelf().Any(HasNoName));

    private static IEnumerable<BaseTypeDeclarationSyntax> Parts(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<BaseTypeDeclarationSyntax>();

    private static void CheckOpen(INamedTypeSymbol type, Findings findings)
    {
        if (type.Arity > 0 || type.IsFileLocal)
        {
            findings.Report(
                Rules.UnsupportedClass,
                type.Locations[0],
                type.Name,
                type.IsFileLocal ? "file-local" : "generic"
            );
        }
        else if (Parts(type).FirstOrDefault(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } closed)
        {
            findings.Report(Rules.NotPartial, closed.Identifier.GetLocation(), type.Name);
        }
    }

    private static void CheckNamesAreFree(RoutineClass routine)
    {
        foreach (
            (string suffix, SyntaxKind kind) in new[]
            {
                ("Result", SyntaxKind.RecordDeclaration),
                ("Duals", SyntaxKind.ClassDeclaration),
            }
        )
        {
            if (
                Sibling(routine.Symbol, suffix) is { } type
                && !Parts(type).All(part => part.IsKind(kind) && part.Modifiers.Any(SyntaxKind.PartialKeyword))
            )
            {
                routine.Findings.Report(
                    Rules.ReservedName,
                    type.Locations[0],
                    type.Name,
                    $"rename this type, or make it a partial "
                        + $"{(suffix == "Result" ? "record" : "class")} to add to the generated one"
                );
            }
        }
        ISymbol[] members = [.. routine.Symbol.GetMembers().Where(member => !member.IsImplicitlyDeclared)];
        foreach (ISymbol member in members.Where(member => GeneratedNames.IsGeneratedFor(member.Name, IsMember)))
            routine.Findings.Report(Rules.ReservedName, member.Locations[0], member.Name, "rename this member");

        bool IsMember(string name) =>
            routine.FindNamesake(name) is not null
            || members.Any(member => member.Name == name && MemberAttributes.InForce(member) is not null);
    }

    // The compiler reports each of these itself.
    private static bool IsMalformed(INamedTypeSymbol type, CSharpCompilation compilation) =>
        type.IsStatic
        || type.BaseType!.IsSealed
        || (type.IsAbstract && type.IsSealed)
        || !compilation.IsSymbolAccessibleWithin(type.BaseType, type)
        || (
            type.ContainingType is null
            && type.DeclaredAccessibility is not (Accessibility.Public or Accessibility.Internal)
        )
        || (
            type.Mentioned().All(part => part.DeclaredAccessibility == Accessibility.Public)
            && type.BaseType.Mentioned().Any(part => part.DeclaredAccessibility != Accessibility.Public)
        )
        || IsAmbiguous(type);

    private static bool HasNoName(SyntaxNode node) =>
        node
            is BaseTypeDeclarationSyntax { Identifier.IsMissing: true }
                or BaseNamespaceDeclarationSyntax { Name.ContainsDiagnostics: true };
}
