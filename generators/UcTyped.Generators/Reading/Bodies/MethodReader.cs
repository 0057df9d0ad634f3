using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reads the methods to lower: the members, then the helpers that they turn out to call.</summary>
internal static class MethodReader
{
    private static readonly EquatableArray<Step> NoBody =
    [
        new Step.Plain($"throw new {CSharpText.Library}ModelException(\"This member has compile errors.\");"),
    ];

    /// <summary>The methods, by the partial declaration that they stand in.</summary>
    public static ILookup<SyntaxNode, MethodModel> ReadAll(Member[] members, ClassContext context)
    {
        List<(SyntaxNode Syntax, MethodModel Method)> methods = [];
        foreach (Member member in members)
        {
            SyntaxNode syntax = member.Symbol!.DeclaringSyntaxReferences[0].GetSyntax();
            if (member.Symbol is IMethodSymbol method)
            {
                BodyKind kind = GeneratedNames.BodyOf(member.Kind);
                methods.Add(
                    (syntax, Read(method, kind, member.Kind, Modifiers(member), member.IntroducedType(method), context))
                );
            }
            else if (member.NamedMethod is { } named)
            {
                methods.Add((syntax, Forwarding(member, named, context)));
            }
        }
        for (int i = 0; i < context.Helpers.Count; i++)
        {
            (IMethodSymbol method, BodyKind kind, MemberKind caller) = context.Helpers[i];
            methods.Add(
                (
                    context.DeclarationOfHelper(method)!,
                    Read(
                        method,
                        kind,
                        caller,
                        method.IsStatic ? "private static" : "private",
                        method.ReturnType,
                        context
                    )
                )
            );
        }
        return methods.ToLookup(pair => pair.Syntax.Parent!, pair => pair.Method);
    }

    public static BodyKind FormulaKind(IMethodSymbol method) =>
        method.ReturnType.IsRelation() ? BodyKind.Row : BodyKind.Terms;

    /// <summary>The parameters of a lowered method, in which a formula arrives stored.</summary>
    public static EquatableArray<string> Parameters(
        IMethodSymbol method,
        ParameterListSyntax syntax,
        BodyKind kind,
        BodyContext body
    ) => [.. method.Parameters.Zip(syntax.Parameters, (parameter, written) => string.Concat(
                    written.Modifiers.Select(modifier => modifier.Text + " ")
                )
                + (
                    kind is BodyKind.Row or BodyKind.Terms && parameter.Type.IsFormula()
                        ? CSharpText.Services + "StoredFormula"
                        : parameter.Type.Code()
                )
                + $" {body.Locals.Of(parameter)}"
                + (
                    written.Default is null ? ""
                    : parameter.Type.IsFormula() ? " = default"
                    : $" = {body.Plain.Print(written.Default.Value)}"
                ))];

    private static MethodModel Read(
        IMethodSymbol method,
        BodyKind kind,
        MemberKind member,
        string modifiers,
        ITypeSymbol returnType,
        ClassContext context
    )
    {
        var syntax = (MethodDeclarationSyntax)method.DeclaringSyntaxReferences[0].GetSyntax();
        var body = new BodyContext(context, syntax, member);
        var model = new MethodModel(
            kind,
            modifiers,
            returnType.Code(),
            context.NameOfTwin(method, kind),
            Parameters(method, syntax.ParameterList, kind, body)
        );
        if (syntax.Body() is not { } written)
            return model with { Names = [.. body.Locals.Scope.Taken] };

        EquatableArray<Step> steps = NoBody;
        if (context.Hierarchy.HasErrors(syntax, context.Cancellation))
            context.Skipped.Add(method.Name);
        else if (body.Steps.ReadBody(written, method, kind) is var read && !body.HasFailed)
            steps = [.. read, .. body.Functions.Select(function => new Step.Function(function))];
        string parameters = CSharpText.List(method.Parameters.Select(parameter => parameter.Name));
        return model with
        {
            Body = steps,
            Source =
                $"{method.Name}({parameters}){(written is BlockSyntax ? "\n" : " => ")}{SourceTexts.Dedented(written)}",
            Names = [.. body.Locals.Scope.Taken],
        };
    }

    /// <summary>
    /// The test of a subset or the maker of a service property, as a method that an override of the property can
    /// replace.
    /// </summary>
    private static MethodModel Forwarding(Member member, IMethodSymbol named, ClassContext context)
    {
        string receiver = named.IsStatic ? named.ContainingType.Code() : "this";
        bool isLowered =
            member.Kind == MemberKind.Service
            && context.Routine.Find(named) is null
            && context.GainsFromLowering(named, new(SymbolEqualityComparer.Default));
        string target =
            $"{receiver}.{(isLowered ? context.Lowered(named, BodyKind.Data, MemberKind.Service) : CSharpText.Identifier(named.Name))}";
        string name = GeneratedNames.Lowered(member.Name, BodyKind.Data);
        return member.Kind == MemberKind.Service
            ? new MethodModel(BodyKind.Data, Modifiers(member), member.IntroducedType(member.Symbol!).Code(), name, [])
            {
                Body = [new Step.Plain($"return {target}();")],
            }
            : new MethodModel(
                BodyKind.Data,
                Modifiers(member),
                "bool",
                name,
                [$"{named.Parameters[0].Type.Code()} element"]
            )
            {
                Body = [new Step.Plain($"return {target}(element);")],
            };
    }

    /// <summary>No more visible than a subclass's generated code needs.</summary>
    private static string Modifiers(Member member)
    {
        ISymbol symbol = member.Symbol!;
        string access = symbol.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedAndInternal
            ? "private protected"
            : "protected";
        if (member.Overrides is not null)
            return $"{access} {(symbol.IsAbstract ? "abstract " : symbol.IsSealed ? "sealed " : "")}override";
        if (symbol.DeclaredAccessibility == Accessibility.Private || symbol.ContainingType.IsSealed)
            return "private";
        if (symbol.IsOverridable() && !symbol.IsSealed)
            return $"{access} {(symbol.IsAbstract ? "abstract" : "virtual")}";
        // Subclasses read a service's cache.
        return member.Kind is MemberKind.Service or MemberKind.Axis ? "private" : access;
    }
}
