namespace UcTyped.Tests.Hosting;

/// <summary>Holds a solve at its first report of progress, so that a test decides when it goes on.</summary>
internal sealed class Gate : IProgress<SolveProgress>, IDisposable
{
    /// <summary>Only so that a broken test fails instead of hanging.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _opened = new();

    public Task Reached => _reached.Task.WaitAsync(Patience);

    public void Report(SolveProgress value)
    {
        _reached.TrySetResult();
        _opened.Task.Wait(Patience);
    }

    public void Open() => _opened.TrySetResult();

    public void Dispose() => Open();
}
