using System.Text.RegularExpressions;

namespace UcTyped.Generators.Tests;

/// <summary>The examples in docs/diagnostics.md.</summary>
internal static partial class Examples
{
    private const string OwnProject = "// In your project:";

    public static string Page { get; } = Build.Resource("diagnostics.md");

    /// <summary>The routine that the examples derive from.</summary>
    public static string Plan { get; } = Blocks(Page)[0];

    public static string[] Blocks(string markdown) =>
        [.. CodeBlock().Matches(markdown).Select(match => match.Groups[1].Value)];

    public static string Wrong(string id) => InClass(Blocks(Section(id))[0]);

    public static string Right(string id) => InClass(Blocks(Section(id))[1]);

    public static string WithoutCarets(string source) => CaretLine().Replace(source, "");

    /// <summary>The position and length that the line of carets marks in the line above it.</summary>
    public static (int Start, int Length) Marked(string source)
    {
        Match carets = CaretLine().Match(source);
        int lineAbove = source.LastIndexOf('\n', carets.Index - 2) + 1;
        return (lineAbove + carets.Groups[1].Index - carets.Index, carets.Groups[1].Length);
    }

    public static string InClass(string members) =>
        members.Contains("class ", StringComparison.Ordinal)
            ? members
            : $"partial class Mine : Plan\n{{\n{members}}}\n";

    /// <summary>Compiles an example. Its part before "In your project" is another project.</summary>
    public static Build Compile(string source)
    {
        int split = source.IndexOf(OwnProject, StringComparison.Ordinal);
        if (split < 0)
            return Build.Of(source, Plan);
        var library = new Build(
            [source[..split]],
            runsGenerator: !source.Contains("without the generator", StringComparison.Ordinal)
        );
        return library.Then(new string(' ', split) + source[split..]);
    }

    private static string Section(string id) =>
        Page.Split("\n## ").Single(section => section.StartsWith(id, StringComparison.Ordinal));

    // A quote is part of another file.
    [GeneratedRegex("(?<!-->\n)```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"^// *(\^+)\n", RegexOptions.Multiline)]
    private static partial Regex CaretLine();
}
