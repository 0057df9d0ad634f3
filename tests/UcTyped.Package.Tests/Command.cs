using System.Diagnostics;

namespace UcTyped.Package.Tests;

internal static class Command
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    /// <summary>Runs a program to its end, requires success, and gives its standard output.</summary>
    public static string Run(string folder, string program, params string[] arguments)
    {
        Outcome outcome = Try(folder, program, arguments, []);
        string command = $"{program} {string.Join(' ', arguments)}";
        Assert.True(
            outcome.ExitCode == 0,
            $"{command} ended with {outcome.ExitCode}:\n{outcome.Output}\n{outcome.Error}"
        );
        return outcome.Output;
    }

    /// <summary>Runs a program to its end, with further environment variables.</summary>
    public static Outcome Try(string folder, string program, string[] arguments, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // A user's shell has none of the settings that the test runner's own build leaves behind, and no other HiGHS.
        foreach (string name in start.Environment.Keys.Where(IsInherited).ToList())
            start.Environment.Remove(name);
        // A build node that stayed alive would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        foreach ((string name, string value) in variables)
            start.Environment[name] = value;

        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    public static string Dotnet(string folder, params string[] arguments) =>
        Run(folder, Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments);

    public static string Executable(string folder, string name) =>
        Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);

    public static bool IsOnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Executable(folder, program)));

    private static bool IsInherited(string name) =>
        name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)
        || name.StartsWith("UCTYPED_", StringComparison.Ordinal);

    public sealed record Outcome(int ExitCode, string Output, string Error);
}
