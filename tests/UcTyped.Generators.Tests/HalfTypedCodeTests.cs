using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UcTyped.Generators.Tests;

public class HalfTypedCodeTests
{
    private const string RoundsVariable = "UCTYPED_MUTATION_ROUNDS";

    private static readonly string[] Sources =
    [
        Build.Resource("Works.cs"),
        Build.Resource("Constructs.Expressions.cs"),
        Build.Resource("Constructs.Statements.cs"),
    ];

    [Fact]
    public void No_edit_makes_the_generator_fail_or_puts_an_error_in_generated_code()
    {
        int rounds = int.TryParse(Environment.GetEnvironmentVariable(RoundsVariable), out int asked) ? asked : 50;
        List<string> failures = [];
        int generated = 0;
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            string[] sources = [.. Sources.Select(source => Mutated(source, random))];
            var build = Build.Of(sources);
            generated += build.Driver.GetRunResult().GeneratedTrees.Length;
            failures.AddRange(
                build
                    .Reported.Where(found => found.Id is "UCT034" or "CS8785")
                    .Concat(
                        build.CompilerDiagnostics.Where(found =>
                            found.Severity == DiagnosticSeverity.Error && Build.IsGenerated(found)
                        )
                    )
                    .Take(1)
                    .Select(found =>
                        $"seed {seed}: {found}\n    "
                        + $"{found.Location.SourceTree?.GetText().Lines.GetLineFromPosition(found.Location.SourceSpan.Start)}\n{Changes(sources)}"
                    )
            );
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.True(generated > 4 * rounds, "Most edits should leave the routines generated.");
    }

    private static string Changes(string[] sources) =>
        string.Join(
            '\n',
            sources
                .SelectMany((source, i) => source.Split('\n').Except(Sources[i].Split('\n')))
                .Select(line => "  > " + line.Trim())
        );

    private static string Mutated(string source, Random random)
    {
        // Swapping like for like keeps the syntax whole, and so tries many members at once. The last edit may be of any
        // kind.
        for (int edits = random.Next(12); edits > 0; edits--)
        {
            SyntaxNode root = CSharpSyntaxTree.ParseText(source).GetRoot();
            SyntaxNodeOrToken[] pieces =
            [
                .. root.DescendantNodesAndTokens().Where(piece => piece.Span.Length is > 0 and < 300),
            ];
            SyntaxNodeOrToken target = pieces[random.Next(pieces.Length)];
            SyntaxNodeOrToken[] alike = [.. pieces.Where(piece => piece.RawKind == target.RawKind)];
            string before = source[..target.SpanStart];
            string after = source[target.Span.End..];
            source = (edits == 1 ? random.Next(10) : -1) switch
            {
                0 => source[..random.Next(source.Length)],
                1 => before + after[Math.Max(after.IndexOf('\n', StringComparison.Ordinal), 0)..],
                2 or 3 => before + after,
                4 => $"{before}{target} {target}{after}",
                5 or 6 => before + pieces[random.Next(pieces.Length)] + after,
                _ => before + alike[random.Next(alike.Length)] + after,
            };
        }
        return source;
    }
}
