using System.Collections.Immutable;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators;

namespace UcTyped.Tests.Docs;

/// <summary>Compiles a page's code as one program, with the generator.</summary>
internal static class PageCompiler
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using UcTyped;
        """;

    private const string Given =
        "string[] args, Case grid, UC uc, UCResult result, CancellationToken cancellationToken";

    // An excerpt may repeat a using, leave a name unused, and await nothing.
    private static readonly string[] Excused =
    [
        "CS0105",
        "CS0168",
        "CS0169",
        "CS0219",
        "CS0649",
        "CS1701",
        "CS1702",
        "CS1998",
        "CS8321",
    ];

    public static readonly CSharpParseOptions Language = new(LanguageVersion.Preview);

    public static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path =>
                path != typeof(PageCompiler).Assembly.Location && path != typeof(RoutineGenerator).Assembly.Location
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>The errors and warnings, each at its line of the page.</summary>
    public static string[] Problems(DocPage page)
    {
        Snippet[] snippets = [.. page.Snippets.Where(snippet => snippet.QuotedFile is null)];
        if (snippets.Length == 0)
            return [];

        return Compile(Sources(page.Path, snippets), References).Problems;
    }

    /// <summary>Compiles whole files against the library, and loads them. They must give no warning.</summary>
    public static Assembly Load(IEnumerable<string> files)
    {
        // Without the samples, whose types the files may repeat.
        IEnumerable<MetadataReference> libraries = References.Where(library =>
            Path.GetFileName(library.Display)!.Split('.')[0] is "System" or "UcTyped"
        );
        (Compilation compilation, string[] problems) = Compile([Usings, .. files], libraries);
        Assert.True(problems.Length == 0, string.Join('\n', problems));
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        return Assembly.Load(image.ToArray());
    }

    private static (Compilation Output, string[] Problems) Compile(
        IEnumerable<string> sources,
        IEnumerable<MetadataReference> references
    )
    {
        var compilation = CSharpCompilation.Create(
            "Page",
            sources.Select(source => CSharpSyntaxTree.ParseText(source, Language)),
            references,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable
            )
        );
        CSharpGeneratorDriver
            .Create([new RoutineGenerator().AsSourceGenerator()], parseOptions: Language)
            .RunGeneratorsAndUpdateCompilation(
                compilation,
                out Compilation generated,
                out ImmutableArray<Diagnostic> findings
            );
        string[] problems =
        [
            .. findings
                .Concat(generated.GetDiagnostics())
                .Where(problem => problem.Severity >= DiagnosticSeverity.Warning && !Excused.Contains(problem.Id))
                .Select(problem => problem.ToString()),
        ];
        return (generated, problems);
    }

    private static IEnumerable<string> Sources(string path, Snippet[] snippets)
    {
        var usings = new StringBuilder(Usings);
        var statements = new StringBuilder($"static class Page {{ static void Run({Given}) {{");
        foreach (Snippet snippet in snippets)
        {
            // Each block is a local function inside the one before, so it sees that one's variables and may declare
            // them again.
            statements.Append("\nasync Task Block").Append(snippet.Line).Append("() {");
            if (snippet.Owner is not null)
            {
                yield return $"{snippet.Owner} {{{At(snippet.Line)}{snippet.Code}\n}}";
                continue;
            }
            CompilationUnitSyntax unit = SyntaxFactory.ParseCompilationUnit(snippet.Code, options: Language);
            foreach (SyntaxNode node in unit.ChildNodes())
            {
                string at = At(snippet.Line + snippet.Code.AsSpan(0, node.FullSpan.Start).Count('\n'));
                if (node is UsingDirectiveSyntax)
                    usings.Append(at).Append("global ").Append(node.ToFullString());
                else if (node is GlobalStatementSyntax)
                    statements.Append(at).Append(node.ToFullString());
                else
                    yield return at + node.ToFullString();
            }
            // Text that the parser could place nowhere is kept here, and must not pass unseen.
            statements.Append('\n').Append(unit.EndOfFileToken.ToFullString());
        }
        yield return usings.ToString();
        yield return statements.Append('\n').Append('}', snippets.Length + 2).ToString();

        string At(int line) => $"\n#line {line} \"{path}\"\n";
    }
}
