using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Code;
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
                MethodModel twin = Read(
                    method,
                    kind,
                    member.Kind,
                    Modifiers(member),
                    member.IntroducedType(method),
                    context
                );
                methods.Add((syntax, twin with { CostKey = member.IsCost ? member.Key : null }));
            }
            else if (member.NamedMethod is { } named)
            {
                methods.Add((syntax, Forwarding(member, named, context)));
            }
        }
        methods.AddRange(ReadHelpers(context, first: 0));
        methods.AddRange(ReadShared(context));
        return methods.ToLookup(pair => pair.Syntax.Parent!, pair => pair.Method);
    }

    /// <summary>Reads the helpers that were asked for, from one on, and those that they ask for in turn.</summary>
    public static List<(SyntaxNode Syntax, MethodModel Method)> ReadHelpers(ClassContext context, int first)
    {
        List<(SyntaxNode Syntax, MethodModel Method)> methods = [];
        for (int i = first; i < context.Helpers.Count; i++)
        {
            (IMethodSymbol method, BodyKind kind, MemberKind caller) = context.Helpers[i];
            MethodModel twin = Read(method, kind, caller, Twins.Modifiers(method, kind), method.ReturnType, context);
            bool isPure = Twins.IsPublic(method) && method.IsStatic && CodeReader.ReadsOnlyArguments(method, context);
            methods.Add((context.DeclarationOfHelper(method)!, twin with { IsPure = isPure }));
        }

        return methods;
    }

    /// <summary>
    /// Reads the helpers that only other classes may call. What is wrong with one is reported where it is called.
    /// </summary>
    private static List<(SyntaxNode Syntax, MethodModel Method)> ReadShared(ClassContext context)
    {
        int read = context.Helpers.Count;
        int reported = context.Findings.Count;
        foreach (
            IMethodSymbol method in context.Routine.Symbol.GetMembers().OfType<IMethodSymbol>().Where(Twins.IsShared)
        )
        {
            if (!context.Try(method).HasFailed)
                context.Lowered(method, FormulaKind(method), MemberKind.Constraint);
        }

        List<(SyntaxNode Syntax, MethodModel Method)> methods = ReadHelpers(context, read);
        context.Findings.RemoveRange(reported, context.Findings.Count - reported);
        return methods;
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
                    written.Modifiers.Where(modifier => modifier.Text != "this").Select(modifier => modifier.Text + " ")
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

    public static string Constraints(SyntaxList<TypeParameterConstraintClauseSyntax> clauses, BodyContext body) =>
        string.Concat(clauses.Select(clause => " " + body.Plain.Print(clause)));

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
            Twins.Name(method, kind) + Twins.TypeArguments(method),
            Parameters(method, syntax.ParameterList, kind, body)
        )
        {
            Constraints = Constraints(syntax.ConstraintClauses, body),
        };
        if (syntax.Body() is not { } written)
            return model with { Names = [.. body.Locals.Scope.Taken] };

        EquatableArray<Step> steps = NoBody;
        if (context.Hierarchy.HasErrors(syntax, context.Cancellation))
        {
            context.Skipped.Add(method.Name);
            UnboundFormulas.Report(body);
            body.Fail();
        }
        else if (body.Steps.ReadBody(written, method, kind) is var read && !body.HasFailed)
        {
            steps = [.. read, .. body.Functions.Select(function => new Step.Function(function))];
        }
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
    /// The method that the attribute of an axis or of a service property names, as a method that an override of the
    /// property can replace.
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
        string[] elements = named.Parameters.Length == 1 ? ["element"] : ["first", "second"];
        string call = $"{target}({CSharpText.List(elements.Take(named.Parameters.Length))})";
        string type = member.Kind == MemberKind.Service ? member.IntroducedType(member.Symbol!).Code() : "bool";
        if (member.Kind == MemberKind.Axis && named.Parameters.IsEmpty)
        {
            type = "global::System.Collections.Generic.IEnumerable<string>";
            if (named.ReturnType.SpecialType == SpecialType.System_Int32)
                call = $"{CSharpText.Services}ModelBuilder.Numbered({call})";
        }

        EquatableArray<string> parameters =
        [
            .. named.Parameters.Zip(elements, (parameter, element) => $"{parameter.Type.Code()} {element}"),
        ];
        return new MethodModel(BodyKind.Data, Modifiers(member), type, name, parameters)
        {
            Body = [new Step.Plain($"return {call};")],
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
