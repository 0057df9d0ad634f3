namespace UcTyped.Hosting;

/// <summary>
/// A thread and its routine. HiGHS keeps its scheduler for each thread, and a solve would hold a thread-pool thread for
/// seconds.
/// </summary>
internal sealed class Worker
{
    // HiGHS recurses in sub-MIPs, and a secondary thread gets as little as 512 KB on some systems.
    private const int StackBytes = 16 << 20;

    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Func<Routine> _create;
    private readonly WorkQueue _queue;
    private readonly PoolTelemetry _telemetry;
    private readonly Thread _thread;
    private Baseline? _baseline;

    private Worker(Routine routine, Func<Routine> create, WorkQueue queue, PoolTelemetry telemetry)
    {
        _baseline = new Baseline(routine);
        _create = create;
        _queue = queue;
        _telemetry = telemetry;
        _thread = new Thread(Serve, StackBytes) { IsBackground = true, Name = "UcTyped worker" };
    }

    public Task Ended => _ended.Task;

    public bool IsCurrentThread => Thread.CurrentThread == _thread;

    public static Worker Start(Routine routine, Func<Routine> create, WorkQueue queue, PoolTelemetry telemetry)
    {
        var worker = new Worker(routine, create, queue, telemetry);
        worker._thread.UnsafeStart();
        return worker;
    }

    private void Serve()
    {
        ExecutionContext blank = ExecutionContext.Capture()!;
        while (ServeOne(blank)) { }
        Retire();
        _ended.SetResult();
    }

    // A method of its own, so that an idle worker holds no job and so no result.
    private bool ServeOne(ExecutionContext blank)
    {
        if (_queue.Take() is not { } job)
            return false;
        if (!job.Token.IsCancellationRequested)
        {
            ExecutionContext.Run(
                job.Context ?? blank,
                _ => job.Run(() => job.RunsCallersCode ? Current().Lend() : Current().Routine, _telemetry),
                null
            );
            if (_baseline?.TryRestore() == false)
                Retire();
        }
        _queue.Finish(job);
        return true;
    }

    private Baseline Current() =>
        _baseline ??= new Baseline(
            _create() ?? throw new InvalidOperationException("The factory returned no routine.")
        );

    private void Retire()
    {
        try
        {
            _baseline?.Routine.Dispose();
        }
        catch (Exception error)
        {
            // A subclass's Dispose may throw, and on this thread that would end the process.
            _telemetry.DisposalFailed(error);
        }
        _baseline = null;
    }
}
