using System.Text.Json.Nodes;

namespace UcTyped.Tests.Cli;

public sealed class SignalTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_returns_the_best_schedule_and_native_printing_stays_out_of_the_json(string signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "The test sends POSIX signals.");
        using var tool = new ChildProcess(
            ToolProcess.WithHook("solve", EndlessCase(), "--gap", "0", "--json", "-", "--progress")
        );
        tool.AwaitError("cost");
        tool.Signal(signal);
        Outcome outcome = tool.Finish();

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("press Ctrl+C again", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("printed", outcome.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(StartupHook.Noise, outcome.Output + outcome.Error, StringComparison.Ordinal);
        JsonNode json = JsonNode.Parse(outcome.Output)!;
        Assert.Equal("cancelled", (string?)json["status"]);
        Assert.True((double)json["objective"]! > 0);
    }

    [SkippableFact]
    public void A_second_interrupt_ends_a_process_that_is_stuck()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test sends POSIX signals, and writes to /dev/fd.");
        // The JSON goes to standard error, which nobody reads after the first signal, so the tool cannot end by itself.
        using var tool = new ChildProcess(
            ToolProcess.WithHook("solve", EndlessCase(), "--gap", "0", "--json", "/dev/fd/2", "--progress")
        );
        tool.AwaitError("cost");
        tool.Signal("INT");
        tool.AwaitError("press Ctrl+C again");
        Thread.Sleep(400);
        tool.Signal("INT");
        Assert.Equal(128 + 2, tool.AwaitExit());
    }

    /// <summary>
    /// Blocks of odd sizes must be picked to come close to each load: a schedule is found at once, and a proof takes
    /// hours.
    /// </summary>
    private string EndlessCase()
    {
        var random = new Random(3);
        CaseBuilder builder = new CaseBuilder()
            .AddBus(1)
            .AddLoad("D", 1, 30)
            .AddGenerator("Dear", 1, pmax: 100)
            .AddCost("Dear", c1: 9000);
        for (int g = 0; g < 40; g++)
        {
            double size = 1 + random.NextDouble();
            builder
                .AddGenerator($"G{g}", 1, pmax: size, pmin: size, td1: 3, td2: 3)
                .AddCost($"G{g}", c1: 1000 + random.Next(20), csu: 50);
        }
        string path = _folder.PathOf("endless.json");
        builder.AddSlots(Enumerable.Range(0, 24).Select(_ => 0.5 + random.NextDouble())).Build().Save(path);
        return path;
    }
}
