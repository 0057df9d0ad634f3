using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// An unmarked method of the class that needs a lowered copy, and the kind of member that first called it.
/// </summary>
internal sealed record Helper(IMethodSymbol Method, BodyKind Kind, MemberKind Caller);

/// <summary>What the bodies of one class ask for as they are read: fields, and lowered copies of helpers.</summary>
internal sealed class ClassContext(Hierarchy hierarchy, RoutineClass routine, CancellationToken cancellation)
{
    public Hierarchy Hierarchy => hierarchy;

    public RoutineClass Routine => routine;

    public CancellationToken Cancellation => cancellation;

    public Findings Findings { get; } = [];

    public List<FieldModel> Fields { get; } = [];

    public List<Helper> Helpers { get; } = [];

    /// <summary>The methods whose bodies have compile errors.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>The name of the field for a member, which <paramref name="used"/> is or overrides.</summary>
    public string Field(Member member, ISymbol used) =>
        Field(
            member,
            member.Kind switch
            {
                MemberKind.Service => $"{CSharpText.Services}Service<{member.IntroducedType(used).Code()}>",
                MemberKind.Constraint => CSharpText.Services + "RowFamily",
                MemberKind.Expression => CSharpText.Services + "ExpressionValues",
                _ => used.ValueType().WithNullableAnnotation(NullableAnnotation.None).Code(),
            }
        );

    /// <summary>Asks for an axis to loop over. A use of its property may narrow the field to a Subset.</summary>
    public void AxisField(Member axis)
    {
        if (!Fields.Exists(field => field.Member == axis.Key))
            Field(axis, $"{CSharpText.Library}Axis<{axis.Indices[0].Code()}>");
    }

    /// <summary>
    /// The declaration of a method that can be copied: one that no subclass replaces, with its body in this class.
    /// </summary>
    public MethodDeclarationSyntax? DeclarationOfHelper(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, IsGenericMethod: false, IsAsync: false, RefKind: RefKind.None }
        && method.DeclaringSyntaxReferences is [var reference]
        && !method.IsOverridable()
        && method.ContainingType.Is(routine.Symbol)
        && reference.GetSyntax(cancellation) is MethodDeclarationSyntax syntax
        && syntax.Body() is not null
        && !syntax.Modifiers.Any(SyntaxKind.UnsafeKeyword)
            ? syntax
            : null;

    public string Lowered(IMethodSymbol method, BodyKind kind, MemberKind caller)
    {
        if (!Helpers.Exists(helper => helper.Method.Is(method) && helper.Kind == kind))
            Helpers.Add(new Helper(method, kind, caller));
        return NameOfTwin(method, kind);
    }

    /// <summary>Formulas of every type arrive stored, so the twins of overloads that take them are numbered.</summary>
    public string NameOfTwin(IMethodSymbol method, BodyKind kind)
    {
        int earlier = routine
            .Symbol.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .TakeWhile(overload => !overload.Is(method))
            .Count(TakesFormula);
        return GeneratedNames.Lowered(
            earlier > 0 && TakesFormula(method) ? $"{method.Name}__{earlier + 1}" : method.Name,
            kind
        );

        static bool TakesFormula(IMethodSymbol overload) =>
            overload.Parameters.Any(parameter => parameter.Type.IsFormula());
    }

    /// <summary>
    /// Whether a helper, or one that it calls, would gain from being lowered: it has a Sum or calls a member.
    /// </summary>
    public bool GainsFromLowering(IMethodSymbol method, HashSet<ISymbol> visited) =>
        DeclarationOfHelper(method) is { } syntax
        && visited.Add(method)
        && !hierarchy.HasErrors(syntax, cancellation)
        && CallGraph
            .Uses(method, hierarchy)
            .Select(use => use.Used)
            .OfType<IMethodSymbol>()
            .Any(called =>
                called is { IsStatic: true, ContainingType: var type } && type.LibraryName() == "Routine"
                || routine.Find(called) is not null
                || GainsFromLowering(called, visited)
            );

    private string Field(Member member, string type)
    {
        Fields.RemoveAll(field => field.Member == member.Key);
        Fields.Add(new FieldModel(member.Key, member.Kind, type));
        return GeneratedNames.Field(member.Key);
    }
}
