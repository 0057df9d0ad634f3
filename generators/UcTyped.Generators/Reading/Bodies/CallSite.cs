using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// A call as written, or a method group applied to the element of a loop. Its arguments are read only if asked for.
/// </summary>
/// <param name="Method">The method called.</param>
/// <param name="Operation">The invocation, or the method group.</param>
/// <param name="Instance">The receiver; null for a static method.</param>
/// <param name="Indices">The arguments in the order of the parameters, each an operand of the parameter's type.</param>
/// <param name="Arguments">The arguments as written, with their names and modifiers.</param>
internal sealed record CallSite(
    IMethodSymbol Method,
    IOperation Operation,
    IOperation? Instance,
    IEnumerable<string> Indices,
    IEnumerable<Argument> Arguments
)
{
    public const string ReorderedAdvice = "pass arguments that have side effects in the order of the parameters";

    /// <summary>
    /// Whether named arguments with side effects run in another order than <see cref="Indices"/> has them.
    /// </summary>
    public bool IsReordered { get; private init; }

    public bool IsOnThis => IsThis(Instance);

    public bool IsOnBase => Instance?.Syntax is BaseExpressionSyntax;

    public static bool IsThis(IOperation? instance) =>
        instance is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    public static CallSite Of(IMethodReferenceOperation group, string element) =>
        new(group.Method, group, group.Instance, [element], [new Argument(element)]);

    public static CallSite Of(IInvocationOperation call, BodyContext body)
    {
        var syntax = call.Syntax as InvocationExpressionSyntax;
        SyntaxNode[] written = [.. Receiver(call, syntax), .. syntax?.ArgumentList.Arguments ?? default];
        IOrderedEnumerable<IArgumentOperation> ordered = call.Arguments.OrderBy(argument =>
            argument.Parameter!.Ordinal
        );
        return new(
            call.TargetMethod,
            call,
            call.Instance,
            ordered.Select(argument => body.Plain.Typed(argument.Value, argument.Parameter!.Type)),
            written.Select((_, position) => Read(written, position, call, body))
        )
        {
            IsReordered =
                !ordered.SequenceEqual(call.Arguments)
                && call.Arguments.Any(argument => body.Effects.Assigns(argument.Value)),
        };
    }

    /// <summary>What stands before the dot of an extension method, which is its first argument.</summary>
    private static SyntaxNode[] Receiver(IInvocationOperation call, InvocationExpressionSyntax? syntax) =>
        syntax?.Expression is MemberAccessExpressionSyntax access
        && call.SemanticModel!.GetSymbolInfo(syntax).Symbol is IMethodSymbol { MethodKind: MethodKind.ReducedExtension }
            ? [access.Expression]
            : [];

    private static IParameterSymbol? ParameterOf(SyntaxNode written, int position, IMethodSymbol method) =>
        written is ArgumentSyntax { NameColon: { } named }
            ? method.Parameters.FirstOrDefault(candidate => candidate.Name == named.Name.Identifier.ValueText)
            : method.Parameters.ElementAtOrDefault(position) ?? method.Parameters.LastOrDefault();

    private static Argument Read(SyntaxNode[] all, int position, IInvocationOperation call, BodyContext body)
    {
        SyntaxNode written = all[position];
        SyntaxNode expression = (written as ArgumentSyntax)?.Expression ?? written;
        IParameterSymbol? parameter = ParameterOf(written, position, call.TargetMethod);
        if (body.IsAfterSolve || parameter is not { RefKind: RefKind.None })
            return new Argument(body.Plain.Print(written));
        string name = written is ArgumentSyntax { NameColon: { } named } ? body.Plain.Print(named) + " " : "";
        Term? formula = parameter.Type.IsFormula() ? body.Terms.Read(expression) : null;

        // Formulas are stored before the call, so what stands before one must not wait for the call.
        bool precedesFormula =
            call.TargetMethod.ReturnType.IsFormula()
            && all.Where(
                    (later, i) => i > position && ParameterOf(later, i, call.TargetMethod)?.Type.IsFormula() == true
                )
                .Any();
        bool isEarly =
            precedesFormula
            && formula is null or Term.Stored
            && body.OperationOf(expression) is { } value
            && !body.Effects.Commutes(value, call);
        if (!isEarly)
        {
            return formula is null
                ? new Argument(body.Plain.Print(written))
                : new Argument(name, formula, parameter.Type.IsRelation());
        }
        string local = body.Locals.Scope.Fresh("argument");
        return new Argument(name)
        {
            Early = formula is Term.Stored stored
                ? new Capture("var", local, stored.Name)
                : new Capture(
                    parameter.IsParams || !parameter.Type.CanBeNamed() ? "var" : parameter.Type.Code(),
                    local,
                    body.Plain.Print(expression)
                ),
        };
    }
}
