using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.Generators.Reading;

namespace UcTyped.Generators.Units;

/// <summary>
/// Warns where the declared units of members do not agree in a sum, in a comparison, or with a result.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnitAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        ImmutableArray.Create(Rules.UnitsDiffer);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.MethodBody);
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
