using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reads statements. Control flow is kept as written; only returns and local formulas change.</summary>
internal sealed class StepReader(BodyContext body)
{
    private readonly HashSet<int> _storedElements = [];

    /// <summary>The body of a method or of a local function: a block or an expression.</summary>
    public EquatableArray<Step> ReadBody(SyntaxNode written, IMethodSymbol method, BodyKind kind)
    {
        Func<SyntaxNode, Term>? readReturn = kind is BodyKind.Row or BodyKind.Terms ? body.Terms.Read : null;
        if (written is BlockSyntax block)
            return Read(block, readReturn);
        if (readReturn is not null)
            return [new Step.Return(readReturn(written))];
        if (written is ThrowExpressionSyntax || method.ReturnsVoid)
            return [new Step.Plain(body.Plain.Print(written) + ";")];
        if (
            body.OperationOf(written) is IInvocationOperation call
            && Pipeline.IsSum(call)
            && PlainChecks.Accept(call, body)
            && body.Sums.Total(call) is { } sum
        )
        {
            return [new Step.ReturnTotal(call.Type!.Code(), sum)];
        }
        return [new Step.Plain($"return {body.Plain.Print(written)};")];
    }

    /// <summary>
    /// A statement, or those of a block. Without <paramref name="readReturn"/>, a return is plain C#.
    /// </summary>
    public EquatableArray<Step> Read(StatementSyntax statement, Func<SyntaxNode, Term>? readReturn) =>
        statement is BlockSyntax block
            ? [.. block.Statements.SelectMany(inner => Steps(inner, readReturn))]
            : [.. Steps(statement, readReturn)];

    /// <summary>Whether a local variable or a parameter of formula type is declared as a stored formula.</summary>
    public bool IsStored(ISymbol symbol) =>
        (
            body.Locals.PositionOf(symbol) >= 0
            && symbol.DeclaringSyntaxReferences[0].GetSyntax()
                is VariableDeclaratorSyntax { Parent.Parent: LocalDeclarationStatementSyntax }
                    or ParameterSyntax { Parent.Parent: MethodDeclarationSyntax or LocalFunctionStatementSyntax }
        ) || _storedElements.Contains(body.Locals.PositionOf(symbol));

    /// <summary>Notes that the parameter of an inlined lambda receives a stored formula.</summary>
    public void MarkStored(IParameterSymbol element) => _storedElements.Add(body.Locals.PositionOf(element));

    private bool HoldsFormula(ITypeSymbol? type) =>
        type.IsFormula() && !body.IsAfterSolve && body.Member != MemberKind.Service;

    private IEnumerable<Step> Steps(StatementSyntax statement, Func<SyntaxNode, Term>? readReturn)
    {
        return statement switch
        {
            BlockSyntax => [new Step.Nested("", Read(statement, readReturn))],
            IfStatementSyntax choice => If(choice, "", readReturn),
            ForStatementSyntax loop => [Around(loop.Statement)],
            CommonForEachStatementSyntax loop => [Around(loop.Statement)],
            WhileStatementSyntax loop => [Around(loop.Statement)],
            DoStatementSyntax loop =>
            [
                Around(loop.Statement),
                new Step.Plain($"while ({body.Plain.Print(loop.Condition)});"),
            ],
            UsingStatementSyntax scope => [Around(scope.Statement)],
            LockStatementSyntax scope => [Around(scope.Statement)],
            CheckedStatementSyntax scope => [Around(scope.Block)],
            LabeledStatementSyntax labeled =>
            [
                new Step.Plain($"{labeled.Identifier.Text}: ;"),
                .. Steps(labeled.Statement, readReturn),
            ],
            SwitchStatementSyntax choice =>
            [
                new Step.Nested(
                    $"switch ({body.Plain.Print(choice.Expression)})",
                    [.. choice.Sections.Select(Section)]
                ),
            ],
            ReturnStatementSyntax { Expression: { } value } when readReturn is not null =>
            [
                new Step.Return(readReturn(value)),
            ],
            LocalDeclarationStatementSyntax { Declaration: var declaration }
                when HoldsFormula(body.Model.GetTypeInfo(declaration.Type).Type) => declaration.Variables.SelectMany(
                Declare
            ),
            ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment }
                when Assign(assignment) is { } store => [store],
            LocalFunctionStatementSyntax local when Function(local) is { } function => [function],
            _ => [Plain(statement, readReturn)],
        };

        Step Around(StatementSyntax inner) =>
            new Step.Nested(
                body.Plain.Print(statement.ChildNodesAndTokens().TakeWhile(piece => piece != inner)),
                Read(inner, readReturn)
            );

