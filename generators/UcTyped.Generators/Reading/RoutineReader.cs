using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Bodies;
using UcTyped.Generators.Reading.Code;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading;

/// <summary>All that leaves the reading stage. There is no routine when no code can be added to the class.</summary>
internal sealed record ReadResult(
    RoutineModel? Routine,
    EquatableArray<PartModel> Parts,
    EquatableArray<Finding> Findings
);

/// <summary>Turns a routine class, with all its partial declarations, into models that hold no symbols.</summary>
internal static class RoutineReader
{
    private static readonly string[] SolveMethods = ["Solve", "SolveFixed"];

    public static ReadResult? Read(ClassDeclarationSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        if (model.GetDeclaredSymbol(syntax, cancellation) is not { } symbol || !symbol.IsRoutine())
            return null;
        ClassDeclarationSyntax[] parts =
        [
            .. symbol
                .DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation))
                .OfType<ClassDeclarationSyntax>(),
        ];
        if (Array.Find(parts, part => part.BaseList is not null) != syntax)
            return null;
        try
        {
            var hierarchy = Hierarchy.Of(model.Compilation);
            RoutineClass routine = hierarchy.Read(symbol, cancellation);
            return routine.IsGenerated
                ? Read(new ClassContext(hierarchy, routine, cancellation), parts)
                : new ReadResult(null, [], [.. routine.Findings]);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // A generator that throws loses its output for every routine, and says so only in a warning.
            return new ReadResult(
                null,
                [],
                [new Finding(Rules.GeneratorFault, syntax.Identifier.GetLocation(), [symbol.Name, error.ToString()])]
            );
        }
    }

    private static ReadResult Read(ClassContext context, ClassDeclarationSyntax[] parts)
    {
        RoutineClass routine = context.Routine;
        INamedTypeSymbol symbol = routine.Symbol;
        Member[] members =
        [
            .. symbol
                .GetMembers()
                .Select(declared => routine.Members.Find(member => member.Symbol.Is(declared)))
                .OfType<Member>(),
        ];
        ILookup<SyntaxNode, MethodModel> methods = MethodReader.ReadAll(members, context);
        EquatableArray<MemberModel> models = [.. members.Select(member => MemberModels.Read(member, context))];
        if (!symbol.IsAbstract)
            ReportUnusedVariables(members, parts, context);
        // What a wrong member calls is not known.
        if (!symbol.IsAbstract && context.Skipped.Count == 0 && IsWhole(routine))
            CostChecks.ReportUnadded(routine, context.Findings);

        string fileName = Scopes.FileName(symbol);
        var model = new RoutineModel
        {
            FileName = fileName,
            Name = symbol.Name,
            FullName = symbol.Code(),
            Containers = Scopes.Containers(symbol),
            Accessibility = symbol.DeclaredAccessibility.Code(),
            Base = routine.Base?.Symbol.Code(),
            Summary = SourceTexts.Summary(symbol),
            Members = models,
            Registrations =
            [
                .. routine
                    .Members.Where(member => member.Kind == MemberKind.Axis)
                    .Concat(members)
                    .Distinct()
                    .Where(member => member.Overrides is null)
                    .Select(member => member.Key),
            ],
            Code = new CodeReader(context.Hierarchy, routine, context.Cancellation).Read(),
            Fields = [.. context.Fields.OrderBy(field => field.Member, StringComparer.Ordinal)],
            Constructors = Constructors.Mirrored(symbol, context.Hierarchy.Compilation),
            SolveMethods =
            [
                .. SolveMethods.Where(name => name != symbol.Name && !symbol.GetMembers(name).Any(CouldClashWithSolve)),
            ],
            Skipped = [.. routine.Skipped.Concat(context.Skipped).Distinct()],
        };
        IEnumerable<PartModel> partModels = parts
            .Select(
                (part, i) =>
                    new PartModel(
                        $"{fileName}-Part{i + 1}",
                        Scopes.Of(part, context.Hierarchy.ModelOf(part)),
                        [.. methods[part]]
                    )
            )
            .Where(part => part.Methods.Count > 0);
        return new ReadResult(model, [.. partModels], [.. routine.Findings, .. context.Findings]);
    }

    private static bool IsWhole(RoutineClass? routine) =>
        routine is null || (routine.Skipped.Count + routine.Findings.Count == 0 && IsWhole(routine.Base));

    private static bool CouldClashWithSolve(ISymbol member) =>
        member is not IMethodSymbol method
        || (
            method.Parameters is [.., { } options, { Type.Name: nameof(CancellationToken) }]
            && options.Type.LibraryName() == "SolveOptions"
        );

    // By name alone, so that a use through any helper counts.
    private static void ReportUnusedVariables(Member[] members, ClassDeclarationSyntax[] parts, ClassContext context)
    {
        HashSet<SyntaxNode> outputs =
        [
            .. members
                .Where(member => member.Kind == MemberKind.Output)
                .Select(member => member.Symbol!.DeclaringSyntaxReferences[0].GetSyntax()),
        ];
        HashSet<string> used =
        [
            .. parts
                .SelectMany(part =>
                    part.DescendantNodes(node => node is not AttributeListSyntax && !outputs.Contains(node))
                )
                .OfType<IdentifierNameSyntax>()
                .Select(name => name.Identifier.ValueText),
        ];
        foreach (
            Member variable in members.Where(member =>
                member is { Kind: MemberKind.Variable, Overrides: null } && !used.Contains(member.Name)
            )
        )
        {
            context.Findings.Report(Rules.UnusedVariable, variable.Location, variable.Name);
        }
    }
}
