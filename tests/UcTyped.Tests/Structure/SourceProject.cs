using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators;
using UcTyped.Tests.Docs;

namespace UcTyped.Tests.Structure;

/// <summary>One place where a file names something that another file of its project declares.</summary>
internal sealed record Use(string File, ISymbol Symbol, string DeclaredIn)
{
    public override string ToString() => $"{File} uses {Symbol.ContainingType?.Name ?? Symbol.Name} of {DeclaredIn}";
}

/// <summary>A project's source as the compiler sees it. Paths start at the project's folder.</summary>
internal sealed class SourceProject
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private readonly Compilation _compilation;
    private readonly SyntaxTree[] _files;

    public SourceProject(string assembly, IEnumerable<(string Path, string Text)> files)
    {
        _files = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, PageCompiler.Language, file.Path))];
        var compilation = CSharpCompilation.Create(
            assembly,
            [.. _files, CSharpSyntaxTree.ParseText(ImplicitUsings, PageCompiler.Language)],
            PageCompiler.References.Where(reference => Path.GetFileNameWithoutExtension(reference.Display) != assembly),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        CSharpGeneratorDriver
            .Create([new RoutineGenerator().AsSourceGenerator()], parseOptions: PageCompiler.Language)
            .RunGeneratorsAndUpdateCompilation(compilation, out _compilation, out _);
        Uses = [.. _files.SelectMany(UsesIn)];
    }

    public IReadOnlyList<Use> Uses { get; }

    /// <summary>For each type, the files that declare a part of it.</summary>
    public IEnumerable<IGrouping<ISymbol?, string>> Parts =>
        _files
            .SelectMany(file => file.GetRoot().DescendantNodes().OfType<TypeDeclarationSyntax>())
            .GroupBy(
                type => (ISymbol?)_compilation.GetSemanticModel(type.SyntaxTree).GetDeclaredSymbol(type),
                type => type.SyntaxTree.FilePath,
                SymbolEqualityComparer.Default
            );

    public static SourceProject Load(string project)
    {
        string root = $"src/{project}/";
        return new SourceProject(
            project,
            from path in RepositoryFiles.All
            where path.StartsWith(root, StringComparison.Ordinal) && path.EndsWith(".cs", StringComparison.Ordinal)
            where !path.Contains("/Build/", StringComparison.Ordinal)
            select (path[root.Length..], File.ReadAllText(RepositoryFiles.FullPath(path)))
        );
    }

    private IEnumerable<Use> UsesIn(SyntaxTree file)
    {
        SemanticModel model = _compilation.GetSemanticModel(file);
        IEnumerable<Use> uses =
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            let home = symbol.Locations.Select(location => location.SourceTree).FirstOrDefault(_files.Contains)
            where home is not null && home != file
            select new Use(file.FilePath, symbol, home.FilePath);
        return uses;
    }
}
