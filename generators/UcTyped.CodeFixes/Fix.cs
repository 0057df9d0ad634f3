using Microsoft.CodeAnalysis;

namespace UcTyped.CodeFixes;

/// <summary>One node to replace.</summary>
internal sealed record Fix(string Title, SyntaxNode Old, SyntaxNode New);

/// <summary>A diagnostic in its file.</summary>
internal sealed record FixSite(Diagnostic Diagnostic, SyntaxNode Root, SemanticModel Model)
{
    public SyntaxNode Node => Root.FindNode(Diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);

    /// <summary>One of the arguments that the generator gave the diagnostic.</summary>
    public string Argument(int position) =>
        Diagnostic.Properties.TryGetValue($"{position}", out string? value) ? value ?? "" : "";
}
