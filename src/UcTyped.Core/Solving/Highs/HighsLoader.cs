using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>Finds the HiGHS library and checks that it is one the bindings fit.</summary>
internal static class HighsLoader
{
    /// <summary>
    /// The name of the environment variable, and of the AppContext setting, that gives the library's path.
    /// </summary>
    public const string PathSetting = "UCTYPED_HIGHS_PATH";

    // The shipped DLL was linked with 14.44, and a runtime must be at least as new as the linker.
    private const string VisualCppAdvice =
        "It needs the Microsoft Visual C++ Redistributable for x64, version 14.44 or later: install vc_redist.x64.exe.";

    private static readonly string[] VisualCppFiles = ["vcruntime140.dll", "vcruntime140_1.dll", "msvcp140.dll"];
    private static readonly Version Oldest = new(1, 12);
    private static readonly Lazy<nint> Loaded = new(() => Load(ChosenPath), LazyThreadSafetyMode.PublicationOnly);

    public static nint Library => Loaded.Value;

    /// <summary>The file that the user has chosen, if any.</summary>
    public static string? ChosenPath =>
        AppContext.GetData(PathSetting) as string ?? Environment.GetEnvironmentVariable(PathSetting);

    /// <summary>The version of the library in use, which is loaded if it was not.</summary>
    /// <exception cref="SolverException">There is none.</exception>
    public static Version LoadedVersion => new(VersionPart("Major"), VersionPart("Minor"), VersionPart("Patch"));

    public static nint Load(string? chosenPath) =>
        LoadFirst(string.IsNullOrEmpty(chosenPath) ? Candidates() : [chosenPath]);

    /// <summary>Loads the first candidate that can be used.</summary>
    public static nint LoadFirst(IEnumerable<string> candidates)
    {
        List<string> refusals = [];
        bool anyUnloadable = false;
        foreach (string candidate in candidates)
        {
            if (!TryLoad(candidate, out nint library))
            {
                bool exists = File.Exists(candidate);
                anyUnloadable |= exists;
                refusals.Add($"{candidate} {(exists ? "cannot be loaded" : "was not found")}");
                continue;
            }
            if (Misfit(library) is not { } misfit)
                return library;
            // Left loaded, it would be handed to whoever else needs a library of that name.
            NativeLibrary.Free(library);
            refusals.Add($"{candidate} {misfit}");
        }
        string tried = string.Join("; ", refusals);
        bool isWindowsX64 = OperatingSystem.IsWindows() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        if (isWindowsX64 && (anyUnloadable || !HasVisualCppRuntime()))
            throw new SolverException($"HiGHS cannot be loaded. {VisualCppAdvice} Tried: {tried}.");
        throw new SolverException(
            $"No usable HiGHS library: {tried}. Set {PathSetting} to the path of HiGHS {Oldest} or a later 1.x."
        );
    }

    /// <summary>Why a library of this version and integer size cannot be used, or null.</summary>
    public static string? Misfit(Version version, int integerSize)
    {
        if (version < Oldest || version.Major != Oldest.Major)
            return $"is HiGHS {version}";
        return integerSize == sizeof(int) ? null : $"is built with {8 * integerSize}-bit integers, not 32-bit";
    }

    public static IEnumerable<string> Candidates()
    {
        string system =
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : "linux";
        return Candidates(AppContext.BaseDirectory, system, RuntimeInformation.ProcessArchitecture);
    }

    /// <summary>The file of the package HiGHS.Native, then the one shipped here, then the system's.</summary>
    public static IEnumerable<string> Candidates(string application, string system, Architecture architecture)
    {
        (string packaged, string shipped, string installed) = system switch
        {
            "win" => ("highs.dll", "uchighs.dll", "highs.dll"),
            "osx" => ("highs.dylib", "libuchighs.dylib", "libhighs.1.dylib"),
            _ => ("highs.so", "libuchighs.so", "libhighs.so.1"),
        };
        string platform = $"{system}-{architecture.ToString().ToLowerInvariant()}";
        string[] folders = [application, Path.Combine(application, "runtimes", platform, "native")];
        foreach (string folder in folders)
        {
            // On Windows, OR-Tools gives its HiGHS the same name as HiGHS.Native does.
            if (system != "win" || !File.Exists(Path.Combine(folder, "google-ortools-native.dll")))
                yield return Path.Combine(folder, packaged);
        }
        foreach (string folder in folders)
            yield return Path.Combine(folder, shipped);
        // For a bare name, the host searches where a package's or a single-file application's native files are.
        yield return shipped;
        yield return installed;
    }

    private static unsafe int VersionPart(string part) =>
        ((delegate* unmanaged<int>)NativeLibrary.GetExport(Library, $"Highs_version{part}"))();

    private static bool TryLoad(string name, out nint library) =>
        NativeLibrary.TryLoad(name, typeof(HighsLoader).Assembly, searchPath: null, out library);

    private static bool HasVisualCppRuntime() => VisualCppFiles.All(file => TryLoad(file, out _));

    private static unsafe string? Misfit(nint library)
    {
        if (
            !NativeLibrary.TryGetExport(library, "Highs_versionMajor", out nint major)
            || !NativeLibrary.TryGetExport(library, "Highs_versionMinor", out nint minor)
            || !NativeLibrary.TryGetExport(library, "Highs_getSizeofHighsInt", out nint integerSize)
        )
        {
            return "is not HiGHS";
        }
        var version = new Version(((delegate* unmanaged<int>)major)(), ((delegate* unmanaged<int>)minor)());
        return Misfit(version, ((delegate* unmanaged<nint, int>)integerSize)(0));
    }
}
