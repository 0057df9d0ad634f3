using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>The routine classes of one compilation, each read once however many subclasses it has.</summary>
internal sealed class Hierarchy
{
    private static readonly ConditionalWeakTable<Compilation, Hierarchy> ByCompilation = new();

    private readonly ConcurrentDictionary<INamedTypeSymbol, RoutineClass> _classes = new(
        SymbolEqualityComparer.Default
    );
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = [];
    private readonly ConcurrentDictionary<SyntaxNode, Diagnostic[]> _errors = [];

    private Hierarchy(Compilation compilation) => Compilation = compilation;

    public Compilation Compilation { get; }

    public static Hierarchy Of(Compilation compilation) =>
        ByCompilation.GetValue(compilation, key => new Hierarchy(key));

    public SemanticModel ModelOf(SyntaxNode node) =>
        _models.GetOrAdd(node.SyntaxTree, tree => Compilation.GetSemanticModel(tree));

    /// <summary>
    /// Where a member's declaration has compile errors, other than the missing body of a partial property.
    /// </summary>
    public IEnumerable<Diagnostic> ErrorsIn(SyntaxNode member, CancellationToken cancellation) =>
        _errors
            .GetOrAdd(member.Parent!, part =>
                [
                    .. ModelOf(part)
                        .GetDiagnostics(part.FullSpan, cancellation)
                        .Where(error => error is { DefaultSeverity: DiagnosticSeverity.Error, Id: not "CS9248" }),
                ]
            )
            .Where(error => member.Span.IntersectsWith(error.Location.SourceSpan));

    public bool HasErrors(SyntaxNode method, CancellationToken cancellation) =>
        ErrorsIn(method, cancellation).Any() || SilentErrors.AreIn(method, ModelOf(method), cancellation);

    public RoutineClass Read(INamedTypeSymbol symbol, CancellationToken cancellation) =>
        _classes.GetOrAdd(symbol.OriginalDefinition, type =>
        {
            var routine = new RoutineClass(
                type,
                type.BaseType!.IsRoutine() ? Read(type.BaseType!, cancellation) : null
            );
            if (!type.ContainingAssembly.Is(Compilation.Assembly))
                ReadCompiled(routine);
            else if (routine.IsGenerated = ClassChecks.CanGenerate(routine, (CSharpCompilation)Compilation))
                new MemberReader(this, routine, cancellation).ReadAll();
            return routine;
        });

    /// <summary>A routine, or else a type of static helpers as a class with no members.</summary>
    public RoutineClass OwnerOf(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.IsRoutine() ? Read(type, cancellation) : new RoutineClass(type, null) { IsGenerated = true };

    private static void ReadCompiled(RoutineClass routine)
    {
        routine.IsGenerated = routine.Base?.IsGenerated != false && !routine.Symbol.GetMembers("GeneratedInfo").IsEmpty;
        foreach (
            AttributeData attribute in routine
                .Symbol.GetAttributes()
                .Where(attribute => attribute.AttributeClass?.Name == "GeneratedMemberAttribute")
        )
        {
            if (
                attribute.ConstructorArguments
                is not [{ Value: string name }, { Value: int kind }, { Value: string published }, var calls]
            )
            {
                continue;
            }
            routine.Members.Add(
                new Member(routine, name, (MemberKind)kind)
                {
                    PublishedName = published,
                    IsCost = attribute.Named("IsCost") is true,
                    Calls = [.. calls.Strings()],
                    Indices = attribute.Named("Index") is ITypeSymbol index ? [index] : [],
                }
            );
        }
    }
}
