using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace UcTyped.Tests.Docs;

/// <summary>A piece of C# on a page. docs/installing.md explains the comments that mark one.</summary>
/// <param name="Code">The text.</param>
/// <param name="Line">The line of the page on which the text starts, from 1.</param>
/// <param name="QuotedFile">The file that it is a part of, if it is a quote.</param>
/// <param name="Owner">The head of the class that it is members of, if it is that.</param>
internal sealed record Snippet(string Code, int Line, string? QuotedFile = null, string? Owner = null);

internal sealed partial class DocPage(string path, string text)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private readonly MarkdownDocument _document = Markdown.Parse(text, Pipeline);

    /// <summary>The page's path within the repository.</summary>
    public string Path { get; } = path;

    public IEnumerable<string> Links => _document.Descendants<LinkInline>().Select(link => link.Url ?? "");

    public IEnumerable<string?> Anchors =>
        _document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    public IEnumerable<Snippet> Snippets
    {
        get
        {
            Match marker = Match.Empty;
            foreach (LeafBlock block in _document.Descendants<LeafBlock>())
            {
                if (block is FencedCodeBlock { Info: "csharp" or "cs" or "c#" or "C#" })
                {
                    yield return new Snippet(
                        block.Lines.ToString(),
                        block.Line + 2,
                        Argument(marker, "quote"),
                        Argument(marker, "members")
                    );
                }
                marker = block is HtmlBlock ? Marker().Match(block.Lines.ToString()) : Match.Empty;
                if (Argument(marker, "context") is { } context)
                    yield return new Snippet(context, block.Line + 1);
            }
        }
    }

    public static DocPage Load(string path) =>
        new(path, File.ReadAllText(System.IO.Path.Combine(TestPaths.Repository, path)));

    private static string? Argument(Match marker, string kind) =>
        marker.Groups[1].Value == kind ? marker.Groups[2].Value : null;

    [GeneratedRegex(@"<!--\s*(quote|members|context): ?(.*?)\s*-->", RegexOptions.Singleline)]
    private static partial Regex Marker();
}
