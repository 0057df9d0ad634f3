using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.Generators.Diagnostics;
using UcTyped.Generators.Units;

namespace UcTyped.Generators.Tests;

/// <summary>A user's project, compiled in memory with nullable checks, doc comments and every warning on.</summary>
internal sealed class Build
{
    public const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using UcTyped;";

    public static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp13, DocumentationMode.Diagnose);

    public static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        nullableContextOptions: NullableContextOptions.Enable,
        warningLevel: 9999,
        concurrentBuild: false
    );

    public static readonly MetadataReference[] Libraries =
    [
        .. "Private.CoreLib Runtime Collections Linq"
            .Split(' ')
            .Select(name =>
                MetadataReference.CreateFromFile(
                    Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, $"System.{name}.dll")
                )
            ),
        MetadataReference.CreateFromFile(typeof(Routine).Assembly.Location),
    ];

    private static int _count;

    private readonly Build[] _references;
    private byte[]? _image;

    public Build(
        string[] sources,
        Build[]? references = null,
        bool runsGenerator = true,
        CSharpParseOptions? language = null,
        string? name = null
    )
    {
        language ??= Language;
        _references = references ?? [];
        Input = CSharpCompilation.Create(
            name ?? $"User{Interlocked.Increment(ref _count)}",
            sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, language, $"Source{i}.cs")),
            [.. Libraries, .. _references.Select(build => MetadataReference.CreateFromImage(build.Image))],
            Options
        );
        Driver = CSharpGeneratorDriver
            .Create(
                runsGenerator ? [new RoutineGenerator().AsSourceGenerator()] : [],
                parseOptions: language,
                driverOptions: new(default, trackIncrementalGeneratorSteps: true)
            )
            .RunGeneratorsAndUpdateCompilation(Input, out Compilation output, out ImmutableArray<Diagnostic> reported);
        Output = output;
        Reported = reported;
    }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>What the generator reported.</summary>
    public ImmutableArray<Diagnostic> Reported { get; }

    /// <summary>The compiler's warnings and errors. Only generated code needs doc comments.</summary>
    public IEnumerable<Diagnostic> CompilerDiagnostics =>
        Output
            .GetDiagnostics()
            .Where(found =>
                found.Severity >= DiagnosticSeverity.Warning && (found.Id != "CS1591" || IsGenerated(found))
            );

    private byte[] Image
    {
        get
        {
            if (_image is null)
            {
                // Hiding is judged by the tests that run the suppressor.
                AssertNone([
                    .. Reported
                        .Concat(CompilerDiagnostics)
                        .Where(found => found.Id is not ("CS0108" or "CS0114") && !found.IsSuppressed),
                ]);
                using var stream = new MemoryStream();
                Assert.True(Output.Emit(stream).Success);
                _image = stream.ToArray();
            }
            return _image;
        }
    }

    public static Build Of(params string[] sources) => new(sources);

    public static bool IsGenerated(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true;

    public static string TextAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    public static string Resource(string name)
    {
        using var reader = new StreamReader(Assembly.GetExecutingAssembly().GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>A project that references this one and all that this one references.</summary>
    public Build Then(params string[] sources) => new(sources, [this, .. _references]);

    public async Task<Diagnostic[]> ReportedWithAnalyzerAsync() =>
        [
            .. Reported,
            .. await Output
                .WithAnalyzers([new SkippedMemberAnalyzer(), new UnitAnalyzer()])
                .GetAnalyzerDiagnosticsAsync(),
        ];

    public void AssertClean() => AssertNone([.. Reported, .. CompilerDiagnostics]);

    public void AssertGeneratedCodeHasNoErrors() =>
        AssertNone([
            .. CompilerDiagnostics.Where(found => IsGenerated(found) && found.Severity == DiagnosticSeverity.Error),
        ]);

    /// <summary>Loads the project and its references, and returns what its <c>Program.Run()</c> does.</summary>
    /// <param name="references">
    /// Other builds of the references to run against; none for those that it was compiled with.
    /// </param>
    public T Run<T>(params Build[] references)
    {
        var context = new AssemblyLoadContext(null, isCollectible: true);
        Assembly[] loaded =
        [
            .. (references.Length > 0 ? references : _references)
                .Append(this)
                .Select(build => context.LoadFromStream(new MemoryStream(build.Image))),
        ];
        return (T)
            loaded[^1]
                .GetType("Program", throwOnError: true)!
                .GetMethod("Run")!
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
    }

    private static void AssertNone(Diagnostic[] diagnostics) =>
        Assert.True(
            diagnostics.Length == 0,
            string.Join(
                '\n',
                diagnostics.Select(found =>
                    $"{found}\n    {found.Location.SourceTree?.GetText().Lines.GetLineFromPosition(found.Location.SourceSpan.Start)}"
                )
            )
        );
}
