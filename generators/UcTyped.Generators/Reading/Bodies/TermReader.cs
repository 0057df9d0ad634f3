using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reads an expression of type Linear, Quadratic or Relation into a <see cref="Term"/>.</summary>
internal sealed class TermReader(BodyContext body)
{
    private const string Advice =
        "build formulas from variables with + - * /, Sum, conditionals, local variables and [Expression] members";

    public static IOperation Argument(IInvocationOperation call, int ordinal) =>
        call.Arguments.First(argument => argument.Parameter!.Ordinal == ordinal).Value;

    /// <summary>For a formula that is just one variable, the member that it is of.</summary>
    public static IOperation? VariableIn(IOperation formula) =>
        PlainPrinter.AsWritten(formula) switch
        {
            IPropertyReferenceOperation use when IsVariable(use) => use.Instance,
            var scalar => scalar.Type.IsScalarVariable() ? scalar : null,
        };

    // The attribute's argument is a Domain, of which Binary is 1.
    public static bool MayBeBinary(IOperation variable) =>
        MemberAttributes.InForce((variable as IPropertyReferenceOperation)?.Property)?.First() is null or 1;

    public Term Read(SyntaxNode expression) =>
        body.OperationOf(expression) is { } operation
            ? Read(operation)
            : body.Report(Rules.CannotLower, expression, Advice);

