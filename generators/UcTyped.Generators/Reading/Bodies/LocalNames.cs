using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// A lambda may reuse the names around it, but the loop it becomes may not: this renames what would clash.
/// </summary>
internal sealed class LocalNames
{
    private readonly MethodDeclarationSyntax _method;

    // By the position of the declaring token.
    private readonly Dictionary<int, string> _renamed = [];

    public LocalNames(MethodDeclarationSyntax method, SemanticModel model)
    {
        _method = method;
        Scope = new NameScope(
            method
                .DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText)
        );
        SyntaxToken[] declared = [.. DeclaredIn(method)];
        foreach (SyntaxToken token in declared)
        {
            if (token.Parent!.FirstAncestorOrSelf<AnonymousFunctionExpressionSyntax>() is not { } lambda)
                continue;
            bool clashes =
                declared.Any(other =>
                    other != token
                    && other.ValueText == token.ValueText
                    && !(other.Parent is ParameterSyntax && token.Parent is ParameterSyntax)
                )
                || model
                    .LookupSymbols(lambda.SpanStart, name: token.ValueText)
                    .Any(outer => PositionOf(outer) != token.SpanStart);
            if (clashes)
                _renamed[token.SpanStart] = Scope.Fresh(token.ValueText);
        }
    }

    public NameScope Scope { get; }

    public static IEnumerable<SyntaxToken> DeclaredIn(SyntaxNode node) =>
        node.DescendantTokens()
            .Where(token =>
                token.IsKind(SyntaxKind.IdentifierToken)
                && token.Parent
                    is ParameterSyntax
                        or VariableDeclaratorSyntax
                        or SingleVariableDesignationSyntax
                        or ForEachStatementSyntax
                        or CatchDeclarationSyntax
                        or LocalFunctionStatementSyntax
                        or FromClauseSyntax
                        or LetClauseSyntax
                        or JoinClauseSyntax
                        or JoinIntoClauseSyntax
                        or QueryContinuationSyntax
            );

    /// <summary>Where in this method a symbol is declared, or -1.</summary>
    public int PositionOf(ISymbol symbol) =>
        symbol.Locations is [{ } at]
        && at.SourceTree == _method.SyntaxTree
        && _method.Span.Contains(at.SourceSpan)
        && at.SourceSpan != _method.Identifier.Span
            ? at.SourceSpan.Start
            : -1;

    public string Of(ISymbol symbol) => Renamed(symbol) ?? CSharpText.Identifier(symbol.Name);

    public string Of(SyntaxToken token) =>
        _renamed.TryGetValue(token.SpanStart, out string? name) && token.IsKind(SyntaxKind.IdentifierToken)
            ? name
            : token.Text;

    public string? Renamed(ISymbol symbol) => _renamed.TryGetValue(PositionOf(symbol), out string? name) ? name : null;

    public void Rename(ISymbol symbol, string name) => _renamed[PositionOf(symbol)] = name;
}
