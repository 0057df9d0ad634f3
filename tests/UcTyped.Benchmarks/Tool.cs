using System.Diagnostics;

namespace UcTyped.Benchmarks;

/// <summary>
/// The tool as a process: the installed one that UCTYPED_BENCHMARK_TOOL names, or else the portable build of this
/// checkout.
/// </summary>
internal static class Tool
{
    public static string Repository { get; } =
        Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../../.."));

    public static string? Installed { get; } = Environment.GetEnvironmentVariable("UCTYPED_BENCHMARK_TOOL");

    public static string Portable { get; } =
        Path.Combine(Repository, "src/UcTyped.Cli/bin/Release/net10.0/UcTyped.Cli.dll");

    public static Process Start(string tool, params string[] arguments)
    {
        ProcessStartInfo start = tool.EndsWith(".dll", StringComparison.Ordinal)
            ? new("dotnet", [tool, .. arguments])
            : new(tool, arguments);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        return Process.Start(start)!;
    }
}
