namespace UcTyped.Tests;

internal static class TestPaths
{
    private const string ReferenceVariable = "UCTYPED_REFERENCE_DATA";

    public static string Repository { get; } = FindRepository();

    /// <summary>A case that ships in <c>cases/</c>.</summary>
    public static string Case(string name) => Path.Combine(Repository, "cases", name);

    /// <summary>A file of the outside reference data. Skips the calling test when that data is absent.</summary>
    public static string Reference(string relativePath)
    {
        string? root = Environment.GetEnvironmentVariable(ReferenceVariable);
        Skip.IfNot(Directory.Exists(root), $"{ReferenceVariable} does not name the folder of reference data.");
        return Path.Combine(root, relativePath);
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "UcTyped.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
