using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace UcTyped.Generators.Tests;

public class IncrementalTests
{
    private static readonly Build Before = Build.Of(
        Build.Resource("Works.cs"),
        Build.Resource("Constructs.Expressions.cs"),
        Build.Resource("Constructs.Statements.cs"),
        "class Unrelated { int One => 1; }"
    );

    [Theory]
    [InlineData("int One => 1;", "int One => 2; class Added : Unrelated;")]
    [InlineData(
        "public partial class Works : Routine\n{",
        "public partial class Works : Routine\n{\n    // Moves every member.\n"
    )]
    [InlineData("Size[m] > 4", "Size[m] > 4.5")]
    public void An_edit_that_changes_no_member_emits_nothing_again(string old, string edited) =>
        Assert.Empty(StepsRunAgain(old, edited));

    [Fact]
    public void An_edit_to_a_body_emits_only_its_own_class_and_its_own_part_again() =>
        Assert.Equal(
            ["Parts", "Routines", "SourceOutput", "SourceOutput"],
            StepsRunAgain("return total >= 0;", "return total >= 1;").Order()
        );

    private static IEnumerable<string> StepsRunAgain(string old, string edited)
    {
        SyntaxTree tree = Before.Input.SyntaxTrees.Single(candidate =>
            candidate.ToString().Contains(old, StringComparison.Ordinal)
        );
        Compilation after = Before.Input.ReplaceSyntaxTree(
            tree,
            tree.WithChangedText(SourceText.From(tree.ToString().Replace(old, edited, StringComparison.Ordinal)))
        );
        GeneratorRunResult result = Assert.Single(Before.Driver.RunGenerators(after).GetRunResult().Results);
        Assert.Equal(8, result.GeneratedSources.Length);
        IEnumerable<string> steps =
            from name in new[] { "Routines", "Parts", WellKnownGeneratorOutputs.SourceOutput }
            from step in result.TrackedSteps[name]
            from output in step.Outputs
            where output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged)
            select name;
        return steps;
    }
}
