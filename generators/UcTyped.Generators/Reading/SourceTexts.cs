using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading;

/// <summary>Takes summaries and formulas from the source text.</summary>
internal static class SourceTexts
{
    private const int LongestExcerpt = 60;

    /// <summary>
    /// The XML summary as one line of plain text. It is read from the text, as the compiler parses it only when asked
    /// for a doc file.
    /// </summary>
    public static string? Summary(ISymbol symbol) =>
        symbol
            .DeclaringSyntaxReferences.Select(part => Summary(part.GetSyntax()))
            .FirstOrDefault(text => text is not null);

    public static SyntaxNode? Body(this MethodDeclarationSyntax method) =>
        method.Body ?? (SyntaxNode?)method.ExpressionBody?.Expression;

    /// <summary>A node's text, without the indentation that its later lines share.</summary>
    public static string Dedented(SyntaxNode node)
    {
        string[] lines = CSharpText.Lines(node.ToString());
        int shared = lines
            .Skip(1)
            .Where(line => line.Trim().Length > 0)
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        string hang = node is BlockSyntax ? "" : "    ";
        return string.Join(
            "\n",
            lines.Select((line, i) => (i == 0 ? line : hang + line.Substring(Math.Min(shared, line.Length))).TrimEnd())
        );
    }

    /// <summary>A node's text on one short line, for a message.</summary>
    public static string Excerpt(SyntaxNode node) =>
        OneLine(node.ToString()) is var text && text.Length > LongestExcerpt
            ? text.Substring(0, LongestExcerpt - 3) + "..."
            : text;

    private static string? Summary(SyntaxNode declaration)
    {
        string xml = string.Join(
            " ",
            CSharpText
                .Lines(declaration.GetLeadingTrivia().ToFullString())
                .Select(line => line.TrimStart())
                .Where(line => line.StartsWith("///", StringComparison.Ordinal))
                .Select(line => line.Substring(3))
        );
        Match summary = Regex.Match(xml, "<summary>(.*?)</summary>");
        string text = Regex.Replace(
            summary.Groups[1].Value,
            """<\w+\s+(?:cref|name|langword|href)\s*=\s*["'](?:\w:(?!//))?([^"']*)["']\s*/>""",
            "$1"
        );
        text = OneLine(
            WebUtility.HtmlDecode(Regex.Replace(Regex.Replace(text, @"</?(para|br)\s*/?>", " "), @"</?\w[^<>]*>", ""))
        );
        return text.Length > 0 ? text : null;
    }

    private static string OneLine(string text) => Regex.Replace(text, @"\s+", " ").Trim();
}
