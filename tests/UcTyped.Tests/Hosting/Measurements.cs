using System.Collections.Concurrent;
using System.Diagnostics.Metrics;

namespace UcTyped.Tests.Hosting;

/// <summary>What the pools of one container measure.</summary>
internal sealed class Measurements : IDisposable
{
    private readonly MeterListener _listener = new();
    private readonly ConcurrentQueue<(string Instrument, double Value, string? Outcome)> _taken = [];

    public Measurements(IMeterFactory scope)
    {
        _listener.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Scope == scope && instrument.Meter.Name == "UcTyped")
                listener.EnableMeasurementEvents(instrument);
        };
        _listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Take(instrument, value, tags));
        _listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Take(instrument, value, tags));
        _listener.SetMeasurementEventCallback<int>((instrument, value, tags, _) => Take(instrument, value, tags));
        _listener.Start();
    }

    public IEnumerable<string> Outcomes => _taken.Select(measurement => measurement.Outcome).OfType<string>();

    public double Sum(string instrument) =>
        _taken.Where(measurement => measurement.Instrument == instrument).Sum(measurement => measurement.Value);

    public void Dispose() => _listener.Dispose();

    private void Take(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object?>> tags) =>
        _taken.Enqueue(
            (instrument.Name, value, (string?)tags.ToArray().FirstOrDefault(tag => tag.Key == "uctyped.outcome").Value)
        );
}
