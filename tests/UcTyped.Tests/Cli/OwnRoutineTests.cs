using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UcTyped.Generators;
using UcTyped.Tests.Docs;
using UcTyped.Tests.Markets;

namespace UcTyped.Tests.Cli;

/// <summary>
/// <c>--assembly</c>, <c>--set</c> and <c>--scenario</c>. Costs follow from those of <see cref="Peak"/>.
/// </summary>
public sealed class OwnRoutineTests : IDisposable
{
    private const string Routine = """
        using UcTyped;
        public partial class TaxUC : UC
        {
            [Param(Default = 1)] public partial Param Times { get; }
            protected override Quadratic Cost() => base.Cost() + Times * Rates.Tax() * Pg[Gens.First, Slots.First];
        }
        """;

    private readonly TempFolder _folder = new();

    public OwnRoutineTests() => Peak.Build(1.5).Save(CasePath);

    private string CasePath => _folder.PathOf("case.json");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_routine_with_a_dependency_is_solved_checked_described_and_batched()
    {
        string[] own = ["--assembly", Build("=> 5;")];
        string scenarios = _folder.Write("scenarios.jsonl", """{"edits": [{"parameter": "times", "value": 3}]}""");
        string[] batch = ["batch", CasePath, scenarios, "-o", _folder.PathOf("out.jsonl"), .. own];

        Assert.Equal(85 + 10, Cost([.. own, "--routine", "taxuc", "--set", "times=2"]), 1e-6);
        Assert.Contains("TaxUC: ", ToolProcess.Run(["check", CasePath, .. own]).Output, StringComparison.Ordinal);
        Assert.Contains(
            "times",
            ToolProcess.Run(["describe", "--own", "--routine", "TaxUC", .. own]).Output,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("error", ToolProcess.Run(batch).Error, StringComparison.Ordinal);
        Assert.Equal(
            85 + 15,
            (double)JsonNode.Parse(File.ReadAllText(_folder.PathOf("out.jsonl")))!["result"]!["objective"]!,
            1e-6
        );

        // The results of the routine as it was are not those of the routine as it is.
        Build("=> 6;");
        AssertRefused("results for other options", batch);
    }

    [Fact]
    public void A_wrong_assembly_is_explained()
    {
        string path = Build("=> throw new System.InvalidOperationException(\"no rate today\");");

        AssertRefused("no rate today", "solve", CasePath, "--assembly", path);
        AssertRefused("did you mean 'TaxUC'", "solve", CasePath, "--assembly", path, "--routine", "TaxUK");
        AssertRefused("it has no routine", "solve", CasePath, "--assembly", _folder.PathOf("Rates.dll"));
        AssertRefused("not a .NET assembly", "solve", CasePath, "--assembly", CasePath);
        AssertRefused("no such file", "solve", CasePath, "--assembly", _folder.PathOf("None.dll"));
        File.Delete(_folder.PathOf("Rates.dll"));
        AssertRefused("needs the assembly Rates", "solve", CasePath, "--assembly", path);
    }

    [Fact]
    public void An_assembly_for_a_later_version_is_refused()
    {
        MetadataReference[] framework = [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)];
        string later = Compile(
            "UcTyped",
            "[assembly: System.Reflection.AssemblyVersion(\"9.0.0\")] public class Later { }",
            framework
        );

        string path = Compile(
            "Mine",
            "public class Mine : Later { }",
            [.. framework, MetadataReference.CreateFromFile(later)]
        );

        AssertRefused("built with UcTyped 9.0.0", "solve", CasePath, "--assembly", path);
    }

    [Fact]
    public void Settings_follow_the_scenario()
    {
        string scenario = _folder.Write(
            "low.json",
            """{"loads": [{"scale": 0.2}], "edits": [{"parameter": "c1", "ids": ["A"], "value": 10}]}"""
        );

        Assert.Equal(0.3 * 10, Cost("--scenario", scenario), 1e-6);
        Assert.Equal(0.3 * 40, Cost("--set", "c1[A]=40", "--scenario", scenario), 1e-6);
        AssertRefused("--set pmaxx=1: UC has no parameter 'pmaxx'", "solve", CasePath, "--set", "pmaxx=1");
        AssertRefused("--set takes NAME=NUMBER", "solve", CasePath, "--set", "pmax=1,5");
    }

    private static void AssertRefused(string cause, params string[] arguments)
    {
        Outcome outcome = ToolProcess.Run(arguments);
        Assert.True(
            outcome.ExitCode == 2 && outcome.Error.Contains(cause, StringComparison.Ordinal),
            $"{outcome.ExitCode}: {outcome.Error}"
        );
    }

    private double Cost(params string[] options)
    {
        Outcome outcome = ToolProcess.Run(["solve", CasePath, "--json", "-", .. options]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return (double)JsonNode.Parse(outcome.Output)!["objective"]!;
    }

    private string Build(string taxBody)
    {
        string rates = Compile(
            "Rates",
            $"public static class Rates {{ public static double Tax() {taxBody} }}",
            PageCompiler.References
        );
        return Compile(
            "Mine",
            Routine,
            [.. PageCompiler.References, MetadataReference.CreateFromImage(File.ReadAllBytes(rates))]
        );
    }

    private string Compile(string name, string source, MetadataReference[] references)
    {
        Compilation compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(source)],
            references,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        if (source == Routine)
        {
            CSharpGeneratorDriver
                .Create(new RoutineGenerator())
                .RunGeneratorsAndUpdateCompilation(compilation, out compilation, out _);
        }
        string path = _folder.PathOf($"{name}.dll");
        Assert.DoesNotContain(compilation.Emit(path).Diagnostics, found => found.Severity == DiagnosticSeverity.Error);
        return path;
    }
}
