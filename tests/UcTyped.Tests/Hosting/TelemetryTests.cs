using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace UcTyped.Tests.Hosting;

public sealed class TelemetryTests
{
    [Fact]
    public async Task A_registered_pool_logs_and_measures_and_goes_with_its_container()
    {
        using var gate = new Gate();
        using var log = new Log();
        ServiceProvider services = new ServiceCollection()
            .AddMetrics()
            .AddLogging(logging => logging.AddProvider(log))
            .AddRoutinePool<UC, UCResult>(
                _ => new UC(TwoUnits.Case),
                new()
                {
                    Workers = 1,
                    QueueLimit = 1,
                    SolveOptions = new() { Progress = gate },
                }
            )
            .BuildServiceProvider();
        using var measured = new Measurements(services.GetRequiredService<IMeterFactory>());
        RoutinePool<UC, UCResult> pool = services.GetRequiredService<RoutinePool<UC, UCResult>>();

        Task<UCResult> running = pool.SolveAsync(new Scenario { Name = "first\nline" });
        await gate.Reached;
        Task<UCResult> wrong = pool.SolveAsync(TwoUnits.Scaled(-1));
        Assert.False(pool.TrySolve(null, out _));
        Assert.Equal(
            (1, 1, 1),
            (
                measured.Sum("uctyped.pool.running"),
                measured.Sum("uctyped.pool.queued"),
                measured.Sum("uctyped.pool.refused")
            )
        );
        gate.Open();
        await running;
        await Assert.ThrowsAsync<CaseException>(() => wrong);
        await Assert.ThrowsAsync<FormatException>(() => pool.RunAsync<int>((_, _) => throw new FormatException()));
        await services.DisposeAsync();

        Assert.Equal((0, 0), (measured.Sum("uctyped.pool.running"), measured.Sum("uctyped.pool.queued")));
        Assert.Equal(["optimal", "invalid", "error"], measured.Outcomes);
        Assert.Equal(
            [LogLevel.Warning, LogLevel.Information, LogLevel.Information, LogLevel.Error, LogLevel.Information],
            log.Entries.Select(entry => entry.Level)
        );
        Assert.StartsWith("UC solve of scenario first line: optimal after", log.Entries.ElementAt(1).Text);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => pool.SolveAsync());
    }

    [Fact]
    public void Pools_of_one_routine_are_told_apart_by_key()
    {
        using ServiceProvider services = new ServiceCollection()
            .AddRoutinePool<UC, UCResult>(_ => new UC(TwoUnits.Case), new() { Workers = 1 }, serviceKey: "small")
            .AddRoutinePool<UC, UCResult>(_ => new UC(TwoUnits.Case), new() { Workers = 2 }, serviceKey: "large")
            .BuildServiceProvider();

        Assert.Equal(1, services.GetRequiredKeyedService<RoutinePool<UC, UCResult>>("small").Options.Workers);
    }

    [Fact]
    public async Task A_solve_is_traced_inside_its_callers_activity()
    {
        ConcurrentQueue<Activity> stopped = [];
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "UcTyped",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = stopped.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool();
        using var request = new Activity("request");
        request.Start();

        await pool.SolveAsync(TwoUnits.Scaled(2));

        Activity solve = Assert.Single(stopped, activity => activity.Parent == request);
        Assert.Equal(
            ("uctyped.solve", "x2", "optimal"),
            (solve.OperationName, solve.GetTagItem("uctyped.scenario"), solve.GetTagItem("uctyped.outcome"))
        );
    }

    private sealed class Log : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<(LogLevel Level, string Text)> Entries { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        void ILogger.Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        ) => Entries.Enqueue((logLevel, formatter(state, exception)));

        public void Dispose() { }
    }
}