        Step Section(SwitchSectionSyntax section) =>
            new Step.Nested(
                string.Join(" ", section.Labels.Select(body.Plain.Print)),
                [.. section.Statements.SelectMany(inner => Steps(inner, readReturn))],
                HasBraces: false
            );
    }

    private Step[] If(IfStatementSyntax choice, string prefix, Func<SyntaxNode, Term>? readReturn) =>
        [
            new Step.Nested($"{prefix}if ({body.Plain.Print(choice.Condition)})", Read(choice.Statement, readReturn)),
            .. choice.Else?.Statement switch
            {
                null => [],
                IfStatementSyntax next => If(next, "else ", readReturn),
                var otherwise => [new Step.Nested("else", Read(otherwise, readReturn))],
            },
        ];

    private Step.Plain Plain(StatementSyntax statement, Func<SyntaxNode, Term>? readReturn)
    {
        if (
            readReturn is null
            || statement
                .DescendantNodesAndSelf(node =>
                    node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)
                )
                .OfType<ReturnStatementSyntax>()
                .FirstOrDefault()
                is not { } inner
        )
        {
            return new Step.Plain(body.Plain.Print(statement));
        }
        body.Report(
            Rules.CannotLower,
            inner,
            $"move the return out of the '{statement.GetFirstToken().Text}' statement"
        );
        return new Step.Plain("");
    }

    private IEnumerable<Step> Declare(VariableDeclaratorSyntax variable)
    {
        var local = (ILocalSymbol)body.Model.GetDeclaredSymbol(variable)!;
        string name = body.Locals.Of(local);
        yield return new Step.Plain($"{CSharpText.Services}StoredFormula {name} = default;");
        if (variable.Initializer is { Value: var value } && body.Terms.Read(value) is var term and not Term.Nothing)
            yield return new Step.Store(name, term, local.Type.IsRelation(), Adds: false);
    }

    private Step.Store? Assign(AssignmentExpressionSyntax assignment)
    {
        if (
            body.OperationOf(assignment)
                is not IAssignmentOperation
                {
                    Target: ILocalReferenceOperation or IParameterReferenceOperation
                } operation
            || !HoldsFormula(operation.Target.Type)
            || body.Terms.Read(operation.Target) is not Term.Stored target
        )
        {
            return null;
        }
        Term value = assignment.Kind() switch
        {
            SyntaxKind.SimpleAssignmentExpression => body.Terms.Read(operation.Value),
            SyntaxKind.AddAssignmentExpression => new Term.Plus(target, body.Terms.Read(operation.Value)),
            SyntaxKind.SubtractAssignmentExpression => new Term.Plus(
                target,
                new Term.Negated(body.Terms.Read(operation.Value))
            ),
            var kind when operation.Value.Type.IsFormula() => body.Report(
                kind == SyntaxKind.DivideAssignmentExpression ? Rules.DivisionByVariable : Rules.NotASquare,
                assignment
            ),
            var kind => new Term.Scaled(
                target,
                body.Plain.Number(operation.Value),
                kind == SyntaxKind.DivideAssignmentExpression,
                OrderOfFactor()
            ),
        };
        Term? added = Added(value);
        return new Step.Store(target.Name, added ?? value, operation.Target.Type.IsRelation(), Adds: added is not null);

        FactorOrder OrderOfFactor() => body.Effects.HasNone(operation.Value) ? FactorOrder.Any : FactorOrder.After;

        // In "total = total + x + y", what is added to the total. Copying the total each time round a loop would take
        // quadratic time.
        Term? Added(Term sum) =>
            sum is not Term.Plus(var left, var right) ? null
            : left == target ? right
            : Added(left) is { } earlier ? new Term.Plus(earlier, right)
            : null;
    }

    private Step.Function? Function(LocalFunctionStatementSyntax local)
    {
        if (body.Model.GetDeclaredSymbol(local) is not { } method || !HoldsFormula(method.ReturnType))
        {
            return null;
        }
        BodyKind kind = MethodReader.FormulaKind(method);
        return new Step.Function(
            new MethodModel(
                kind,
                "",
                "",
                body.Locals.Of(method) + Twins.TypeArguments(method),
                MethodReader.Parameters(method, local.ParameterList, kind, body)
            )
            {
                Constraints = MethodReader.Constraints(local.ConstraintClauses, body),
                Body = ReadBody(local.Body ?? (SyntaxNode)local.ExpressionBody!.Expression, method, kind),
            }
        );
    }
}
