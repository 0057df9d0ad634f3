using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace UcTyped.CodeFixes;

/// <summary>Offers a fix for each diagnostic that has only one sensible remedy.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RoutineCodeFixes : CodeFixProvider
{
    private static readonly Dictionary<string, Func<FixSite, Fix?>> ById = new()
    {
        ["UCT001"] = Fixes.MakeTypePartial,
        ["UCT005"] = Fixes.MakePropertyPartial,
        ["UCT016"] = Fixes.RemoveAttribute,
        ["UCT017"] = Fixes.Override,
        ["UCT024"] = Fixes.AllowEquality,
        ["UCT030"] = Fixes.MarkFormula,
        ["UCT037"] = Fixes.ConvertUnit,
    };

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ById.Keys.ToImmutableArray();

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (
            await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false)
            is not { } model
        )
        {
            return;
        }
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            // The node to change may be in another file.
            if (
                ById[diagnostic.Id](new FixSite(diagnostic, root, model)) is { } fix
                && context.Document.Project.Solution.GetDocument(fix.Old.SyntaxTree)
                    is { } document
                        and not SourceGeneratedDocument
            )
            {
                context.RegisterCodeFix(
                    CodeAction.Create(
                        fix.Title,
                        cancellation => ApplyAsync(fix, document, cancellation),
                        diagnostic.Id
                    ),
                    diagnostic
                );
            }
        }
    }

    private static async Task<Solution> ApplyAsync(Fix fix, Document document, CancellationToken cancellation)
    {
        SyntaxNode root = await fix.Old.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return document.WithSyntaxRoot(root.ReplaceNode(fix.Old, fix.New)).Project.Solution;
    }
}
