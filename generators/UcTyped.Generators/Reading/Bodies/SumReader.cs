using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reads <c>Sum(source.Where(filter), term)</c> as a loop, with its lambdas inlined.</summary>
internal sealed class SumReader(BodyContext body)
{
    public static bool IsWhere(IInvocationOperation call) =>
        call.TargetMethod
            is { Name: "Where", Parameters: [.., { Type: INamedTypeSymbol { Name: "Func", Arity: 2 } }] } method
        && (
            method.ContainingType.LibraryName() is "Axis" or "Window" or "Group"
            || method.ContainingType is { Name: nameof(Enumerable), ContainingNamespace.Name: "Linq" }
        );

    /// <summary>A sum whose terms are written to the row.</summary>
    public Term Formula(IInvocationOperation call) => Read(call, isPlain: false);

    /// <summary>
    /// A sum whose terms are added up as values; null if it cannot leave the expression that it stands in.
    /// </summary>
    public Term.Sum? Total(IInvocationOperation call) =>
        call.TargetMethod.TypeArguments[0].CanBeNamed() ? Read(call, isPlain: true) : null;

    /// <summary>
    /// A sum inside plain C#, as a call of a local function that holds its loop; null if it stays as written.
    /// </summary>
    public string? Plain(IInvocationOperation call)
    {
        string type = call.Type!.Code();
        string? moved = Extraction.Move(call.Syntax, "Total", type, body, () =>
            Total(call) is { } sum ? [new Step.ReturnTotal(type, sum)] : null
        );
        if (moved is null)
            PlainChecks.ReportAllocation(call.Syntax, body);
        return moved;
    }

    private static IOperation Target(IOperation function) =>
        function switch
        {
            IDelegateCreationOperation { Target: var target } => Target(target),
            IConversionOperation { IsImplicit: true } conversion => Target(conversion.Operand),
            _ => function,
        };

