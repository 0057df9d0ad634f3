using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UcTyped.Generators.Reading;
using UcTyped.Generators.Reading.Bodies;

namespace UcTyped.Generators.Units;

/// <summary>
/// Works out the unit of each value in one body. Null stands for a unit that is not known: it fits anything, and so
/// does a product that holds it.
/// </summary>
/// <param name="method">The method whose body is read.</param>
/// <param name="mismatches">Null for a helper that is read only for the unit of its result.</param>
/// <param name="callers">The helpers whose reading led here.</param>
internal sealed partial class UnitReader(IMethodSymbol method, Mismatches? mismatches, IMethodSymbol[] callers)
{
    private readonly Dictionary<ISymbol, Unit?> _variables = new(SymbolEqualityComparer.Default);

    // What the method or the lambda that is being read returns.
    private List<(IOperation Value, Unit? Unit)> _results = [];

    /// <summary>Reads a body, and checks all that it returns against the member's unit.</summary>
    public void Check(IOperation body)
    {
        foreach ((IOperation value, Unit? unit) in ResultsOf(body))
            mismatches?.CheckResult(value, unit);
    }

    /// <summary>The unit that some alternatives share. Zero, infinity and no row have every unit.</summary>
    private static Unit? Common(IEnumerable<(IOperation Value, Unit? Unit)> alternatives)
    {
        Unit?[] units =
        [
            .. alternatives
                .Where(alternative => !HasEveryUnit(alternative.Value))
                .Select(alternative => alternative.Unit),
        ];
        return units.Length == 0 ? null : units.Aggregate(Unit.OfEither);
    }

    private static bool HasEveryUnit(IOperation value) =>
        PlainPrinter.AsWritten(value)
            is IThrowOperation
                or IDefaultValueOperation
                or IPropertyReferenceOperation { Property.Name: "None" }
                or { ConstantValue.Value: 0 or 0d or double.NaN or double.PositiveInfinity or double.NegativeInfinity };

    private static Unit? Factor(IOperation value) =>
        PlainPrinter.AsWritten(value).ConstantValue.Value switch
        {
            int whole and not 0 => Unit.OfFactor(whole),
            double number and not 0 => Unit.OfFactor(number),
            _ => null,
        };

    private List<(IOperation Value, Unit? Unit)> ResultsOf(IOperation body)
    {
        List<(IOperation Value, Unit? Unit)> outer = _results;
        List<(IOperation Value, Unit? Unit)> own = _results = [];
        Read(body);
        _results = outer;
        return own;
    }

    private List<(IOperation Value, Unit? Unit)> Alternatives(IOperation value)
    {
        switch (PlainPrinter.AsWritten(value))
        {
            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                Read(choice.Condition);
                return [.. Alternatives(choice.WhenTrue), .. Alternatives(otherwise)];
            case ISwitchExpressionOperation choice:
                Read(choice.Value);
                return [.. choice.Arms.SelectMany(arm => Alternatives(arm.Value))];
            case var single:
                return [(single, Read(single))];
        }
    }

    private Unit? Read(IOperation operation)
    {
        switch (operation)
        {
            case IConversionOperation conversion:
                return Read(conversion.Operand);
            case IUnaryOperation unary:
                return Read(unary.Operand);
            case IBinaryOperation binary:
                return Binary(binary.OperatorKind, binary.LeftOperand, binary.RightOperand);
            case IConditionalOperation { Type: not null } or ISwitchExpressionOperation:
                return Common(Alternatives(operation));
            case IInvocationOperation call:
                return Call(call);
            case IPropertyReferenceOperation use:
                return Property(use);
            case ILocalReferenceOperation use:
                return Variable(use.Local);
            case IParameterReferenceOperation use:
                return Variable(use.Parameter);
            case IVariableDeclaratorOperation { Initializer.Value: { } value } declaration:
                return _variables[declaration.Symbol] = Read(value);
            case IAssignmentOperation assignment:
                return Assign(assignment);
            case IReturnOperation { ReturnedValue: { } value }:
                _results.AddRange(Alternatives(value));
                return null;
            case IAnonymousFunctionOperation function:
                return Common(ResultsOf(function.Body));
            case ILocalFunctionOperation { Body: { } body }:
                ResultsOf(body);
                return null;
            case IDelegateCreationOperation function:
                return Read(function.Target);
            case IMethodReferenceOperation group:
                return DeclaredUnits.Of(group.Method) ?? Helper(group.Method, [], group);
            default:
                ReadAll(operation.ChildOperations);
                return null;
        }
    }

    private Unit?[] ReadAll(IEnumerable<IOperation> operations) => [.. operations.Select(Read)];

    private Unit? Variable(ISymbol variable) => _variables.TryGetValue(variable, out Unit? unit) ? unit : null;

    private Unit? Property(IPropertyReferenceOperation use)
    {
        Unit? owner = use.Instance is null ? null : Read(use.Instance);
        ReadAll(use.Arguments);
        bool isElement =
            use.Property.ContainingType.LibraryName() is "Param" or "Var"
            && (use.Property.IsIndexer || use.Property.Name == "Value");
        return isElement ? owner : DeclaredUnits.Of(use.Property);
    }

    private Unit? Binary(BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        Unit? leftUnit = Read(left);
        Unit? rightUnit = Read(right);
        bool isRow = left.Type.HoldsVariables() || right.Type.HoldsVariables();
        switch (kind)
        {
            case BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide:
                return (rightUnit ?? Factor(right)) is { } factor
                    ? (leftUnit ?? Factor(left))?.OfProduct(factor, kind == BinaryOperatorKind.Multiply ? 1 : -1)
                    : null;
            case BinaryOperatorKind.Add or BinaryOperatorKind.Subtract when left.Type?.IsValueType == true || isRow:
                return Agreed(left, leftUnit, right, rightUnit);
            case >= BinaryOperatorKind.Equals
            and <= BinaryOperatorKind.GreaterThan when left.Type?.IsValueType == true || isRow:
                Unit? compared = Agreed(left, leftUnit, right, rightUnit);
                return isRow ? compared : null;
            default:
                return null;
        }
    }

    private Unit? Agreed(IOperation left, Unit? leftUnit, IOperation right, Unit? rightUnit)
    {
        if (leftUnit is null || rightUnit is null)
            return leftUnit ?? rightUnit;
        if (!leftUnit.Fits(rightUnit))
            return mismatches?.Between(left, leftUnit, right, rightUnit);
        if (leftUnit.IsVague && rightUnit.IsVague)
            return Unit.OfEither(leftUnit, rightUnit);
        return leftUnit.IsVague || (leftUnit.IsLoose && !rightUnit.IsVague) ? rightUnit : leftUnit;
    }

    /// <summary>
    /// A variable keeps its unit while it is added to. Once it is scaled or replaced, some paths may have another.
    /// </summary>
    private Unit? Assign(IAssignmentOperation assignment)
    {
        Unit? unit = assignment is ICompoundAssignmentOperation compound
            ? Binary(compound.OperatorKind, compound.Target, compound.Value)
            : Read(assignment.Value);
        if (
            (
                (assignment.Target as ILocalReferenceOperation)?.Local
                ?? (ISymbol?)(assignment.Target as IParameterReferenceOperation)?.Parameter
            )
            is not { } variable
        )
        {
            return unit;
        }

        bool adds =
            assignment is ICompoundAssignmentOperation
            {
                OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract
            };
        return _variables[variable] = adds ? unit : Unit.OfEither(unit, Variable(variable));
    }
}
