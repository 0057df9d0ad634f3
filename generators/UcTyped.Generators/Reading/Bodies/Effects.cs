using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UcTyped.Generators.Reading.Code;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Tells which code lowering may move, repeat or leave out. All other code runs when and as often as C# runs it.
/// </summary>
internal sealed class Effects(BodyContext body)
{
    private ISymbol[]? _writtenByFunctions;

    /// <summary>
    /// Whether code has no effect, and gives the same value before and after <paramref name="other"/> runs.
    /// </summary>
    public bool Commutes(IOperation code, IOperation other)
    {
        // A formula's own calls are free to change a field, but data and arithmetic cannot.
        bool mayChangeFields = !HasNone(other);
        ISymbol[]? written = null;
        return HasNone(code)
            && SilentErrors
                .Parts(code)
                .All(part =>
                    part switch
                    {
                        ILocalReferenceOperation { Local: var local } => !local.IsRef && !IsWritten(local),
                        IParameterReferenceOperation { Parameter: var parameter }
                            when body.Locals.PositionOf(parameter) >= 0 => parameter.RefKind == RefKind.None
                            && !IsWritten(parameter),
                        _ => !mayChangeFields || !ReadsState(part),
                    }
                );

        bool IsWritten(ISymbol variable) =>
            (written ??= [.. WrittenIn(other.Syntax)]).Any(variable.Is) || FunctionsWrite(variable);
    }

    /// <summary>
    /// Whether a factor that stands twice in a product can be seen to differ the second time, or to have an effect.
    /// </summary>
    public bool MayDiffer(IOperation factor, IOperation product)
    {
        ISymbol[] written =
        [
            .. WrittenIn(product.Syntax)
                .Where(variable => !factor.Syntax.Span.Contains(Math.Max(body.Locals.PositionOf(variable), 0))),
        ];
        return SilentErrors
                .Parts(factor)
                .Any(part =>
                    part switch
                    {
                        ILocalReferenceOperation { Local: var local } => written.Any(local.Is),
                        IParameterReferenceOperation { Parameter: var parameter } => written.Any(parameter.Is),
                        _ => false,
                    }
                ) || Assigns(factor);
    }

    /// <summary>Whether the code can be seen to assign what outlives it.</summary>
    public bool Assigns(IOperation code) => AssignsOuter(code, code.Syntax, new(SymbolEqualityComparer.Default));

    /// <summary>Whether running the code changes nothing, as far as can be seen.</summary>
    public bool HasNone(IOperation code) => HasNone(code, body.Syntax, new(SymbolEqualityComparer.Default));

    /// <summary>
    /// Whether a local function or a lambda assigns a variable declared outside it, so that any call may change it.
    /// </summary>
    public bool FunctionsWrite(ISymbol variable) => (_writtenByFunctions ??= FindWrittenByFunctions()).Any(variable.Is);

    public IEnumerable<ISymbol> WrittenIn(SyntaxNode code) =>
        code is ExpressionSyntax or StatementSyntax && body.Model.AnalyzeDataFlow(code) is { Succeeded: true } flow
            ? flow.WrittenInside
            : [];

    private static bool IsTrusted(ISymbol member) =>
        member.ContainingType
            is { IsValueType: true, IsReadOnly: true }
                or { SpecialType: SpecialType.System_String }
                or { Name: nameof(Math) }
            ? Purity.IsPure(member)
            : Purity.IsOfLibrary(member) && !member.ContainingType.IsRoutine();

    // Locals of a helper, and those that the code declares for itself, are nobody else's business.
    private static bool IsOwnVariable(IOperation target, SyntaxNode scope)
    {
        ISymbol? variable = target switch
        {
            ILocalReferenceOperation { Local: { IsRef: false } local } => local,
            IParameterReferenceOperation { Parameter: { RefKind: RefKind.None } parameter } => parameter,
            _ => null,
        };
        return variable?.Locations is [var at]
            && at.SourceTree == scope.SyntaxTree
            && scope.Span.Contains(at.SourceSpan);
    }

