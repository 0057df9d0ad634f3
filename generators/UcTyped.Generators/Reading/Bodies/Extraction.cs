using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Moves code that needs statements out of an expression, into a local function at the end of the method. The function
/// takes the variables it uses as parameters, so it needs neither their scope nor a closure.
/// </summary>
internal static class Extraction
{
    /// <summary>The call that replaces <paramref name="node"/>; null if it cannot be moved.</summary>
    public static string? Move(
        SyntaxNode node,
        string stem,
        string returnType,
        BodyContext body,
        Func<EquatableArray<Step>?> read
    )
    {
        ISymbol[] outer =
        [
            .. node.DescendantNodes()
                .OfType<SimpleNameSyntax>()
                .Where(name => name.Parent is not NameColonSyntax)
                .Select(name => body.Model.GetSymbolInfo(name).Symbol)
                .OfType<ISymbol>()
                .Where(symbol =>
                    body.Locals.PositionOf(symbol) is >= 0 and int position && !node.Span.Contains(position)
                )
                .Distinct(SymbolEqualityComparer.Default),
        ];
        DataFlowAnalysis? flow = node is StatementSyntax block
            ? body.Model.AnalyzeDataFlow(block)
            : body.Model.AnalyzeDataFlow((ExpressionSyntax)node);
        if (
            !Array.TrueForAll(outer, symbol => CanBeReached(symbol, body) && HasValue(symbol))
            || read() is not { } steps
        )
        {
            return null;
        }

        ILocalSymbol[] constants = [.. outer.OfType<ILocalSymbol>().Where(local => local.IsConst)];
        ISymbol[] variables =
        [
            .. outer.Where(symbol => TypeOf(symbol) is not null).Except(constants, SymbolEqualityComparer.Default),
        ];
        bool isStatic = node.Ancestors()
            .Any(scope =>
                (scope as AnonymousFunctionExpressionSyntax)?.Modifiers.Any(SyntaxKind.StaticKeyword)
                ?? (scope as LocalFunctionStatementSyntax)?.Modifiers.Any(SyntaxKind.StaticKeyword)
                ?? false
            );
        string function = body.Locals.Scope.Fresh(stem);
        body.Functions.Add(
            new MethodModel(
                BodyKind.Data,
                isStatic ? "static" : "",
                returnType,
                function,
                [.. variables.Select(symbol => $"{Passing(symbol)}{TypeOf(symbol)!.Code()} {body.Locals.Of(symbol)}")]
            )
            {
                Body =
                [
                    .. constants.Select(local => new Step.Plain(
                        $"const {local.Type.Code()} {body.Locals.Of(local)} = "
                            + $"{Symbols.ConstantCode(local.Type, local.ConstantValue)};"
                    )),
                    .. steps,
                ],
            }
        );
        return $"{function}({CSharpText.List(variables.Select(symbol => Passing(symbol) + body.Locals.Of(symbol)))})";

        // A copy would miss what a local function assigns while the moved code runs.
        string Passing(ISymbol symbol) =>
            symbol is not (ILocalSymbol { IsForEach: true } or ILocalSymbol { IsUsing: true })
            && (
                (flow?.Succeeded == true && Includes(flow.WrittenInside, symbol)) || body.Effects.FunctionsWrite(symbol)
            )
                ? "ref "
                : "";

        bool HasValue(ISymbol symbol) =>
            symbol is not ILocalSymbol { IsConst: false }
            || flow?.Succeeded != true
            || !Includes(flow.WrittenInside, symbol)
            || Includes(flow.DefinitelyAssignedOnEntry, symbol);

        bool Includes(IEnumerable<ISymbol> variables, ISymbol symbol) =>
            variables.Any(variable => body.Locals.PositionOf(variable) == body.Locals.PositionOf(symbol));
    }

    private static ITypeSymbol? TypeOf(ISymbol symbol) =>
        (symbol as ILocalSymbol)?.Type ?? (symbol as IParameterSymbol)?.Type;

    private static bool CanBeReached(ISymbol symbol, BodyContext body) =>
        symbol switch
        {
            IMethodSymbol function => function.DeclaringSyntaxReferences[0].GetSyntax().Parent == body.Syntax.Body,
            IFieldSymbol or ITypeParameterSymbol { DeclaringMethod.MethodKind: MethodKind.Ordinary } => true,
            _ => TypeOf(symbol) is { } type
                && type.CanBeNamed()
                && !type.Mentioned()
                    .Any(part => part is ITypeParameterSymbol { DeclaringMethod.MethodKind: MethodKind.LocalFunction }),
        };
}
