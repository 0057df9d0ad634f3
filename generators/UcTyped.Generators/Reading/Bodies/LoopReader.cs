using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Reads one call of Sum, Max or Min over elements as nested loops, with the lambdas of its chain inlined.
/// </summary>
internal sealed class LoopReader(IInvocationOperation call, BodyContext body)
{
    private bool _isNested;

    /// <summary>Whether the terms are added up as values, and not written to the row.</summary>
    public bool IsPlain { get; init; }

    /// <summary>What becomes of each element's term.</summary>
    public Func<Term, Term> Finish { get; init; } = term => term;

    public Term.Sum Read()
    {
        List<Capture> captures = [];
        return Chain(TermReader.Argument(call, 0), [Pipeline.TermOf(call, captures)], captures);
    }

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

    private static Loop Over(string elements, ITypeSymbol? source) =>
        new(
            "",
            "",
            elements,
            IsInterfaceList(source) ? LoopForm.Indexed : LoopForm.Enumerated,
            source.LibraryName() is "Axis" or "Subset" or "Pairs" or "Window" or "Group",
            []
        );

    private Term.Sum Chain(IOperation source, List<Stage> stages, List<Capture> captures)
    {
        source = Pipeline.Unwind(source, stages, captures);
        _isNested |= stages.Exists(stage => stage.Kind is StageKind.Select or StageKind.SelectMany);
        string elements = Source(source, stages[0].Element);
        Term.Sum sum = Segment(Over(elements, source is ICollectionExpressionOperation ? null : source.Type), stages);
        if (captures.Count == 0)
            return sum;

        // The source is written first.
        var first = new Capture("var", body.Locals.Scope.Fresh("source"), elements);
        return sum with { Loop = sum.Loop with { Source = first.Name, Captures = [first, .. captures] } };
    }

    /// <summary>
    /// Completes a loop with the filters that come next, and makes its body of the stages after them.
    /// </summary>
    private Term.Sum Segment(Loop loop, List<Stage> stages)
    {
        List<Stage> filters = [.. stages.TakeWhile(stage => stage.Kind == StageKind.Where)];
        Stage next = stages[filters.Count];
        string element = NameElement(next.Function, [.. filters.Select(filter => filter.Function!)]);
        string type = next.Element.CanBeNamed() && body.CanSee(next.Element) ? next.Element.Code() : "var";
        EquatableArray<Filter> tests = [.. filters.Select(Test)];
        Capture? copy = CopyFor(next.Function);
        return new Term.Sum(
            loop with
            {
                Type = type,
                Element = element,
                Filters = tests,
                Copy = copy,
            },
            Apply(next, element, [.. stages.Skip(filters.Count + 1)])
        );

        Filter Test(Stage filter)
        {
            Capture? own = CopyFor(filter.Function);
            return new Filter(Filter(filter.Function!, element, filter.Captures), own);
        }

        Capture? CopyFor(IOperation? function)
        {
            if (function is not IAnonymousFunctionOperation lambda || !AssignsItsParameter(lambda))
                return null;

            string name = body.Locals.Scope.Fresh("own");
            body.Locals.Rename(lambda.Symbol.Parameters[0], name);
            return new Capture(type, name, element);
        }
    }

    private Term Apply(Stage stage, string element, List<Stage> later)
    {
        if (stage.Kind == StageKind.Term || (stage.Kind == StageKind.Select && later is [{ Function: null }]))
            return Finish(IsPlain ? Value(stage.Function, element, stage.Captures) : Formula(stage.Function, element));
        if (stage.Kind == StageKind.Select && later[0].Element.IsFormula() && !IsPlain)
            return Stored(Formula(stage.Function, element), later);

        IOperation function = stage.Function!;
        ExpressionSyntax? result = (function.Syntax as AnonymousFunctionExpressionSyntax)?.ExpressionBody;
        if (stage.Kind == StageKind.SelectMany && result is not null)
            return Chain(body.OperationOf(result)!, later, []);

        string value = result is null ? Applied(function, element, stage.Captures) : body.Plain.Print(result);
        Loop loop =
            stage.Kind == StageKind.Select
                ? new Loop("", "", value, LoopForm.Single, IsDistinct: false, [])
                : Over(value, ((IMethodReferenceOperation)function).Method.ReturnType);
        return Segment(loop, later);
    }

    /// <summary>Keeps a selected formula, for the lambda that takes it next.</summary>
    private Term Stored(Term formula, List<Stage> later)
    {
        if (
            later[0]
            is not { Kind: StageKind.Term or StageKind.Select, Function: IAnonymousFunctionOperation lambda } next
        )
        {
            return body.Report(
                Rules.CannotLower,
                call.Syntax,
                "filter the elements first, and then select their formulas with a lambda"
            );
        }

        string name = NameElement(lambda, []);
        body.Steps.MarkStored(lambda.Symbol.Parameters[0]);
        return new Term.Block([
            new Step.Plain($"{CSharpText.Services}StoredFormula {name};"),
            new Step.Store(name, formula, next.Element.IsRelation(), Adds: false),
            new Step.Return(Apply(next, name, [.. later.Skip(1)])),
        ]);
    }

    private bool AssignsItsParameter(IAnonymousFunctionOperation lambda) =>
        lambda.Syntax is AnonymousFunctionExpressionSyntax syntax
        && body.Effects.WrittenIn(syntax.Body)
            .Any(variable =>
                body.Locals.PositionOf(variable) is >= 0 and int at
                && at == body.Locals.PositionOf(lambda.Symbol.Parameters[0])
            );

    /// <summary>Gives the parameters of all the lambdas one name, which nothing inside a filter declares.</summary>
    private string NameElement(IOperation? term, List<IOperation> filters)
    {
        IAnonymousFunctionOperation[] lambdas = [.. filters.Prepend(term).OfType<IAnonymousFunctionOperation>()];
        IParameterSymbol[] parameters =
        [
            .. lambdas.Select(lambda => lambda.Symbol.Parameters[0]).Where(parameter => parameter.Name.Length > 0),
        ];
        string? name = parameters.Select(body.Locals.Of).FirstOrDefault();
        // Lambdas that stood side by side are nested after a Select, and may not share a name.
        bool isFree =
            !_isNested
            && name is not (null or "_")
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

    private Term Formula(IOperation? term, string element) =>
        term switch
        {
            null => body.Report(
                Rules.CannotLower,
                call.Syntax,
                "a collection cannot hold formulas; add up over its indices with Sum"
            ),
            { Syntax: AnonymousFunctionExpressionSyntax lambda } => Inlined(lambda, body.Terms.Read),
            IMethodReferenceOperation group => body.Calls.Formula(CallSite.Of(group, element)),
            _ => body.Report(
                Rules.CannotLower,
                term.Syntax,
                "write the term as a lambda, or name a method of this routine"
            ),
        };

    private Term Value(IOperation? term, string element, List<Capture> captures)
    {
        if (term?.Syntax is not AnonymousFunctionExpressionSyntax lambda)
            return new Term.Constant(term is null ? element : Applied(term, element, captures));
        return Inlined(lambda, value =>
            value is ThrowExpressionSyntax thrown
                ? new Term.Throw(body.Plain.Print(thrown.Expression))
                : new Term.Constant(body.Plain.Typed(body.OperationOf(value)!, call.Type!))
        );
    }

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
