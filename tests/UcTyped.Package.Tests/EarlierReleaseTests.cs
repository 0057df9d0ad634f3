using UcTyped.Tests;

namespace UcTyped.Package.Tests;

/// <summary>Programs written against the packages of earlier releases, which are built from the history.</summary>
[Trait("Category", "Slow")]
[Collection(nameof(SharedClone))]
public class EarlierReleaseTests(FreshClone clone)
{
    [SkippableTheory]
    // A quarter of the load is injected for nothing, under names that the library has gained since.
    [InlineData("90855b7", "FirstRelease.cs", "750 0.25 injection spinningReserve 0")]
    // The cheap unit gives 0.2 as it starts, and then 0.5, 0.8 and 1 at the faster ramp. The dear one gives 1.5 in all.
    [InlineData("9e39fc5", "SecondRelease.cs", "10000 10000 Quick 0 4000")]
    public void A_subclass_means_the_same_when_it_is_built_again_and_when_it_is_not(
        string commit,
        string program,
        string printed
    )
    {
        Skip.IfNot(
            Command.IsOnPath("git")
                && Command.Try(TestPaths.Repository, "git", ["cat-file", "-e", commit], []).ExitCode == 0,
            $"The history does not have {commit}."
        );
        string early = Build($"early {commit}", program, Pack(commit));
        string late = Build($"late {commit}", program, clone.Version);
        Assert.Equal(printed, Run(early));
        Assert.Equal(printed, Run(late));

        File.Copy(Path.Combine(early, "Study.dll"), Path.Combine(late, "Study.dll"), overwrite: true);
        Assert.Equal(printed, Run(late));
    }

    private static string Run(string folder) => Command.Run(folder, Command.Executable(folder, "Study")).Trim();

    private string Pack(string commit)
    {
        string source = clone.NewFolder($"release {commit}");
        string archive = source + ".zip";
        string version = $"{clone.Version}-at{commit}";
        Command.Run(TestPaths.Repository, "git", "archive", "-o", archive, commit);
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

    private string Build(string name, string program, string version)
    {
        string project = UserProject.WithPackage(clone, name, program: program, version: version);
        Command.Dotnet(project, "build", "-o", "out");
        return Path.Combine(project, "out");
    }
}
