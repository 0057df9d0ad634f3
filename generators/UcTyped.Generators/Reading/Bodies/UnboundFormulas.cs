using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Says what to write where a body does not bind because it is not linear. A build stops at a generator's error, so the
/// compiler's own never shows.
/// </summary>
internal static class UnboundFormulas
{
    // No such operator, no conversion, no fitting overload, an ambiguous one, a wrong argument, or a wrong lambda
    // result.
    private static readonly string[] TypeErrors =
    [
        "CS0019",
        "CS0023",
        "CS0029",
        "CS0030",
        "CS0121",
        "CS0266",
        "CS1503",
        "CS1662",
    ];

    public static void Report(BodyContext body)
    {
        foreach (
            Diagnostic error in body
                .Class.Hierarchy.ErrorsIn(body.Syntax, body.Class.Cancellation)
                .Where(error => TypeErrors.Contains(error.Id))
        )
        {
            SyntaxNode node = body
                .Syntax.SyntaxTree.GetRoot()
                .FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
            if (node is ExpressionSyntax expression && Explain(expression, error.Id, body.Model) is var (place, advice))
                body.Report(Rules.NotLinear, place, advice);
        }
    }

    private static (SyntaxNode Place, string Advice)? Explain(ExpressionSyntax code, string error, SemanticModel model)
    {
        if (
            code.DescendantNodesAndSelf()
                .OfType<ExpressionSyntax>()
                .FirstOrDefault(part => Logic(part, model) is not null) is
            { } logic
        )
        {
            return (logic, Logic(logic, model)!);
        }
        if (
            code.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
            && HoldsVariables(code, model)
            && Function(call, model) is { } advice
        )
        {
            return (call, advice);
        }
        if (
            error == "CS0121"
            && code.Parent is InvocationExpressionSyntax numbers
            && Candidate(numbers, model)?.ContainingType.LibraryName() == "Formulas"
        )
        {
            return (numbers, $"holds no variable; write Math.{code}");
        }
        if (error is "CS0019" or "CS0023")
        {
            bool isArithmetic =
                code.Kind()
                is SyntaxKind.ModuloExpression
                    or SyntaxKind.ExclusiveOrExpression
                    or SyntaxKind.LogicalNotExpression;
            return isArithmetic && code.ChildNodes().Any(operand => HoldsVariables(operand, model))
                ? (
                    code,
                    "is not linear; write Square(x) for a power of two, "
                        + "1 - u for 'not', and an integer variable for a quotient"
                )
                : null;
        }

        return error is "CS0029" or "CS0030" or "CS0266" && Conversion(code, model) is { } conversion
            ? (code, conversion)
            : null;
    }

    private static bool HoldsVariables(SyntaxNode code, SemanticModel model) =>
        model.GetTypeInfo(code).Type.HoldsVariables();

    private static ISymbol? Candidate(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetSymbolInfo(call).CandidateSymbols.FirstOrDefault();

    private static string? Logic(ExpressionSyntax code, SemanticModel model)
    {
        if (!code.ChildNodes().Any(operand => model.GetTypeInfo(operand).Type.IsRelation()))
            return null;
        return code.Kind() switch
        {
            SyntaxKind.LogicalAndExpression or SyntaxKind.BitwiseAndExpression =>
                "is two rows; write two constraints, or a range such as 'low <= formula <= high'",
            SyntaxKind.LogicalOrExpression or SyntaxKind.BitwiseOrExpression =>
                "is a choice; add a binary variable u, and write two constraints, "
                    + "(first).When(u) and (second).When(1 - u)",
            SyntaxKind.LogicalNotExpression => "is not a row; turn the comparison round",
            _ => null,
        };
    }

    private static string? Function(InvocationExpressionSyntax call, SemanticModel model) =>
        Candidate(call, model) switch
        {
            { ContainingType.Name: not (nameof(Math) or "MathF" or nameof(Double)) } or null => null,
            { Name: "Abs" or "Max" or "Min" } method => $"takes only numbers; write {method.Name}(...) without "
                + $"'{method.ContainingType.Name}.' for a formula, or ValueOf(...) in an [Output]",
            { Name: "Pow" } => "is not linear; write Square(x) in the objective, or ValueOf(...) in an [Output]",
            _ => "is not linear; use a piecewise-linear curve, "
                + "such as Max of some lines, or ValueOf(...) in an [Output]",
        };

    private static string? Conversion(ExpressionSyntax code, SemanticModel model)
    {
        ITypeSymbol? given = model.GetTypeInfo((code as CastExpressionSyntax)?.Expression ?? code).Type;
        ITypeSymbol? wanted = code is CastExpressionSyntax cast
            ? model.GetTypeInfo(cast.Type).Type
            : model.GetTypeInfo(code).ConvertedType;
        if (wanted.IsRelation() && given?.SpecialType == SpecialType.System_Boolean)
            return "holds no variable, so it is no row; check data in Validate, and return Relation.None for no row";
        if (!given.HoldsVariables())
            return null;
        if (given.IsRelation())
            return "is a row, and has no value; use a binary variable u, with (row).When(u)";
        if (wanted.IsRelation())
            return "is a formula, and a row compares two; add '<=', '>=' or '=='";
        if (wanted.LibraryName() == "Linear")
        {
            return "is quadratic; declare the type Quadratic, "
                + "which only the objective can use, or make one factor data";
        }
        return wanted?.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_Double
            ? "holds a variable, so it is not a number; keep it in a Linear, or write ValueOf(...) in an [Output]"
            : null;
    }
}
