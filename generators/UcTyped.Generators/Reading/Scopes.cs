using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading;

/// <summary>Describes where a class stands, so that generated files can reopen it.</summary>
internal static class Scopes
{
    public static EquatableArray<string> Containers(INamedTypeSymbol type) =>
        type switch
        {
            { ContainingType: { } outer } => [.. Containers(outer), Header(outer)],
            { ContainingNamespace.IsGlobalNamespace: true } => [],
            _ => [$"namespace {type.ContainingNamespace.ToDisplayString()}"],
        };

    /// <summary>
    /// The scopes around a partial declaration's members, outermost first, so that copied code binds as it did there.
    /// </summary>
    public static EquatableArray<ScopeModel> Of(TypeDeclarationSyntax part, SemanticModel model) =>
        [
            .. part.AncestorsAndSelf()
                .Reverse()
                .Select(node =>
                    node switch
                    {
                        CompilationUnitSyntax file => new ScopeModel(
                            null,
                            Directives(file.Externs, file.Usings, model)
                        ),
                        BaseNamespaceDeclarationSyntax space => new ScopeModel(
                            $"namespace {Tokens(space.Name, "")}",
                            Directives(space.Externs, space.Usings, model)
                        ),
                        _ => new ScopeModel(Header((INamedTypeSymbol)model.GetDeclaredSymbol(node)!), []),
                    }
                ),
        ];

    /// <summary>The class's full name. File names ignore case, so namesakes such as Uc and UC are numbered.</summary>
    public static string FileName(INamespaceOrTypeSymbol symbol)
    {
        var container = (INamespaceOrTypeSymbol)symbol.ContainingSymbol;
        int earlier = container
            .GetMembers()
            .Select(sibling => sibling.Name)
            .Distinct()
            .Count(name =>
                string.Equals(name, symbol.Name, StringComparison.OrdinalIgnoreCase)
                && string.CompareOrdinal(name, symbol.Name) < 0
            );
        string own = earlier == 0 ? symbol.Name : $"{symbol.Name}({earlier + 1})";
        return container is INamespaceSymbol { IsGlobalNamespace: true } ? own : $"{FileName(container)}.{own}";
    }

    private static string Header(INamedTypeSymbol type) =>
        "partial "
        + (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Struct, true) => "record struct ",
            (TypeKind.Struct, false) => "struct ",
            (TypeKind.Interface, _) => "interface ",
            (_, true) => "record ",
            _ => "class ",
        }
        + CSharpText.Identifier(type.Name);

    private static EquatableArray<string> Directives(
        SyntaxList<ExternAliasDirectiveSyntax> externs,
        SyntaxList<UsingDirectiveSyntax> usings,
        SemanticModel model
    ) =>
        [
            .. externs
                .Concat<SyntaxNode>(usings.Where(directive => directive.GlobalKeyword == default))
                .Where(directive =>
                    !directive.ContainsDiagnostics
                    && !model
                        .GetDeclarationDiagnostics(directive.Span)
                        .Any(found => found.DefaultSeverity == DiagnosticSeverity.Error)
                )
                .Select(directive => Tokens(directive, " ")),
        ];

    private static string Tokens(SyntaxNode node, string space) =>
        string.Concat(node.DescendantTokens().Select(token => token.Text + (token.HasTrailingTrivia ? space : "")))
            .TrimEnd();
}
