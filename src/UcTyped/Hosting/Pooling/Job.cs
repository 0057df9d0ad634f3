using System.Diagnostics;

namespace UcTyped.Hosting;

/// <summary>A call that a pool has accepted.</summary>
internal abstract class Job(string operation, string? scenario, CancellationToken token)
{
    public string Operation => operation;

    public const string RunOperation = "run";

    public bool RunsCallersCode => operation == RunOperation;

    public string? Scenario => scenario;

    /// <summary>Signalled by the caller, or by the pool's disposal.</summary>
    public CancellationToken Token => token;

    public long QueuedAt { get; } = Stopwatch.GetTimestamp();

    /// <summary>The caller's, so that the work is traced and logged as part of the caller's request.</summary>
    public ExecutionContext? Context { get; } = ExecutionContext.Capture();

    /// <summary>Does the work, and keeps its value or its exception for <see cref="Complete"/>.</summary>
    public abstract void Run(Func<Routine> routine, PoolTelemetry telemetry);

    /// <summary>Tells the caller. A job that never ran is cancelled.</summary>
    public abstract void Complete();
}

/// <summary>A call that gives a value.</summary>
internal sealed class Job<T>(Work<T> work, CancellationToken token) : Job(work.Operation, work.Scenario, token)
{
    // Otherwise the caller's code would go on running on the worker's thread.
    private readonly TaskCompletionSource<T> _completion = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private T? _value;
    private Exception? _error;
    private bool _hasRun;

    public Task<T> Task => _completion.Task;

    public override void Run(Func<Routine> routine, PoolTelemetry telemetry)
    {
        _hasRun = true;
        try
        {
            _value = telemetry.Observe(this, () => work.Body(routine(), Token));
        }
        catch (Exception error)
        {
            _error = error;
        }
    }

    public override void Complete()
    {
        if (!_hasRun)
            _completion.SetCanceled(Token);
        else if (_error is null)
            _completion.SetResult(_value!);
        else
            _completion.SetException(_error);
    }
}
