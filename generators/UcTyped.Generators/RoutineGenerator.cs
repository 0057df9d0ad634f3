using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Emitting;
using UcTyped.Generators.Reading;

namespace UcTyped.Generators;

/// <summary>
/// Writes the matrix assembly, the reference and the typed result of every class that derives from
/// <c>UcTyped.Routine</c>.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class RoutineGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<ReadResult> read = context
            .SyntaxProvider.CreateSyntaxProvider(
                static (node, _) => node is ClassDeclarationSyntax { BaseList: not null },
                static (syntax, cancellation) =>
                    RoutineReader.Read((ClassDeclarationSyntax)syntax.Node, syntax.SemanticModel, cancellation)
            )
            .Where(static result => result is not null)!;

        // Findings hold positions and models do not, so an edit that only moves a routine emits nothing again.
        context.RegisterSourceOutput(
            read.SelectMany(static (result, _) => result.Findings).WithTrackingName("Findings"),
            static (output, finding) => output.ReportDiagnostic(finding.ToDiagnostic())
        );

        context.RegisterSourceOutput(
            context
                .SyntaxProvider.CreateSyntaxProvider(
                    static (node, _) => StrayMembers.MayBeMemberAttribute(node),
                    StrayMembers.Check
                )
                .Where(static finding => finding is not null),
            static (output, finding) => output.ReportDiagnostic(finding!.ToDiagnostic())
        );

        context.RegisterSourceOutput(
            read.Select(static (result, _) => result.Routine)
                .Where(static routine => routine is not null)
                .WithTrackingName("Routines"),
            static (output, routine) =>
            {
                output.AddSource($"{routine!.FileName}.g.cs", RoutineEmitter.Emit(routine));
                output.AddSource($"{routine.FileName}-Result.g.cs", ResultEmitter.Emit(routine));
            }
        );

        context.RegisterSourceOutput(
            read.SelectMany(static (result, _) => result.Parts).WithTrackingName("Parts"),
            static (output, part) => output.AddSource($"{part.FileName}.g.cs", PartEmitter.Emit(part))
        );
    }
}
