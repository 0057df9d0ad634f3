using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Bodies;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading.Code;

/// <summary>
/// Records what each method and property of a class uses. The library joins the records of a whole hierarchy, to learn
/// which cuts still hold and which members read state that no parameter holds.
/// </summary>
internal sealed class CodeReader(Hierarchy hierarchy, RoutineClass routine, CancellationToken cancellation)
{
    private readonly Dictionary<ISymbol, IOperation[]> _operations = new(SymbolEqualityComparer.Default);

    public RoutineClass Routine => routine;

    public StateTraits State { get; } = new();

    /// <summary>
    /// Whether the assembly vouches that the fields of its routines only repeat what their parameters say.
    /// </summary>
    public bool IsSelfContained { get; } =
        hierarchy
            .Compilation.Assembly.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == "SelfContainedAttribute");

    /// <summary>Whether a static helper reads no state. One that is handed a routine may read any of it.</summary>
    public static bool ReadsOnlyArguments(IMethodSymbol helper, ClassContext context)
    {
        var reader = new CodeReader(context.Hierarchy, context.Routine, context.Cancellation);
        var collector = new UseCollector(routine: null, helper.ContainingAssembly, reader);
        collector.Walk(helper);
        return collector.Traits == CodeTraits.None
            && !helper
                .TypeParameters.SelectMany(type => type.ConstraintTypes)
                .OfType<INamedTypeSymbol>()
                .Any(MayBeRoutine)
            && !helper
                .Parameters.SelectMany(parameter => parameter.Type.Mentioned())
                .OfType<INamedTypeSymbol>()
                .Any(MayBeRoutine);

        static bool MayBeRoutine(INamedTypeSymbol type) =>
            type.IsRoutine() || type.LibraryName() == "Routine" || type.SpecialType == SpecialType.System_Object;
    }

    public EquatableArray<CodeEntry> Read()
    {
        ISymbol[] declared = [.. routine.Symbol.GetMembers().Where(HasEntry)];
        foreach (ISymbol symbol in declared)
            State.NoteWrites(OperationsOf(symbol), symbol is IMethodSymbol { MethodKind: MethodKind.Constructor });
        return
        [
            .. declared
                .GroupBy(symbol => symbol.Name)
                .Select(Read)
                .Where(entry => entry.Traits != 0 || entry.Uses.Count > 0),
        ];
    }

    /// <summary>
    /// All that runs in a member's bodies. The initializer of a static or of the routine's own state has run already.
    /// </summary>
    public IOperation[] OperationsOf(ISymbol symbol)
    {
        if (_operations.TryGetValue(symbol, out IOperation[]? known))
            return known;
        ISymbol written = (symbol as IMethodSymbol)?.PartialImplementationPart
            ?? (symbol as IPropertySymbol)?.PartialImplementationPart
            ?? symbol;
        bool takesInitializer = !symbol.IsStatic && !symbol.ContainingType.Is(routine.Symbol);
        return _operations[symbol] = [
            .. written
                .DeclaringSyntaxReferences.SelectMany(reference => Bodies(reference.GetSyntax(cancellation)))
                .Where(body => takesInitializer || body is not EqualsValueClauseSyntax)
                .SelectMany(body => SilentErrors.Parts(hierarchy.ModelOf(body).GetOperation(body, cancellation))),
        ];
    }

    private static bool HasEntry(ISymbol symbol) =>
        symbol is IPropertySymbol or IMethodSymbol { AssociatedSymbol: null };

    // A class with no entries was compiled elsewhere, against the first release.
    private static bool MayBeOverriddenUnseen(ISymbol symbol) =>
        symbol.IsOverridable()
        && symbol.DeclaredAccessibility
            is Accessibility.Public
                or Accessibility.Protected
                or Accessibility.ProtectedOrInternal
        && !Releases.HasGained(symbol.ContainingType, symbol.Name);

    private static IEnumerable<SyntaxNode> Bodies(SyntaxNode declaration) =>
        declaration switch
        {
            BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or ArrowExpressionClauseSyntax => [declaration],
            BasePropertyDeclarationSyntax or VariableDeclaratorSyntax => declaration
                .DescendantNodes(node => node == declaration || node is AccessorListSyntax)
                .Where(node =>
                    node is AccessorDeclarationSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax
                ),
            _ => [],
        };

    private CodeEntry Read(IGrouping<string, ISymbol> namesakes)
    {
        var collector = new UseCollector(routine.Symbol, routine.Symbol.ContainingAssembly, this);
        CodeTraits shape = CodeTraits.None;
        foreach (ISymbol symbol in namesakes)
        {
            collector.Walk(symbol);
            if (symbol.IsOverride)
                shape |= CodeTraits.Overrides;
            if (routine.Find(symbol) is { } member)
                AddDeclaredUses(member, collector);
            else if (MayBeOverriddenUnseen(symbol))
                shape |= CodeTraits.Virtual;
        }
        CodeTraits traits = IsSelfContained ? CodeTraits.None : collector.Traits;
        // What a constructor stores is noted where it is read. Only its calls matter here.
        if (namesakes.Key == WellKnownMemberNames.InstanceConstructorName)
            traits = CodeTraits.None;
        return new CodeEntry(
            namesakes.Key,
            shape | traits,
            [.. collector.Uses.Where(name => name is not ("Sum" or "Square") || Declares(name))]
        );
    }

    private bool Declares(string name)
    {
        for (RoutineClass? type = routine; type is not null; type = type.Base)
        {
            if (!type.Symbol.GetMembers(name).IsEmpty)
                return true;
        }
        return false;
    }

    private void AddDeclaredUses(Member member, UseCollector collector)
    {
        collector.Use(member.NamedMethod);
        foreach (Member axis in Signatures.AxesNeeded(member).Select(routine.AxisOf).OfType<Member>())
            collector.Uses.Add(axis.Name);
    }
}