    /// <summary>Whether the code, or a helper or a local function that it calls, assigns what outlives it.</summary>
    private bool AssignsOuter(IOperation? code, SyntaxNode scope, HashSet<ISymbol> visited) =>
        SilentErrors
            .Parts(code)
            .Any(part =>
                part switch
                {
                    ICoalesceAssignmentOperation => false,
                    IAssignmentOperation
                    {
                        Target: not (IDiscardOperation or ITupleOperation or IDeclarationExpressionOperation)
                            and var target
                    } => part.Parent is not IObjectOrCollectionInitializerOperation && !IsOwnVariable(target, scope),
                    IIncrementOrDecrementOperation step => !IsOwnVariable(step.Target, scope),
                    IArgumentOperation { Parameter.RefKind: RefKind.Ref } argument => !IsOwnVariable(
                        argument.Value,
                        scope
                    ),
                    IInvocationOperation { TargetMethod: { DeclaringSyntaxReferences.IsEmpty: true } compiled } =>
                        compiled.Name is "Next" or "NextDouble" or "MoveNext" or "Dequeue" or "Pop",
                    IInvocationOperation { TargetMethod: { DeclaringSyntaxReferences: [var source] } method }
                        when !IsData(method) && visited.Add(method) => source.GetSyntax() is var called
                        && body.Model.Compilation.ContainsSyntaxTree(called.SyntaxTree)
                        && AssignsOuter(body.Class.Hierarchy.ModelOf(called).GetOperation(called), called, visited),
                    _ => false,
                }
            );

    private ISymbol[] FindWrittenByFunctions() =>
        [
            .. body
                .Syntax.DescendantNodes()
                .Where(node => node is LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax)
                .SelectMany(function =>
                    WrittenIn(function)
                        .Where(variable =>
                            !function.Span.Contains(body.Locals.PositionOf(variable) is >= 0 and int at ? at : 0)
                        )
                ),
        ];

    private bool ReadsState(IOperation part) =>
        part switch
        {
            IFieldReferenceOperation { Field: var field } => !field.IsConst,
            IParameterReferenceOperation or IArrayElementReferenceOperation => true,
            IPropertyReferenceOperation { Property: var property } => !IsTrusted(property)
                && !IsData(property)
                && property.Name != "Index",
            IInvocationOperation { TargetMethod: var method } => !IsTrusted(method) && !IsData(method),
            _ => false,
        };

    private bool IsData(ISymbol used) =>
        body.Class.Routine.Find(used)
            is { Kind: MemberKind.Axis or MemberKind.Parameter or MemberKind.Service or MemberKind.Variable };

    private bool HasNone(IOperation code, SyntaxNode method, HashSet<ISymbol> visited)
    {
        SyntaxNode scope = method == body.Syntax ? code.Syntax : method;
        return SilentErrors
            .Parts(code)
            .All(part =>
                part switch
                {
                    IAssignmentOperation assignment => IsOwnVariable(assignment.Target, scope),
                    IIncrementOrDecrementOperation step => IsOwnVariable(step.Target, scope),
                    // A variable that the code declares may be used by what follows it.
                    IDeclarationExpressionOperation
                    or IDeclarationPatternOperation
                    or IRecursivePatternOperation { DeclaredSymbol: not null } => method != body.Syntax,
                    IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
                    or IDynamicInvocationOperation => false,
                    IInvocationOperation call => HasNone(call.TargetMethod, visited),
                    IMethodReferenceOperation group => HasNone(group.Method, visited),
                    IObjectCreationOperation { Constructor: { } constructor, Type: { } type } => IsTrusted(constructor)
                        || type.IsValueType
                        || part.Parent is IConversionOperation { Parent: IThrowOperation } or IThrowOperation,
                    IPropertyReferenceOperation { Property: var property } => IsData(property)
                        || IsTrusted(property)
                        || !HasGetterBody(property),
                    _ => true,
                }
            );
    }

    private bool HasNone(IMethodSymbol method, HashSet<ISymbol> visited)
    {
        if (IsTrusted(method) || IsData(method) || !visited.Add(method))
            return true;
        return body.Class.DeclarationOfHelper(method) is { } helper
            && helper != body.Syntax
            && body.Class.Hierarchy.ModelOf(helper).GetOperation(helper) is { } code
            && HasNone(code, helper, visited);
    }

    private static bool HasGetterBody(IPropertySymbol property) =>
        property.IsOverridable()
        || property.GetMethod?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            AccessorDeclarationSyntax accessor => accessor.Body is not null || accessor.ExpressionBody is not null,
            ArrowExpressionClauseSyntax => true,
            null => property.Name != "Index" && !Purity.IsPure(property),
            _ => false,
        };
}