    public Term Read(IOperation operation)
    {
        if (operation is IThrowOperation { Exception: { } exception })
            return new Term.Throw(body.Plain.Print(exception.Syntax));
        if (operation.Type.IsScalarVariable())
            return Column(operation, operation.Syntax, []);
        if (!operation.Type.IsFormula())
            return Constant(operation);
        if (NonLinear.ReportOperator(operation, body))
            return new Term.Nothing();
        return operation switch
        {
            IConversionOperation conversion when IsTransparent(conversion) => Read(conversion.Operand),
            IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true } => new Term.Nothing(),
            IPropertyReferenceOperation { Property.Name: "None" } none when none.Property.ContainingType.IsRelation() =>
                new Term.Nothing(),
            IPropertyReferenceOperation use when IsVariable(use) => Column(use),
            ILocalReferenceOperation { Local: var local } when body.Steps.IsStored(local) => new Term.Stored(
                body.Locals.Of(local)
            ),
            IParameterReferenceOperation { Parameter: var parameter } when body.Steps.IsStored(parameter) =>
                new Term.Stored(body.Locals.Of(parameter)),
            IUnaryOperation unary when IsOurs(unary.OperatorMethod) => unary.OperatorKind == UnaryOperatorKind.Minus
                ? new Term.Negated(Read(unary.Operand))
                : Read(unary.Operand),
            IBinaryOperation range when range.OperatorMethod?.ContainingType.IsRelation() == true => body.Shapes.Range(
                range
            ),
            IBinaryOperation binary when IsOurs(binary.OperatorMethod) => Binary(binary),
            IConditionalOperation { WhenFalse: { } otherwise, Syntax: ConditionalExpressionSyntax syntax } choice =>
                new Term.Choice(body.Plain.Print(syntax.Condition), Read(choice.WhenTrue), Read(otherwise)),
            ISwitchExpressionOperation choice => Switch(choice),
            IInvocationOperation call
                when call.TargetMethod.IsIntrinsic("Square") && CallSite.Of(call, body).IsReordered => body.Report(
                Rules.CannotLower,
                call.Syntax,
                CallSite.ReorderedAdvice
            ),
            IInvocationOperation call when Pipeline.IsSum(call.TargetMethod) => body.Sums.Formula(call),
            IInvocationOperation call when call.TargetMethod.IsIntrinsic("Square") => new Term.Square(
                Read(Argument(call, 0)),
                call.Arguments.Length > 1 ? Indicator(Argument(call, 1)) : null
            ),
            IInvocationOperation call => body.Shapes.Call(call) ?? body.Calls.Formula(CallSite.Of(call, body)),
            _ => body.Report(Rules.CannotLower, operation.Syntax, Advice),
        };
    }

    private static bool IsOurs(IMethodSymbol? method) => method?.ContainingType.HoldsVariables() == true;

    private static bool IsTransparent(IConversionOperation conversion) =>
        conversion.OperatorMethod is null
            ? conversion.Operand is IThrowOperation or IDefaultValueOperation || conversion.Operand.Type.IsFormula()
            : IsOurs(conversion.OperatorMethod);

    private static bool IsVariable(IPropertyReferenceOperation use) =>
        use.Property.ContainingType.LibraryName() == "Var" && use.Instance is not null;

    private Term Constant(IOperation number) =>
        PlainPrinter.AsWritten(number) is { Syntax: LiteralExpressionSyntax, ConstantValue.Value: 0 or 0d }
            ? new Term.Nothing()
            : new Term.Constant(body.Plain.Number(number));

    private Term Column(IPropertyReferenceOperation use) =>
        Column(
            use.Instance!,
            use.Syntax,
            use.Syntax is ElementAccessExpressionSyntax access
                ? [.. access.ArgumentList.Arguments.Select(body.Plain.Print)]
                : []
        );

    private Term Column(IOperation variable, SyntaxNode written, EquatableArray<string> indices)
    {
        var member = variable as IPropertyReferenceOperation;
        if (MemberAttributes.InForce(member?.Property) is not null && !HelperCall.IsOwnRoutine(member!.Instance))
        {
            return body.Report(
                Rules.CannotLower,
                written,
                "it is a variable of another routine, so use one of this routine's"
            );
        }

        string? key =
            member is not null && body.Class.Routine.Find(member.Property) is { Kind: MemberKind.Variable } found
                ? found.Key
                : null;
        return new Term.Column(
            $"{body.Plain.Operand(variable.Syntax)}.Column({CSharpText.List(indices)})",
            key,
            indices
        );
    }

    private string? Indicator(IOperation operation)
    {
        if (VariableIn(operation) is { } variable && MayBeBinary(variable))
            return (Read(operation) as Term.Column)?.Code;

        body.Report(Rules.BadIndicator, operation.Syntax);
        return null;
    }

    private Term Binary(IBinaryOperation binary)
    {
        IOperation left = binary.LeftOperand;
        IOperation right = binary.RightOperand;
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => new Term.Plus(Read(left), Read(right)),
            BinaryOperatorKind.Subtract => new Term.Plus(Read(left), new Term.Negated(Read(right))),
            BinaryOperatorKind.Multiply when NonLinear.IsProduct(binary) => Product(binary),
            BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide => Scaled(binary, Read),
            BinaryOperatorKind.LessThanOrEqual => new Term.Comparison(Read(left), "AtMost", Read(right)),
            BinaryOperatorKind.GreaterThanOrEqual => new Term.Comparison(Read(left), "AtLeast", Read(right)),
            _ => new Term.Comparison(Read(left), "Equal", Read(right)),
        };
    }

    private Term.Scaled Scaled(IBinaryOperation binary, Func<IOperation, Term> readFormula)
    {
        (IOperation formula, IOperation factor) = binary.LeftOperand.Type.HoldsVariables()
            ? (binary.LeftOperand, binary.RightOperand)
            : (binary.RightOperand, binary.LeftOperand);
        FactorOrder written = factor == binary.LeftOperand ? FactorOrder.Before : FactorOrder.After;
        FactorOrder order = body.Effects.Commutes(factor, formula) ? FactorOrder.Any : written;
        return new Term.Scaled(
            readFormula(formula),
            body.Plain.Number(factor),
            binary.OperatorKind == BinaryOperatorKind.Divide,
            order
        );
    }

    /// <summary>Moves the constant factors of both sides outwards. What is left of the two must be the same.</summary>
    private Term Product(IBinaryOperation product) =>
        Peel(product.LeftOperand, left =>
            Peel(product.RightOperand, right =>
                SyntaxFactory.AreEquivalent(left.Syntax, right.Syntax) && !body.Effects.MayDiffer(left, product)
                    ? new Term.Square(Read(left), null)
                    : body.Report(Rules.NotASquare, product.Syntax)
            )
        );

    private Term Peel(IOperation formula, Func<IOperation, Term> readCore) =>
        formula switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } unary when IsOurs(unary.OperatorMethod) =>
                new Term.Negated(Peel(unary.Operand, readCore)),
            IBinaryOperation binary
                when IsOurs(binary.OperatorMethod)
                    && (
                        binary.OperatorKind == BinaryOperatorKind.Multiply
                        || (
                            binary.OperatorKind == BinaryOperatorKind.Divide
                            && !binary.RightOperand.Type.HoldsVariables()
                        )
                    ) => Scaled(binary, inner => Peel(inner, readCore)),
            _ => readCore(formula),
        };

    private Term.Switch Switch(ISwitchExpressionOperation choice)
    {
        var syntax = (SwitchExpressionSyntax)choice.Syntax;
        return new Term.Switch(
            body.Plain.Print(syntax.GoverningExpression),
            [.. syntax.Arms.Zip(choice.Arms, (written, arm) => new Arm(Label(written), Read(arm.Value)))]
        );

        string? Label(SwitchExpressionArmSyntax arm) =>
            (arm.Pattern, arm.WhenClause) switch
            {
                (DiscardPatternSyntax, null) => null,
                (var pattern, var guard) =>
                    $"{(pattern is DiscardPatternSyntax ? "var _" : body.Plain.Print(pattern))}{(guard is null ? "" : " " + body.Plain.Print(guard))}",
            };
    }
}
