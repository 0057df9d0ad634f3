using UcTyped.Tests;

namespace UcTyped.Package.Tests;

/// <summary>A program written against the package of the first release, which is built from the history.</summary>
[Trait("Category", "Slow")]
[Collection(nameof(SharedClone))]
public class FirstReleaseTests(FreshClone clone)
{
    private const string Commit = "90855b7";

    // A quarter of the load is injected for nothing.
    private const string Printed = "750 0.25 injection spinningReserve 0";

    [SkippableFact]
    public void A_subclass_with_gained_names_means_the_same_when_it_is_built_again_and_when_it_is_not()
    {
        Skip.IfNot(
            Command.IsOnPath("git")
                && Command.Try(TestPaths.Repository, "git", ["cat-file", "-e", Commit], []).ExitCode == 0,
            $"The history does not have {Commit}."
        );
        string early = Build("early", PackFirstRelease());
        string late = Build("late", clone.Version);
        Assert.Equal(Printed, Run(early));
        Assert.Equal(Printed, Run(late));

        File.Copy(Path.Combine(early, "Study.dll"), Path.Combine(late, "Study.dll"), overwrite: true);
        Assert.Equal(Printed, Run(late));
    }

    private static string Run(string folder) => Command.Run(folder, Command.Executable(folder, "Study")).Trim();

    private string PackFirstRelease()
    {
        string source = clone.NewFolder("first release");
        string archive = source + ".zip";
        string version = clone.Version + "-first";
        Command.Run(TestPaths.Repository, "git", "archive", "-o", archive, Commit);
        System.IO.Compression.ZipFile.ExtractToDirectory(archive, source);
        Command.Dotnet(
            source,
            "pack",
            "src/UcTyped",
            "-o",
            clone.Feed,
            $"-p:PackageVersion={version}",
            "-p:RunAnalyzers=false"
        );
        return version;
    }

    private string Build(string name, string version)
    {
        string project = UserProject.WithPackage(clone, name, program: "FirstRelease.cs", version: version);
        Command.Dotnet(project, "build", "-o", "out");
        return Path.Combine(project, "out");
    }
}
