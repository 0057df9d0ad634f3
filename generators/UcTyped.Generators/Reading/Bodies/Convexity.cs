using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Reports an Abs, a Max or a Min that the code alone shows to stand on the wrong side. Where data gives the sign, the
/// library checks it.
/// </summary>
internal static class Convexity
{
    public static void Check(IInvocationOperation call, BodyContext body)
    {
        bool isConcave = call.TargetMethod.Name == "Min";
        if (!IsMisplaced(call, isConcave ? -1 : 1, body))
            return;

        string use = isConcave ? "a gain, or have a lower limit" : "a cost, or have an upper limit";
        body.Report(Rules.NotConvex, call.Syntax, use);
    }

    /// <summary>
    /// Follows a formula outwards. Its curvature is 1 if it is convex, −1 if concave, and 0 if data decides.
    /// </summary>
    private static bool IsMisplaced(IOperation part, int curvature, BodyContext body) =>
        part.Parent switch
        {
            IBinaryOperation row when row.Type.IsRelation() => BreaksRow(
                row,
                row.LeftOperand == part ? curvature : -curvature
            ),
            IBinaryOperation binary => IsMisplaced(binary, curvature * SignWithin(binary, part), body),
            IUnaryOperation unary => IsMisplaced(
                unary,
                unary.OperatorKind == UnaryOperatorKind.Minus ? -curvature : curvature,
                body
            ),
            IArgumentOperation { Parent: IInvocationOperation outer } => KeepsCurvature(outer.TargetMethod)
                && IsMisplaced(outer, curvature, body),
            IMethodBodyOperation => curvature < 0
                && MemberAttributes.InForce(body.Model.GetDeclaredSymbol(body.Syntax))?.Kind() == MemberKind.Objective,
            IConversionOperation
            or IConditionalOperation
            or IReturnOperation
            or IBlockOperation
            or IAnonymousFunctionOperation
            or IDelegateCreationOperation => IsMisplaced(part.Parent, curvature, body),
            _ => false,
        };

    private static bool KeepsCurvature(IMethodSymbol outer) =>
        Pipeline.IsSum(outer) || (ShapeReader.IsExtremum(outer) && outer.Name != "Abs");

    private static bool BreaksRow(IBinaryOperation row, int curvatureOfDifference) =>
        row.OperatorKind switch
        {
            BinaryOperatorKind.LessThanOrEqual => curvatureOfDifference < 0,
            BinaryOperatorKind.GreaterThanOrEqual => curvatureOfDifference > 0,
            _ => row.OperatorKind == BinaryOperatorKind.Equals,
        };

    private static int SignWithin(IBinaryOperation binary, IOperation part)
    {
        if (binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract)
            return binary.OperatorKind == BinaryOperatorKind.Subtract && binary.RightOperand == part ? -1 : 1;

        IOperation factor = binary.LeftOperand == part ? binary.RightOperand : binary.LeftOperand;
        return factor.ConstantValue.Value is IConvertible number and not double.NaN
            ? Math.Sign(number.ToDouble(CultureInfo.InvariantCulture))
            : 0;
    }
}
