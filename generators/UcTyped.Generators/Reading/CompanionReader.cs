using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Bodies;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading;

/// <summary>Turns the static helpers of a type that is not a routine into the parts of its companion.</summary>
internal static class CompanionReader
{
    public static bool MayHaveHelpers(SyntaxNode node) =>
        node is TypeDeclarationSyntax type
        && type.Members.Any(member =>
            member is MethodDeclarationSyntax { ReturnType: NameSyntax and not GenericNameSyntax }
            && member.Modifiers.Any(SyntaxKind.StaticKeyword)
        );

    public static EquatableArray<PartModel> Read(
        TypeDeclarationSyntax syntax,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        if (
            model.GetDeclaredSymbol(syntax, cancellation) is not { } type
            || type.IsRoutine()
            || !type.GetMembers().OfType<IMethodSymbol>().Any(Twins.IsShared)
        )
        {
            return [];
        }

        SyntaxNode[] parts = [.. type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation))];
        if (Array.Find(parts, MayHaveHelpers) != syntax || ClassChecks.IsAmbiguous(type))
            return [];

        var hierarchy = Hierarchy.Of(model.Compilation);
        var context = new ClassContext(hierarchy, hierarchy.OwnerOf(type, cancellation), cancellation);
        ILookup<SyntaxNode, MethodModel> methods = MethodReader.ReadAll([], context);
        var companion = new ScopeModel(
            $"{(Twins.IsPublic(type) ? "public" : "internal")} static partial class {Twins.CompanionName(type)}",
            []
        )
        {
            Summary = $"For generated code: the helpers of {type.Name}, as they write rows.",
        };
        return [.. parts.Where(methods.Contains).Select(Part)];

        PartModel Part(SyntaxNode part, int number)
        {
            IEnumerable<ScopeModel> around = Scopes
                .Of((TypeDeclarationSyntax)part, hierarchy.ModelOf(part))
                .Take(part.Ancestors().Count(outer => outer is not TypeDeclarationSyntax));
            return new PartModel(
                $"{Scopes.FileName(type)}-Formulas{number + 1}",
                [.. around, companion],
                [.. methods[part]]
            );
        }
    }
}
