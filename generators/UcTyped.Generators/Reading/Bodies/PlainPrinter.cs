using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Copies C# that holds no variable, on one line. Members become their fields, services their caches, and sums loops.
/// </summary>
internal sealed class PlainPrinter(BodyContext body)
{
    /// <summary>The operation without the conversions that the compiler added around it.</summary>
    public static IOperation AsWritten(IOperation operation) =>
        operation is IConversionOperation { IsImplicit: true } conversion ? AsWritten(conversion.Operand) : operation;

    public string Print(SyntaxNode node) => Replacement(node) ?? Print(node.ChildNodesAndTokens());

    public string Print(IEnumerable<SyntaxNodeOrToken> pieces)
    {
        var text = new StringBuilder();
        SyntaxNodeOrToken previous = default;
        foreach (SyntaxNodeOrToken piece in pieces.Where(piece => piece.Span.Length > 0))
        {
            if (text.Length > 0 && previous.Span.End < piece.SpanStart)
                text.Append(' ');
            text.Append(piece.AsNode() is { } node ? Print(node) : body.Locals.Of(piece.AsToken()));
            previous = piece;
        }
        return text.ToString();
    }

    /// <summary>An expression that can stand beside any operator.</summary>
    public string Operand(SyntaxNode node) => IsPrimary(node) ? Print(node) : $"({Print(node)})";

    /// <summary>
    /// A double, computed as C# would have: any conversion comes after the expression's own arithmetic.
    /// </summary>
    public string Number(IOperation operation) =>
        Typed(operation, body.Model.Compilation.GetSpecialType(SpecialType.System_Double));

    public string Typed(IOperation operation, ITypeSymbol type)
    {
        operation = AsWritten(operation);
        SyntaxNode syntax = operation.Syntax;
        if (
            type.SpecialType == SpecialType.System_Double
            && syntax is LiteralExpressionSyntax { Token.Value: int whole }
        )
        {
            return CSharpText.Literal((double)whole);
        }
        bool mayTakeTargetType =
            syntax is ConditionalExpressionSyntax or SwitchExpressionSyntax or ImplicitObjectCreationExpressionSyntax
            || syntax.IsKind(SyntaxKind.DefaultLiteralExpression);
        return operation.Type.Is(type) && !mayTakeTargetType ? Operand(syntax) : $"(({type.Code()}){Operand(syntax)})";
    }

    private static bool IsPrimary(SyntaxNode node) =>
        node
            is SimpleNameSyntax
                or LiteralExpressionSyntax
                or MemberAccessExpressionSyntax
                or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax
                or ParenthesizedExpressionSyntax
                or InstanceExpressionSyntax
                or ObjectCreationExpressionSyntax;

    // Such an expression gives its name to a member of a tuple or of an anonymous type.
    private static bool LendsItsName(SyntaxNode node) =>
        node.Parent
            is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null }
                or ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax };

    private string? Replacement(SyntaxNode node)
    {
        if (node is not ExpressionSyntax)
            return null;
        IOperation? operation = body.Model.GetOperation(node, body.Class.Cancellation);
        if (operation is INameOfOperation)
            return CSharpText.Literal(operation.ConstantValue.Value);
        if (operation is not null && !PlainChecks.Accept(operation, body))
            return "default";
        return operation switch
        {
            IInvocationOperation call when Pipeline.IsSum(call) && body.Sums.Plain(call) is { } loop => loop,
            IInvocationOperation call when body.Calls.Plain(CallSite.Of(call, body)) is { } lowered => lowered,
            IPropertyReferenceOperation use when !LendsItsName(node) && body.Calls.Property(use) is { } field => field,
            _ when body.Class.IsCompanion && node is SimpleNameSyntax member && Qualified(member) is { } qualified =>
                qualified,
            _ => node is IdentifierNameSyntax name && Name(name) is { } renamed ? LentName(name) + renamed : null,
        };
    }

    /// <summary>
    /// Spells out the name that a renamed variable gave to a member of a tuple or of an anonymous type.
    /// </summary>
    private string LentName(IdentifierNameSyntax name)
    {
        if (name.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null })
            return $"{name.Identifier.Text} = ";
        if (name.Parent is not ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } element)
            return "";
        SyntaxNode whole = tuple
            .AncestorsAndSelf()
            .Last(outer => outer.DescendantNodesAndSelf(IsTuplePart).Contains(tuple) && outer is TupleExpressionSyntax);
        if (whole.Parent is AssignmentExpressionSyntax assignment && assignment.Left == whole)
            return "";
        bool isLent =
            body.Model.GetTypeInfo(tuple).Type is INamedTypeSymbol { IsTupleType: true } type
            && type.TupleElements[tuple.Arguments.IndexOf(element)].Name == name.Identifier.ValueText;
        return isLent ? $"{name.Identifier.Text}: " : "";

        static bool IsTuplePart(SyntaxNode part) => part is TupleExpressionSyntax or ArgumentSyntax;
    }

    /// <summary>A member of the helper's own class, as its companion must name it.</summary>
    private string? Qualified(SimpleNameSyntax name)
    {
        ISymbol? symbol = body.Model.GetSymbolInfo(name, body.Class.Cancellation).Symbol;
        bool isMember =
            symbol
            is IFieldSymbol
                or IPropertySymbol
                or INamedTypeSymbol
                or IMethodSymbol { MethodKind: MethodKind.Ordinary };
        if (!isMember || name.IsVar || symbol!.ContainingType is not { } owner)
            return null;

        bool followsDot = name.GetFirstToken().GetPreviousToken().IsKind(SyntaxKind.DotToken);
        if (!body.CanSee(symbol))
        {
            if (symbol is IFieldSymbol { IsConst: true } constant && !followsDot)
                return $"(({constant.Type.Code()})({Symbols.ConstantCode(constant.Type, constant.ConstantValue)}))";
            body.Report(Rules.CannotLower, name, "generated code stands outside this class, so declare it internal");
        }

        bool needsOwner = !followsDot && (symbol.IsStatic || symbol is INamedTypeSymbol);
        return needsOwner ? $"{owner.Code()}.{Print(name.ChildNodesAndTokens())}" : null;
    }

    private string? Name(IdentifierNameSyntax name)
    {
        ISymbol? symbol = body.Model.GetSymbolInfo(name, body.Class.Cancellation).Symbol;
        if (!name.IsVar && (symbol as INamedTypeSymbol ?? symbol?.ContainingType) is { IsFileLocal: true } type)
        {
            body.Report(
                Rules.CannotLower,
                name,
                $"generated code cannot see the file-local type {type.Name}, so declare it internal"
            );
        }
        return symbol is ILocalSymbol or IParameterSymbol or IMethodSymbol or IRangeVariableSymbol
            ? body.Locals.Renamed(symbol)
            : null;
    }
}
