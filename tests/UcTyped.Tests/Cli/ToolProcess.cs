using System.Diagnostics;

namespace UcTyped.Tests.Cli;

/// <summary>Runs the built tool as a process of its own.</summary>
internal static class ToolProcess
{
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
            [Path.Combine(AppContext.BaseDirectory, "UcTyped.Cli.dll"), .. arguments]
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
