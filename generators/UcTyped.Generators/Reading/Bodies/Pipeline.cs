using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

internal enum StageKind
{
    Where,
    Select,
    SelectMany,

    /// <summary>What is added up, or compared.</summary>
    Term,
}

/// <summary>One call in a chain.</summary>
/// <param name="Kind">What it does with each element.</param>
/// <param name="Function">Its lambda, method group or delegate; null for a term that is the element itself.</param>
/// <param name="Element">The type of the elements that it takes.</param>
/// <param name="Captures">What its chain computes once, before its first element.</param>
internal sealed record Stage(StageKind Kind, IOperation? Function, ITypeSymbol Element, List<Capture> Captures);

/// <summary>Takes apart a chain such as <c>source.Where(...).Select(...).Sum(...)</c>.</summary>
internal static class Pipeline
{
    /// <summary>Whether a method adds up formulas, doubles or ints.</summary>
    public static bool IsSum(IMethodSymbol method) =>
        method.IsIntrinsic("Sum")
        || (
            method.Name == "Sum"
            && method.IsLinq()
            && (
                method.ReturnType.IsFormula()
                || method.ReturnType.SpecialType is SpecialType.System_Double or SpecialType.System_Int32
            )
        );

    /// <summary>The same for a call that runs: an expression tree only describes it.</summary>
    public static bool IsSum(IInvocationOperation call) =>
        IsSum(call.TargetMethod)
        && call.Syntax is InvocationExpressionSyntax { Expression: not MemberBindingExpressionSyntax }
        && !IsDescribed(call)
        && !IsConditional(call);

    public static bool IsWhere(IInvocationOperation call) => KindOf(call) == StageKind.Where;

    /// <summary>The last stage of a call of Sum, Max or Min.</summary>
    public static Stage TermOf(IInvocationOperation call, List<Capture> captures) =>
        call.Arguments.Length == 1
            ? new Stage(StageKind.Term, null, call.Type!, captures)
            : new Stage(
                StageKind.Term,
                Target(TermReader.Argument(call, 1)),
                call.TargetMethod.TypeArguments[0],
                captures
            );

    /// <summary>
    /// Puts the stages of a source before those that are known, and returns what the chain starts from.
    /// </summary>
    public static IOperation Unwind(IOperation source, List<Stage> stages, List<Capture> captures)
    {
        source = PlainPrinter.AsWritten(source);
        while (source is IInvocationOperation call && KindOf(call) is { } kind)
        {
            IOperation function = TermReader.Argument(call, call.Arguments.Length - 1);
            stages.Insert(
                0,
                new Stage(
                    kind,
                    Target(function),
                    ((INamedTypeSymbol)call.TargetMethod.Parameters.Last().Type).TypeArguments[0],
                    captures
                )
            );
            source = PlainPrinter.AsWritten(call.Instance ?? TermReader.Argument(call, 0));
        }

        return source;
    }

    /// <summary>The lambda or the method group that a delegate is made from.</summary>
    public static IOperation Target(IOperation function) =>
        function switch
        {
            IDelegateCreationOperation { Target: var target } => Target(target),
            IConversionOperation { IsImplicit: true } conversion => Target(conversion.Operand),
            _ => function,
        };

    private static StageKind? KindOf(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        bool isKnown = method.IsLinq()
            ? method.Parameters.Length == 2
            : method.ContainingType.LibraryName() is "Axis" or "Window" or "Group";
        if (!isKnown || method.Parameters is not [.., { Type: INamedTypeSymbol { Name: "Func", Arity: 2 } }])
            return null;

        IOperation function = Target(TermReader.Argument(call, method.Parameters.Length - 1));
        bool isDirect =
            function is IMethodReferenceOperation
            || function.Syntax
                is AnonymousFunctionExpressionSyntax { ExpressionBody: not (null or ThrowExpressionSyntax) };
        return method.Name switch
        {
            "Where" => StageKind.Where,
            "Select" when isDirect || method.TypeArguments[1].IsFormula() => StageKind.Select,
            "SelectMany" when isDirect => StageKind.SelectMany,
            _ => null,
        };
    }

    private static bool IsDescribed(IOperation operation) =>
        operation.Parent is { } outer && (outer.Type?.ContainingNamespace?.Name == "Expressions" || IsDescribed(outer));

    // In "list?.Where(...).Sum(...)" the chain cannot be moved away from its test.
    private static bool IsConditional(IInvocationOperation call) =>
        call.Syntax.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax;
}
