using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace UcTyped.Tests.Cli;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>A process whose output is collected, and which does not outlive its test.</summary>
internal sealed class ChildProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly StringBuilder _error = new();

    public ChildProcess(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardOutputEncoding = Encoding.UTF8;
        start.StandardErrorEncoding = Encoding.UTF8;
        _process = Process.Start(start)!;
        _output = _process.StandardOutput.ReadToEndAsync();
    }

    /// <summary>Reads standard error up to a line that holds the text.</summary>
    public void AwaitError(string text)
    {
        while (_process.StandardError.ReadLineAsync().WaitAsync(Patience).GetAwaiter().GetResult() is { } line)
        {
            _error.AppendLine(line);
            if (line.Contains(text, StringComparison.Ordinal))
                return;
        }
        Assert.Fail($"The process ended without printing '{text}': {_error}");
    }

    public void Signal(string name)
    {
        using var kill = Process.Start(
            "sh",
            ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -s {name} {_process.Id}")]
        );
        kill.WaitForExit();
    }

    public int AwaitExit()
    {
        Assert.True(_process.WaitForExit(Patience), "The process did not end.");
        return _process.ExitCode;
    }

    public Outcome Finish()
    {
        Task<string> rest = _process.StandardError.ReadToEndAsync();
        return new Outcome(AwaitExit(), _output.GetAwaiter().GetResult(), _error + rest.GetAwaiter().GetResult());
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }
}