    private static bool IsInterfaceList(ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType
            is SpecialType.System_Collections_Generic_IReadOnlyList_T
                or SpecialType.System_Collections_Generic_IList_T;

    private static bool HasStructEnumerator(ITypeSymbol? type) =>
        type is not null
        && (
            type.TypeKind == TypeKind.Array
            || type.GetMembers("GetEnumerator").Any(member => member is IMethodSymbol { ReturnType.IsValueType: true })
            || HasStructEnumerator(type.BaseType)
        );

    private Term.Sum Read(IInvocationOperation call, bool isPlain)
    {
        IOperation source = PlainPrinter.AsWritten(TermReader.Argument(call, 0));
        List<IOperation> filters = [];
        while (source is IInvocationOperation where && IsWhere(where))
        {
            filters.Insert(0, Target(TermReader.Argument(where, where.Arguments.Length - 1)));
            source = PlainPrinter.AsWritten(where.Instance ?? TermReader.Argument(where, 0));
        }
        IOperation term = Target(TermReader.Argument(call, 1));
        string element = NameElement(term, filters);
        ITypeSymbol elementType = call.TargetMethod.TypeArguments[0];
        string type = elementType.CanBeNamed() ? elementType.Code() : "var";
        string elements = Source(source, elementType);
        List<Capture> captures = [];
        EquatableArray<Filter> tests = [.. filters.Select(Test)];
        Capture? copy = CopyFor(term);
        Term summand = isPlain ? Value(term, element, call.Type!, captures) : Formula(term, element);
        if (captures.Count > 0)
        {
            // The source is written first.
            captures.Insert(0, new Capture("var", body.Locals.Scope.Fresh("source"), elements));
            elements = captures[0].Name;
        }
        bool isIndexed = source is not ICollectionExpressionOperation && IsInterfaceList(source.Type);
        bool isDistinct = source.Type.LibraryName() is "Axis" or "Subset" or "Window" or "Group";
        return new Term.Sum(
            new Loop(type, element, elements, isIndexed, isDistinct, tests) { Captures = [.. captures], Copy = copy },
            summand
        );

        Filter Test(IOperation filter)
        {
            Capture? own = CopyFor(filter);
            return new Filter(Filter(filter, element, captures), own);
        }

        Capture? CopyFor(IOperation function)
        {
            if (function is not IAnonymousFunctionOperation lambda || !AssignsItsParameter(lambda))
                return null;
            string name = body.Locals.Scope.Fresh("own");
            body.Locals.Rename(lambda.Symbol.Parameters[0], name);
            return new Capture(type, name, element);
        }
    }

    private bool AssignsItsParameter(IAnonymousFunctionOperation lambda) =>
        lambda.Syntax is AnonymousFunctionExpressionSyntax syntax
        && body.Effects.WrittenIn(syntax.Body)
            .Any(variable =>
                body.Locals.PositionOf(variable) is >= 0 and int at
                && at == body.Locals.PositionOf(lambda.Symbol.Parameters[0])
            );

    /// <summary>Gives the parameters of all the lambdas one name, which nothing inside a filter declares.</summary>
    private string NameElement(IOperation term, List<IOperation> filters)
    {
        IAnonymousFunctionOperation[] lambdas = [.. filters.Prepend(term).OfType<IAnonymousFunctionOperation>()];
        IParameterSymbol[] parameters =
        [
            .. lambdas.Select(lambda => lambda.Symbol.Parameters[0]).Where(parameter => parameter.Name.Length > 0),
        ];
        string? name = parameters.Select(body.Locals.Of).FirstOrDefault();
        bool isFree =
            name is not (null or "_")
            && !lambdas
                .SelectMany(lambda => LocalNames.DeclaredIn(lambda.Syntax))
                .Any(token =>
                    body.Locals.Of(token) == name
                    && !parameters.Any(parameter => body.Locals.PositionOf(parameter) == token.SpanStart)
                );
        name = isFree ? name! : body.Locals.Scope.Fresh("element");
        foreach (IParameterSymbol parameter in parameters)
            body.Locals.Rename(parameter, name);
        return name;
    }

    private string Source(IOperation source, ITypeSymbol elementType)
    {
        if (source is ICollectionExpressionOperation { Syntax: CollectionExpressionSyntax list })
            return $"(global::System.ReadOnlySpan<{elementType.Code()}>){body.Plain.Print(list.ChildNodesAndTokens())}";
        if (!IsInterfaceList(source.Type) && !HasStructEnumerator(source.Type))
            PlainChecks.ReportAllocation(source.Syntax, body);
        bool needsTargetType =
            body.Model.GetTypeInfo(source.Syntax).Type is null
            || (
                source.Type?.TypeKind == TypeKind.Interface
                && source is IConditionalOperation or ISwitchExpressionOperation
            );
        return needsTargetType
            ? $"(global::System.Collections.Generic.IEnumerable<{elementType.Code()}>){body.Plain.Operand(source.Syntax)}"
            : body.Plain.Print(source.Syntax);
    }

    private string Filter(IOperation filter, string element, List<Capture> captures)
    {
        if (filter.Syntax is not AnonymousFunctionExpressionSyntax lambda)
            return Applied(filter, element, captures);
        if (lambda.ExpressionBody is { } test)
            return body.Plain.Print(test);
        if (
            Extraction.Move(lambda.Block!, "Passes", "bool", body, () =>
                body.Steps.Read(lambda.Block!, readReturn: null)
            ) is
            { } moved
        )
        {
            return moved;
        }
        body.Report(Rules.CannotLower, lambda, "write this filter as one expression");
        return "default";
    }

    private Term Formula(IOperation term, string element) =>
        term switch
        {
            { Syntax: AnonymousFunctionExpressionSyntax lambda } => Inlined(lambda, body.Terms.Read),
            IMethodReferenceOperation group => body.Calls.Formula(CallSite.Of(group, element)),
            _ => body.Report(
                Rules.CannotLower,
                term.Syntax,
                "write the term as a lambda, or name a method of this routine"
            ),
        };

    private Term Value(IOperation term, string element, ITypeSymbol type, List<Capture> captures) =>
        term.Syntax is AnonymousFunctionExpressionSyntax lambda
            ? Inlined(lambda, value =>
                value is ThrowExpressionSyntax thrown
                    ? new Term.Throw(body.Plain.Print(thrown.Expression))
                    : new Term.Constant(body.Plain.Typed(body.OperationOf(value)!, type))
            )
            : new Term.Constant(Applied(term, element, captures));

    private Term Inlined(AnonymousFunctionExpressionSyntax lambda, Func<SyntaxNode, Term> read) =>
        lambda.ExpressionBody is { } value ? read(value) : new Term.Block(body.Steps.Read(lambda.Block!, read));

    /// <summary>A method group or a delegate, called with the element.</summary>
    private string Applied(IOperation function, string element, List<Capture> captures)
    {
        var group = function as IMethodReferenceOperation;
        if (
            group is not null
            && PlainChecks.Accept(group, body)
            && body.Calls.Plain(CallSite.Of(group, element)) is { } lowered
        )
        {
            return lowered;
        }
        if (group is { Instance: null or IInstanceReferenceOperation })
            return $"{body.Plain.Operand(function.Syntax)}({element})";

        // C# finds the delegate, or the method's receiver, once.
        string name = body.Locals.Scope.Fresh("function");
        if (function.Syntax is MemberAccessExpressionSyntax access && group is not null)
        {
            captures.Add(new Capture("var", name, body.Plain.Print(access.Expression)));
            return $"{name}.{body.Plain.Print(access.Name)}({element})";
        }
        ITypeSymbol? type = body.Model.GetTypeInfo(function.Syntax).ConvertedType;
        captures.Add(
            new Capture(type?.CanBeNamed() == true ? type.Code() : "var", name, body.Plain.Print(function.Syntax))
        );
        return $"{name}({element})";
    }
}
