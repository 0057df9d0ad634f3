namespace UcTyped.Tests.Docs;

internal static class RepositoryFiles
{
    private static readonly string[] NotSources =
    [
        "bin",
        "obj",
        "artifacts",
        "TestResults",
        "BenchmarkDotNet.Artifacts",
        ".git",
        ".vs",
        ".idea",
    ];

    /// <summary>The path of each source file from the repository's root, with forward slashes.</summary>
    public static string[] All { get; } = [.. Under("").Order(StringComparer.Ordinal)];

    public static string FullPath(string path) => Path.Combine(TestPaths.Repository, path);

    private static IEnumerable<string> Under(string folder) =>
        new DirectoryInfo(FullPath(folder))
            .EnumerateFileSystemInfos()
            .Where(entry => !NotSources.Contains(entry.Name))
            .SelectMany(entry => entry is DirectoryInfo ? Under($"{folder}{entry.Name}/") : [folder + entry.Name]);
}
