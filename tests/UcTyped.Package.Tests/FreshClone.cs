using UcTyped.Tests;

namespace UcTyped.Package.Tests;

/// <summary>A copy of the checkout's sources in a temporary folder, and the packages made from it.</summary>
public sealed class FreshClone : IDisposable
{
    private static readonly string[] Built = ["bin", "obj", "artifacts", "TestResults", ".git", ".vs"];

    private readonly TempFolder _folder = new();
    private readonly Lazy<string> _feed;

    public FreshClone()
    {
        Root = _folder.PathOf("a clone");
        Copy(new DirectoryInfo(TestPaths.Repository), Root);
        _feed = new(Pack);
    }

    public string Root { get; }

    /// <summary>A version that no cache can hold a stale copy of.</summary>
    public string Version { get; } = $"0.0.1-test{Guid.NewGuid():N}";

    /// <summary>The folder of packages, which are made when it is first asked for.</summary>
    public string Feed => _feed.Value;

    public string PackagePath(string id) => Path.Combine(Feed, $"{id}.{Version}.nupkg");

    public string NewFolder(string name) => Directory.CreateDirectory(_folder.PathOf(name)).FullName;

    public void Dispose() => _folder.Dispose();

    private static void Copy(DirectoryInfo source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (FileInfo file in source.EnumerateFiles().Where(file => !Built.Contains(file.Name)))
            file.CopyTo(Path.Combine(target, file.Name));
        foreach (DirectoryInfo folder in source.EnumerateDirectories().Where(folder => !Built.Contains(folder.Name)))
            Copy(folder, Path.Combine(target, folder.Name));
    }

    private string Pack()
    {
        string feed = NewFolder("feed");
        // The checkout's own build has run the analyzers over the same code.
        Command.Dotnet(Root, "pack", "-o", feed, $"-p:PackageVersion={Version}", "-p:RunAnalyzers=false");
        return feed;
    }
}
