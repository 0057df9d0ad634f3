using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UcTyped.Generators.Reading;
using UcTyped.Generators.Reading.Bodies;

namespace UcTyped.Generators.Units;

/// <summary>Finds the slot whose length a value lacks, in a routine whose slots may differ in length.</summary>
/// <param name="slot">The index type that the routine's <c>HoursOf</c> takes.</param>
internal sealed class SlotLengths(ITypeSymbol slot)
{
    public const string Method = "HoursOf";

    /// <summary>Null for a routine that has no such method.</summary>
    public static SlotLengths? Of(INamedTypeSymbol routine) =>
        DeclaredUnits.Members(routine).FirstOrDefault(member => member.Name == Method)
            is IMethodSymbol { Parameters: [var index] } length
        && DeclaredUnits.Of(length)?.HasPowersOf(Unit.Named(Unit.Hour)) == true
            ? new SlotLengths(index.Type)
            : null;

    /// <summary>For a multiple of a sum over slots, the term of one slot and that slot's name.</summary>
    public (IOperation Term, string Slot)? Summed(IOperation value)
    {
        switch (PlainPrinter.AsWritten(value))
        {
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product:
                return Summed(product.LeftOperand) ?? Summed(product.RightOperand);
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient:
                return Summed(quotient.LeftOperand);
            case IInvocationOperation { TargetMethod.Name: "Sum", Arguments: [.., var last] }
                when last.Value is IDelegateCreationOperation { Target: IAnonymousFunctionOperation function }
                    && function.Body.Operations is [IReturnOperation { ReturnedValue: { } term }]:
                return function.Symbol.Parameters is [var index] && index.Type.Is(slot)
                    ? (PlainPrinter.AsWritten(term), index.Name)
                    : Summed(term);
            default:
                return null;
        }
    }

    /// <summary>The name of the one slot that a value is of; null if it may be of several.</summary>
    public string? SlotOf(IOperation value)
    {
        IOperation[] parts = [.. value.DescendantsAndSelf()];
        if (parts.OfType<IDelegateCreationOperation>().Any(TakesSlot))
            return null;
        string[] used = Slots(
            parts.Select(part =>
                (part as IParameterReferenceOperation)?.Parameter ?? (ISymbol?)(part as ILocalReferenceOperation)?.Local
            )
        );
        string[] candidates =
            used.Length > 0
                ? used
                : Slots(value.SemanticModel!.LookupSymbols(value.Syntax.SpanStart).OfType<IParameterSymbol>());
        return candidates is [var only] ? only : null;
    }

    private bool TakesSlot(IDelegateCreationOperation function) =>
        function.Type is INamedTypeSymbol { DelegateInvokeMethod: { } call }
        && call.Parameters.Any(parameter => parameter.Type.Is(slot));

    private string[] Slots(IEnumerable<ISymbol?> variables) =>
        [
            .. variables
                .Where(variable => slot.Is((variable as IParameterSymbol)?.Type ?? (variable as ILocalSymbol)?.Type))
                .Select(variable => variable!.Name)
                .Distinct(),
        ];
}
