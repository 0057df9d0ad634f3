using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.Generators.Reading;

namespace UcTyped.Generators.Units;

/// <summary>
/// Warns where the declared units of members do not agree in a sum, in a comparison, or with a result, and of a
/// unit that cannot be read.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnitAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        ImmutableArray.Create(Rules.UnitsDiffer, Rules.UnreadableUnit);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.MethodBody);
        context.RegisterSyntaxNodeAction(CheckSpelling, SyntaxKind.AttributeArgument);
    }

    private static void CheckSpelling(SyntaxNodeAnalysisContext context)
    {
        if (
            context.Node is AttributeArgumentSyntax { NameEquals.Name.Identifier.ValueText: "Unit" } argument
            && context.SemanticModel.GetTypeInfo(argument.Parent!.Parent!, context.CancellationToken).Type
                is var attribute
            && MemberAttributes.KindNamed(attribute.LibraryName()) is not null
            && context.SemanticModel.GetConstantValue(argument.Expression, context.CancellationToken).Value
                is string text
            && !string.IsNullOrWhiteSpace(text)
            && UnitParser.Parse(text) is null
        )
        {
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Rules.UnreadableUnit,
                    argument.Expression.GetLocation(),
                    text,
                    context.ContainingSymbol?.Name
                )
            );
        }
    }

    private static void Check(OperationAnalysisContext context)
    {
        if (
            context.ContainingSymbol is IMethodSymbol method
            && (method.ContainingType.IsRoutine() || method.ReturnType.IsFormula())
        )
        {
            new UnitReader(method, new Mismatches(method, context.ReportDiagnostic), []).Check(context.Operation);
        }
    }
}
