using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Code;

/// <summary>
/// Gathers what some code uses: the routine's own methods and properties by name, and other source in full.
/// </summary>
internal sealed class UseCollector(INamedTypeSymbol? routine, IAssemblySymbol assembly, CodeReader reader)
{
    private readonly HashSet<ISymbol> _visited = new(SymbolEqualityComparer.Default);

    public SortedSet<string> Uses { get; } = new(StringComparer.Ordinal);

    public CodeTraits Traits { get; set; }

    public void Walk(ISymbol symbol)
    {
        if (!_visited.Add(symbol))
            return;
        foreach (IOperation operation in reader.OperationsOf(symbol))
            Visit(operation);
        if (symbol is IPropertySymbol property && BackingField(property) is { } field)
            Read(field);
    }

    public void Use(ISymbol? used)
    {
        if (used is null or IMethodSymbol { MethodKind: MethodKind.LocalFunction } || used.ContainingType is null)
            return;
        used = used.OriginalDefinition;
        if (IsOfRoutine(used))
            Uses.Add(used.Name);
        else if (used.ContainingType.TypeKind == TypeKind.Delegate || reader.IsSelfContained)
            return;
        else if (!used.ContainingAssembly.Is(assembly))
            Traits |= Purity.IsPure(used) ? CodeTraits.None : CodeTraits.ReadsShared;
        else if (used is IMethodSymbol { MethodKind: MethodKind.Constructor })
            WalkType(used.ContainingType);
        else if (used.IsExtern || used.ContainingType.TypeKind == TypeKind.Interface || IsWrittenElsewhere(used))
            Traits |= CodeTraits.ReadsShared;
        else
            Walk(used);
    }

    private static bool IsWrittenElsewhere(ISymbol used) =>
        used
            is IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null }
                or IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null };

    private static IFieldSymbol? BackingField(IPropertySymbol property) =>
        property
            .ContainingType.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field => field.AssociatedSymbol.Is(property));

    // A statement such as "Calls++;" keeps a count, and gives the body nothing.
    private static bool IsOnlyWritten(IOperation storage) =>
        storage.Parent is { Parent: IExpressionStatementOperation } change
        && (change as IAssignmentOperation)?.Target is var target
        && (target == storage || change is IIncrementOrDecrementOperation)
        && (
            storage is not IPropertyReferenceOperation { Property: var property }
            || (BackingField(property) is not null && !property.IsOverridable())
        );

    private void Visit(IOperation operation)
    {
        switch (operation)
        {
            case IFieldReferenceOperation or IPropertyReferenceOperation when IsOnlyWritten(operation):
                break;
            case IFieldReferenceOperation use:
                Read(use.Field);
                break;
            case IEventReferenceOperation or IDynamicInvocationOperation or IDynamicMemberReferenceOperation:
                Traits |= CodeTraits.ReadsShared | CodeTraits.CallsUnknown;
                break;
            case IMemberReferenceOperation use:
                Use(use.Member);
                break;
            case IParameterReferenceOperation { Parameter: var parameter } when IsCaptured(parameter):
                Traits |= reader.State.Of(parameter);
                break;
            case IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } self:
                if (self.Type.Is(routine) && self.Parent is not (IMemberReferenceOperation or IInvocationOperation))
                    Traits |= CodeTraits.CallsUnknown;
                break;
            default:
                Use(Called(operation));
                break;
        }
    }

    private static IMethodSymbol? Called(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            IBinaryOperation binary => binary.OperatorMethod,
            IUnaryOperation unary => unary.OperatorMethod,
            IConversionOperation conversion => conversion.OperatorMethod,
            ICompoundAssignmentOperation compound => compound.OperatorMethod,
            IIncrementOrDecrementOperation step => step.OperatorMethod,
            _ => null,
        };

    private bool IsCaptured(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
        && constructor.ContainingType.Is(routine)
        && !_visited.Contains(constructor);

    private void Read(IFieldSymbol field)
    {
        // A built-in routine can run a member that it asks the model for by name.
        if (reader.IsSelfContained && field.ConstantValue is string name && reader.Routine.Find(name) is not null)
            Uses.Add(name);
        // The field of another object is as changeable as the way to that object, which has been noted.
        if (field.IsConst || !(field.IsStatic || IsOfRoutine(field)))
            return;
        bool isCompiled = !field.ContainingAssembly.Is(assembly);
        if (isCompiled && field is { IsStatic: true, IsReadOnly: true } && Purity.IsPure(field))
            return;
        Traits |= reader.State.Of(field);
        if (!field.IsStatic)
            Uses.Add(WellKnownMemberNames.InstanceConstructorName);
    }

    // Any of an object's methods may run once it exists: through an interface, a foreach or a string.
    private void WalkType(INamedTypeSymbol type)
    {
        if (!_visited.Add(type))
            return;
        foreach (ISymbol member in type.GetMembers().Where(own => own is not INamedTypeSymbol && !own.IsStatic))
            Walk(member);
        Use(type.BaseType?.InstanceConstructors.FirstOrDefault());
    }

    private bool IsOfRoutine(ISymbol used)
    {
        for (INamedTypeSymbol? type = routine; type?.BaseType is not null; type = type.BaseType)
        {
            if (used.ContainingType.Is(type))
                return true;
        }
        return false;
    }
}
