using System.Diagnostics;

namespace UcTyped.Tests.Cli;

/// <summary>Runs the built tool as a process of its own.</summary>
internal static class ToolProcess
{
    // Not the copy beside the tests, which lacks the libraries that ASP.NET Core gives them.
    public static string Tool =>
        Path.Combine(
            TestPaths.Repository,
            "src",
            "UcTyped.Cli",
            Path.GetRelativePath(
                Path.Combine(TestPaths.Repository, "tests", "UcTyped.Tests"),
                AppContext.BaseDirectory
            ),
            "UcTyped.Cli.dll"
        );

    public static Outcome Run(params string[] arguments) => Run(StartInfo(arguments));

    public static Outcome Run(ProcessStartInfo start)
    {
        using var process = new ChildProcess(start);
        return process.Finish();
    }

    public static ProcessStartInfo StartInfo(params string[] arguments)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [Tool, .. arguments]
        );
        start.Environment.Remove("COLUMNS");
        return start;
    }

    /// <summary>The tool with <see cref="StartupHook"/> in its process.</summary>
    public static ProcessStartInfo WithHook(params string[] arguments)
    {
        ProcessStartInfo start = StartInfo(arguments);
        start.Environment["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location;
        return start;
    }
}
