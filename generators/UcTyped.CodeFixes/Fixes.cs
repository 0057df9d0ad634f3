using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace UcTyped.CodeFixes;

/// <summary>The edits. Each gives null where it would not be right.</summary>
internal static class Fixes
{
    public static Fix? MakeTypePartial(FixSite site) =>
        site.Node is TypeDeclarationSyntax type
            ? new Fix("Make the type partial", type, WithModifiers(type, [.. type.Modifiers.Select(Text), "partial"]))
            : null;

    public static Fix? MakePropertyPartial(FixSite site)
    {
        if (site.Node is not PropertyDeclarationSyntax property)
            return null;
        var getter = (PropertyDeclarationSyntax)ParseMemberDeclaration("int Name { get; }")!;
        PropertyDeclarationSyntax bare = property
            .WithExpressionBody(null)
            .WithInitializer(null)
            .WithSemicolonToken(default)
            .WithIdentifier(property.Identifier.WithTrailingTrivia(Space))
            .WithAccessorList(getter.AccessorList)
            .WithTrailingTrivia(property.GetTrailingTrivia());
        IEnumerable<string> kept = property
            .Modifiers.Select(Text)
            .Where(modifier => modifier is not ("static" or "required" or "partial"));
        return new Fix(
            "Make it a partial property with only a getter",
            property,
            WithModifiers(bare, [.. kept.Select(modifier => modifier == "abstract" ? "virtual" : modifier), "partial"])
        );
    }

    public static Fix? RemoveAttribute(FixSite site) =>
        site.Node.FirstAncestorOrSelf<AttributeSyntax>()
            is { Parent: AttributeListSyntax { Parent: MemberDeclarationSyntax member } list } attribute
            ? new Fix(
                "Remove the attribute",
                member,
                member
                    .RemoveNode<MemberDeclarationSyntax>(
                        list.Attributes.Count == 1 ? list : attribute,
                        SyntaxRemoveOptions.KeepNoTrivia
                    )!
                    .WithLeadingTrivia(member.GetLeadingTrivia())
            )
            : null;

    public static Fix? Override(FixSite site)
    {
        // The fourth argument is the inherited member's accessibility, if it can be overridden.
        if (
            site.Node is not (MemberDeclarationSyntax member and (MethodDeclarationSyntax or PropertyDeclarationSyntax))
            || site.Argument(3) is not { Length: > 0 } accessibility
        )
        {
            return null;
        }
        return new Fix(
            "Override the inherited member",
            member,
            WithModifiers(
                member,
                [
                    .. accessibility.Split(' '),
                    "override",
                    .. member.Modifiers.Select(Text).Where(modifier => modifier is "abstract" or "partial"),
                ]
            )
        );
    }

    public static Fix? AllowEquality(FixSite site)
    {
        if (site.Node is not BinaryExpressionSyntax { OperatorToken: { Text: "<" or ">" } strict } relation)
            return null;
        (SyntaxKind kind, SyntaxKind token) =
            strict.Text == "<"
                ? (SyntaxKind.LessThanOrEqualExpression, SyntaxKind.LessThanEqualsToken)
                : (SyntaxKind.GreaterThanOrEqualExpression, SyntaxKind.GreaterThanEqualsToken);
        return new Fix(
            $"Use '{strict.Text}='",
            relation,
            BinaryExpression(
                kind,
                relation.Left,
                Token(strict.LeadingTrivia, token, strict.TrailingTrivia),
                relation.Right
            )
        );
    }

    /// <summary>Only for an expression: marking a relation as a constraint would add its rows to the model.</summary>
    public static Fix? MarkFormula(FixSite site)
    {
        if (site.Argument(1) != "Expression" || site.Model.GetSymbolInfo(site.Node).Symbol is not IMethodSymbol method)
            return null;
        while (method.OverriddenMethod is { } overridden)
            method = overridden;
        bool takesIndices =
            method.Parameters.Length <= 5
            && method.Parameters.All(parameter => parameter.Type.AllInterfaces.Any(type => type.Name == "IIndex"));
        if (
            !takesIndices
            || method.IsStatic
            || method.IsGenericMethod
            || method.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax() is not MethodDeclarationSyntax declaration
        )
        {
            return null;
        }
        AttributeListSyntax mark = ParseMemberDeclaration("[Expression] void Name();")!.AttributeLists[0];
        MethodDeclarationSyntax bare = declaration.WithoutLeadingTrivia();
        return new Fix(
            $"Mark '{method.Name}' as an [Expression]",
            declaration,
            bare.WithAttributeLists(bare.AttributeLists.Insert(0, mark))
                .WithLeadingTrivia(declaration.GetLeadingTrivia())
        );
    }

    /// <summary>The second argument is what to append, such as " / BaseMva".</summary>
    public static Fix? ConvertUnit(FixSite site)
    {
        if (site.Argument(1) is not { Length: > 0 } factors || site.Node is not ExpressionSyntax value)
            return null;

        bool bindsLoosely =
            value
            is ConditionalExpressionSyntax
                or AssignmentExpressionSyntax
                or BinaryExpressionSyntax { OperatorToken.Text: not ("*" or "/") };
        string operand = bindsLoosely ? $"({value})" : value.ToString();
        if (bindsLoosely && value.Parent is ParenthesizedExpressionSyntax brackets)
            value = brackets;
        bool isAssigned = value.Parent is AssignmentExpressionSyntax assignment && assignment.Left == value;
        return isAssigned || value is AnonymousFunctionExpressionSyntax
            ? null
            : new Fix($"Append '{factors.Trim()}'", value, ParseExpression(operand + factors).WithTriviaFrom(value));
    }

    private static string Text(SyntaxToken modifier) => modifier.Text;

    /// <summary>Replaces the modifiers, keeping the comments and indentation that stood before them.</summary>
    private static MemberDeclarationSyntax WithModifiers(MemberDeclarationSyntax member, string[] modifiers)
    {
        SyntaxToken first =
            member.AttributeLists.Count > 0
                ? member.AttributeLists.Last().GetLastToken().GetNextToken()
                : member.GetFirstToken();
        IEnumerable<SyntaxToken> tokens = modifiers.Select(
            (text, i) =>
                Token(
                    i == 0 ? first.LeadingTrivia : default,
                    text == "partial" ? SyntaxKind.PartialKeyword : SyntaxFacts.GetKeywordKind(text),
                    TriviaList(Space)
                )
        );
        return member.ReplaceToken(first, first.WithLeadingTrivia()).WithModifiers(TokenList(tokens));
    }
}
