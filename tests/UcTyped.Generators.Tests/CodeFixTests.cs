using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.CodeFixes;
using UcTyped.Generators.Units;

namespace UcTyped.Generators.Tests;

public class CodeFixTests
{
    public static TheoryData<string> Ids => [.. new RoutineCodeFixes().FixableDiagnosticIds];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task A_fix_turns_the_wrong_example_into_the_right_one(string id) =>
        Assert.Equal(Examples.Right(id), await FixAsync(Examples.WithoutCarets(Examples.Wrong(id))));

    [Theory]
    [InlineData(
        "/// <summary>Kept.</summary>\n    public sealed class Mine : Plan;",
        "/// <summary>Kept.</summary>\n    public sealed partial class Mine : Plan;"
    )]
    [InlineData(
        "    // Kept.\n    [Constraint]\n    public new virtual Relation Limit(Mill m) => default;\n",
        "    // Kept.\n    [Constraint]\n    protected override Relation Limit(Mill m) => default;\n"
    )]
    [InlineData(
        "    [Param] static Param Wage => null!; // Kept.\n",
        "    [Param] partial Param Wage { get; } // Kept.\n"
    )]
    [InlineData(
        "    [Constraint, Cut] Relation Both() => default;\n",
        "    [Constraint] Relation Both() => default;\n"
    )]
    public async Task A_fix_keeps_comments_and_layout(string wrong, string right) =>
        Assert.Equal(Examples.InClass(right), await FixAsync(Examples.InClass(wrong)));

    [Theory]
    [InlineData("[Constraint] Relation R(Mill m) => Made[m] != 1;")]
    [InlineData("new double Size => 1;")]
    [InlineData("protected virtual Linear Times(double k) => k; [Expression] Linear E() => Times(2);")]
    [InlineData("protected virtual Relation Row() => default; [Constraint] Relation R() => Row();")]
    public async Task No_fix_is_offered_where_it_would_be_a_guess(string members) =>
        Assert.Null(await FixAsync(Examples.InClass(members)));

    private static async Task<string?> FixAsync(string source)
    {
        using var workspace = new AdhocWorkspace();
        Document document = workspace
            .AddProject("User", LanguageNames.CSharp)
            .WithCompilationOptions(Build.Options)
            .WithParseOptions(Build.Language)
            .WithMetadataReferences(Build.Libraries)
            .AddDocument("Plan.cs", Build.Usings + Examples.Plan)
            .Project.AddDocument("Mine.cs", source);
        CSharpGeneratorDriver
            .Create([new RoutineGenerator().AsSourceGenerator()], parseOptions: Build.Language)
            .RunGeneratorsAndUpdateCompilation(
                (await document.Project.GetCompilationAsync())!,
                out Compilation output,
                out ImmutableArray<Diagnostic> reported
            );
        Diagnostic diagnostic = Assert.Single(
            reported.Concat(await output.WithAnalyzers([new UnitAnalyzer()]).GetAnalyzerDiagnosticsAsync())
        );

        List<CodeAction> actions = [];
        await new RoutineCodeFixes().RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default)
        );
        if (actions.Count == 0)
            return null;
        var change = (ApplyChangesOperation)Assert.Single(await Assert.Single(actions).GetOperationsAsync(default));
        return (await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString();
    }
}
