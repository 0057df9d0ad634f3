using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace UcTyped.Tests.Clustering;

/// <summary>An application in this process that is a node.</summary>
internal sealed class HostedNode : IAsyncDisposable, ILoggerProvider, ILogger
{
    private readonly TaskCompletionSource _ready = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private IHost? _host;

    public ConcurrentQueue<string> Lines { get; } = [];

    public static async Task<HostedNode> StartAsync(Action<IServiceCollection> addWorker)
    {
        var node = new HostedNode();
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.AddProvider(node);
        addWorker(builder.Services);
        node._host = builder.Build();
        await node._host.StartAsync();
        await node._ready.Task.WaitAsync(TimeSpan.FromMinutes(2));
        return node;
    }

    public async ValueTask DisposeAsync()
    {
        await _host!.StopAsync();
        _host.Dispose();
    }

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        Lines.Enqueue(formatter(state, exception));
        if (exception is not null)
            _ready.TrySetException(exception);
        if (Lines.Last().StartsWith("Ready", StringComparison.Ordinal))
            _ready.TrySetResult();
    }

    void IDisposable.Dispose() { }
}
