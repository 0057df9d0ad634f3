using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;
using UcTyped.Tests;

namespace UcTyped.Package.Tests;

/// <summary>The ways in which a user gets UcTyped, each tried outside the checkout.</summary>
[Collection(nameof(SharedClone))]
public sealed class PackageTests(FreshClone clone)
{
    private static readonly string[] Notices = ["LICENSE", "README.md", "THIRD-PARTY-NOTICES.md"];

    private static readonly string[] Highs =
    [
        "runtimes/linux-arm64/native/libuchighs.so",
        "runtimes/linux-x64/native/libuchighs.so",
        "runtimes/osx-arm64/native/libuchighs.dylib",
        "runtimes/osx-x64/native/libuchighs.dylib",
        "runtimes/win-x64/native/uchighs.dll",
    ];

    private static string Platform => UserProject.Platform;

    [Fact]
    public void Packing_gives_the_library_and_the_tool() =>
        Assert.Equal(
            [clone.PackagePath("UcTyped"), clone.PackagePath("UcTyped.Cli")],
            Directory.GetFiles(clone.Feed).Order(StringComparer.Ordinal)
        );

    [Fact]
    public void The_library_holds_all_that_a_user_needs_and_nothing_else()
    {
        string[] expected =
        [
            .. Notices,
            .. Highs,
            "analyzers/dotnet/cs/UcTyped.CodeFixes.dll",
            "analyzers/dotnet/cs/UcTyped.Generators.dll",
            "buildTransitive/net10.0/UcTyped.targets",
            "lib/net10.0/UcTyped.Core.dll",
            "lib/net10.0/UcTyped.Core.xml",
            "lib/net10.0/UcTyped.dll",
            "lib/net10.0/UcTyped.xml",
        ];
        Assert.Equal(expected.Order(), Files("UcTyped").Order());
    }

    [Fact]
    public void The_tool_holds_the_solver_for_every_platform_and_the_notices() =>
        Assert.Superset(
            new HashSet<string>([.. Notices, .. Highs.Select(file => "tools/net10.0/any/" + file)]),
            Files("UcTyped.Cli").ToHashSet()
        );

    [Fact]
    public void Every_dependency_and_every_assembly_of_others_has_a_notice()
    {
        using ZipArchive library = ZipFile.OpenRead(clone.PackagePath("UcTyped"));
        using Stream nuspec = library.GetEntry("UcTyped.nuspec")!.Open();
        string[] dependencies =
        [
            .. XDocument
                .Load(nuspec)
                .Descendants()
                .Where(node => node.Name.LocalName == "dependency")
                .Select(node => (string)node.Attribute("id")!),
        ];
        IEnumerable<string> carried = Files("UcTyped.Cli")
            .Where(file =>
                file.EndsWith(".dll", StringComparison.Ordinal)
                && !file.Contains("/runtimes/", StringComparison.Ordinal)
            )
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Except(["UcTyped", "UcTyped.Core", "UcTyped.Cli"]);

        string[] named = File.ReadAllText(Path.Combine(clone.Root, "THIRD-PARTY-NOTICES.md")).Split([' ', ',', '|']);
        Assert.Contains("MathNet.Numerics", dependencies);
        Assert.Empty(dependencies.Union(carried).Except(named));
    }

    [Fact]
    public void One_package_reference_is_enough_to_subclass_and_solve()
    {
        string project = UserProject.WithPackage(clone, "package");
        Command.Dotnet(project, "build", "-o", "out");
        UserProject.AssertSolves(Path.Combine(project, "out"));
    }

    [Fact]
    public void One_project_reference_is_enough_too_and_publishes_one_solver()
    {
        string project = UserProject.WithProjectReference(clone, "project");
        Command.Dotnet(project, "publish", "-r", Platform, "--no-self-contained", "-o", "out", "-p:RunAnalyzers=false");
        string output = Path.Combine(project, "out");
        UserProject.AssertSolves(output);
        Assert.Single(UserProject.HighsFiles(output));
        Assert.Equal(
            ["UcTyped.Core.dll", "UcTyped.dll"],
            Directory.GetFiles(output, "UcTyped*.dll").Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
    }

    [SkippableFact]
    public void A_subclass_runs_under_Native_AOT_with_no_warnings()
    {
        Skip.IfNot(
            Command.IsOnPath(OperatingSystem.IsWindows() ? "cl" : "clang"),
            "Native AOT needs a C toolchain on the PATH: clang, or Visual C++ on Windows."
        );
        string project = UserProject.WithPackage(
            clone,
            "aot",
            $"<PublishAot>true</PublishAot><RuntimeIdentifier>{Platform}</RuntimeIdentifier>"
        );
        string log = Command.Dotnet(project, "publish", "-o", "out");
        string output = Path.Combine(project, "out");

        Assert.DoesNotMatch(@"\bIL\d{4}\b", log);
        Assert.False(File.Exists(Path.Combine(output, "UcTyped.dll")));
        Assert.Single(UserProject.HighsFiles(output));
        UserProject.AssertSolves(output);
    }

    [Fact]
    public void The_tool_installs_and_solves()
    {
        string folder = clone.NewFolder("tool");
        Command.Dotnet(
            folder,
            "tool",
            "install",
            "UcTyped.Cli",
            "--tool-path",
            folder,
            "--source",
            clone.Feed,
            "--version",
            clone.Version
        );
        string json = Command.Run(
            folder,
            Command.Executable(folder, "uctyped"),
            "solve",
            TestPaths.Case("kazarlis10.json"),
            "--json",
            "-"
        );

        using var result = JsonDocument.Parse(json);
        Assert.Equal("optimal", result.RootElement.GetProperty("status").GetString());
        Assert.InRange(result.RootElement.GetProperty("objective").GetDouble(), 563_937.6, 563_937.7 * 1.0001);
    }

    /// <summary>A package's files, less NuGet's own.</summary>
    private string[] Files(string id)
    {
        using ZipArchive package = ZipFile.OpenRead(clone.PackagePath(id));
        return
        [
            .. package
                .Entries.Select(entry => entry.FullName)
                .Where(name =>
                    Path.GetExtension(name) is not (".rels" or ".psmdcp" or ".nuspec") && name != "[Content_Types].xml"
                ),
        ];
    }
}
