using System.IO.Compression;
using System.Reflection.PortableExecutable;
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
    public void Packing_gives_the_libraries_the_template_and_the_tool() =>
        Assert.Equal(
            ((string[])["", ".Cli", ".Cli.any", $".Cli.{Platform}", ".Cluster", ".Templates"])
                .Select(part => clone.PackagePath($"UcTyped{part}"))
                .Order(StringComparer.Ordinal),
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
    public void The_portable_tool_holds_the_solver_for_every_platform_and_the_notices() =>
        Assert.Superset(
            new HashSet<string>([.. Notices, .. Highs.Select(file => "tools/net10.0/any/" + file)]),
            Files("UcTyped.Cli.any").ToHashSet()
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
        IEnumerable<string> carried = Files("UcTyped.Cli.any")
            .Where(file =>
                file.EndsWith(".dll", StringComparison.Ordinal)
                && !file.Contains("/runtimes/", StringComparison.Ordinal)
            )
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Except(["UcTyped", "UcTyped.Core", "UcTyped.Cli", "UcTyped.Cluster"]);

        string[] named = File.ReadAllText(Path.Combine(clone.Root, "THIRD-PARTY-NOTICES.md")).Split([' ', ',', '|']);
        Assert.Contains("MathNet.Numerics", dependencies);
        string[] families =
        [
            .. named.Where(name => name.EndsWith(".*`", StringComparison.Ordinal)).Select(name => name[1..^2]),
        ];
        Assert.DoesNotContain(dependencies.Union(carried).Except(named), name =>
            !Array.Exists(families, family => name.StartsWith(family, StringComparison.Ordinal))
        );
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

    [Fact]
    public void The_tool_for_this_platform_is_precompiled()
    {
        using ZipArchive package = ZipFile.OpenRead(clone.PackagePath($"UcTyped.Cli.{Platform}"));
        using Stream packed = package.Entries.Single(entry => entry.Name == "UcTyped.Core.dll").Open();
        using var image = new MemoryStream();
        packed.CopyTo(image);
        image.Position = 0;

        Assert.NotEqual(0, new PEHeaders(image).CorHeader!.ManagedNativeHeaderDirectory.Size);
    }

    [Fact]
    public void A_project_from_the_template_runs_and_passes_its_test()
    {
        string folder = clone.NewFolder("template");
        string[] hive = ["--debug:custom-hive", clone.NewFolder("hive")];
        Command.Dotnet(folder, ["new", "install", clone.PackagePath("UcTyped.Templates"), .. hive]);
        Command.Dotnet(folder, ["new", "uctyped", "--name", "Grid", "--feed", clone.Feed, .. hive]);
        string project = Path.Combine(folder, "Grid");

        // A test's version of the library stays out of the global cache.
        string tested = Command.Dotnet(
            project,
            "test",
            $"-p:RestorePackagesPath={clone.NewFolder("template-packages")}",
            $"-p:RestoreFallbackFolders={UserProject.GlobalCache(clone.Root, "src/UcTyped")}"
        );
        string printed = Command.Dotnet(project, "bin/Debug/net10.0/Grid.dll");

        Assert.Matches(@"Passed: +1,", tested);
        Assert.Contains("Optimal", printed, StringComparison.Ordinal);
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
