using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.Generators.Reading;

namespace UcTyped.Generators.Diagnostics;

/// <summary>
/// The generator skips a member that has compile errors, and leaves them to the compiler. If they vanish once generated
/// code is added, the build would succeed with the member missing. An analyzer sees the finished compilation, so it can
/// tell.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SkippedMemberAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        ImmutableArray.Create(Rules.UsesGeneratedCode);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterSyntaxNodeAction(Check, SyntaxKind.ClassDeclaration);
    }

    private static bool HasError(ImmutableArray<Diagnostic> diagnostics) =>
        diagnostics.Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        if (context.ContainingSymbol is not INamedTypeSymbol routine)
            return;
        IEnumerable<string> skipped = routine
            .GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name == "SkippedMembersAttribute")
            .SelectMany(attribute => attribute.ConstructorArguments.SelectMany(MemberAttributes.Strings));
        foreach (ISymbol member in skipped.SelectMany(name => routine.GetMembers(name)))
        {
            if (
                member.DeclaringSyntaxReferences is [var reference, ..]
                && reference.GetSyntax(context.CancellationToken) is var syntax
                && syntax.Parent == context.Node
                && !HasError(context.SemanticModel.GetDiagnostics(reference.Span, context.CancellationToken))
                && !(
                    SilentErrors.AreIn(syntax, context.SemanticModel, context.CancellationToken)
                    && HasError(context.Compilation.GetDeclarationDiagnostics(context.CancellationToken))
                )
            )
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.UsesGeneratedCode, member.Locations[0], member.Name));
            }
        }
    }
}
