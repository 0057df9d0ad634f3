using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

public class DocumentedDiagnosticTests
{
    private const string GeneratorFault = "UCT034";

    private static readonly DiagnosticDescriptor[] Rules =
    [
        .. typeof(RoutineGenerator)
            .Assembly.GetType("UcTyped.Generators.Diagnostics.Rules")!
            .GetFields()
            .Select(field => (DiagnosticDescriptor)field.GetValue(null)!),
    ];

    public static TheoryData<string> Ids => [.. Rules.Select(rule => rule.Id).Where(id => id != GeneratorFault)];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_wrong_example_gets_only_its_diagnostic_at_the_marked_span(string id)
    {
        string source = Examples.Wrong(id);
        Build build = Examples.Compile(source);

        Diagnostic found = Assert.Single(await build.ReportedWithAnalyzerAsync());

        Assert.Equal(id, found.Id);
        Assert.Equal("Source0.cs", found.Location.SourceTree!.FilePath);
        Assert.Equal(Examples.Marked(source), (found.Location.SourceSpan.Start, found.Location.SourceSpan.Length));
        Assert.DoesNotMatch(@"\{\d\}", found.GetMessage(null));
        build.AssertGeneratedCodeHasNoErrors();
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_right_example_compiles_without_a_warning(string id)
    {
        Build build = Examples.Compile(Examples.Right(id));

        build.AssertClean();
        Assert.Empty(await build.ReportedWithAnalyzerAsync());
    }

    [Fact]
    public void The_page_lists_every_rule_with_its_severity_and_title()
    {
        string page = Examples.Page.Replace("`", "", StringComparison.Ordinal);
        Assert.All(Rules, rule =>
            Assert.Contains(
                $"| [{rule.Id}](#{rule.Id.ToLowerInvariant()}) | "
                    + $"{rule.DefaultSeverity.ToString().ToLowerInvariant()} | {rule.Title} |",
                page
            )
        );
    }
}
