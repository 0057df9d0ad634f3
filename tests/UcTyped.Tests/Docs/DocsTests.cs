using System.Text.RegularExpressions;

namespace UcTyped.Tests.Docs;

public partial class DocsTests
{
    // Half of this page's code is wrong on purpose; the generator's tests check it.
    private const string Diagnostics = "docs/diagnostics.md";

    private static readonly string[] TextEndings =
    [
        "",
        ".cs",
        ".csproj",
        ".props",
        ".targets",
        ".sln",
        ".md",
        ".js",
        ".css",
        ".sh",
        ".svg",
    ];

    public static TheoryData<string> Pages => [.. RepositoryFiles.All.Where(IsPage)];

    public static TheoryData<string> PagesThatCompile =>
        [.. RepositoryFiles.All.Where(path => IsPage(path) && path != Diagnostics)];

    [Theory]
    [MemberData(nameof(PagesThatCompile))]
    public void Code_compiles(string path) => AssertNone(PageCompiler.Problems(DocPage.Load(path)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Quotes_are_verbatim(string path) => AssertNone(StaleQuotes(DocPage.Load(path)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_resolve(string path) => AssertNone(BrokenLinks(DocPage.Load(path)));

    [Fact]
    public void No_file_names_a_path_outside_the_repository() =>
        AssertNone(
            from path in RepositoryFiles.All
            where TextEndings.Contains(Path.GetExtension(path))
            from line in File.ReadLines(RepositoryFiles.FullPath(path)).Index()
            where OutsidePath().IsMatch(line.Item)
            select $"{path}({line.Index + 1}): {line.Item}"
        );

    [Theory]
    [InlineData("", "uc.Solve().NoSuchThing();", "page.md(4,", "CS1061")]
    [InlineData("", "int x = 1; }", "", "error CS")]
    [InlineData(
        "<!-- members: partial class Mine : UC -->",
        "[Constraint] Relation R(Gen g, Slot t) => Pg[g, t] * Pg[g, t] <= 1;",
        "page.md(4,",
        "error"
    )]
    [InlineData("<!-- context: int hours = 24; -->", "string text = hours;", "page.md(4,", "CS0029")]
    public void Wrong_code_is_found(string comment, string code, string place, string error) =>
        Assert.Contains(
            PageCompiler.Problems(new DocPage("page.md", $"# Title\n{comment}\n```csharp\n{code}\n```\n")),
            problem =>
                problem.StartsWith(place, StringComparison.Ordinal) && problem.Contains(error, StringComparison.Ordinal)
        );

    [Fact]
    public void A_stale_quote_and_broken_links_are_found()
    {
        var page = new DocPage(
            "docs/page.md",
            """
            [good](tutorial.md#solve-a-case), [no file](Tutorial.md), [no heading](tutorial.md#nothing)

            <!-- quote: samples/TieLines/Tie.cs -->
            ```csharp
            namespace TieLines;
            // ...
            using UcTyped;
            ```
            """
        );
        Assert.Equal(["Tutorial.md", "tutorial.md#nothing"], BrokenLinks(page));
        Assert.Single(StaleQuotes(page));
    }

    private static bool IsPage(string path) => path.EndsWith(".md", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<string> problems)
    {
        string all = string.Join('\n', problems);
        Assert.True(all.Length == 0, all);
    }

    private static IEnumerable<string> StaleQuotes(DocPage page) =>
        page
            .Snippets.Where(snippet =>
                snippet.QuotedFile is { } file
                && !IsPartOf(snippet.Code, File.ReadAllText(RepositoryFiles.FullPath(file)))
            )
            .Select(snippet => $"{page.Path}({snippet.Line}) differs from {snippet.QuotedFile}");

    private static bool IsPartOf(string quote, string source)
    {
        ReadOnlySpan<char> rest = Unindented(source);
        foreach (string part in Unindented(quote).Split("// ...\n"))
        {
            int at = rest.IndexOf(part, StringComparison.Ordinal);
            if (at < 0)
                return false;
            rest = rest[(at + part.Length)..];
        }
        return true;
    }

    private static string Unindented(string text) =>
        string.Concat(
            text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line + "\n")
        );

    private static IEnumerable<string> BrokenLinks(DocPage page) =>
        page.Links.Where(link => !link.Contains(':', StringComparison.Ordinal) && !Resolves(page, link));

    private static bool Resolves(DocPage page, string link)
    {
        var target = new Uri(new Uri("repository://root/" + page.Path), link);
        string path = Uri.UnescapeDataString(target.AbsolutePath).Trim('/');
        if (!RepositoryFiles.All.Any(file => file == path || file.StartsWith(path + "/", StringComparison.Ordinal)))
            return false;
        return target.Fragment.Length == 0
            || !IsPage(path)
            || DocPage.Load(path).Anchors.Contains(Uri.UnescapeDataString(target.Fragment[1..]));
    }

    [GeneratedRegex(@"\.\./(shared)\b|(?<![\w.})*])/(work|tmp)\b")]
    private static partial Regex OutsidePath();
}
