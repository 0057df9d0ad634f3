using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>A call as written, or a method group applied to the element of a loop. Its arguments are read only if asked for.</summary>
/// <param name="Method">The method called.</param>
/// <param name="Operation">The invocation, or the method group.</param>
/// <param name="Instance">The receiver; null for a static method.</param>
/// <param name="Indices">The arguments in the order of the parameters, each an operand of the parameter's type.</param>
/// <param name="Arguments">The arguments as written, with their names and modifiers.</param>
internal sealed record CallSite(IMethodSymbol Method, IOperation Operation, IOperation? Instance, IEnumerable<string> Indices, IEnumerable<Argument> Arguments)
{
    public bool IsOnThis => IsThis(Instance);

    public bool IsOnBase => Instance?.Syntax is BaseExpressionSyntax;

    public static bool IsThis(IOperation? instance) => instance is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    public static CallSite Of(IMethodReferenceOperation group, string element) => new(group.Method, group, group.Instance, [element], [new Argument(element)]);

    public static CallSite Of(IInvocationOperation call, BodyContext body) => new(
        call.TargetMethod,
        call,
        call.Instance,
        call.Arguments.OrderBy(argument => argument.Parameter!.Ordinal).Select(argument => body.Plain.Typed(argument.Value, argument.Parameter!.Type)),
        ((call.Syntax as InvocationExpressionSyntax)?.ArgumentList.Arguments ?? default).Select((written, i) => Read(written, i, call.TargetMethod, body)));

    private static Argument Read(ArgumentSyntax written, int position, IMethodSymbol method, BodyContext body)
    {
        IParameterSymbol? parameter = written.NameColon is { } named
            ? method.Parameters.FirstOrDefault(candidate => candidate.Name == named.Name.Identifier.ValueText)
            : method.Parameters.ElementAtOrDefault(position);
        if (body.IsAfterSolve || parameter is not { RefKind: RefKind.None } || !parameter.Type.IsFormula())
            return new Argument(body.Plain.Print(written));
        return new Argument(written.NameColon is null ? "" : body.Plain.Print(written.NameColon) + " ", body.Terms.Read(written.Expression), parameter.Type.IsRelation());
    }
}
