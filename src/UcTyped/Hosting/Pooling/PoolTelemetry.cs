using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using UcTyped.Cases;

namespace UcTyped.Hosting;

/// <summary>The logs, metrics and traces of one pool.</summary>
internal sealed partial class PoolTelemetry
{
    private const string SourceName = "UcTyped";
    private const string RoutineTag = "uctyped.routine";
    private const string OperationTag = "uctyped.operation";
    private const string OutcomeTag = "uctyped.outcome";

    private static readonly ActivitySource Activities = new(SourceName);
    private static readonly Meter SharedMeter = new(SourceName);

    // The default buckets suit milliseconds; solves take from a millisecond to minutes.
    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300],
    };

    private readonly string _routine;
    private readonly KeyValuePair<string, object?> _routineTag;
    private readonly ILogger _logger;
    private readonly UpDownCounter<int> _queued;
    private readonly UpDownCounter<int> _running;
    private readonly Counter<long> _refused;
    private readonly Histogram<double> _waits;
    private readonly Histogram<double> _durations;

    public PoolTelemetry(string routine, ILogger logger, IMeterFactory? meterFactory)
    {
        _routine = routine;
        _routineTag = new(RoutineTag, routine);
        _logger = logger;
        Meter meter = meterFactory?.Create(SourceName) ?? SharedMeter;
        _queued = meter.CreateUpDownCounter<int>("uctyped.pool.queued", "{call}", "Calls in the queue.");
        _running = meter.CreateUpDownCounter<int>("uctyped.pool.running", "{call}", "Calls on a worker.");
        _refused = meter.CreateCounter<long>(
            "uctyped.pool.refused",
            "{call}",
            "Calls refused because the pool was full."
        );
        _waits = meter.CreateHistogram(
            "uctyped.pool.queue.duration",
            "s",
            "The time that a call stood in the queue.",
            advice: Seconds
        );
        _durations = meter.CreateHistogram(
            "uctyped.solve.duration",
            "s",
            "The time that a call spent on a worker.",
            advice: Seconds
        );
    }

    public void Queued(int change) => _queued.Add(change, _routineTag);

    public void Refused(string operation, string? scenario)
    {
        _refused.Add(1, _routineTag, new(OperationTag, operation));
        LogRefused(_logger, _routine, operation, Shown(scenario));
    }

    public void DisposalFailed(Exception error) => LogDisposalFailed(_logger, error, _routine);

    public T Observe<T>(Job job, Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        string? scenario = Shown(job.Scenario);
        using Activity? activity = Activities
            .StartActivity($"uctyped.{job.Operation}")
            ?.SetTag(RoutineTag, _routine)
            .SetTag("uctyped.scenario", scenario);
        _waits.Record(Stopwatch.GetElapsedTime(job.QueuedAt, start).TotalSeconds, _routineTag);
        _running.Add(1, _routineTag);
        string outcome = "error";
        try
        {
            T value = work();
            outcome = value is RoutineResult result
                ? JsonNamingPolicy.CamelCase.ConvertName(result.Status.ToString())
                : "completed";
            if (value is RoutineResult { HasSolution: true } solved)
                activity?.SetTag("uctyped.objective", solved.Objective).SetTag("uctyped.gap", solved.Gap);
            return value;
        }
        catch (OperationCanceledException) when (job.Token.IsCancellationRequested)
        {
            outcome = "cancelled";
            throw;
        }
        catch (Exception error)
        {
            activity?.SetStatus(ActivityStatusCode.Error, error.Message).SetTag("error.type", error.GetType().FullName);
            outcome = error is CaseException ? "invalid" : "error";
            if (error is not CaseException)
                LogFailed(_logger, error, _routine, job.Operation, scenario);
            throw;
        }
        finally
        {
            TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
            _running.Add(-1, _routineTag);
            _durations.Record(
                elapsed.TotalSeconds,
                _routineTag,
                new(OperationTag, job.Operation),
                new(OutcomeTag, outcome)
            );
            activity?.SetTag(OutcomeTag, outcome);
            LogEnded(_logger, _routine, job.Operation, scenario, outcome, elapsed.TotalMilliseconds);
        }
    }

    /// <summary>The name is a client's text, and must not forge lines in a log.</summary>
    private static string? Shown(string? scenario) => scenario is null ? null : FileFindings.Shorten(scenario, 100);

    [LoggerMessage(
        1,
        LogLevel.Information,
        "{Routine} {Operation} of scenario {Scenario}: {Outcome} after {ElapsedMilliseconds:0.#} ms"
    )]
    private static partial void LogEnded(
        ILogger logger,
        string routine,
        string operation,
        string? scenario,
        string outcome,
        double elapsedMilliseconds
    );

    [LoggerMessage(2, LogLevel.Warning, "{Routine} {Operation} of scenario {Scenario} is refused: the pool is full")]
    private static partial void LogRefused(ILogger logger, string routine, string operation, string? scenario);

    [LoggerMessage(3, LogLevel.Error, "{Routine} {Operation} of scenario {Scenario} failed")]
    private static partial void LogFailed(
        ILogger logger,
        Exception error,
        string routine,
        string operation,
        string? scenario
    );

    [LoggerMessage(4, LogLevel.Error, "A {Routine} could not be disposed")]
    private static partial void LogDisposalFailed(ILogger logger, Exception error, string routine);
}
