using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Code;

/// <summary>Says what reading a field, an automatic property or a primary constructor's parameter amounts to.</summary>
internal sealed class StateTraits
{
    private readonly HashSet<ISymbol> _written = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _writtenByConstructor = new(SymbolEqualityComparer.Default);

    public void NoteWrites(IEnumerable<IOperation> operations, bool inConstructor)
    {
        foreach (IOperation operation in operations)
        {
            ISymbol? symbol = (operation as IMemberReferenceOperation)?.Member
                ?? (operation as IParameterReferenceOperation)?.Parameter;
            if (symbol is not null && MayBeWritten(operation))
                (inConstructor ? _writtenByConstructor : _written).Add(symbol);
        }
    }

    public CodeTraits Of(IFieldSymbol field)
    {
        CodeTraits traits = Of(field.Type, canChange: !field.IsReadOnly);
        if (field.IsStatic)
            return traits == CodeTraits.None ? traits : traits | CodeTraits.ReadsShared;
        return IsSetLate(field.AssociatedSymbol ?? field) ? traits | CodeTraits.ReadsUnset : traits;
    }

    public CodeTraits Of(IParameterSymbol parameter) =>
        Of(parameter.Type, canChange: _written.Contains(parameter) || _writtenByConstructor.Contains(parameter));

    private static CodeTraits Of(ITypeSymbol type, bool canChange)
    {
        if (Purity.IsFrozen(type))
            return canChange ? CodeTraits.ReadsField : CodeTraits.None;
        // An object or a delegate may lead back to the routine; a collection of numbers cannot.
        bool holdsOnlyData = type.Mentioned().All(part => Purity.IsFrozen(part) || IsCollection(part));
        return holdsOnlyData ? CodeTraits.ReadsShared : CodeTraits.ReadsShared | CodeTraits.CallsUnknown;
    }

    private static bool IsCollection(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Class && type.ContainingNamespace?.ToDisplayString() == "System.Collections.Generic";

    private static bool MayBeWritten(IOperation value) =>
        value.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == value,
            IIncrementOrDecrementOperation or IAddressOfOperation => true,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            ITupleOperation tuple => MayBeWritten(tuple),
            IMemberReferenceOperation part => value.Type?.IsValueType == true && MayBeWritten(part),
            IInvocationOperation call => value.Type is { IsValueType: true, IsReadOnly: false }
                && !call.TargetMethod.IsReadOnly,
            _ => value.Syntax.Parent is RefExpressionSyntax,
        };

    /// <summary>Whether it may get its value only after the constructor of <c>Routine</c> has run.</summary>
    private bool IsSetLate(ISymbol storage) =>
        _writtenByConstructor.Contains(storage)
        || storage is IPropertySymbol { SetMethod.IsInitOnly: true }
        || storage.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is not (
                VariableDeclaratorSyntax { Initializer: not null }
                or PropertyDeclarationSyntax { Initializer: not null }
            );
}
