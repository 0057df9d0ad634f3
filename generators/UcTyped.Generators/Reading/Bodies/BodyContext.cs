using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>The state of reading one method, shared by the readers of its parts.</summary>
internal sealed class BodyContext
{
    public BodyContext(ClassContext owner, MethodDeclarationSyntax syntax, MemberKind member)
    {
        Class = owner;
        Syntax = syntax;
        Member = member;
        Model = owner.Hierarchy.ModelOf(syntax);
        Locals = new LocalNames(syntax, Model);
        Effects = new Effects(this);
        Plain = new(this);
        Terms = new(this);
        Steps = new(this);
        Calls = new(this);
        Sums = new(this);
        Shapes = new(this);
    }

    public ClassContext Class { get; }

    public MethodDeclarationSyntax Syntax { get; }

    /// <summary>The kind of the member, or for a helper, of the member that called it.</summary>
    public MemberKind Member { get; }

    /// <summary>After the solve a formula is just its value, so it is plain C# too.</summary>
    public bool IsAfterSolve => Member == MemberKind.Output;

    public SemanticModel Model { get; }

    public LocalNames Locals { get; }

    public Effects Effects { get; }

    public PlainPrinter Plain { get; }

    public TermReader Terms { get; }

    public StepReader Steps { get; }

    public CallReader Calls { get; }

    public SumReader Sums { get; }

    public ShapeReader Shapes { get; }

    /// <summary>The local functions that plain sums were moved to.</summary>
    public List<MethodModel> Functions { get; } = [];

    public bool HasFailed { get; private set; }

    public IOperation? OperationOf(SyntaxNode node) =>
        Model.GetOperation(node, Class.Cancellation)
        ?? node switch
        {
            ParenthesizedExpressionSyntax inner => OperationOf(inner.Expression),
            CheckedExpressionSyntax inner => OperationOf(inner.Expression),
            PostfixUnaryExpressionSyntax inner => OperationOf(inner.Operand),
            CastExpressionSyntax inner => OperationOf(inner.Expression),
            _ => null,
        };

    /// <summary>Whether the generated code has access to a symbol that the body names.</summary>
    public bool CanSee(ISymbol symbol) =>
        !Class.IsCompanion || Model.Compilation.IsSymbolAccessibleWithin(symbol, Model.Compilation.Assembly);

    /// <summary>Reports a rule whose first argument is the offending code.</summary>
    public Term Report(DiagnosticDescriptor rule, SyntaxNode at, params string[] more) =>
        Report(rule, at.GetLocation(), [SourceTexts.Excerpt(at), .. more]);

    public Term Report(DiagnosticDescriptor rule, Location at, params string[] arguments)
    {
        Class.Findings.Report(rule, at, arguments);
        return rule.DefaultSeverity == DiagnosticSeverity.Error ? Fail() : new Term.Nothing();
    }

    /// <summary>Gives up on the body, for a cause that is reported elsewhere.</summary>
    public Term Fail()
    {
        HasFailed = true;
        Class.HasFailed = true;
        return new Term.Nothing();
    }
}
