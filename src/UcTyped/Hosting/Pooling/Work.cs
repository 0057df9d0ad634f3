namespace UcTyped.Hosting;

/// <summary>What a caller wants done with a routine, and what telemetry calls it.</summary>
internal readonly record struct Work<T>(string Operation, string? Scenario, Func<Routine, CancellationToken, T> Body);
