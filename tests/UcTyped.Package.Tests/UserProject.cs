using System.Globalization;
using System.Runtime.InteropServices;
using System.Security;
using UcTyped.Tests;

namespace UcTyped.Package.Tests;

/// <summary>A console project that holds a program of <c>Consumer/</c>, with warnings as errors.</summary>
internal static class UserProject
{
    public static string Platform
    {
        get
        {
            string system =
                OperatingSystem.IsWindows() ? "win"
                : OperatingSystem.IsMacOS() ? "osx"
                : "linux";
            return $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        }
    }

    public static string WithProjectReference(FreshClone clone, string name)
    {
        string library = Path.Combine(clone.Root, "src", "UcTyped", "UcTyped.csproj");
        return Create(
            clone.NewFolder(name),
            "",
            $"""<ProjectReference Include="{SecurityElement.Escape(library)}" />"""
        );
    }

    /// <summary>
    /// Restores UcTyped from the local feed into the project's own folder. The global cache is only read, for other
    /// packages.
    /// </summary>
    public static string WithPackage(
        FreshClone clone,
        string name,
        string properties = "",
        string references = "",
        string program = "Program.cs",
        string? version = null
    )
    {
        // The configured sources fill the global cache with the other packages, and what the SDK itself needs.
        string empty = Create(clone.NewFolder(name + "-empty"), properties, references);
        string globalCache = GlobalCache(empty, ".");

        string folder = clone.NewFolder(name);
        string restore = $"""
            <RestoreSources>{SecurityElement.Escape(clone.Feed)}</RestoreSources>
            <RestorePackagesPath>{SecurityElement.Escape(clone.NewFolder(name + "-packages"))}</RestorePackagesPath>
            <RestoreFallbackFolders>{SecurityElement.Escape(globalCache)}</RestoreFallbackFolders>
            """;
        string library = $"""<PackageReference Include="UcTyped" Version="{version ?? clone.Version}" />""";
        return Create(folder, properties + restore, library + references, program);
    }

    public static string GlobalCache(string folder, string project) =>
        Command
            .Dotnet(folder, "msbuild", project, "-restore", "-target:GetTargetPath", "-getProperty:NuGetPackageRoot")
            .Trim();

    /// <summary>Runs the built program and checks what it prints.</summary>
    public static void AssertSolves(string outputFolder)
    {
        Dictionary<string, double> printed = Command
            .Run(outputFolder, Command.Executable(outputFolder, "Study"), TestPaths.Case("kazarlis10.json"))
            .Split('\n', StringSplitOptions.TrimEntries)
            .Select(line => line.Split('='))
            .Where(parts => parts.Length == 2)
            .ToDictionary(parts => parts[0], parts => double.Parse(parts[1], CultureInfo.InvariantCulture));

        // Of 12 p.u.h, 8 of coal and 4 of gas emit the 1000 t allowed. With the tax, coal costs 2000 and gas 3500, for
        // 50 t less.
        Assert.Equal((8 * 2000) + (4 * 3500), printed["cost"], 1e-3);
        Assert.Equal(-(3500 - 2000) / 50.0, printed["dual"], 1e-5);
        Assert.Equal((2000 + (100 * 30)) / 100.0, printed["lmp"], 1e-5);
        Assert.Equal(0, printed["violations"]);
        Assert.Equal(8, printed["reloaded"], 1e-5);
        // Both ways from bus 3 to bus 1 have the same reactance.
        Assert.Equal(-0.5, printed["shift"], 1e-9);
        // The published optimum, within the default gap.
        Assert.InRange(printed["benchmark"], 563_937.6, 563_937.7 * 1.0001);
    }

    public static IEnumerable<string> HighsFiles(string folder) =>
        Directory.EnumerateFiles(folder, "*highs*", SearchOption.AllDirectories);

    private static string Create(string folder, string properties, string reference, string program = "Program.cs")
    {
        string source = Path.Combine(TestPaths.Repository, "tests", "UcTyped.Package.Tests", "Consumer", program);
        File.Copy(source, Path.Combine(folder, "Program.cs"));
        File.WriteAllText(
            Path.Combine(folder, "Study.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                {reference}
              </ItemGroup>
            </Project>
            """
        );
        return folder;
    }
}
