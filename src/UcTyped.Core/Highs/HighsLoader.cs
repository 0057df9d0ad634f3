using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>Finds the HiGHS library and checks that it is one the bindings fit.</summary>
internal static class HighsLoader
{
    /// <summary>The name of the environment variable, and of the AppContext setting, that gives the library's path.</summary>
    public const string PathSetting = "UCTYPED_HIGHS_PATH";

    private static readonly Version Oldest = new(1, 12);
    private static readonly Lazy<nint> Loaded = new(
        () => Load(AppContext.GetData(PathSetting) as string ?? Environment.GetEnvironmentVariable(PathSetting)),
        LazyThreadSafetyMode.PublicationOnly);

    public static nint Library => Loaded.Value;

    public static nint Load(string? chosenPath)
    {
        List<string> refusals = [];
        foreach (string candidate in string.IsNullOrEmpty(chosenPath) ? Candidates() : [chosenPath])
        {
            if (!NativeLibrary.TryLoad(candidate, typeof(HighsLoader).Assembly, searchPath: null, out nint library))
                refusals.Add($"{candidate} {(File.Exists(candidate) ? "cannot be loaded" : "was not found")}");
            else if (Misfit(library) is { } misfit)
                refusals.Add($"{candidate} {misfit}");
            else
                return library;
        }
        throw new SolverException($"No usable HiGHS library: {string.Join("; ", refusals)}. Set {PathSetting} to the path of HiGHS {Oldest} or a later 1.x.");
    }

    /// <summary>Why a library of this version and integer size cannot be used, or null.</summary>
    public static string? Misfit(Version version, int integerSize)
    {
        if (version < Oldest || version.Major != Oldest.Major)
            return $"is HiGHS {version}";
        return integerSize == sizeof(int) ? null : $"is built with {8 * integerSize}-bit integers, not 32-bit";
    }

    /// <summary>The file of the package HiGHS.Native, then the one shipped here.</summary>
    public static IEnumerable<string> Candidates()
    {
        (string system, string packaged, string shipped) = OperatingSystem.IsWindows() ? ("win", "highs.dll", "highs.dll")
            : OperatingSystem.IsMacOS() ? ("osx", "highs.dylib", "libhighs.1.dylib")
            : ("linux", "highs.so", "libhighs.so.1");
        string platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        string[] folders = [AppContext.BaseDirectory, Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native")];
        // The bare name comes last: the host then searches where a package's or a single-file application's native files are.
        return new[] { packaged, shipped }.Distinct().SelectMany(file => folders.Select(folder => Path.Combine(folder, file))).Append(shipped);
    }

    private static unsafe string? Misfit(nint library)
    {
        if (!NativeLibrary.TryGetExport(library, "Highs_versionMajor", out nint major)
            || !NativeLibrary.TryGetExport(library, "Highs_versionMinor", out nint minor)
            || !NativeLibrary.TryGetExport(library, "Highs_getSizeofHighsInt", out nint integerSize))
        {
            return "is not HiGHS";
        }
        var version = new Version(((delegate* unmanaged<int>)major)(), ((delegate* unmanaged<int>)minor)());
        return Misfit(version, ((delegate* unmanaged<nint, int>)integerSize)(0));
    }
}
