using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reads ranges, the methods of <c>Relation</c>, and Abs, Max and Min.</summary>
internal sealed class ShapeReader(BodyContext body)
{
    public static bool IsExtremum(IMethodSymbol method) =>
        method.Name is "Abs" or "Max" or "Min"
        && method.ReturnType.IsFormula()
        && (method.ContainingType.LibraryName() == "Formulas" || method.ContainingType.Name == "FormulaEnumerable");

    /// <summary>A relation that is compared again, as in <c>low &lt;= x &lt;= high</c>.</summary>
    public Term Range(IBinaryOperation range)
    {
        if (NonLinear.ReportOperator(range.LeftOperand, body))
            return new Term.Nothing();
        if (
            range.LeftOperand is not IBinaryOperation first
            || first.OperatorKind != range.OperatorKind
            || first.LeftOperand.Type.HoldsVariables()
            || range.RightOperand.Type.HoldsVariables()
        )
        {
            return body.Report(
                Rules.NotLinear,
                range.Syntax,
                "is not one row; a range is 'low <= formula <= high' with numbers at its ends, so write two constraints"
            );
        }

        return new Term.Range(
            body.Plain.Number(first.LeftOperand),
            body.Terms.Read(first.RightOperand),
            body.Plain.Number(range.RightOperand),
            Descends: range.OperatorKind == BinaryOperatorKind.GreaterThanOrEqual
        );
    }

    /// <summary>Null for any other call.</summary>
    public Term? Call(IInvocationOperation call)
    {
        if (call.TargetMethod.ContainingType.IsRelation())
        {
            return new Term.Amended(
                body.Terms.Read(call.Instance!),
                Amendment(call.TargetMethod.Name, TermReader.Argument(call, 0))
            );
        }
        if (!IsExtremum(call.TargetMethod))
            return null;

        Convexity.Check(call, body);
        if (call.TargetMethod.Name == "Abs")
            return new Term.Absolute(body.Terms.Read(TermReader.Argument(call, 0)));

        // The smallest of some formulas is minus the largest of their negatives.
        Func<Term, Term> signed = call.TargetMethod.Name == "Min" ? term => new Term.Negated(term) : term => term;
        Term pieces =
            call.TargetMethod.Parameters[0].Type.TypeKind == TypeKind.Interface
                ? new LoopReader(call, body) { Finish = Piece }.Read()
                : new Term.Plus(
                    Piece(body.Terms.Read(call.Arguments[0].Value)),
                    Piece(body.Terms.Read(call.Arguments[1].Value))
                );
        return signed(new Term.Maximum(pieces));

        Term Piece(Term formula) => new Term.Piece(signed(formula));
    }

    private Term Amendment(string method, IOperation argument)
    {
        if (method == "When" && TermReader.VariableIn(argument) is { } variable && !TermReader.MayBeBinary(variable))
        {
            return body.Report(
                Rules.NotLinear,
                argument.Syntax,
                "is not binary; give When a binary variable, or a sum of them such as 1 - u"
            );
        }

        Term term = body.Terms.Read(argument);
        return method switch
        {
            "When" => new Term.Condition(term),
            "AddRight" => new Term.Negated(term),
            _ => term,
        };
    }
}
