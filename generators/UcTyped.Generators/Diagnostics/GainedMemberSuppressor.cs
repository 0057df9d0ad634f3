using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.Generators.Reading;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Diagnostics;

/// <summary>
/// Silences the compiler's warning that a member hides one which its base class gained in a later release.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GainedMemberSuppressor : DiagnosticSuppressor
{
    private const string Reason =
        "The base class gained this name after its first release. Each class goes on using its own member.";

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create<SuppressionDescriptor>(
            new("UCTS001", "CS0108", Reason),
            new("UCTS002", "CS0114", Reason)
        );

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic warning in context.ReportedDiagnostics)
        {
            if (warning.Location.SourceTree is not { } tree)
                continue;
            SyntaxNode declaration = tree.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan);
            ISymbol? member = context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken);
            if (member?.ContainingType is null || !HidesOnlyGained(member, context.Compilation))
                continue;
            SuppressionDescriptor rule = SupportedSuppressions.First(own => own.SuppressedDiagnosticId == warning.Id);
            context.ReportSuppression(Suppression.Create(rule, warning));
        }
    }

    private static bool HidesOnlyGained(ISymbol member, Compilation compilation)
    {
        List<ISymbol> hidden = [];
        for (INamedTypeSymbol? type = member.ContainingType.BaseType; type is not null; type = type.BaseType)
        {
            hidden.AddRange(
                type.GetMembers(member.Name)
                    .Where(other =>
                        !other.IsOverride
                        && MemberReader.Clash(member, other)
                        && compilation.IsSymbolAccessibleWithin(other, member.ContainingType)
                    )
            );
        }
        return hidden.Count > 0
            && hidden.TrueForAll(other =>
                !other.ContainingAssembly.Is(compilation.Assembly)
                && Releases.HasGained(other.ContainingType, other.Name)
            );
    }
}
