using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using UcTyped.Generators;

namespace UcTyped.Tests.Routines.Mutants;

/// <summary>Compiles subclasses as a user's project does: with the generator, into an assembly of their own.</summary>
internal static class MutantLibrary
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.Preview);

    public static Assembly Compile(string name, IEnumerable<string> classes)
    {
        IEnumerable<MetadataReference> references =
            from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            let file = Path.GetFileNameWithoutExtension(path)
            where file is "UcTyped" or "UcTyped.Core" || file.StartsWith("System.", StringComparison.Ordinal)
            select MetadataReference.CreateFromFile(path);
        var compilation = CSharpCompilation.Create(
            name,
            classes.Select(source => CSharpSyntaxTree.ParseText($"using UcTyped;\n{source}", Language)),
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

        using var image = new MemoryStream();
        EmitResult emitted = generated.Emit(image);
        Diagnostic[] errors =
        [
            .. findings.Concat(emitted.Diagnostics).Where(found => found.Severity == DiagnosticSeverity.Error),
        ];
        Assert.True(errors.Length == 0, string.Join('\n', errors.Take(10)));
        return Assembly.Load(image.ToArray());
    }
}
