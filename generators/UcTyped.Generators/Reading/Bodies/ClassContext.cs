using Microsoft.CodeAnalysis;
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

    /// <summary>Whether some body was left without rows.</summary>
    public bool HasFailed { get; set; }

    /// <summary>Whether the code goes into a companion, outside the class that it was written in.</summary>
    public bool IsCompanion { get; } = !routine.Symbol.IsRoutine();

    private IReadOnlyList<IMethodSymbol> Trials { get; init; } = [];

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

    /// <summary>The declaration of a method that can be copied, with its body in this class.</summary>
    public MethodDeclarationSyntax? DeclarationOfHelper(IMethodSymbol method) =>
        method.ContainingType.Is(routine.Symbol) ? Twins.DeclarationOf(method) : null;

    /// <summary>Asks for the twin of a helper of this class, and returns what to call.</summary>
    public string Lowered(IMethodSymbol method, BodyKind kind, MemberKind caller)
    {
        if (!Helpers.Exists(helper => helper.Method.Is(method.OriginalDefinition) && helper.Kind == kind))
            Helpers.Add(new Helper(method.OriginalDefinition, kind, caller));
        return Twins.Name(method, kind) + Twins.TypeArguments(method);
    }

    /// <summary>Reads a shared helper, and all that it calls, only to learn whether it can have a twin.</summary>
    public ClassContext Try(IMethodSymbol helper)
    {
        RoutineClass owner = hierarchy.OwnerOf(helper.ContainingType, cancellation);
        var trial = new ClassContext(hierarchy, owner, cancellation)
        {
            Trials = [.. Trials, helper],
            HasFailed = !owner.IsGenerated,
        };

        // Helpers may call each other, and the trial that is under way decides for them all.
        if (owner.IsGenerated && !Trials.Any(helper.Is))
        {
            trial.Lowered(helper, MethodReader.FormulaKind(helper), MemberKind.Constraint);
            MethodReader.ReadHelpers(trial, first: 0);
        }

        return trial;
    }

    /// <summary>
    /// Whether a helper, or one that it calls, would gain from being lowered: it has a Sum or calls a member.
    /// </summary>
    public bool GainsFromLowering(IMethodSymbol method, HashSet<ISymbol> visited) =>
        DeclarationOfHelper(method) is { } syntax
        && !method.IsGenericMethod
        && visited.Add(method)
        && !hierarchy.HasErrors(syntax, cancellation)
        && CallGraph
            .Uses(method, hierarchy)
            .Select(use => use.Used)
            .OfType<IMethodSymbol>()
            .Any(called =>
                called is { IsStatic: true, ContainingType: var type } && type.LibraryName() == "Routine"
                || Pipeline.IsSum(called)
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
