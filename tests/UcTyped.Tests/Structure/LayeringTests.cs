using Microsoft.CodeAnalysis;

namespace UcTyped.Tests.Structure;

/// <summary>
/// Holds the direction that docs/architecture.md describes: a folder uses only itself and the folders before it.
/// </summary>
public class LayeringTests
{
    private static readonly string[] CoreFolders =
    [
        "Data",
        "Language/Attributes",
        "Language/Algebra",
        "Language/Metadata",
        "Language/Indexing",
        "Language/Members",
        "Assembling/Matrix",
        "Assembling/Structure",
        "Assembling/Binding",
        "Assembling",
        "Assembling/Auditing",
        "Solving/Highs",
        "Solving/Foundation",
        "Solving/Linearising",
        "Solving/Scaling",
        "Solving/Reduction",
        "Solving/Blocks",
        "Solving/Sketching",
        "Solving/Rounding",
        "Solving/Prices",
        "Solving/FixedIntegers",
        "Solving/Plain",
        "Solving/Relaxing",
        "Solving/Search",
        "Solving/Search/Steps",
        "Solving/Explaining",
        "Solving/Hull",
        "Solving",
        "Solving/Scenarios",
        "Reading/Results",
        "Reading/Export",
        "Routine",
    ];

    private static readonly string[] LibraryFolders =
    [
        "Cases",
        "Routines/Indices",
        "Network",
        "Routines",
        "Reports",
        "Hosting",
        "Rolling",
        "Stochastic",
        "",
    ];

    private static readonly Lazy<SourceProject> Core = new(() => SourceProject.Load("UcTyped.Core"));
    private static readonly Lazy<SourceProject> Library = new(() => SourceProject.Load("UcTyped"));

    [Fact]
    public void The_core_flows_one_way() => AssertNone(BackwardUses(Core.Value, CoreFolders));

    [Fact]
    public void The_library_flows_one_way() => AssertNone(BackwardUses(Library.Value, LibraryFolders));

    [Fact]
    public void Each_class_is_in_one_folder() => AssertNone([.. Scattered(Core.Value), .. Scattered(Library.Value)]);

    [Fact]
    public void SCUC_and_its_subclasses_use_only_what_any_subclass_can() =>
        AssertNone(
            from use in Library.Value.Uses
            where
                IsOfStudies(use.File)
                && !IsOfStudies(use.DeclaredIn)
                && !use.DeclaredIn.EndsWith("Allowed.cs", StringComparison.Ordinal)
            where use.Symbol.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedAndInternal
            select $"{use.File} uses {use.Symbol.Name}"
        );

    [Fact]
    public void Only_the_routines_reach_inside_a_routine() => AssertNone(Intrusions(Library.Value));

    [Fact]
    public void Each_kind_of_breach_is_found()
    {
        var project = new SourceProject(
            "Sample",
            [
                (
                    "Routines/A.cs",
                    "partial class A(UcTyped.Case data) : UcTyped.UC(data) { internal int Secret => B.Open; }"
                ),
                ("Reports/A.cs", "partial class A;"),
                ("Reports/B.cs", "class B { public const int Open = 1; int Peek(A a) => a.Secret; }"),
            ]
        );

        Assert.Equal(["Routines/A.cs uses B of Reports/B.cs"], BackwardUses(project, LibraryFolders));
        Assert.Equal(["A"], Scattered(project));
        Assert.Equal(["Reports/B.cs uses A.Secret"], Intrusions(project));
    }

    private static IEnumerable<string> BackwardUses(SourceProject project, string[] folders) =>
        project
            .Uses.Where(use => Rank(use.DeclaredIn, folders) > Rank(use.File, folders))
            .Select(use => use.ToString())
            .Distinct();

    /// <summary>The place of the innermost listed folder that holds a file.</summary>
    private static int Rank(string file, string[] folders) =>
        folders
            .Index()
            .Where(folder =>
                folder.Item.Length == 0
                    ? !file.Contains('/')
                    : file.StartsWith($"{folder.Item}/", StringComparison.Ordinal)
            )
            .MaxBy(folder => folder.Item.Length)
            .Index;

    private static IEnumerable<string> Scattered(SourceProject project) =>
        project
            .Parts.Where(files => files.DistinctBy(Path.GetDirectoryName).Count() > 1)
            .Select(files => files.Key!.Name);

    private static IEnumerable<string> Intrusions(SourceProject project) =>
        project
            .Uses.Where(use => use.DeclaredIn.StartsWith("Routines/", StringComparison.Ordinal))
            .Where(use =>
                !use.File.StartsWith("Routines/", StringComparison.Ordinal)
                || use.File.StartsWith("Routines/Reading/", StringComparison.Ordinal)
            )
            .Where(use =>
                use.Symbol.DeclaredAccessibility != Accessibility.Public && IsRoutine(use.Symbol.ContainingType)
            )
            .Select(use => $"{use.File} uses {use.Symbol.ContainingType.Name}.{use.Symbol.Name}");

    private static bool IsOfStudies(string file) =>
        file.Split('/', '.') is ["Routines", "SCUC" or "EgretUC" or "UcjlUC", ..];

    private static bool IsRoutine(INamedTypeSymbol? type) =>
        type is not null && (type.Name == nameof(Routine) || IsRoutine(type.BaseType));

    private static void AssertNone(IEnumerable<string> breaches)
    {
        string all = string.Join('\n', breaches);
        Assert.True(all.Length == 0, all);
    }
}
