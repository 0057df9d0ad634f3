using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>What is wrong, or wasteful, in C# that is about to be copied as it stands.</summary>
internal static class PlainChecks
{
    /// <summary>False if the operation has been reported as an error.</summary>
    public static bool Accept(IOperation operation, BodyContext body)
    {
        if (NonLinear.IsNullTest(operation))
            return true;

        bool isService = body.Member == MemberKind.Service;
        if (
            operation.Type.IsRelation()
            && operation.Parent is IConversionOperation { Type.SpecialType: SpecialType.System_Boolean }
        )
        {
            body.Report(Rules.VariableInCondition, operation.Syntax);
        }
        else if (body.IsAfterSolve)
        {
            return !NonLinear.ReportOperator(operation, body);
        }
        else if (NeedsSolution(operation, body))
        {
            body.Report(isService ? Rules.VariableInService : Rules.OnlyInOutput, operation.Syntax);
        }
        else if (operation.Type.IsFormula() && isService)
        {
            body.Report(Rules.VariableInService, operation.Syntax);
        }
        else if (operation.Type.IsFormula())
        {
            body.Report(
                Rules.CannotLower,
                operation.Syntax,
                "a formula can only be returned, kept in a local variable or "
                    + "passed to a helper that returns one; add up with Sum"
            );
        }
        else
        {
            return WarnOfAllocation(operation, body);
        }
        return false;
    }

    public static void ReportAllocation(SyntaxNode node, BodyContext body)
    {
        bool runsAtEveryAssembly = body.Member is not (MemberKind.Service or MemberKind.Output);
        bool isCovered =
            node.Ancestors().Any(outer => outer is ThrowExpressionSyntax or ThrowStatementSyntax)
            || body.Class.Findings.Exists(found =>
                found.Rule == Rules.Allocates
                && found.Location.SourceTree == node.SyntaxTree
                && found.Location.SourceSpan.Contains(node.Span)
            );
        if (runsAtEveryAssembly && !isCovered)
            body.Report(Rules.Allocates, node);
    }

    private static bool NeedsSolution(IOperation operation, BodyContext body) =>
        ((operation as IInvocationOperation)?.TargetMethod ?? (operation as IMethodReferenceOperation)?.Method)
            is { } method
        && (
            method.IsIntrinsic("ValueOf")
            || method.IsIntrinsic("DualOf")
            || body.Class.Routine.Find(method) is { Kind: MemberKind.Output }
        );

    private static bool WarnOfAllocation(IOperation operation, BodyContext body)
    {
        bool allocates = operation switch
        {
            IInvocationOperation call => (call.TargetMethod.IsLinq() && !Pipeline.IsSum(call))
                || Pipeline.IsWhere(call),
            IObjectCreationOperation or ICollectionExpressionOperation => operation.Type?.IsReferenceType == true,
            IArrayCreationOperation or IAnonymousObjectCreationOperation or ITranslatedQueryOperation => true,
            IInterpolatedStringOperation or IBinaryOperation { Type.SpecialType: SpecialType.System_String } =>
                !operation.ConstantValue.HasValue,
            IAnonymousFunctionOperation
                when operation.Syntax is ExpressionSyntax lambda
                    && body.Model.AnalyzeDataFlow(lambda) is { Succeeded: true } flow => flow.DataFlowsIn.Length > 0,
            _ => false,
        };
        if (allocates)
            ReportAllocation(operation.Syntax, body);
        return true;
    }
}
