using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reports the operators that the library defines only so that a wrong body gets a helpful error.</summary>
internal static class NonLinear
{
    public static bool ReportOperator(IOperation operation, BodyContext body)
    {
        if (
            operation
                is not IBinaryOperation { OperatorMethod: { } method, Syntax: BinaryExpressionSyntax syntax } binary
            || !method.ContainingType.HoldsVariables()
        )
        {
            return false;
        }
        bool isQuadratic = method.ContainingType.Name == "Quadratic";
        if (isQuadratic && binary.Type.IsRelation())
        {
            body.Report(Rules.ProductInConstraint, QuadraticSource(binary).Syntax);
        }
        else if (binary.OperatorKind is BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan)
        {
            body.Report(
                Rules.StrictRelation,
                syntax.OperatorToken.GetLocation(),
                syntax.OperatorToken.Text,
                $"write '{syntax.OperatorToken.Text}=', with a margin if equality must be excluded"
            );
        }
        else if (binary.OperatorKind is BinaryOperatorKind.NotEquals)
        {
            body.Report(
                Rules.StrictRelation,
                syntax.OperatorToken.GetLocation(),
                "!=",
                "use a binary variable to choose between a row with '<=' and one with '>='"
            );
        }
        else if (binary.OperatorKind is BinaryOperatorKind.Divide && method.Parameters[1].Type.HoldsVariables())
        {
            body.Report(Rules.DivisionByVariable, syntax);
        }
        else if (isQuadratic && IsProduct(binary))
        {
            body.Report(Rules.NotASquare, syntax);
        }
        else
        {
            return false;
        }
        return true;
    }

    /// <summary>Whether a Var object is compared with null, which is a test of data.</summary>
    public static bool IsNullTest(IOperation operation) =>
        operation is IBinaryOperation { OperatorMethod: { } method } test
        && method.ContainingType.IsScalarVariable()
        && test.ChildOperations.Any(side =>
            PlainPrinter.AsWritten(side).ConstantValue is { HasValue: true, Value: null }
        );

    public static bool IsProduct(IBinaryOperation binary) =>
        binary.OperatorKind == BinaryOperatorKind.Multiply
        && binary.LeftOperand.Type.HoldsVariables()
        && binary.RightOperand.Type.HoldsVariables();

    /// <summary>
    /// The product or square that made a relation quadratic, or failing that the first quadratic operand.
    /// </summary>
    private static IOperation QuadraticSource(IBinaryOperation relation) =>
        relation
            .Descendants()
            .FirstOrDefault(part =>
                (part is IBinaryOperation binary && IsProduct(binary))
                || (part is IInvocationOperation call && call.TargetMethod.IsIntrinsic("Square"))
            )
        ?? relation
            .Descendants()
            .FirstOrDefault(part =>
                part is not (IConversionOperation or IBinaryOperation) && part.Type.LibraryName() == "Quadratic"
            )
        ?? relation;
}
